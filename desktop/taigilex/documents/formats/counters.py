"""The numbers and bullets that office programs put before the items of a list."""

from collections.abc import Callable

from taigilex.text.han import is_han

BULLET = "•"
DEEPEST_LEVEL = 9
_LARGEST = 9999
_DIGITS = "〇一二三四五六七八九"
_FORMAL = str.maketrans("一二三四五六七八九十百千", "壹貳參肆伍陸柒捌玖拾佰仟")
_ROMAN = (
    (1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l"),
    (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"),
)  # fmt: skip


def counter(value: int, style: str) -> str:
    """`value` in a style that has Word's name for it; in digits if the style is unknown."""
    if style == "none":
        return ""
    return _STYLES.get(style, str)(value) if 0 < value <= _LARGEST else str(value)


def style_of_sample(sample: str) -> str:
    """Word's name for a style that is given by its first numbers, as "一, 二, 三, ..." is."""
    first = sample.partition(",")[0].strip()
    return next((s for s in _STYLES if counter(1, s) == first), "decimal") if first else "none"


def label(text: str) -> str:
    """A list's number with the gap that parts it from the item."""
    text = text.strip()
    return text if not text or text[-1] in "、．）" else text + " "


def bullet(sign: str) -> str:
    """Most bullets are private codes or letters of a symbol font."""
    return sign if is_han(sign) or sign in ("", *"●○◎■□◆◇★☆※▲△") else BULLET


def _chinese(value: int) -> str:
    pieces = [
        "零" if digit == "0" else _DIGITS[int(digit)] + unit
        for digit, unit in zip(f"{value:04}", ("千", "百", "十", ""), strict=True)
    ]
    text = "".join(pieces).strip("零").replace("零零", "零")
    return text[1:] if 10 <= value < 20 else text


def _formal(value: int) -> str:
    return ("一" * (10 <= value < 20) + _chinese(value)).translate(_FORMAL)


def _roman(value: int) -> str:
    text = ""
    for worth, letters in _ROMAN:
        times, value = divmod(value, worth)
        text += letters * times
    return text


def _letters(value: int) -> str:
    rounds, place = divmod(value - 1, 26)
    return chr(ord("a") + place) * (rounds + 1)


def _ordinal(value: int) -> str:
    endings = {} if 10 < value % 100 < 14 else {1: "st", 2: "nd", 3: "rd"}
    return f"{value}{endings.get(value % 10, 'th')}"


def _series(signs: str) -> Callable[[int], str]:
    return lambda value: signs[value - 1] if value <= len(signs) else str(value)


def _series_from(first: str, count: int) -> Callable[[int], str]:
    return _series("".join(chr(ord(first) + step) for step in range(count)))


def _digit_by_digit(value: int) -> str:
    return "".join(_DIGITS[int(digit)] for digit in str(value))


_STYLES: dict[str, Callable[[int], str]] = {
    "decimal": str,
    "decimalZero": "{:02}".format,
    "lowerLetter": _letters,
    "upperLetter": lambda value: _letters(value).upper(),
    "lowerRoman": _roman,
    "upperRoman": lambda value: _roman(value).upper(),
    "ordinal": _ordinal,
    "numberInDash": "- {} -".format,
    "taiwaneseCountingThousand": _chinese,
    "taiwaneseCounting": _chinese,
    "chineseCounting": _chinese,
    "chineseCountingThousand": _chinese,
    "japaneseCounting": _chinese,
    "taiwaneseDigital": _digit_by_digit,
    "ideographDigital": _digit_by_digit,
    "ideographLegalTraditional": _formal,
    "chineseLegalSimplified": _formal,
    "ideographTraditional": _series("甲乙丙丁戊己庚辛壬癸"),
    "ideographZodiac": _series("子丑寅卯辰巳午未申酉戌亥"),
    "decimalEnclosedCircle": _series_from("①", 20),
    "decimalEnclosedCircleChinese": _series_from("①", 20),
    "decimalEnclosedParen": _series_from("⑴", 20),
    "decimalEnclosedFullstop": _series_from("⒈", 20),
    "ideographEnclosedCircle": _series_from("㈠", 10),
}
