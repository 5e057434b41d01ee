"""The rows of a handout, in the window's order. Every format draws whatever is listed here."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple

from taigilex.errors import Code, InputError
from taigilex.exports.style import Style
from taigilex.phonology import Sandhi, Spelling, spell_join
from taigilex.sentence import Doubt, Word, romanise_syllable

INK, FAINT_INK = "#111111", "#555555"
GUESSED, DOUBTED = "*", "†"
SPELLING_NAMES = {
    Spelling.POJ: ("白話字", "POJ"),
    Spelling.TAILO: ("台羅", "Tâi-lô"),
    Spelling.FORPA: ("ForPA", "ForPA"),
    Spelling.TLPA: ("TLPA", "TLPA"),
    Spelling.ZHUYIN: ("方音", "Zhuyin"),
    Spelling.IPA: ("音標", "IPA"),
}


class Look(StrEnum):
    PLAIN = "plain"
    CHANGED = "changed"  # a syllable whose tone changed
    CAUTION = "caution"  # the sign after a guess or a doubt


class RowPiece(NamedTuple):
    text: str
    look: Look = Look.PLAIN


class HandoutRow(NamedTuple):
    """A row that has something for each word."""

    name: str
    labels: Callable[[Style], tuple[str, str]]
    """In Chinese and in English."""
    pieces: Callable[[Word, Style], Iterator[RowPiece]]
    ink: str = INK
    legend: str = ""
    between_words: str = "  "
    """Where the row is set as a line of its own, with no columns."""


def _characters(word: Word, style: Style) -> Iterator[RowPiece]:
    yield RowPiece(word.han)


def _romanisation(word: Word, style: Style) -> Iterator[RowPiece]:
    for syllable in word.syllables:
        yield RowPiece(spell_join(syllable.join, style.spelling))
        yield RowPiece(romanise_syllable(syllable, style.spelling, style.numbers))
        if syllable.doubt not in (None, Doubt.TONE):
            yield RowPiece(DOUBTED, Look.CAUTION)


def _as_spoken(word: Word, style: Style) -> Iterator[RowPiece]:
    for syllable in word.syllables:
        changed = syllable.sandhi != Sandhi.CITATION and syllable.spoken != syllable.citation
        form = romanise_syllable(syllable, style.spelling, style.numbers, spoken=True)
        yield RowPiece(spell_join(syllable.join, style.spelling))
        yield RowPiece(form, Look.CHANGED if changed else Look.PLAIN)
        if syllable.doubt == Doubt.TONE or (syllable.doubt and ROMANISATION.name in style.left_out):
            yield RowPiece(DOUBTED, Look.CAUTION)


def _english(word: Word, style: Style) -> Iterator[RowPiece]:
    yield RowPiece(word.english)


CHARACTERS = HandoutRow("characters", lambda _: ("漢字", "characters"), _characters)
ROMANISATION = HandoutRow(
    "romanisation", lambda style: SPELLING_NAMES[style.spelling], _romanisation
)
AS_SPOKEN = HandoutRow(
    "spoken", lambda _: ("變調後", "as spoken"), _as_spoken, "#1f4f7a", "底線：變調 tone changed"
)
WORD_ROWS = (CHARACTERS, ROMANISATION, AS_SPOKEN)
ENGLISH = HandoutRow(
    "english",
    lambda _: ("英語", "English"),
    _english,
    FAINT_INK,
    "英語：機器逐詞選義 English chosen word by word, by machine",
    " | ",
)
"""Only on request, and never alone."""
MANDARIN = "mandarin"
"""The row that belongs to a whole sentence: its original, its translation or its meaning."""
ROW_NAMES = (MANDARIN, *(row.name for row in WORD_ROWS))


def rows_named(names: Iterable[str]) -> frozenset[str]:
    """Each may be several, parted by commas."""
    rows = frozenset(row.strip().lower() for name in names for row in name.split(","))
    if unknown := sorted(rows.difference(ROW_NAMES)):
        raise InputError(f"a handout has no row {unknown[0]!r}; its rows: {', '.join(ROW_NAMES)}")
    return rows


def shown_rows(style: Style) -> tuple[HandoutRow, ...]:
    rows = tuple(row for row in WORD_ROWS if row.name not in style.left_out)
    if not rows:
        names = ", ".join(row.name for row in WORD_ROWS)
        raise InputError(f"a handout needs at least one of these rows: {names}", code=Code.NO_ROWS)
    return (*rows, ENGLISH) if style.glossed else rows


def has_reading_under_characters(rows: Sequence[HandoutRow]) -> bool:
    return rows[0] == CHARACTERS and len(rows) > 1 and rows[1] != ENGLISH


def row_legend(style: Style) -> list[str]:
    """Each row's label with its English, and what its own marks mean."""
    rows = shown_rows(style)
    labels = " / ".join(" ".join(dict.fromkeys(row.labels(style))) for row in rows)
    return [labels, *(row.legend for row in rows if row.legend)]
