"""Reads digits by their shape and their neighbours: quantity, year, date, time, money or code."""

import re
from collections.abc import Callable

from taigilex.reader.numbers.numerals import (
    LONGEST_QUANTITY,
    NOTHING,
    TO,
    Spoken,
    decimal,
    digit_by_digit,
    joined,
    label,
    quantity,
)
from taigilex.text.numerals import (
    NUMERALS,
)

CONTEXT = 12
"""How many characters on each side can decide a reading."""

_AMOUNT = r"(?:[0-9]{1,3}(?:,[0-9]{3}){1,5}(?![0-9])|[0-9]{1,40})(?:\.[0-9]{1,40})?"
_MONTH, _DAY = r"(?:1[0-2]|0?[1-9])", r"(?:3[01]|[12][0-9]|0?[1-9])"
_UNIT = "(?!百[貨姓分]|千金|萬[華聖歲])[百千萬億兆]"
_SHAPES = {
    "date": rf"(?:[12][0-9]{{3}}|1[01][0-9])[-/.]{_MONTH}[-/.]{_DAY}(?![0-9])",
    "month": rf"(?:19|20)[0-9]{{2}}(?:/{_MONTH}|-0[1-9])(?![0-9]|[/.,][0-9])",
    "phone": r"(?:\+[0-9]{1,3}[- ]?[0-9]{1,4}[- ]?|\(0[0-9]{1,3}\) ?|0[0-9]{1,3}-)"
    r"[0-9]{3,4}[- ]?[0-9]{3,4}(?![0-9])|09[0-9]{2} [0-9]{3} [0-9]{3}(?![0-9])",
    "dotted": r"[0-9]{1,4}(?:\.[0-9]{1,4}){2,7}",
    "time": r"(?:2[0-4]|[01]?[0-9]):[0-5][0-9](?::[0-5][0-9])?(?![0-9])",
    "pair": r"[0-9]{1,4}[-–~～/:][0-9]{1,4}(?![0-9]|[.,][0-9])(?: ?%)?",
    "large": rf"(?:{_AMOUNT} ?(?:{_UNIT}){{1,2}}){{1,4}}(?:[0-9]{{1,4}}(?![0-9.:/]))?",
    "amount": rf"(?:(?<![^\s(=:,\u2e80-\uffff])[-−])?(?:(?:NT|US)?[$¥€£] ?)?{_AMOUNT}"
    r"(?: ?(?:%|‰|°C|℃|°|(?:km|cm|mm|kg|ml|mL)(?![A-Za-z])))?",
}
NUMBER = re.compile("|".join(f"(?P<{name}>{shape})" for name, shape in _SHAPES.items()))
_PARTS = re.compile(r"([-−]?)([^0-9 ]*) ?([0-9,]+)(?:\.([0-9]+))? ?(.*)")
_RANGE_START = re.compile("([0-9]+)/([0-9]+) ?[-–~到至] ?$")
_RANGE_END = re.compile(" ?[-–~到至] ?([0-9]+)/([0-9]+)")

_MARKS = {
    "$": Spoken("箍", "khoo1"),
    "NT$": Spoken("箍", "khoo1"),
    "US$": Spoken("箍美金", "khoo1 bi2-kim1"),
    "¥": Spoken("圓", "inn5"),
    "€": Spoken("歐元", "au1-guan5"),
    "£": Spoken("英鎊", "ing1-pong7"),
    "°": Spoken("度", "too7"),
    "°C": Spoken("度", "too7"),
    "℃": Spoken("度", "too7"),
    "km": Spoken("公里", "kong1-li2"),
    "cm": Spoken("公分", "kong1-hun1"),
    "mm": Spoken("公釐", "kong1-li5"),
    "kg": Spoken("公斤", "kong1-kin1"),
    "ml": Spoken("毫升", "ho5-sing1"),
    "mL": Spoken("毫升", "ho5-sing1"),
}
_SHARES = {"%": Spoken("百分之", "pah4-hun1-tsi1"), "‰": Spoken("千分之", "tshian1-hun1-tsi1")}
_YEAR, _MOON, _DATE = Spoken("年", "ni5"), Spoken("月", "gueh8"), Spoken("號", "ho7")
_POINT = Spoken("點", "tiam2")
_UNITS = {"百": "pah4", "千": "tshing1", "萬": "ban7", "億": "ik4", "兆": "tiau7"}


def _ending(words: str) -> Callable[[str], object]:
    return re.compile(rf"(?:{words})[\s:：-]*$", re.IGNORECASE).search


def _starting(words: str) -> Callable[[str], object]:
    return re.compile(rf"[\s-]*(?:{words})", re.IGNORECASE).match


_AFTER_ORDINAL = _ending(r"第|初|拜|星期|[國高大]|\b(?:tē|tōe|tuē|te7|tshe1?|chhe1?|pài|pai3)")
_AFTER_MONTH = _ending(r"月|gue̍h|goe̍h|ge̍h|g[uo]?eh8")
_AFTER_CODE = _ending(
    r"(?:電話|手機仔?|號碼|編號|代號|密碼|分機|專線|傳真|帳號|學號|區號|房號|車牌|統編|\btel|\bfax"
    r"|tiān-uē|tiān-ōe|hō-bé)(?:是| sī)?"
)
_AFTER_CALL = _ending(r"敲|拍|撥|打|卡|khà|kha3")
_AFTER_ERA = _ending(r"[西公]元前?|主[前後]|se-g[uo]ân")
_BEFORE_YEAR = _starting(r"年|nî|ni5")
_BEFORE_AGO = _starting(r"年(?:前|以前|來|外|久|的歷史|歷史)")
_BEFORE_LABEL = _starting(
    rf"月|號|号|樓|年級|年仔|年[0-9{NUMERALS}甲乙丙丁]+班|世紀|巷|弄|路(?![人途])|年代|等(?![於待])"
    r"|[姊姐]夫|[伯叔舅姨姑嫂姆嬸妗]"
    r"|(?:gue̍h|goe̍h|ge̍h|g[uo]?eh8|hō|ho7|lâu|lau5)(?![^\W\d]|\u0358)"
)
_BEFORE_CODE = _starting(r"專線|事件|大?地[動震]|大樓|號?房(?!間)|室|公車|車次|紀念")
_BEFORE_MEASURE = _starting(
    r"[箍元圓塊个個人位名歲斤兩公本張隻台臺間擺次工天日年冬點分秒尺里坪甲粒條項件萬億外多]|khoo|kho͘|ê"
)


def read_number(match: re.Match[str]) -> list[Spoken]:
    """Readings of a match of NUMBER, best first."""
    text, written = match.string, match.group()
    before = text[max(0, match.start() - CONTEXT) : match.start()]
    after = text[match.end() : match.end() + CONTEXT]
    groups = re.findall("[0-9]+", written)
    match match.lastgroup:
        case "date":
            year, month, day = groups
            readings = [joined(_year(year), _YEAR, _month_and_day(month, day))]
        case "month":
            month_name = joined(label(int(groups[1])), _MOON, join="-")
            readings = [joined(_year(groups[0]), _YEAR, month_name), _code(groups)]
        case "large":
            readings = [_large(written)]
        case "phone":
            readings = [_code(groups)]
        case "dotted":
            readings = [joined(*[p for g in groups for p in (_POINT, digit_by_digit(g))][1:])]
        case "time":
            readings = [_time([int(group) for group in groups]), _ratio(groups)]
        case "pair":
            readings = _pair(written, groups, before, after)
        case _:
            readings = _amount(written, before, after)
    return list(dict.fromkeys(readings))


def _year(digits: str) -> Spoken:
    """Years of the Republic are counted; those of the common era are spelt out."""
    return digit_by_digit(digits) if len(digits) == 4 else quantity(int(digits))


def _month_and_day(month: str, day: str) -> Spoken:
    return joined(joined(label(int(month)), _MOON, join="-"), label(int(day)), _DATE)


def _large(written: str) -> Spoken:
    """Digits with units in characters: 2千, 1.5萬, 3萬5."""
    said = NOTHING
    for digits, fraction, units in re.findall(r"([0-9,]+)(?:\.([0-9]+))? ?([^0-9]*)", written):
        value = int(digits.replace(",", "")[:LONGEST_QUANTITY])
        count = decimal(value, fraction) if fraction else quantity(value)
        if units:
            named = (Spoken(unit, _UNITS[unit]) for unit in units)
            said = joined(said, joined(count, *named, join="-"))
        else:
            said = joined(said, label(value), join="-" if value < 10 else " ")
    return said


def _code(groups: list[str]) -> Spoken:
    return joined(*map(digit_by_digit, groups))


def _ratio(groups: list[str]) -> Spoken:
    return joined(*[p for g in groups for p in (Spoken("比", "pi2"), label(int(g)))][1:])


def _time(values: list[int]) -> Spoken:
    hour = joined(quantity(values[0]), _POINT)
    if values[1:] == [30]:
        return joined(hour, Spoken("半", "puann3"))
    units = (Spoken("分", "hun1"), Spoken("秒", "bio2"))
    rest = (joined(quantity(n), unit) for n, unit in zip(values[1:], units, strict=False) if n)
    return joined(hour, *rest)


def _pair(written: str, groups: list[str], before: str, after: str) -> list[Spoken]:
    """Two numbers around a sign: a range, a score, a fraction, a date or a local phone number."""
    first, second = groups
    if ":" in written:
        return [_ratio(groups)]
    if "/" in written:
        top, bottom = int(first), int(second)
        fraction = joined(quantity(bottom), Spoken("分之", "hun1-tsi1"), label(top))
        if not (1 <= top <= 12 and 1 <= bottom <= 31):
            return [fraction]
        date = _month_and_day(first, second)
        # The two ends of a range are of one kind.
        other = _RANGE_START.search(before) or _RANGE_END.match(after)
        is_fraction = _is_fraction(first, second) and (not other or _is_fraction(*other.groups()))
        return [fraction, date] if is_fraction else [date, fraction]
    years = len(first) == len(second) == 4 and 1000 < int(first) < int(second) < 2100
    after = "年" if years and not _BEFORE_MEASURE(after) else after
    ends = [_whole(group, before, after)[0] for group in groups]
    span = joined(_SHARES.get(written[-1], NOTHING), ends[0], TO, ends[1])
    is_phone = "-" in written and len(first) >= 3 and len(second) == 4
    if _AFTER_CODE(before) or (is_phone and not _BEFORE_MEASURE(after) and second[-2:] != "00"):
        return [_code(groups), span]
    return [span, _code(groups)]


def _is_fraction(top: str, bottom: str) -> bool:
    return int(top) < int(bottom) <= 10 and "0" not in (top[0], bottom[0])


def _amount(written: str, before: str, after: str) -> list[Spoken]:
    parts = _PARTS.fullmatch(written)
    assert parts is not None
    minus, currency, whole, fraction, mark = parts.groups()
    digits = whole.replace(",", "")
    if len(digits) > LONGEST_QUANTITY:
        tail = joined(_POINT, digit_by_digit(fraction)) if fraction else NOTHING
        values = [joined(digit_by_digit(digits), tail)]
    elif fraction:
        values = [decimal(int(digits), fraction)]
    elif written == digits:
        return _whole(digits, before, after)
    else:
        values = [(label if mark in _SHARES else quantity)(int(digits))]
    sign = Spoken("零下", "ling5-ha7") if mark in ("°", "°C", "℃") else Spoken("負", "hu7")
    head = joined(sign if minus else NOTHING, _SHARES.get(mark, NOTHING))
    return [
        joined(head, v, _MARKS.get(mark, NOTHING), _MARKS.get(currency, NOTHING)) for v in values
    ]


def _whole(digits: str, before: str, after: str) -> list[Spoken]:
    value = int(digits)
    spelt, counted, named = digit_by_digit(digits), quantity(value), label(value)
    if value < 10:
        spelt = named if value else spelt
    if _is_spelt_out(digits, before, after):
        return [spelt, counted]
    is_day = _AFTER_MONTH(before) and not _BEFORE_MEASURE(after.lstrip(" 日"))
    if is_day or _AFTER_ORDINAL(before) or _BEFORE_LABEL(after):
        return [named, counted, spelt]
    return [counted, named, spelt]


def _is_spelt_out(digits: str, before: str, after: str) -> bool:
    if len(digits) == 1:
        return False
    if digits[0] == "0":
        return len(digits) > 2 or not (_BEFORE_MEASURE(after) or _BEFORE_LABEL(after))
    if len(digits) == 2:
        return False
    if _AFTER_ERA(before):
        return True
    if len(digits) == 4 and _BEFORE_YEAR(after):
        # 2000年前 and 5000年 are lengths of time; 1945年前 is a date.
        return int(digits) < 2200 and not (digits.endswith("00") and _BEFORE_AGO(after))
    if _BEFORE_MEASURE(after):
        return False
    if _AFTER_CODE(before) or _AFTER_CALL(before) or _BEFORE_CODE(after):
        return True
    is_bare_year = len(digits) == 4 and 1800 < int(digits) < 2100 and digits[2:] != "00"
    return is_bare_year or (len(digits) >= 8 and not digits.endswith("000"))
