"""What every file format is read into: paragraphs, with the little that a format says of them."""

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from taigilex.sentence import Role
from taigilex.text.cleaning import clean_text

MOST_CHARACTERS = 10_000_000
_MARK_OF = {Role.TITLE: "# ", Role.HEADING: "## "}


class Ruby(NamedTuple):
    """A reading printed over `text[start:end]` of its paragraph."""

    start: int
    end: int
    reading: str


class Paragraph(NamedTuple):
    text: str
    """One clean line; an empty one parts two blocks."""
    role: Role | None = None
    """`TITLE` or `HEADING` where the file's styles say so."""
    ruby: tuple[Ruby, ...] = ()


def paragraphs_of_text(text: str, role: Role | None = None) -> list[Paragraph]:
    return [Paragraph(line.strip(), role) for line in clean_text(text).split("\n")]


def paragraphs_of_runs(
    runs: Iterable[tuple[str, str]], role: Role | None = None
) -> list[Paragraph]:
    """One paragraph of a file, from each run's text and the ruby over it, which is mostly empty.

    A line break inside it starts another paragraph.
    """
    paragraphs: list[Paragraph] = []
    text = ""
    ruby: list[Ruby] = []
    for has_ruby, group in groupby(runs, key=lambda run: bool(run[0].strip() and run[1].strip())):
        if has_ruby:
            for base, reading in group:
                base = " ".join(clean_text(base).split())
                ruby.append(Ruby(len(text), len(text) + len(base), clean_text(reading).strip()))
                text += base
            continue
        # Cleaned together, since Word cuts runs anywhere, even before a tone mark.
        for number, line in enumerate(clean_text("".join(run[0] for run in group)).split("\n")):
            if number:
                paragraphs.append(Paragraph(text.rstrip(), role, tuple(ruby)))
                text, ruby = "", []
            text += line if text else line.lstrip()
    return [*paragraphs, Paragraph(text.rstrip(), role, tuple(ruby))]


def as_typed(paragraphs: Iterable[Paragraph]) -> str:
    """Text for an editor that says the same: # before a title, and ruby in brackets."""
    return "\n".join(map(_typed, paragraphs))


def _typed(paragraph: Paragraph) -> str:
    pieces = [_MARK_OF.get(paragraph.role or Role.TEXT, "") if paragraph.text else ""]
    done = 0
    for ruby in paragraph.ruby:
        pieces.append(f"{paragraph.text[done : ruby.end]}({ruby.reading})")
        done = ruby.end
    return "".join(pieces) + paragraph.text[done:]
