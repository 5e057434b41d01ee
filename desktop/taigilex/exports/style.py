"""How an export shows its words."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from taigilex.phonology import Sandhi, Spelling, spell_join
from taigilex.sentence import Sentence, Word, romanise_syllable
from taigilex.speech.audio import Audio

AddSentence = Callable[[Sentence, Audio | None], None]
"""Takes each sentence in turn, with its audio when the format needs that."""

_OPENING = "（「『《〈【([“‘"
LEGEND = "Underlined: tone changed 底線：變調 · *: a guess 推測 · ?: unknown 讀音不明"


class Style(NamedTuple):
    spelling: Spelling = Spelling.POJ
    numbers: bool = False
    show_spoken: bool = True
    """Whether a handout has a row for the tone-changed form."""
    title: str = ""
    fonts: tuple[Path, ...] = ()
    """Fonts from packs, besides those that always come with Taigilex."""


class Column(NamedTuple):
    """One word of a handout, top to bottom."""

    spoken: tuple[tuple[str, bool], ...]
    """Pieces of the tone-changed form, each with whether its tone changed."""
    romanisation: str
    han: str


def unbreakable_groups(sentence: Sentence, style: Style) -> list[list[Column]]:
    """The sentence's columns, grouped so that no line parts a word from its punctuation."""
    groups: list[list[Column]] = []
    opened = False
    for word in sentence.words:
        opens = word.kind == "punctuation" and word.han[:1] in _OPENING
        if not groups or not (opened or (word.kind == "punctuation" and not opens)):
            groups.append([])
        groups[-1].append(_column(word, style))
        opened = opens
    return groups


def _column(word: Word, style: Style) -> Column:
    spoken: list[tuple[str, bool]] = []
    written = ""
    for syllable in word.syllables:
        join = spell_join(syllable.join, style.spelling)
        written += join + romanise_syllable(syllable, style.spelling, style.numbers)
        if style.show_spoken:
            form = romanise_syllable(syllable, style.spelling, style.numbers, spoken=True)
            changed = syllable.sandhi != Sandhi.CITATION and syllable.spoken != syllable.citation
            spoken += ((join, False), (form, changed))
    guessed = word.guess and any(syllable.citation for syllable in word.syllables)
    return Column(tuple(spoken), written + "*" * guessed, word.han)
