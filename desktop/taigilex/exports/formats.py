"""Choosing an export by its file's ending."""

import os
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from taigilex.documents import replacing
from taigilex.errors import DataError, InputError
from taigilex.exports.style import AddSentence, Style

FORMATS = (".wav", ".mp3", ".pdf", ".docx", ".html", ".srt")
MOST_PAGE_SECONDS = 600
"""How much speech a web page holds, so that a phone can still open it."""
_TIMED = (".wav", ".mp3", ".srt")


def needs_audio(path: str | os.PathLike[str]) -> bool:
    return export_format(path) in _TIMED


def speaks_on_a_click(path: str | os.PathLike[str]) -> bool:
    """Such a file takes audio where there is some, and does without it otherwise."""
    return export_format(path) == ".html"


def export_format(path: str | os.PathLike[str], formats: tuple[str, ...] = FORMATS) -> str:
    suffix = Path(path).suffix.lower()
    suffix = ".html" if suffix == ".htm" else suffix
    if suffix not in formats:
        raise InputError(f"cannot write {path}: its name must end in {', '.join(formats)}")
    return suffix


@contextmanager
def open_export(path: str | os.PathLike[str], style: Style) -> Iterator[AddSentence]:
    """Yields the function that takes the sentences. The file appears only when all went well."""
    write = _writer(export_format(path))
    with replacing(path) as draft, write(draft, style) as add:
        yield add


def _writer(suffix: str) -> Callable[[Path, Style], AbstractContextManager[AddSentence]]:
    # Each is imported when asked for: Qt and fontTools are slow to load, and Qt may not load.
    if suffix in (".wav", ".mp3"):
        from taigilex.exports import audio

        return audio.write_wav if suffix == ".wav" else audio.write_mp3
    if suffix == ".srt":
        from taigilex.exports.subtitles import write_srt

        return write_srt
    if suffix == ".html":
        from taigilex.exports.web_page import write_html

        return write_html
    if suffix == ".docx":
        from taigilex.exports.docx_handout import write_docx

        return write_docx
    with needing_qt():
        from taigilex.exports.pdf.handout import write_pdf
    return write_pdf


@contextmanager
def needing_qt() -> Iterator[None]:
    try:
        yield
    except ImportError as error:
        raise DataError(
            f"a PDF needs Qt, which cannot load ({error}); install that library, or save as .html"
        ) from None
