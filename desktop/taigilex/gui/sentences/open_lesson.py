"""The lesson being worked on: its text, the analysis that follows it, and the corrections."""

from collections import deque
from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from taigilex.documents.document import Utterance
from taigilex.engine.languages import Choices
from taigilex.engine.lessons import Corrections, Key, Known
from taigilex.engine.stored_lessons import stored_corrections
from taigilex.gui.sentences.analysis import Analysis, Request, analyse
from taigilex.gui.session import Session
from taigilex.notebook.lessons import Lesson
from taigilex.sentence import Language, Register, Sentence

MOST_CHARACTERS = 50_000

Edit = Callable[[Sentence], Sentence]


class _State(NamedTuple):
    """What saving keeps."""

    text: str
    language: Language | None
    register: Register
    plain: bool
    corrections: Corrections


class OpenLesson(QObject):
    changed = Signal()

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self.text = ""
        self.language: Language | None = None
        self.register = Register.COLLOQUIAL
        self.plain = False
        self.sentences: list[Sentence] = []
        self.utterances: list[Utterance] = []
        self._stored: tuple[Sentence, ...] = ()
        """The sentences of a lesson just opened, until they are fitted to its text."""
        self.worker = session.worker(self)
        self._session = session
        self._editor = session.worker(self)
        self._keys: list[Key] = []
        self._known: Known = {}
        self._history: list[Corrections] = [{}]
        self._origins: Mapping[Key, Key] = {}
        self._at = 0
        self._waiting: deque[Callable[[], object]] = deque()
        self._saved = self._state()
        session.reread.connect(self._forget)
        for worker in (self.worker, self._editor):
            worker.failed.connect(lambda: self._waiting.clear())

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
        if self._editor.busy or self._waiting:  # the correction to undo is still being made
            self.when_ready(partial(self._step, step))
        else:
            self._step(step)

    def set_text(self, text: str) -> None:
        self.text = text
        self._analyse()

    def set_language(self, language: Language | None) -> None:
        self.language = language
        self._forget()

    def set_register(self, register: Register) -> None:
        if register == self.register:
            return
        self.register = register
        self._forget()

    def set_plain(self, plain: bool) -> None:
        self.plain = plain
        self._analyse()

    def load(self, lesson: Lesson) -> None:
        self.text, self.language, self.register = lesson.text, lesson.language, lesson.reading
        self.plain = lesson.plain
        self._history, self._at, self._origins, self._keys = [{}], 0, {}, []
        self._stored = lesson.sentences
        self._saved = self._state()
        self._waiting.clear()
        self._editor.cancel()
        self._forget()

    def take_over(self, other: "OpenLesson") -> None:
        """Carry on exactly where `other` is, its undo steps included."""
        self.text, self.language, self.register = other.text, other.language, other.register
        self._history, self._at, self._origins = other._history, other._at, other._origins
        self._saved, self._known = other._saved, other._known
        self.plain, self._stored, self._keys = other.plain, other._stored, other._keys
        self._analyse()

    def to_save(self, title: str) -> Lesson:
        return Lesson(
            title, self.text, tuple(self.sentences), self.language, self.register, self.plain
        )

    def mark_saved(self) -> None:
        self._saved = self._state()

    def when_ready(self, then: Callable[[], object]) -> None:
        """Calls `then`, in its turn, once the sentences have caught up with every change."""
        self._waiting.append(then)
        self._serve()

    def correct(self, number: int, edit: Edit) -> None:
        """Corrections wait for one another, or a quick second one would undo the first."""
        self.when_ready(partial(self._correct, self._keys[number : number + 1], edit))

    def overrule_language(self, number: int, language: Language) -> None:
        languages, choices = self._session.engine.languages, self._choices(language)
        if number < len(self._keys):
            wording, _ = self._keys[number]
            self.correct(number, lambda _: languages.analyse(wording, choices))

    def correct_kept(self, edit: Edit) -> None:
        """For a change that every sentence should follow; the others follow a fresh analysis."""
        self.when_ready(lambda: self._correct(list(self._history[self._at]), edit))

    def _step(self, step: int) -> None:
        if self.can_step(step):
            self._at += step
            self._analyse()

    def _correct(self, keys: list[Key], edit: Edit) -> None:
        shown = dict(zip(self._keys, self.sentences, strict=False))

        def work(_: object) -> Corrections:
            edited = {key: edit(shown[key]) for key in keys if key in shown}
            return {key: sentence for key, sentence in edited.items() if sentence != shown[key]}

        self._editor.run(work, self._keep)

    def _keep(self, edited: Corrections) -> None:
        if edited:
            # What these grew from is out of date, and must not come back with its old wording.
            outgrown = {self._origins.get(key) for key in edited} - set(self._keys)
            outgrown -= {self._origins.get(key) for key in self._keys if key not in edited}
            current = self._history[self._at]
            self._push({key: current[key] for key in current if key not in outgrown} | dict(edited))
            self._analyse()
        self._serve()

    def _serve(self) -> None:
        while self._waiting and not (self.worker.busy or self._editor.busy):
            self._waiting.popleft()()

    def _push(self, corrections: Corrections) -> None:
        self._at += 1
        self._history[self._at :] = [corrections]

    def _state(self) -> _State:
        return _State(self.text, self.language, self.register, self.plain, self._history[self._at])

    def _forget(self) -> None:
        self._known = {}
        self._analyse()

    def _choices(self, language: Language | None) -> Choices:
        return Choices(language, Language.MANDARIN, self._session.settings.accent, self.register)

    def _analyse(self) -> None:
        engine, text, plain = self._session.engine, self.text[:MOST_CHARACTERS], self.plain
        if stored := self._stored:
            # The lesson may have been changed already.
            text, plain = self._saved.text[:MOST_CHARACTERS], self._saved.plain
            self.worker.run(
                lambda _: stored_corrections(
                    engine.languages, engine.document(text, plain), stored
                ),
                self._take_stored,
            )
            return
        request = Request(
            engine,
            text,
            plain,
            self._choices(self.language),
            self._history[self._at],
            self._origins,
            self._keys,
            dict(self._known),
        )
        self.worker.run(lambda _: analyse(request), lambda result: self._take(request, result))

    def _take_stored(self, corrections: Corrections) -> None:
        self._stored, self._history[0], self._keys = (), corrections, list(corrections)
        self._saved = self._saved._replace(corrections=corrections)
        self._analyse()

    def _take(self, request: Request, result: Analysis) -> None:
        wordings = {wording for wording, _ in (*result.keys, *request.corrections)}
        self._known = {key: known for key, known in request.known.items() if key[0] in wordings}
        self._keys, self.utterances, self.sentences, self._origins = result
        if not result.complete:
            self._analyse()
        self.changed.emit()
        self._serve()
