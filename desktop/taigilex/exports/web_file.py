"""One HTML file that needs nothing else: its styles and fonts are inside."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import IO

from taigilex.exports.fonts import font_files
from taigilex.exports.style import Style
from taigilex.exports.web_fonts import embedded_fonts

WEB_PARTS = Path(__file__).parent / "data"
_HEAD = """<!doctype html>
<html lang="nan-Hant-TW">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{rules}{fonts}</style>
"""


class WebBody:
    def __init__(self, file: IO[str]) -> None:
        self.title = ""
        self.characters = set("<>&\"'")
        self.write_unseen = file.write
        """For markup that needs no glyphs."""

    def write(self, markup: str) -> None:
        self.characters.update(markup)
        self.write_unseen(markup)


@contextmanager
def open_web_file(path: Path, style: Style, style_sheet: str) -> Iterator[WebBody]:
    # The fonts come first in the file but depend on all of the text, which waits on disk.
    with tempfile.TemporaryFile("w+", encoding="utf-8", dir=path.parent) as waiting:
        yield (body := WebBody(waiting))
        rules = (WEB_PARTS / style_sheet).read_text("utf-8")
        fonts = embedded_fonts(body.characters, font_files(style.fonts))
        with path.open("w", encoding="utf-8", newline="\n") as page:
            title = escape(body.title or "Taigilex")
            page.write(_HEAD.format(title=title, rules=rules, fonts=fonts))
            waiting.seek(0)
            shutil.copyfileobj(waiting, page)
            page.write("</html>\n")
