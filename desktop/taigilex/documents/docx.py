"""The running text of a Word document."""

import zipfile
import zlib
from xml.parsers import expat

from taigilex.documents.archives import open_archive
from taigilex.errors import Code, InputError

_BREAKS = {"br": "\n", "cr": "\n", "tab": " ", "noBreakHyphen": "-"}
# Ruby above the text, moved-away text, the second copy of a text box, and tab-stop settings.
_NOT_RUNNING_TEXT = {"rt", "moveFrom", "Fallback", "pPr"}


def docx_text(data: bytes, name: str) -> str:
    """One line a paragraph, table cells and text boxes included."""
    with open_archive(data, name) as archive:
        bodies = sorted(n for n in archive.namelist() if n.startswith("word/document"))
        if not bodies:
            raise InputError(
                f"{name} is not a Word document; save it as .docx or plain text",
                code=Code.FILE_KIND,
            )
        collector = _Collector(name)
        try:
            with archive.open(bodies[0]) as body:
                collector.parser.ParseFile(body)
        except (expat.ExpatError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
            raise InputError(
                f"{name} is damaged or locked; save it again", code=Code.FILE_DAMAGED
            ) from None
    return "".join(collector.pieces)


class _Collector:
    def __init__(self, name: str) -> None:
        self.pieces: list[str] = []
        self._name = name
        self._skipping = 0
        self._in_text = False
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._open
        self.parser.EndElementHandler = self._close
        self.parser.CharacterDataHandler = self._text
        self.parser.StartDoctypeDeclHandler = self._refuse_doctype

    def _open(self, element: str, attributes: object) -> None:
        tag = element.rpartition(":")[2]
        self._skipping += tag in _NOT_RUNNING_TEXT
        self._in_text = tag == "t"
        if tag in _BREAKS and not self._skipping:
            self.pieces.append(_BREAKS[tag])

    def _close(self, element: str) -> None:
        tag = element.rpartition(":")[2]
        self._skipping -= tag in _NOT_RUNNING_TEXT
        self._in_text = False
        if tag == "p" and not self._skipping:
            self.pieces.append("\n")

    def _text(self, text: str) -> None:
        if self._in_text and not self._skipping:
            self.pieces.append(text)

    def _refuse_doctype(self, *declaration: object) -> None:
        # Word writes none, and its entities could expand without bound.
        raise InputError(
            f"{self._name} is not a document that Word wrote; save it again", code=Code.FILE_DAMAGED
        )
