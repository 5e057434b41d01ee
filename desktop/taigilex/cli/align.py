"""`align`."""

import json
import re
from bisect import bisect_right
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from taigilex.cli.console import say
from taigilex.cli.options import (
    encoding_option,
    given_text,
    json_option,
    open_engine,
    spelling_options,
)
from taigilex.cli.report import finding
from taigilex.documents import TEXT_SUFFIXES
from taigilex.errors import InputError
from taigilex.phonology import Spelling

if TYPE_CHECKING:
    from taigilex.reader.align import AlignedPair, TextItem

_CONTEXT = 4  # characters on each side


class _Text:
    """One of the two texts, and where its lines start."""

    def __init__(self, text: str) -> None:
        self.text = text
        self._starts = [0, *(match.end() for match in re.finditer("\n", text))]

    def place(self, item: "TextItem") -> tuple[int, int]:
        """Line and column, from 1."""
        line = bisect_right(self._starts, item.start)
        return line, item.start - self._starts[line - 1] + 1

    def around(self, item: "TextItem", width: int) -> str:
        before = self.text[max(0, item.start - width) : item.start].rpartition("\n")[2]
        after = self.text[item.end : item.end + width].partition("\n")[0]
        return f"{before}[{item.text}]{after}"


@click.command()
@click.argument("hanlo")
@click.argument("romanisation")
@click.option("--files", is_flag=True, help="HANLO and ROMANISATION name files of text.")
@encoding_option
@click.option("--all", "show_all", is_flag=True, help="List the pairs that agree too.")
@json_option
@spelling_options
def align(
    hanlo: str,
    romanisation: str,
    files: bool,
    encoding: str | None,
    show_all: bool,
    as_json: bool,
    spelling: str,
    numbers: bool,
) -> None:
    """Check a text in characters or Han-lo against its romanisation, syllable by syllable."""
    from taigilex.reader.align import align as pair_syllables

    left, right = (_Text(_given(a, files, encoding)) for a in (hanlo, romanisation))
    with open_engine().languages.reader() as reader:
        pairs = pair_syllables(reader, left.text, right.text)
    if not any(pair.hanlo for pair in pairs) or not any(pair.romanisation for pair in pairs):
        raise InputError("both texts must have some syllables to compare")
    disagreements = sum(pair.verdict != "agree" for pair in pairs)
    if as_json:
        records = [_record(pair, left, right) for pair in pairs]
        say(json.dumps({"disagreements": disagreements, "pairs": records}, ensure_ascii=False))
        return
    for pair in pairs:
        if show_all or pair.verdict != "agree":
            say(_line(pair, left, right, Spelling(spelling), numbers))
    say(f"{len(pairs) - disagreements} of {len(pairs)} syllables agree.")


def _given(argument: str, is_file: bool, encoding: str | None) -> str:
    if is_file:
        return given_text(None, Path(argument), encoding)
    if argument.lower().endswith(TEXT_SUFFIXES):
        raise InputError(f"{argument} looks like a file; add --files to read it")
    return given_text(argument, None, None)


def _line(pair: "AlignedPair", left: _Text, right: _Text, spelling: Spelling, numbers: bool) -> str:
    from taigilex.engine.given_readings import mismatch_of

    han, written = (item.text if item else "" for item in (pair.hanlo, pair.romanisation))
    text, item = (left, pair.hanlo) if pair.hanlo else (right, pair.romanisation)
    assert item is not None
    place = "{}:{}".format(*text.place(item))
    if pair.verdict == "agree":
        return f"{place}  {han} {written}"
    found = finding(mismatch_of(pair), spelling, numbers)
    return f"{place}  {text.around(item, _CONTEXT if pair.hanlo else 3 * _CONTEXT)}  {found}"


def _record(pair: "AlignedPair", left: _Text, right: _Text) -> dict[str, Any]:
    record: dict[str, Any] = {"verdict": pair.verdict.value}
    for key, text, item in (
        ("hanlo", left, pair.hanlo),
        ("romanisation", right, pair.romanisation),
    ):
        record[key] = None
        if item is not None:
            line, column = text.place(item)
            record[key] = {
                "text": item.text,
                "tailo": item.sound or None,
                "line": line,
                "column": column,
            }
    return record
