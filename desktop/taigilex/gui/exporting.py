"""Asks where a file should go, and writes it in the background."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QProgressDialog, QWidget

from taigilex.documents import safe_file_name
from taigilex.exports import Style
from taigilex.gui.background import Errand
from taigilex.gui.dialogs.messages import choose_file, tell
from taigilex.gui.i18n import tr
from taigilex.gui.sentences.remarks import unchecked_warning
from taigilex.gui.session import Session
from taigilex.progress import Progress
from taigilex.sentence import Role, Sentence

Thing = TypeVar("Thing")
_STEPS = 1000


def export_kinds() -> dict[str, str]:
    return {
        ".pdf": tr("Handout to print"),
        ".docx": tr("Handout to edit in Word"),
        ".html": tr("Handout as a web page"),
        ".mp3": tr("Audio, small"),
        ".wav": tr("Audio, uncompressed"),
        ".srt": tr("Subtitles timed to the audio"),
    }


def export_sentences(
    parent: QWidget, session: Session, sentences: Sequence[Sentence], suffix: str, title: str = ""
) -> None:
    style = session.export_style(printed_title(sentences, title))
    save_sentences(parent, session, sentences, suffix, style, title)


def printed_title(sentences: Sequence[Sentence], name: str) -> str:
    """The lesson's own title, or else the name of its file or list."""
    return next((each.han for each in sentences[:1] if each.role == Role.TITLE), name)


def save_sentences(
    parent: QWidget,
    session: Session,
    sentences: Sequence[Sentence],
    suffix: str,
    style: Style,
    name: str = "",
) -> None:
    settings, voice = session.settings, session.voice

    def write(path: Path, progress: Progress) -> str | None:
        missing = session.engine.export(
            counted(sentences, progress), path, style, settings.speed, voice, settings.by_syllable
        )
        warnings = session.unsaid(missing) if missing else "", unchecked_warning(sentences)
        return "\n".join(filter(None, warnings))

    name = name or style.title or sentences[0].han[:16].strip("。！？，")
    save_as(parent, session, name, suffix, export_kinds()[suffix], write)


def save_as(
    parent: QWidget,
    session: Session,
    name: str,
    suffix: str,
    kind: str,
    write: Callable[[Path, Progress], str | None],
) -> None:
    """`write` may return a warning about what it wrote."""
    window = parent.window().parentWidget() or parent.window()  # it outlasts a dialog that asks

    def done(path: Path, warning: str | None) -> None:
        saved = tr("Saved {name}").format(name=path.name)
        if warning:
            tell(window, saved, warning)
        else:
            session.notice.emit(saved)

    def start(path: Path) -> None:
        session.change(folder=str(path.parent))
        waiting = QProgressDialog(tr("Saving…"), tr("Cancel"), 0, _STEPS, window)
        waiting.setWindowTitle(kind)
        waiting.setWindowModality(Qt.WindowModality.NonModal)
        waiting.setMinimumDuration(600)
        worker = Errand(waiting)
        worker.failed.connect(session.failed)
        worker.progressed.connect(lambda _, share: waiting.setValue(int(share * _STEPS)))
        waiting.canceled.connect(worker.cancel)
        worker.run(partial(write, path), partial(done, path))
        worker.busy_changed.connect(waiting.deleteLater)

    suggested = session.folder / f"{safe_file_name(name or 'Taigilex')}{suffix}"
    choose_file(parent, kind, suggested, f"{kind} (*{suffix})", start, saving=True)


def counted(things: Sequence[Thing], progress: Progress) -> Iterator[Thing]:
    for number, thing in enumerate(things):
        progress("", number / len(things))
        yield thing
