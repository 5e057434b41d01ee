"""Make resources/fonts/TaigilexRare.otf: stand-ins for characters that no font on PyPI has.

Each is assembled from Noto Sans parts, following its description in rare_characters.txt.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import pylopdf_fonts_zh_cn
import pylopdf_fonts_zh_tw
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.boundsPen import BoundsPen
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.transformPen import TransformPen
from fontTools.ttLib import TTFont

DESCRIPTIONS = Path(__file__).with_name("rare_characters.txt")
# The share of the width or height that a part takes when it comes first.
SHARES = {
    "亻": 0.29, "冫": 0.25, "扌": 0.35, "口": 0.32, "目": 0.3, "月": 0.37, "⺮": 0.3, "罒": 0.28,
    "氵": 0.26, "彳": 0.3, "忄": 0.3, "犭": 0.34, "阝": 0.33, "日": 0.33, "山": 0.36, "巾": 0.36,
    "衤": 0.39, "礻": 0.39, "木": 0.39, "火": 0.36, "艹": 0.22, "宀": 0.26, "亠": 0.22, "丷": 0.22,
    "八": 0.24, "𠂉": 0.24, "澧": 0.66,
}  # fmt: skip
# Where a part stands inside another, as shares of the whole: left, bottom, right, top.
INSIDE = {
    "尸": (0.3, 0, 1, 0.64), "疒": (0.3, 0, 1, 0.74), "广": (0.26, 0, 1, 0.74),
    "戶": (0.3, 0, 1, 0.46), "囗": (0.17, 0.16, 0.83, 0.85), "門": (0.24, 0.02, 0.74, 0.52),
    "冇": (0.36, 0.3, 0.76, 0.37), "辶": (0.36, 0.2, 0.98, 1), "走": (0.54, 0.12, 1, 1),
    "鬼": (0.6, 0.25, 1, 1),
}  # fmt: skip
NARROWED = "走鬼"  # Noto has no form of these that leaves room for another part
STROKE = 68  # a Noto Sans Regular stem, in font units
GAP = 36


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


def place(description: Iterator[str], box: Box, following: str) -> Iterator[tuple[str, Box]]:
    """Each simple part of a description with the box that it fills."""
    symbol = next(description)
    if symbol not in "⿰⿱⿴⿵⿸⿺":
        yield symbol, box
        return
    first, second = following[1], following[2]
    width, height = box.right - box.left, box.top - box.bottom
    if symbol == "⿰":
        cut = box.left + width * (0.66 if second in "刂乚" else SHARES.get(first, 0.46))
        boxes = box._replace(right=cut - GAP / 2), box._replace(left=cut + GAP / 2)
        if first == "口":
            boxes = boxes[0]._replace(bottom=100, top=720), boxes[1]
    elif symbol == "⿱":
        cut = box.top - height * SHARES.get(first, 0.52)
        boxes = box._replace(bottom=cut + GAP / 2), box._replace(top=cut - GAP / 2)
    else:
        left, bottom, right, top = INSIDE[first]
        inner = Box(
            box.left + width * left,
            box.bottom + height * bottom,
            box.left + width * right,
            box.bottom + height * top,
        )
        outer = box._replace(right=inner.left + GAP) if first in NARROWED else box
        boxes = outer, inner
    used = 1
    for part in boxes:
        pieces = list(place(description, part, following[used:]))
        used += 2 * len(pieces) - 1
        yield from pieces


def draw_part(fonts: list[Any], character: str, box: Box, pen: Any) -> None:
    font = next(font for font in fonts if ord(character) in font.getBestCmap())
    glyphs = font.getGlyphSet()
    glyph = glyphs[font.getBestCmap()[ord(character)]]
    bounds = BoundsPen(glyphs)
    glyph.draw(bounds)
    left, bottom, right, top = bounds.bounds
    scale_x = (box.right - box.left) / (right - left)
    scale_y = (box.top - box.bottom) / (top - bottom)
    # Squeezing thins the strokes; overlapping copies give most of the weight back.
    spread_x, spread_y = (max(0, STROKE * (0.72 - scale)) / 2 for scale in (scale_x, scale_y))
    for dx in sorted({-spread_x, spread_x}):
        for dy in sorted({-spread_y, spread_y}):
            x, y = box.left - left * scale_x + dx, box.bottom - bottom * scale_y + dy
            glyph.draw(TransformPen(pen, (scale_x, 0, 0, scale_y, x, y)))


def write(folder: Path) -> None:
    fonts = [TTFont(pylopdf_fonts_zh_tw.sans_path()), TTFont(pylopdf_fonts_zh_cn.sans_path())]
    outlines = {".notdef": T2CharStringPen(1000, None).getCharString()}
    names = {}
    for line in re.sub("#.*", "", DESCRIPTIONS.read_text(encoding="utf-8")).split():
        pen = T2CharStringPen(1000, None)
        for character, box in place(iter(line[1:]), Box(45, -75, 955, 830), line[1:]):
            draw_part(fonts, character, box, pen)
        names[ord(line[0])] = name = f"u{ord(line[0]):X}"
        outlines[name] = pen.getCharString()
    builder = FontBuilder(1000, isTTF=False)
    builder.setupGlyphOrder(list(outlines))
    builder.setupCharacterMap(names)
    builder.setupCFF("TaigilexRare-Regular", {"FullName": "Taigilex Rare"}, outlines, {})
    builder.setupHorizontalMetrics(dict.fromkeys(outlines, (1000, 45)))
    builder.setupHorizontalHeader(ascent=1160, descent=-288)
    builder.setupNameTable(
        {
            "copyright": fonts[0]["name"].getDebugName(0),
            "familyName": "Taigilex Rare",
            "styleName": "Regular",
            "uniqueFontIdentifier": "TaigilexRare-Regular",
            "fullName": "Taigilex Rare",
            "psName": "TaigilexRare-Regular",
            "licenseDescription": "SIL Open Font License 1.1",
        }
    )
    # Claiming the Traditional Chinese code page lets Qt consider the font for Han text.
    builder.setupOS2(usWinAscent=1160, usWinDescent=288, ulCodePageRange1=1 << 20, fsType=0)
    builder.setupPost()
    builder.save(folder / "TaigilexRare.otf")
