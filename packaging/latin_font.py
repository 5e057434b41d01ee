"""Make resources/fonts/TaigilexLatin-*.ttf: Noto Sans, with POJ's two rare marks made legible.

In Noto Sans the stroke of tone 8 is hardly taller than the dot of an i, so that ji̍t looks like jit,
and the dot of o͘ crowds the tone mark.
"""

from pathlib import Path
from typing import Any

import fontpkg_noto_sans
from fontTools import subset
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from fontTools.varLib.instancer import instantiateVariableFont

FAMILY = "Taigilex Latin"
WEIGHTS = {"Regular": 400, "Bold": 640}
RANGES = ((0x20, 0x36F), (0x1D3A, 0x1D3A), (0x1E00, 0x1EFF), (0x2000, 0x207F))
STROKE_HEIGHT = 300  # font units, like the rest
DOT = 0x358
DOT_CENTRE = (35, 605)  # from the right edge of the o
DOT_ADVANCE = 105


def keep_latin(font: Any) -> None:
    options = subset.Options(hinting=False, name_IDs=[0, 13, 14], notdef_outline=True)
    options.drop_tables.append("STAT")
    subsetter = subset.Subsetter(options)
    subsetter.populate(
        unicodes={c for first, last in RANGES for c in range(first, last + 1)} - {DOT}
    )
    subsetter.subset(font)


def lengthen_stroke(font: Any) -> None:
    glyph = font["glyf"][font.getBestCmap()[0x30D]]
    stretch = STROKE_HEIGHT / (glyph.yMax - glyph.yMin)
    glyph.coordinates.translate((0, -glyph.yMin))
    glyph.coordinates.scale((1, stretch))
    glyph.coordinates.translate((0, glyph.yMin + 10))
    glyph.coordinates.toInt()


def add_dot(font: Any) -> None:
    """As a letter of its own, the dot has room beside the o, whatever mark stands over that."""
    model = font.getBestCmap()[0x307]  # the dot above
    dot = font["glyf"][model]
    x, y = DOT_CENTRE[0] - (dot.xMin + dot.xMax) // 2, DOT_CENTRE[1] - (dot.yMin + dot.yMax) // 2
    pen = TTGlyphPen(font["glyf"])
    dot.draw(TransformPen(pen, (1, 0, 0, 1, x, y)), font["glyf"])
    font["glyf"]["dotright"] = pen.glyph()
    font["hmtx"]["dotright"] = (DOT_ADVANCE, dot.xMin + x)
    font.setGlyphOrder(font["glyf"].glyphOrder)
    for table in font["cmap"].tables:
        table.cmap[DOT] = "dotright"


def rename(font: Any, style: str) -> None:
    postscript = f"{FAMILY.replace(' ', '')}-{style}"
    names = {1: FAMILY, 2: style, 3: postscript, 4: f"{FAMILY} {style}", 6: postscript}
    for number, name in names.items():
        font["name"].setName(name, number, 3, 1, 0x409)
    if style == "Bold":
        font["OS/2"].usWeightClass = 700
        font["OS/2"].fsSelection = font["OS/2"].fsSelection & ~0x40 | 0x20
        font["head"].macStyle = 1


def write(folder: Path) -> None:
    for style, weight in WEIGHTS.items():
        font = TTFont(fontpkg_noto_sans.ROOT / "files" / "NotoSans[wdth,wght].ttf")
        keep_latin(font)
        font = instantiateVariableFont(font, {"wght": weight, "wdth": 100})
        lengthen_stroke(font)
        add_dot(font)
        rename(font, style)
        font.save(folder / f"{FAMILY.replace(' ', '')}-{style}.ttf")
