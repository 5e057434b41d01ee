"""The lesson being worked on: its text, the analysis that follows it, and the corrections."""

import time
from collections import Counter
from collections.abc import Callable, Mapping
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from taigilex.analysis.tones import apply_tones
from taigilex.engine import Taigilex
from taigilex.gui.session import Session
from taigilex.notebook.lessons import Lesson
from taigilex.phonology import Accent
from taigilex.sentence import Language, Register, Sentence, join_sentences, sentence_spans
from taigilex.textio import clean_text

MOST_CHARACTERS = 50_000
_SLICE_SECONDS = 0.35  # of analysis, before a long text shows what it has so far

Key = tuple[str, int]
"""A sentence's text and how often the same text came before, which outlasts typing elsewhere."""
Corrections = Mapping[Key, Sentence]


class Request(NamedTuple):
    """All that an analysis depends on, as values that its thread may keep."""

    engine: Taigilex
    text: str
    language: Language | None
    register: Register
    accent: Accent
    corrections: Corrections
    known: dict[tuple[str, Accent], Sentence]


class Analysis(NamedTuple):
    keys: list[Key]
    sentences: list[Sentence]
    complete: bool


class Document(QObject):
    changed = Signal()

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self.text = ""
        self.language: Language | None = None
        self.register = Register.COLLOQUIAL
        self.sentences: list[Sentence] = []
        self.worker = session.worker(self)
        self._session = session
        self._editor = session.worker(self)
        self._keys: list[Key] = []
        self._known: dict[tuple[str, Accent], Sentence] = {}
        self._history: list[Corrections] = [{}]
        self._at = 0
        self._waiting: Callable[[], object] | None = None
        self._saved = self._state()
        session.reread.connect(self._forget)

    @property
    def modified(self) -> bool:
        return self._state() != self._saved

    @property
    def corrected(self) -> bool:
        return self._at > 0

    def can_step(self, step: int) -> bool:
        return 0 <= self._at + step < len(self._history)

    def step(self, step: int) -> None:
        """Undo a correction with -1, and redo it with 1."""
        if self.can_step(step):
            self._at += step
            self._analyse()

    def set_text(self, text: str) -> None:
        self.text = text
        self._analyse()

    def set_language(self, language: Language | None) -> None:
        self.language = language
        self._forget()

    def set_register(self, register: Register) -> None:
        self.register = register
        # Corrections fix every reading of a sentence, and would hide the change. Undo has them.
        if self._history[self._at]:
            self._push({})
        self._forget()

    def load(self, lesson: Lesson) -> None:
        self.text, self.language, self.register = lesson.text, lesson.language, lesson.reading
        self._history, self._at = [dict(_keyed(lesson.sentences))], 0
        self._saved, self._waiting = self._state(), None
        self._forget()

    def lesson(self, title: str) -> Lesson:
        return Lesson(title, self.text, tuple(self.sentences), self.language, self.register)

    def mark_saved(self) -> None:
        self._saved = self._state()

    def when_ready(self, then: Callable[[], object]) -> None:
        """Calls `then` once the sentences have caught up with the text."""
        if self.worker.busy:
            self._waiting = then
        else:
            then()

    def correct(self, number: int, edit: Callable[[Sentence], Sentence]) -> None:
        key, sentence = self._keys[number], self.sentences[number]
        self._editor.run(lambda _: edit(sentence), lambda edited: self._keep(key, edited))

    def _keep(self, key: Key, sentence: Sentence) -> None:
        self._push({**self._history[self._at], key: sentence})
        self._analyse()

    def _push(self, corrections: Corrections) -> None:
        self._at += 1
        self._history[self._at :] = [corrections]

    def _state(self) -> tuple[object, ...]:
        return self.text, self.language, self.register, self._history[self._at]

    def _forget(self) -> None:
        self._known = {}
        self._analyse()

    def _analyse(self) -> None:
        session = self._session
        request = Request(
            session.engine,
            self.text[:MOST_CHARACTERS],
            self.language,
            self.register,
            session.settings.accent,
            self._history[self._at],
            dict(self._known),
        )
        self.worker.run(lambda _: analyse(request), lambda result: self._take(request, result))

    def _take(self, request: Request, result: Analysis) -> None:
        texts = {text for text, _ in result.keys}
        self._known = {
            key: sentence
            for key, sentence in request.known.items()
            if key[0] in texts or not result.complete
        }
        self._keys, self.sentences = result.keys, result.sentences
        if not result.complete:
            self._analyse()
        self.changed.emit()
        if result.complete and self._waiting is not None:
            waiting, self._waiting = self._waiting, None
            waiting()


def analyse(request: Request) -> Analysis:
    """Only new sentences cost time; they are added to `request.known`."""
    deadline = time.monotonic() + _SLICE_SECONDS
    result = Analysis([], [], True)
    seen: Counter[str] = Counter()
    worked = False
    for line in map(str.strip, clean_text(request.text).split("\n")):
        for start, end in sentence_spans(line):
            text = line[start:end].strip()
            key = text, seen[text]
            seen[text] += 1
            if (
                worked
                and time.monotonic() > deadline
                and (text, request.accent) not in request.known
            ):
                return result._replace(complete=False)
            known = len(request.known)
            sentence = _sentence(request, key)
            worked = worked or len(request.known) > known
            if sentence.starts_paragraph != (start == 0):
                sentence = sentence._replace(starts_paragraph=start == 0)
            result.keys.append(key)
            result.sentences.append(sentence)
    return result


def _sentence(request: Request, key: Key) -> Sentence:
    kept, accent = request.corrections.get(key), request.accent
    if kept is None or request.language not in (None, kept.language):
        return _fresh(request, key[0], accent)
    if kept.accent == accent:
        return kept
    if kept.words == _fresh(request, key[0], kept.accent).words:  # saved, but never corrected
        return _fresh(request, key[0], accent)
    return kept._replace(accent=accent, words=apply_tones(kept.words, accent))


def _fresh(request: Request, text: str, accent: Accent) -> Sentence:
    if (text, accent) not in request.known:
        pieces = request.engine.passage(
            text, request.language, to=Language.MANDARIN, accent=accent, reading=request.register
        )
        request.known[text, accent] = join_sentences(list(pieces))
    return request.known[text, accent]


def _keyed(sentences: tuple[Sentence, ...]) -> list[tuple[Key, Sentence]]:
    seen: Counter[str] = Counter()
    keyed = []
    for sentence in sentences:
        text = sentence.input.strip()
        keyed.append(((text, seen[text]), sentence))
        seen[text] += 1
    return keyed
