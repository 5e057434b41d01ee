"""The letters of a PDF and where they stand, as PDFium finds them."""

import ctypes
import math
import re
import threading
import zlib
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from taigilex.documents import archives
from taigilex.documents.formats.spans import Allowance
from taigilex.text.cleaning import clean_text
from taigilex.text.han import has_han

MOST_PAGES = 2000
_PDFIUM = threading.Lock()  # it serves one thread at a time
_STREAM = re.compile(rb"(?<!end)stream\r?\n")
_PICTURE = re.compile(rb"/Subtype\s*/Image")
_CHUNK = 1 << 14
_LINE_END_HYPHENS = (0x02, 0xFFFE)  # PDFium's codes for one
_THICKEST_RULE = 2.5  # points


class Glyph(NamedTuple):
    """In points, with text running to the right and the baseline measured upwards."""

    text: str
    left: float
    right: float
    baseline: float
    size: float

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


class PdfPage(NamedTuple):
    glyphs: list[Glyph]
    """In the order in which they are drawn."""
    rules: list[Glyph]
    """Thin level lines, which may be answer blanks."""
    width: float
    height: float
    is_picture: bool
    """True when one picture covers most of it."""


def pdf_pages(data: bytes, name: str) -> Iterator[PdfPage]:
    _refuse_bombs(data, name)
    allowance = Allowance(name)
    try:
        with _PDFIUM, closing(pypdfium2.PdfDocument(data)) as document:
            if len(document) > MOST_PAGES:
                raise archives.too_large(name, f"{MOST_PAGES:,} pages")
            for number in range(len(document)):
                with closing(document[number]) as page:
                    yield _page(page, allowance)
    except pypdfium2.PdfiumError as error:
        is_locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
        raise (archives.locked if is_locked else archives.damaged)(name) from None


def _refuse_bombs(data: bytes, name: str) -> None:
    """Measures the compressed streams first. Pictures are never unpacked, so they don't count."""
    unpacked = 0
    for stream in _STREAM.finditer(data):
        heading = data[max(0, stream.start() - 400) : stream.start()].rpartition(b" obj")[2]
        if _PICTURE.search(heading):
            continue
        chunks = (data[at : at + _CHUNK] for at in range(stream.end(), len(data), _CHUNK))
        pieces: Iterator[bytes] = chunks
        for _ in range(min(max(1, heading.count(b"/Fl")), 4)):
            pieces = _inflated(pieces)
        for piece in pieces:
            unpacked += max(len(piece), 1000)
            if unpacked > archives.MOST_UNPACKED_BYTES:
                limit = archives.MOST_UNPACKED_BYTES // 10**6
                raise archives.too_large(name, f"{limit} MB once unpacked")


def _inflated(pieces: Iterator[bytes]) -> Iterator[bytes]:
    inflater = zlib.decompressobj()
    try:
        for piece in pieces:
            while piece and not inflater.eof:
                yield inflater.decompress(piece, _CHUNK)
                piece = inflater.unconsumed_tail
            if inflater.eof:
                return
    except zlib.error:
        return  # it is packed in another way


def _page(page: Any, allowance: Allowance) -> PdfPage:
    with closing(page.get_textpage()) as text:
        allowance.spend(text.count_chars())
        letters = list(_letters(text))
    left, bottom, right, top = page.get_bbox()
    width, height = right - left, top - bottom
    rules, is_picture = [], False
    for drawn in page.get_objects((raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE), max_depth=1):
        x0, y0, x1, y1 = drawn.get_bounds()
        if drawn.type == raw.FPDF_PAGEOBJ_IMAGE:
            is_picture = is_picture or (x1 - x0) * (y1 - y0) > width * height / 2
        elif y1 - y0 < _THICKEST_RULE:
            rules.append(Glyph("", x0 - left, x1 - left, (y0 + y1) / 2 - bottom, 0))
    direction = _direction(letters)
    glyphs = [_turned(letter, direction, (left, bottom, right, top)) for letter in letters]
    if direction != "right":
        return PdfPage(glyphs, [], height, width, is_picture)
    return PdfPage(glyphs, rules, width, height, is_picture)


class _Letter(NamedTuple):
    text: str
    x: float
    y: float
    right: float
    size: float


def _letters(text: Any) -> Iterator[_Letter]:
    x, y, box, matrix = ctypes.c_double(), ctypes.c_double(), raw.FS_RECTF(), raw.FS_MATRIX()
    handle, high_half = text.raw, 0
    for index in range(text.count_chars()):
        if raw.FPDFText_IsGenerated(handle, index):
            continue
        code = raw.FPDFText_GetUnicode(handle, index)
        if 0xD800 <= code < 0xDC00:
            high_half = code
            continue
        if high_half and 0xDC00 <= code < 0xE000:
            code = 0x10000 + (high_half - 0xD800) * 0x400 + code - 0xDC00
        if not 0 < code <= 0x10FFFF or raw.FPDFText_HasUnicodeMapError(handle, index) == 1:
            code = 0xFFFD
        raw.FPDFText_GetCharOrigin(handle, index, x, y)
        raw.FPDFText_GetLooseCharBox(handle, index, box)
        raw.FPDFText_GetMatrix(handle, index, matrix)
        scale = math.sqrt(abs(matrix.a * matrix.d - matrix.b * matrix.c))
        size = abs(raw.FPDFText_GetFontSize(handle, index)) * scale
        if (character := _character(code)) and size > 0 and math.isfinite(size + x.value + y.value):
            # Some boxes hold only the ink, which in 日 is much less than its width.
            right = max(box.right, x.value + size) if has_han(character) else box.right
            yield _Letter(character, x.value, y.value, right, size)


@lru_cache(maxsize=1 << 14)
def _character(code: int) -> str:
    if code in _LINE_END_HYPHENS:
        return "-"
    return chr(code) if code == 0x3000 else clean_text(chr(code)).replace("\n", " ")


def _direction(letters: list[_Letter]) -> str:
    """Which way most of the text runs: down in vertical Chinese, either way on a turned page."""
    steps: Counter[str] = Counter()
    for one, other in pairwise(letters):
        across, up = other.x - one.x, other.y - one.y
        if abs(across) > abs(up) / 8:
            steps["right"] += 1
        elif 0 < abs(up) < 1.15 * one.size:
            steps["up" if up > 0 else "down"] += 1
    return max(("right", "down", "up"), key=steps.__getitem__)


def _turned(letter: _Letter, direction: str, page: tuple[float, float, float, float]) -> Glyph:
    left, bottom, right, top = page
    text, x, y, end, size = letter
    if direction == "right":
        return Glyph(text, x - left, max(x, end) - left, y - bottom, size)
    start, baseline = (top - y, x - left) if direction == "down" else (y - bottom, right - x)
    return Glyph(text, start, start + size, baseline, size)
