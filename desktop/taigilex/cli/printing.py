"""Printing sentences as they come, in memory that does not grow with the line."""

import shutil
import sys
import tempfile
from collections import Counter
from functools import partial
from operator import attrgetter
from typing import IO, Any

from taigilex.cli.console import say
from taigilex.cli.english import english_lines
from taigilex.memo import Memo
from taigilex.phonology import Spelling
from taigilex.sentence import Language, Sentence, Word, WordKind, romanise, romanise_word
from taigilex.sentence.json_form import Times, dumps, sentence_record, words_as_text
from taigilex.text.width import display_width

_WORDS_IN_MEMORY = 1 << 20  # characters of JSON; a longer line's words wait on disk
_MOST_EXAMPLES = 5
_GAP = 2
_WIDTHS = Memo(display_width)
_SHOWN = attrgetter("source", "han", "syllables", "kind", "guess", "use", "english")


class _WaitingWords:
    """The JSON of a line's words, which is printed after the rest of its object."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._length = 0
        self._file: IO[str] | None = None

    def add(self, words: str) -> None:
        self._pieces += (", ", words) if self._length else (words,)
        self._length += len(words)
        if self._length > _WORDS_IN_MEMORY:
            self._file = self._file or tempfile.TemporaryFile("w+", encoding="utf-8")  # noqa: SIM115
            self._file.writelines(self._pieces)
            self._pieces.clear()

    def print(self) -> None:
        sys.stdout.writelines(self._pieces)
        if self._file:
            with self._file:
                self._file.seek(0)
                shutil.copyfileobj(self._file, sys.stdout)


class JsonLines:
    """Joins the sentences of each input line into one object."""

    def __init__(self) -> None:
        self._start_line()

    def _start_line(self) -> None:
        self._texts: dict[str, list[str]] = {"input": [], "text": [], "poj": [], "tailo": []}
        self._lengths: Counter[Language] = Counter()
        self._role = ""
        self._examples: list[Any] = []
        self._english: dict[str, Any] = {}
        self._words = _WaitingWords()

    def add(self, sentence: Sentence, times: Times | None) -> None:
        if sentence.starts_paragraph:
            self.finish()
        record = sentence_record(sentence, words=[])
        for key, pieces in self._texts.items():
            pieces.append(record[key])
        self._role = record["role"]
        self._lengths[sentence.language] += len(sentence.input)
        self._examples = (self._examples + record["examples"])[:_MOST_EXAMPLES]
        if sentence.english:
            self._add_english(record, sentence.english.text)
        if sentence.words:
            self._words.add(words_as_text(sentence, times))

    def _add_english(self, record: dict[str, Any], text: str) -> None:
        if text and self._english:
            self._texts["text"].insert(-1, " ")
        examples = self._english.get("english_examples", []) + record["english_examples"]
        sure = self._english.get("sure", True) and record["sure"]
        self._english = {"sure": sure, "english_examples": examples[:_MOST_EXAMPLES]}

    def finish(self) -> None:
        if self._lengths:
            head = {
                "input": "".join(self._texts["input"]),
                "language": self._lengths.most_common(1)[0][0].value,
                "role": self._role,
                "text": "".join(self._texts["text"]),
                "poj": " ".join(self._texts["poj"]),
                "tailo": " ".join(self._texts["tailo"]),
            }
            sys.stdout.write(dumps(head | self._english)[:-1] + ', "words": [')
            self._words.print()
            say(f'], "examples": {dumps(self._examples)}}}')
        self._start_line()


class Columns:
    """The result as text, then its words in aligned rows."""

    def __init__(self, spelling: Spelling, numbers: bool, english: bool = False) -> None:
        self._spelling, self._numbers, self._english = spelling, numbers, english
        self._width = shutil.get_terminal_size().columns
        self._first = True
        # Most words of a long text have been said in the same way before.
        self._columns = {
            has_sources: Memo(partial(self._lay_out_column, has_sources))
            for has_sources in (False, True)
        }

    def add(self, sentence: Sentence, times: Times | None) -> None:
        if not sentence.role.is_spoken:
            return
        if not self._first:
            say()
        self._first = False
        if sentence.english:
            for line in english_lines(sentence, self._spelling, self._numbers):
                say(line)
            if sentence.english.text or not sentence.english.sure:
                return
        say(sentence.text)
        if sentence.mandarin is None:
            say(romanise(sentence, self._spelling, self._numbers))
        for block in self._blocks(sentence):
            say("".join(["\n  " + "".join(row).rstrip() for row in zip(*block, strict=True)]))

    def finish(self) -> None:
        sys.stdout.flush()

    def _blocks(self, sentence: Sentence) -> list[list[list[str]]]:
        """Padded columns, in as many blocks as the terminal's width needs."""
        blocks: list[list[list[str]]] = []
        room = 0
        is_translated = sentence.language != Language.TAIWANESE
        has_sources = is_translated and any(word.source for word in sentence.words)
        for width, column in self._columns[has_sources].each(map(_SHOWN, sentence.words)):
            if width > room:
                blocks.append([])
                room = self._width - 2
            blocks[-1].append(column)
            room -= width
        return blocks

    def _lay_out_column(self, has_sources: bool, shown: tuple[Any, ...]) -> tuple[int, list[str]]:
        """Its width, and its cells padded to that."""
        source, han, syllables, kind, guess, use, english = shown
        cells = [source] * has_sources + [han + "*" * guess, "", ""]
        if kind == WordKind.WORD:
            word = Word(source, han, syllables, use=use)
            cells[-2] = romanise_word(word, self._spelling, self._numbers)
            cells[-1] = romanise_word(word, self._spelling, numbers=True, spoken=True)
        cells += [english] * self._english
        widths = _WIDTHS.each(cells)
        width = max(widths) + _GAP
        return width, [cell + " " * (width - own) for cell, own in zip(cells, widths, strict=True)]
