"""Writes pages as PDF, one at a time.

Qt's own writer guesses each glyph's character backwards from the font, which gives ⽇ (a radical)
for 日, ı for the i of i̍, and nothing for 𪜶. So, as in a scanned book, what is seen is outlines,
each stored once, and the text lies over them in a font that draws nothing.
"""

import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from PySide6.QtGui import QPainterPath

from taigilex.exports.pdf.pages import PAGE_HEIGHT, PAGE_WIDTH, Findable, Lettering, Paper, Stroke
from taigilex.exports.pdf.typeface import EM, Typeface

STROKE_THICKNESS = 0.5
_MOST_CODES = 0xFFFF
_UNICODE_MAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <FFFF> endcodespacerange
{}endcmap CMapName currentdict /CMap defineresource pop end end"""


@contextmanager
def open_pdf(path: Path, face: Typeface) -> Iterator["PdfFile"]:
    with path.open("wb") as file:
        pdf = PdfFile(file, face)
        yield pdf
        pdf.finish()


class PdfFile:
    def __init__(self, file: BinaryIO, face: Typeface) -> None:
        self.title = ""
        self._file, self._face = file, face
        self._offsets: list[int] = []
        self._pages: list[int] = []
        self._outlines: dict[str, int] = {}
        self._codes: dict[str, int] = {}
        self._tree, self._font = self._reserve(), self._reserve()
        file.write(b"%PDF-1.5\n%\xe2\xe3\xcf\xd3\n")

    def add_page(self, page: Paper) -> None:
        drawing, text, used = [], [], set()
        for mark in page:
            y = PAGE_HEIGHT - mark.y
            if isinstance(mark, Findable):
                text.append(self._unseen(mark, y))
            elif isinstance(mark, Stroke):
                box = f"{mark.x:.2f} {y:.2f} {mark.width:.2f} {-STROKE_THICKNESS}"
                drawing.append(f"{_colour(mark.ink)} {box} re f")
            elif isinstance(mark, Lettering):
                drawing.append(_colour(mark.ink))
                scale = f"{mark.size / EM:.5f}"
                for shape, offset in self._face.shapes(mark.text, mark.size):
                    used.add(form := self._outline(shape))
                    place = f"{scale} 0 0 -{scale} {mark.x + offset:.2f} {y:.2f}"
                    drawing.append(f"q {place} cm /S{form} Do Q")
        content = self._stream("\n".join([*drawing, "BT 3 Tr", *text, "ET"]).encode())
        forms = " ".join(f"/S{form} {form} 0 R" for form in sorted(used))
        self._pages.append(
            self._object(
                f"/Type /Page /Parent {self._tree} 0 R /MediaBox [0 0 {PAGE_WIDTH} {PAGE_HEIGHT}]"
                f" /Resources <</Font <</F {self._font} 0 R>> /XObject <<{forms}>>>>"
                f" /Contents {content} 0 R"
            )
        )

    def finish(self) -> None:
        self._write_font()
        kids = " ".join(f"{page} 0 R" for page in self._pages)
        self._object(f"/Type /Pages /Kids [{kids}] /Count {len(self._pages)}", self._tree)
        root = self._object(f"/Type /Catalog /Pages {self._tree} 0 R /Lang (nan-TW)")
        info = self._object(f"/Title <FEFF{_utf16(self.title)}> /Creator (Taigilex)")
        start, size = self._file.tell(), len(self._offsets) + 1
        table = "".join(f"{offset:010} 00000 n \n" for offset in self._offsets)
        trailer = f"trailer <</Size {size} /Root {root} 0 R /Info {info} 0 R>>"
        ending = (
            f"xref\n0 {size}\n0000000000 65535 f \n{table}{trailer}\nstartxref\n{start}\n%%EOF\n"
        )
        self._file.write(ending.encode())

    def _unseen(self, mark: Findable, y: float) -> str:
        if not mark.text:
            return ""
        codes = "".join(f"{self._code(character):04X}" for character in mark.text)
        stretch = 100 * mark.width / (mark.size * len(mark.text))
        return (
            f"/F {mark.size:.2f} Tf {stretch:.2f} Tz 1 0 0 1 {mark.x:.2f} {y:.2f} Tm <{codes}> Tj"
        )

    def _code(self, character: str) -> int:
        if character not in self._codes and len(self._codes) < _MOST_CODES:
            self._codes[character] = len(self._codes) + 1
        return self._codes.get(character, 0)

    def _outline(self, shape: str) -> int:
        if shape not in self._outlines:
            path = self._face.outline(shape)
            box = path.controlPointRect().adjusted(-50, -50, 50, 50)
            corners = f"{box.left():.0f} {box.top():.0f} {box.right():.0f} {box.bottom():.0f}"
            entries = f"/Type /XObject /Subtype /Form /BBox [{corners}] /Resources <<>>"
            self._outlines[shape] = self._stream(_filled(path).encode(), entries)
        return self._outlines[shape]

    def _write_font(self) -> None:
        pairs = [f"<{code:04X}> <{_utf16(text)}>\n" for text, code in self._codes.items()]
        hundreds = (pairs[start : start + 100] for start in range(0, len(pairs), 100))
        tables = "".join(
            f"{len(some)} beginbfchar\n{''.join(some)}endbfchar\n" for some in hundreds
        )
        to_unicode = self._stream(_UNICODE_MAP.format(tables).encode())
        program = _empty_font()
        embedded = self._stream(program, f"/Length1 {len(program)}")
        to_glyph = self._stream(b"\0\1" * (len(self._codes) + 1))
        descriptor = self._object(
            "/Type /FontDescriptor /FontName /Unseen /Flags 5 /FontBBox [0 -200 1000 800]"
            " /ItalicAngle 0 /Ascent 800 /Descent -200 /CapHeight 800 /StemV 80"
            f" /FontFile2 {embedded} 0 R"
        )
        descendant = self._object(
            "/Type /Font /Subtype /CIDFontType2 /BaseFont /Unseen /DW 1000"
            " /CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>>"
            f" /FontDescriptor {descriptor} 0 R /CIDToGIDMap {to_glyph} 0 R"
        )
        self._object(
            "/Type /Font /Subtype /Type0 /BaseFont /Unseen /Encoding /Identity-H"
            f" /DescendantFonts [{descendant} 0 R] /ToUnicode {to_unicode} 0 R",
            self._font,
        )

    def _reserve(self) -> int:
        self._offsets.append(0)
        return len(self._offsets)

    def _object(self, entries: str, number: int = 0, tail: bytes = b"") -> int:
        number = number or self._reserve()
        self._offsets[number - 1] = self._file.tell()
        self._file.write(f"{number} 0 obj\n<<{entries}>>".encode() + tail + b"\nendobj\n")
        return number

    def _stream(self, content: bytes, entries: str = "") -> int:
        packed = zlib.compress(content)
        entries += f" /Filter /FlateDecode /Length {len(packed)}"
        return self._object(entries, tail=b"\nstream\n" + packed + b"\nendstream")


def _filled(path: QPainterPath) -> str:
    """The path as PDF operators. Qt gives a curve as three points, and PDF names it after them."""
    steps, curve_points = [], 0
    for element in map(path.elementAt, range(path.elementCount())):
        steps.append(f"{element.x:.0f} {element.y:.0f}")
        if element.isMoveTo() or element.isLineTo():
            steps.append("m" if element.isMoveTo() else "l")
        elif (curve_points := curve_points + 1) % 3 == 0:
            steps.append("c")
    return " ".join([*steps, "f"]) if steps else ""


def _colour(ink: str) -> str:
    return " ".join(f"{part / 255:.2f}" for part in bytes.fromhex(ink[1:])) + " rg"


def _utf16(text: str) -> str:
    return text.encode("utf-16-be", "replace").hex().upper()


def _empty_font() -> bytes:
    # Late, since the window imports this module as it starts.
    from fontTools.fontBuilder import FontBuilder
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    names = [".notdef", "nothing"]
    pen = TTGlyphPen(None)
    # A line with no area, as some readers skip a glyph that has no extent.
    pen.moveTo((0, -200))
    pen.lineTo((1000, 800))
    pen.closePath()
    builder = FontBuilder(1000, isTTF=True)
    builder.updateHead(created=0x7C259DC0, modified=0x7C259DC0)  # the same file every time
    builder.font.recalcTimestamp = False
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap({32: "nothing"})
    builder.setupGlyf(dict.fromkeys(names, pen.glyph()))
    builder.setupHorizontalMetrics(dict.fromkeys(names, (1000, 0)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Unseen", "styleName": "Regular"})
    builder.setupPost()
    builder.save(program := io.BytesIO())
    return program.getvalue()
