"""Gathers a stream of sentences into the blocks that every kind of handout sets."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from taigilex.exports.rows import (
    CHARACTERS,
    DOUBTED,
    GUESSED,
    MANDARIN,
    HandoutRow,
    Look,
    RowPiece,
    has_reading_under_characters,
    shown_rows,
)
from taigilex.exports.style import Style
from taigilex.sentence import Language, Role, Sentence, Use, Word, WordKind, romanise_word
from taigilex.speech.audio import Audio
from taigilex.text.han import HAN_CHARACTER

HEADINGS = (Role.TITLE, Role.HEADING)
_OPENING = "（「『《〈【([“‘"
_MOST_SENTENCES = 30  # in a block, so that a book typed as one line still streams
_SIGNS = {
    GUESSED: f"{GUESSED} 推測 a guess",
    DOUBTED: f"{DOUBTED} 請核對 please check",
    "?": "? 讀音不明 reading unknown",
}


class HandoutColumn(NamedTuple):
    """One word, top to bottom."""

    cells: tuple[tuple[RowPiece, ...], ...]
    """One for each shown row. What has no reading stands in the first alone."""
    word: Word
    place: tuple[int, int]
    """Its sentence's index in the block, and its own in that sentence."""

    def text(self, row: int) -> str:
        """Without the signs of a guess or a doubt."""
        return "".join(piece.text for piece in self.cells[row] if piece.look != Look.CAUTION)


class HandoutNote(NamedTuple):
    label: str
    text: str
    legend: str = ""


class HandoutBlock(NamedTuple):
    """A line of the document, or the part of it that is in one language."""

    role: Role
    starts_block: bool
    lead: tuple[HandoutColumn, ...]
    """The list number or the speaker, which hangs before the rest."""
    groups: tuple[tuple[HandoutColumn, ...], ...]
    """No line may end inside a group."""
    above: HandoutNote | None
    below: HandoutNote | None
    sounds: tuple[Audio | None, ...]
    """One for each sentence."""
    text: str

    def columns(self) -> Iterator[HandoutColumn]:
        yield from self.lead
        for group in self.groups:
            yield from group

    def legend(self) -> Iterator[str]:
        """What a reader needs explained of it."""
        texts = {p.text for c in self.columns() if c.word.syllables for r in c.cells for p in r}
        yield from (meaning for sign, meaning in _SIGNS.items() if sign in texts)
        yield from (note.legend for note in (self.above, self.below) if note and note.legend)


class Gatherer:
    """Takes sentences, and hands on each block once it is whole."""

    def __init__(self, style: Style, take: Callable[[HandoutBlock], object]) -> None:
        self._style, self._take, self._rows = style, take, shown_rows(style)
        self._sentences: list[Sentence] = []
        self._sounds: list[Audio | None] = []
        self._begun = False
        self.title = style.title
        """For the file's properties: the one given, or else the document's own."""

    def add(self, sentence: Sentence, audio: Audio | None = None) -> None:
        if not sentence.role.is_spoken or not sentence.words:
            return
        if self._sentences and self._parts_from_the_last(sentence):
            self._hand_on()
        self._sentences.append(sentence)
        self._sounds.append(audio)

    def finish(self) -> None:
        if self._sentences:
            self._hand_on()

    def _parts_from_the_last(self, sentence: Sentence) -> bool:
        last = self._sentences[-1]
        return (
            sentence.starts_paragraph
            or sentence.words[0].use in (Use.NUMBER, Use.SPEAKER)
            or (sentence.language != last.language and MANDARIN not in self._style.left_out)
            or len(self._sentences) >= _MOST_SENTENCES
        )

    def _hand_on(self) -> None:
        block = _block(self._sentences, self._sounds, self._rows, self._style)
        self._sentences, self._sounds = [], []
        if not self._begun:
            own = block.text if block.role == Role.TITLE else ""
            if self.title and self.title.split() != own.split():
                self._take(_given_title(self.title, len(self._rows)))
            self._begun, self.title = True, self.title or own
        self._take(block)


def _given_title(title: str, rows: int) -> HandoutBlock:
    groups = []
    for text in title.split():
        word = Word(text, text, kind=WordKind.FOREIGN)
        groups.append((HandoutColumn(((RowPiece(text),), *[()] * (rows - 1)), word, (0, 0)),))
    return HandoutBlock(Role.TITLE, True, (), tuple(groups), None, None, (None,), title)


def _block(
    sentences: Sequence[Sentence],
    sounds: Sequence[Audio | None],
    rows: Sequence[HandoutRow],
    style: Style,
) -> HandoutBlock:
    columns = [
        HandoutColumn(_cells(word, rows, style), word, (number, index))
        for number, sentence in enumerate(sentences)
        for index, word in enumerate(sentence.words)
        if word.han and word.use != Use.GLOSS
    ]
    first = sentences[0]
    leading = (n for n, c in enumerate(columns) if c.word.use not in (Use.NUMBER, Use.SPEAKER))
    lead = next(leading, 0)
    above, below = (None, None) if MANDARIN in style.left_out else _notes(sentences)
    text = "".join(sentence.han for sentence in sentences)
    groups = _unbreakable(columns[lead:])
    return HandoutBlock(
        first.role, first.starts_block, (*columns[:lead],), groups, above, below, (*sounds,), text
    )


def _cells(
    word: Word, rows: Sequence[HandoutRow], style: Style
) -> tuple[tuple[RowPiece, ...], ...]:
    in_figures = word.use == Use.NUMBER and not HAN_CHARACTER.search(word.han)
    if in_figures or not word.syllables:
        as_typed = in_figures or rows[0] == CHARACTERS
        text = word.han if as_typed else romanise_word(word, style.spelling)
        return ((RowPiece(text),), *[()] * (len(rows) - 1))
    cells = [tuple(piece for piece in row.pieces(word, style) if piece.text) for row in rows]
    if word.guess and any(syllable.citation for syllable in word.syllables):
        first_reading = int(has_reading_under_characters(rows))
        cells[first_reading] += (RowPiece(GUESSED, Look.CAUTION),)
    return tuple(cells)


def _unbreakable(columns: Sequence[HandoutColumn]) -> tuple[tuple[HandoutColumn, ...], ...]:
    """A word keeps its punctuation and footnote mark, and a number or bracket what follows it."""
    groups: list[list[HandoutColumn]] = []
    held = False
    for column in columns:
        word = column.word
        mark = word.kind == WordKind.PUNCTUATION and word.use != Use.BLANK
        opens = word.use == Use.NUMBER or (mark and not word.use and word.han[0] in _OPENING)
        if not groups or not (held or (mark and not opens)):
            groups.append([])
        groups[-1].append(column)
        held = opens
    return tuple(map(tuple, groups))


def _notes(sentences: Sequence[Sentence]) -> tuple[HandoutNote | None, HandoutNote | None]:
    glosses = [w.han for sentence in sentences for w in sentence.words if w.use == Use.GLOSS]
    meaning = HandoutNote("意思", " ".join(glosses), "意思 meaning") if glosses else None
    english = [sentence.english for sentence in sentences if sentence.english]
    is_rough = not all(each.sure for each in english)
    if text := " ".join(filter(None, (each.text for each in english))):
        name, legend = (
            ("英語（粗略猜測）", "粗略猜測 a rough guess")
            if is_rough
            else ("英語（機器翻譯）", "機器翻譯 machine translation")
        )
        meaning = HandoutNote(name, text, legend)
    if sentences[0].language == Language.CANTONESE or (
        text and sentences[0].language == Language.TAIWANESE
    ):
        return None, meaning
    if sentences[0].language != Language.TAIWANESE:
        original = "".join(sentence.input for sentence in sentences).strip()
        legend = "原文底下的台語是機器翻譯 the Taiwanese under an original is machine translation"
        if is_rough and not text:
            legend = "原文底下的台語只是粗略猜測 the Taiwanese under this original is a rough guess"
            return HandoutNote("原文（譯文為粗略猜測）", original, legend), meaning
        return HandoutNote("原文", original, legend), meaning
    mandarin = "".join(sentence.mandarin or "" for sentence in sentences)
    says_more = "".join(mandarin.split()) != "".join("".join(s.han for s in sentences).split())
    if mandarin and says_more and not meaning:
        return None, HandoutNote("華語（機器翻譯）", mandarin, "機器翻譯 machine translation")
    return None, meaning
