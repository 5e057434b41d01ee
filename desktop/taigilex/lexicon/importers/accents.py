"""Names the accent of a second reading that a dictionary gives. It never makes readings up."""

import re
from functools import cache

from taigilex.lexicon.keys import syllables_of

_PARTS = re.compile(
    r"(tsh|ts|ph|th|kh|ng(?=[aeiou])|m(?=[aeioun])|n(?!g\d|gh)|[pbtlkgsjh])?(.*?)(\d)"
)
_INITIALS = {("j", "l"), ("j", "g")}
# Zhangzhou's final, then Quanzhou's.
_FINALS = {
    ("i", "u"), ("i", "ir"), ("in", "un"), ("enn", "inn"), ("ennh", "innh"), ("e", "i"),
    ("iang", "iong"), ("iak", "iok"), ("uinn", "ng"), ("ui", "ng"), ("ionn", "iunn"),
    ("uainn", "uinn"), ("ue", "er"), ("ueh", "erh"), ("e", "er"), ("eh", "erh"), ("e", "ere"),
    ("eh", "ereh"), ("u", "ir"), ("in", "irn"), ("un", "irn"),
}  # fmt: skip
_TONES = {("7", "6")}
# These go both ways (雞 ke/kue, 尾 bué/bé), and dictionaries print Zhangzhou's first.
_EITHER_WAY = {("e", "ue"), ("eh", "ueh"), ("ueh", "uih")}


@cache
def _syllable_accent(first: str, second: str) -> str | None:
    one, other = _PARTS.fullmatch(first), _PARTS.fullmatch(second)
    if not one or not other:
        return None
    votes = set()
    for part, known in enumerate((_INITIALS, _FINALS, _TONES), 1):
        pair = one[part], other[part]
        if pair[0] == pair[1]:
            continue
        if pair in known or pair in _EITHER_WAY or pair[::-1] in _EITHER_WAY:
            votes.add("quanzhou")
        elif pair[::-1] in known:
            votes.add("zhangzhou")
        else:
            return None
    return votes.pop() if len(votes) == 1 else ""


def accent_of(first: str, second: str) -> str | None:
    """Whose the second reading is: "" for a mix of both, None if accent is not the cause."""
    ones, others = syllables_of(first), syllables_of(second)
    if len(ones) != len(others) or ones == others:
        return None
    votes = {_syllable_accent(a, b) for a, b in zip(ones, others, strict=True) if a != b}
    if None in votes:
        return None
    return votes.pop() if len(votes) == 1 else ""
