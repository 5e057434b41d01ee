"""A handout as one HTML file that needs nothing else."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from pathlib import Path

from taigilex.exports.fonts import font_files
from taigilex.exports.style import LEGEND, AddSentence, Column, Style, unbreakable_groups
from taigilex.exports.web_fonts import embedded_fonts
from taigilex.sentence import Sentence
from taigilex.speech.audio import Audio

_HEAD = """<!doctype html>
<html lang="nan-Hant-TW">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
body{{max-width:52rem;margin:2rem auto;padding:0 1rem;color:#111;background:#fff}}
h1{{font-size:1.8rem;font-weight:normal}}
p{{font-size:1.7rem;margin:0 0 1.2rem}}
p>span{{display:inline-block;white-space:nowrap;margin:0 .4em .5em 0;break-inside:avoid}}
ruby{{display:inline-flex;flex-direction:column-reverse;align-items:center;line-height:1.3}}
p>span,ruby{{vertical-align:bottom}}
rt{{display:block;font-size:.55em;line-height:1.5;text-align:center}}
rt i{{display:block;font-style:normal;color:#1f5c8b}}
u{{text-underline-offset:.2em}}
p.mandarin,footer{{font-size:1rem;color:#555}}
{fonts}</style>
"""


@contextmanager
def write_html(path: Path, style: Style) -> Iterator[AddSentence]:
    characters = set(LEGEND + style.title + "<>&\"'")
    in_paragraph = False

    def add(sentence: Sentence, audio: Audio | None) -> None:
        nonlocal in_paragraph
        markup = "<p>" if sentence.starts_paragraph or not in_paragraph else ""
        for group in unbreakable_groups(sentence, style):
            markup += f"<span>{''.join(map(_ruby, group))}</span>"
        in_paragraph = sentence.mandarin is None
        if sentence.mandarin is not None:
            markup += f'<p class="mandarin" lang="zh-Hant-TW">{escape(sentence.mandarin)}'
        characters.update(markup)
        body.write(markup)

    # The fonts come first in the file but depend on all of the text, which waits on disk.
    with tempfile.TemporaryFile("w+", encoding="utf-8", dir=path.parent) as body:
        yield add
        fonts = embedded_fonts(characters, font_files(style.fonts))
        with path.open("w", encoding="utf-8", newline="\n") as page:
            page.write(_HEAD.format(title=escape(style.title or "Taigilex"), fonts=fonts))
            page.write(f"<h1>{escape(style.title)}</h1>\n" if style.title else "")
            body.seek(0)
            shutil.copyfileobj(body, page)
            page.write(f"\n<footer>{escape(LEGEND)}</footer>\n</html>\n")


def _ruby(column: Column) -> str:
    if not column.romanisation:
        return f"<ruby>{escape(column.han)}</ruby>"
    spoken = "".join(
        f"<u>{escape(piece)}</u>" if changed else escape(piece) for piece, changed in column.spoken
    )
    above = (f"<i>{spoken}</i>" if spoken else "") + escape(column.romanisation)
    return f"<ruby>{escape(column.han)}<rt>{above}</rt></ruby>"
