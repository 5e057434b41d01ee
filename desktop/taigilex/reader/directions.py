"""Verbs of direction, such as 出來, which may be a clause's own verb or another's neutral ending.

The examples have too few of the first kind for the model of joins to learn them all.
"""

import re

from taigilex.reader.stretches import Stretch
from taigilex.reader.tokens import Token, TokenOrigin, split_reading
from taigilex.text.numerals import NUMERALS

DIRECTIONS = frozenset(first + second for first in "起出入轉過落" for second in "來去")

_CLOCK_TIME = f"(?:(?!一)[{NUMERALS}幾]|十一)點|點[半鐘]|點[{NUMERALS}]+分"
"""Not 一點, which is mostly "a little"."""
_MODAL = (
    "[肯敢欲卜毋袂]|(?<![理體領學])會|(?:毋|好|才|無|有)通|[毋不]免|[會袂][當使]|願意|應該|[著無]愛"
)
_TAKES_VERB = re.compile(f"(?:{_CLOCK_TIME}|{_MODAL})$")
_CLOSING = frozenset("矣啊啦喔呢嘛乎無未袂")
_REACH = 5
"""In tokens: enough for a time."""


def is_main_verb(stretch: Stretch, tokens: list[Token], at: int) -> bool:
    """Whether token `at` starts one that follows a time (六點半起來) or a modal (毋肯出來)."""
    ahead = "".join([token.han for token in tokens[at : at + 2]])
    if ahead[:2] not in DIRECTIONS and tokens[at].han not in ("來", "去"):
        return False
    behind = "".join([token.han for token in tokens[max(at - _REACH, 0) : at]])
    return bool(_TAKES_VERB.search(stretch.before + behind))


def with_own_tones(stretch: Stretch, tokens: list[Token], joins: list[str]) -> list[Token]:
    """A main verb that ends its clause is tshut--lâi, and an ending is --tshut-lâi, as nearly
    always in the MOE's examples."""
    end = len(tokens) - 1
    while end and tokens[end].han in _CLOSING:
        end -= 1
    token = tokens[end]
    if token.han not in DIRECTIONS or token.origin == TokenOrigin.USER or stretch.after not in ".?":
        return tokens
    if sum(each.size for each in tokens[: end + 1]) - 1 in stretch.joins:
        return tokens
    is_ending = joins[end].strip() != ""
    if not is_ending and token.han == "過去" and not is_main_verb(stretch, tokens, end):
        return tokens  # it may be "the past"
    reading = ("-" if is_ending else "--").join(split_reading(token.reading)[1])
    if reading == token.reading:
        return tokens
    said = Token(token.surface, reading, token.score, token.origin, token.pos, token.han)
    return [*tokens[:end], said, *tokens[end + 1 :]]
