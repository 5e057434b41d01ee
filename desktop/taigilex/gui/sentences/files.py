"""Opening texts, and saving and opening lessons, without losing work."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from taigilex.documents import TEXT_SUFFIXES, read_paragraphs, safe_file_name
from taigilex.documents.paragraphs import as_typed
from taigilex.errors import InputError
from taigilex.gui.dialogs.forms import read_file
from taigilex.gui.dialogs.messages import ask, choose_file
from taigilex.gui.exporting import export_sentences
from taigilex.gui.handouts.dialogs import ShowPaper
from taigilex.gui.i18n import tr
from taigilex.gui.sentences.draft import Draft
from taigilex.gui.sentences.open_lesson import MOST_CHARACTERS, OpenLesson
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import Handler
from taigilex.notebook.lessons import LESSON_SUFFIX, Lesson, load_lesson, save_lesson
from taigilex.sentence import Sentence


def too_long() -> str:
    limit = tr("The window reads up to {count} characters. For more, use `taigilex say --file`.")
    return limit.format(count=f"{MOST_CHARACTERS:,}")


def read_lesson(path: Path, encoding: str | None) -> Lesson:
    if path.suffix.lower() == LESSON_SUFFIX:
        return load_lesson(path)
    text = as_typed(read_paragraphs(path, encoding))
    if len(text) > MOST_CHARACTERS:
        raise InputError(too_long())
    return Lesson(path.stem, text, ())


class LessonFiles(QObject):
    loaded = Signal()
    renamed = Signal()

    def __init__(self, parent: QWidget, session: Session, lesson: OpenLesson) -> None:
        super().__init__(parent)
        self.path: Path | None = None
        """Of the lesson file; a text file is never written over."""
        self.title = ""
        self._parent, self._session, self._lesson = parent, session, lesson
        self._worker = session.worker(self)
        self.draft = Draft(session.home.root / "draft.txt")

    @property
    def unsaved(self) -> bool:
        """Whether closing would lose work. Text without corrections comes back as the draft."""
        return self._lesson.modified and (self.path is not None or self._lesson.corrected)

    def keep_draft(self) -> bool:
        """Whether the text will outlast this window, in its own file or as the draft."""
        text = self._lesson.text if self.path is None else ""
        return self.draft.keep(text) or not text.strip() or not self._lesson.modified

    def take_over(self, other: "LessonFiles") -> None:
        self.path, self.title, self.draft = other.path, other.title, other.draft
        self._lesson.take_over(other._lesson)
        self.loaded.emit()
        self.renamed.emit()

    def new(self, text: str = "", sentences: tuple[Sentence, ...] = ()) -> None:
        self._unless_losing(partial(self._load, None, Lesson("", text, sentences)))

    def choose(self) -> None:
        patterns = " ".join(f"*{suffix}" for suffix in (LESSON_SUFFIX, *TEXT_SUFFIXES))
        kinds = f"{tr('Lessons and texts')} ({patterns});;{tr('All files')} (*)"
        choose_file(self._parent, tr("Open"), self._session.folder, kinds, self.open)

    def open(self, path: Path) -> None:
        def done(lesson: Lesson) -> None:
            self._session.change(folder=str(path.parent))
            own = path if path.suffix.lower() == LESSON_SUFFIX else None
            self._unless_losing(partial(self._load, own, lesson))

        read_file(self._parent, self._worker, path, read_lesson, done)

    def save(self, then: Handler | None = None) -> None:
        if self.path is None:
            self.save_as(then)
        else:
            self._write(self.path, then)

    def save_as(self, then: Handler | None = None) -> None:
        name = safe_file_name(self.title or tr("Lesson")) + LESSON_SUFFIX
        kinds = f"{tr('Lesson')} (*{LESSON_SUFFIX})"
        write = partial(self._write, then=then)
        choose_file(self._parent, tr("Save"), self._session.folder / name, kinds, write, True)

    def export(self, suffix: str) -> None:
        def start() -> None:
            if sentences := self._lesson.sentences:
                export_sentences(self._parent, self._session, sentences, suffix, self.title)

        self._lesson.when_ready(start)

    def put_on_paper(self, show: ShowPaper) -> None:
        def start() -> None:
            if sentences := self._lesson.sentences:
                show(self._parent, self._session, sentences, self.title)

        self._lesson.when_ready(start)

    def ask_to_save(self, then: Handler) -> None:
        answers: dict[str, Handler] = {tr("Save"): partial(self.save, then), tr("Don't save"): then}
        text = tr("Your changes in the Sentences tab have not been saved.")
        ask(self._parent, tr("Save the lesson?"), text, answers)

    def _unless_losing(self, then: Handler) -> None:
        worth_keeping = self._lesson.modified and len(self._lesson.sentences) > 2
        if self.unsaved or worth_keeping:
            self.ask_to_save(then)
        else:
            then()

    def _load(self, path: Path | None, lesson: Lesson) -> None:
        self.path, self.title = path, lesson.title
        self._lesson.load(lesson)
        self.loaded.emit()
        self.renamed.emit()

    def _write(self, path: Path, then: Handler | None) -> None:
        def write() -> None:
            save_lesson(self._lesson.to_save(path.stem), path)
            self._lesson.mark_saved()
            self.path, self.title = path, path.stem
            self._session.change(folder=str(path.parent))
            self._session.notice.emit(tr("Saved {name}").format(name=path.name))
            self.renamed.emit()
            if then is not None:
                then()

        self._lesson.when_ready(write)
