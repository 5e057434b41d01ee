"""Finds the numbers and bullets of lists and headings."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from taigilex.documents.document import Aside, Line
from taigilex.sentence import Role, Use
from taigilex.text.han import HAN_CHARACTER
from taigilex.text.numerals import DIGIT_VALUES, NONZERO_DIGITS

_FORMAL = "壹貳參肆伍陸柒捌玖拾"
_STEMS = "甲乙丙丁戊己庚辛壬癸"
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_DIGIT = f"[{NONZERO_DIGITS.replace('兩', '')}]"
_COUNTER = (
    rf"Q?(?P<digits>[0-9]{{1,3}})|(?P<han>{_DIGIT}?十{_DIGIT}?|{_DIGIT})|(?P<formal>[{_FORMAL}叁参])"
    rf"|(?P<stem>[{_STEMS}])|(?P<roman>(?i:{'|'.join(_ROMAN[1:4] + _ROMAN[5:9])}))"
    r"|(?P<letter>[A-Za-z])"
)
_NUMBER = re.compile(
    r"(?P<nested>[0-9]{1,2}(?:[.-][0-9]{1,2}){1,3}\.?(?= ))"
    r"|(?P<circled>[①-⒛⓫-⓴❶-➓㈠-㈩㊀-㊉Ⅰ-Ⅻ])[.、．]?"
    rf"|(?P<open>[(（] ?)?(?:{_COUNTER})(?P<close>(?(open) ?[)）][.、．]?|(?:[.．、)）]|(?= ))))"
)
_BULLET = re.compile(r"[•·‧・●○◎■□▪▫◆◇★☆※▲△▶►➢➤✓✔◦‣⁃]|[-*+–](?= )")
_NEARBY = 12  # lines within which a doubtful number must find the one before or after it


class ListNumber(NamedTuple):
    start: int
    end: int
    style: str
    """The same for the numbers of one list, such as "(digits)"."""
    value: int
    doubtful: bool = False
    """True when it could as well be text, as in "3 个人" and "A. Lincoln"."""

    @property
    def is_spoken(self) -> bool:
        return any(kind in self.style for kind in ("digits", "han", "formal", "circled"))

    @property
    def suits_a_heading(self) -> bool:
        return any(kind in self.style for kind in ("han", "formal", "nested", "ROMAN"))


def list_numbers(lines: Sequence[Line]) -> list[ListNumber | None]:
    """The number that each line starts with."""
    found = [None if line.role == Role.MARKUP else _leading(line.wording.masked) for line in lines]
    return [
        number if number and (not number.doubtful or _in_sequence(number, found, index)) else None
        for index, number in enumerate(found)
    ]


def with_numbers(line: Line, first: ListNumber | None) -> Line:
    """Marks `first`, and the later items of a list that stands on one line."""
    masked = line.wording.masked
    numbers = [first, *_following(masked, first)] if first else _choices(masked)
    asides = (Aside(n.start, n.end, Use.NUMBER, n.value * n.is_spoken) for n in numbers)
    return line._replace(wording=line.wording.with_asides(*asides)) if numbers else line


def _leading(text: str) -> ListNumber | None:
    start = len(text) - len(text.lstrip())
    if bullet := _BULLET.match(text, start):
        # ○○國小 leaves a name out.
        is_text = not text[bullet.end() :].strip() or text.startswith(bullet[0], bullet.end())
        return None if is_text else ListNumber(*bullet.span(), "bullet", 0)
    return _number_at(text, start)


def _number_at(text: str, start: int) -> ListNumber | None:
    found = _NUMBER.match(text, start)
    if not found:
        return None
    kind, counter = next(
        (kind, counter)
        for kind, counter in found.groupdict().items()
        if counter and kind not in ("open", "close")
    )
    value, rest = _value(kind, counter), text[found.end() : found.end() + 4]
    closer = "()" if found["open"] else (found["close"] or "")
    if closer in ("、", ".", "．") and _continues_a_number(kind, value, rest):
        return None
    unmarked = not closer and kind != "circled"
    if unmarked and kind not in ("digits", "han", "nested"):
        return None
    is_initial = kind == "letter" and closer == "." and not HAN_CHARACTER.match(rest.lstrip())
    is_series = kind in ("letter", "stem") and closer == "、"
    style = (kind.upper() if counter.isupper() else kind) + closer
    return ListNumber(*found.span(), style, value, unmarked or is_initial or is_series)


def _value(kind: str, counter: str) -> int:
    if kind == "han":
        tens, ten, units = counter.rpartition("十")
        return 10 * DIGIT_VALUES.get(tens, len(ten)) + DIGIT_VALUES.get(units, 0)
    if kind in ("formal", "circled"):
        return int(unicodedata.numeric(counter, 3))  # older Unicode gives 參 no value
    if kind in ("digits", "nested"):
        return int(re.findall("[0-9]+", counter)[-1])
    if kind == "letter":
        return ord(counter.lower()) - ord("a") + 1
    return 1 + (_STEMS.index(counter) if kind == "stem" else _ROMAN.index(counter.lower()))


def _continues_a_number(kind: str, value: int, rest: str) -> bool:
    """3、4 and 兩、三 are rough counts, and 1.5 is a decimal."""
    if kind == "digits":
        return rest[:1].isdigit()
    return kind == "han" and DIGIT_VALUES.get(rest[:1]) == value + 1


def _in_sequence(number: ListNumber, found: Sequence[ListNumber | None], index: int) -> bool:
    """Whether it counts on from 1 with its neighbours, as "2 个人" before "3 台車" does not."""
    nearby = found[max(index - _NEARBY, 0) : index + _NEARBY + 1]
    values = {other.value for other in nearby if other and other.style == number.style}
    if number.value == 1:
        return 2 in values
    return number.value - 1 in values and (1 in values or len(values) > 3)


def _following(text: str, previous: ListNumber) -> Iterator[ListNumber]:
    if not previous.value or previous.doubtful:
        return
    for opening in re.finditer(r"(?<=[ ，。；！？])\S|[(（①-⒛]", text):
        number = _number_at(text, opening.start()) if opening.start() > previous.end else None
        if number and (number.style, number.value) == (previous.style, previous.value + 1):
            yield number
            previous = number
    yield from _choices(text, previous.end)


def _choices(text: str, start: int = 0) -> list[ListNumber]:
    """The answers after a question: (A) … (B) …, or ① … ② …"""
    chain: list[ListNumber] = []
    for opening in re.compile("[(（①-⒛]").finditer(text, start):
        number = _number_at(text, opening.start())
        if (
            number
            and number.value == len(chain) + 1
            and number.style == (chain or [number])[0].style
        ):
            chain.append(number)
    return chain if len(chain) > 1 else []
