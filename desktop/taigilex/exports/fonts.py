"""The font files that come with Taigilex, for the window and the handouts alike."""

from collections.abc import Iterable
from pathlib import Path

import fontpkg_noto_sans
import pylopdf_fonts_zh_cn
import pylopdf_fonts_zh_tw

from taigilex.paths import RESOURCES


def font_files(from_packs: Iterable[Path] = ()) -> list[Path]:
    """In the order of falling back: Latin, Traditional, Simplified, then rare characters."""
    return [
        RESOURCES / "fonts" / "TaigilexLatin-Regular.ttf",
        fontpkg_noto_sans.ROOT / "files" / "NotoSans[wdth,wght].ttf",
        pylopdf_fonts_zh_tw.sans_path(),
        pylopdf_fonts_zh_cn.sans_path(),
        *from_packs,
        RESOURCES / "fonts" / "TaigilexRare.otf",
    ]
