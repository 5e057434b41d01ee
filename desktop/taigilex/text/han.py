"""What a Han character is."""

import re

HAN = "\u3005\u3007\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"
"""For use inside a regular expression's brackets.

々 and 〇, the basic and compatibility blocks, and the two planes that Unicode keeps for more.
"""

HAN_CHARACTER = re.compile(f"[{HAN}]")
HAN_RUN = re.compile(f"[{HAN}]+")
_REPEATED = re.compile(f"((?:(?!々)[{HAN}]){{2}})々々|(?!々)([{HAN}])々+")


def is_han(text: str) -> bool:
    """True for one or more Han characters and nothing else."""
    return HAN_RUN.fullmatch(text) is not None


def has_han(text: str) -> bool:
    return HAN_CHARACTER.search(text) is not None


def han_characters(text: str) -> list[str]:
    return HAN_CHARACTER.findall(text)


def without_repeat_marks(text: str) -> str:
    """漸漸 for 漸々, and 歡喜歡喜 for 歡喜々々. The length stays."""
    if "々" not in text:
        return text
    return _REPEATED.sub(lambda found: found[1] * 2 if found[1] else found[2] * len(found[0]), text)


def is_alphabetic_script(text: str) -> bool:
    """Whether it starts in Latin or another alphabet, all of which precede the CJK blocks."""
    return text < "\u2e80"
