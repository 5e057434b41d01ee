"""CSS that carries just the glyphs a page uses, so that it shows alike on any machine."""

import base64
import io
import logging
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont


def embedded_fonts(characters: set[str], fonts: Iterable[Path]) -> str:
    """Rules that give `body` a subset of each font that has characters the earlier ones lack."""
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    # A browser may take a marked letter apart to stack a second mark on it.
    wanted = set(map(ord, characters.union(unicodedata.normalize("NFD", "".join(characters)))))
    wanted.add(ord("ı"))
    rules, families = [], []
    for number, path in enumerate(fonts):
        with TTFont(path, lazy=True) as font:
            if found := wanted & font.getBestCmap().keys():
                wanted -= found
                families.append(f"taigilex{number}")
                source = f"url(data:font/woff;base64,{_subset(font, found)})"
                rules.append(f"@font-face{{font-family:{families[-1]};src:{source}}}\n")
    return "".join(rules) + f"body{{font-family:{','.join([*families, 'sans-serif'])}}}\n"


def _subset(font: TTFont, code_points: set[int]) -> str:
    options = subset.Options(layout_features=["ccmp", "kern", "mark", "mkmk"], hinting=False)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=code_points)
    subsetter.subset(font)
    font.flavor = "woff"
    packed = io.BytesIO()
    font.save(packed)
    return base64.b64encode(packed.getvalue()).decode("ascii")
