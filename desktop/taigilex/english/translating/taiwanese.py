"""The Taiwanese end of a translation that goes through Mandarin."""

import re
from collections.abc import Sequence
from itertools import compress

from taigilex.english.tokens.chinese import standard
from taigilex.english.tokens.negation import denies_in_chinese
from taigilex.sentence import Word, WordKind

_ASKS_EITHER_WAY = re.compile(r"(.)[不沒毋無袂]\1|[無未袂毋沒]有?[？?]|敢")


def keeps_the_denial(taiwanese: Sequence[Word], mandarin: str) -> bool:
    """Whether both deny something or neither does. 好無？ and 好不好？ only ask."""
    han = "".join(word.han for word in taiwanese)
    ours, theirs = (denies_in_chinese([_ASKS_EITHER_WAY.sub("", text)]) for text in (han, mandarin))
    return ours == theirs


def senses_by_mandarin(taiwanese: Sequence[Word]) -> dict[str, str]:
    """Each word's first wording, unless its gloss is in brackets and so only describes it."""
    # A word with no share of the Mandarin was translated together with the one before it.
    has_next_share = [bool(word.mandarin) for word in taiwanese[1:]] + [True]
    whole = compress(taiwanese, has_next_share)
    alone = (word for word in whole if len(word.mandarin) <= len(word.han) + 1)  # not 去 as 上廁所
    senses = ((word.mandarin, re.split("[,;(+]", word.english)[0].strip()) for word in alone)
    return {standard(mandarin): sense for mandarin, sense in senses if mandarin and sense}


def original_words(text: str) -> tuple[Word, ...]:
    """English that is shown as it was written, and not spoken."""
    return tuple(
        Word(found[0], found[0], kind=WordKind.FOREIGN, spans=(found.span(),))
        for found in re.finditer(r"\S+", text)
    )
