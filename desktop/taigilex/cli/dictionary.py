"""`lookup` and `convert`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING

import click

from taigilex import phonology
from taigilex.cli.console import say, warn
from taigilex.cli.options import (
    SPELLINGS,
    given_text,
    json_option,
    open_engine,
    spelling_options,
    text_options,
)
from taigilex.errors import InputError
from taigilex.phonology import Spelling, parse_reading
from taigilex.text.cleaning import clean_text

if TYPE_CHECKING:
    from taigilex.engine import Taigilex
    from taigilex.lexicon import Entry

_GLOSSES_SHOWN = 4
_LIKENESS = {"ear": "sounds like", "near": "close to"}


@click.command()
@click.argument("query")
@json_option
@click.option("--limit", type=click.IntRange(1, 10_000), default=20, show_default=True)
@spelling_options
def lookup(query: str, as_json: bool, limit: int, spelling: str, numbers: bool) -> None:
    """Find a word from Mandarin, Taiwanese, English or romanisation. * and ? are wildcards."""
    query = clean_text(query).strip()
    if not query:
        raise InputError("the query is empty")
    engine = open_engine()
    entries = engine.lookup(query, limit)
    for entry in entries:
        say(_as_json(entry, engine) if as_json else _as_line(entry, Spelling(spelling), numbers))
    if not entries and not as_json:
        near = engine.lexicon.near_matches(query, 5)
        names = ", ".join(f"{e.han} {_spelt(e, Spelling(spelling), numbers)}" for e in near)
        warn(f"nothing found for {query}" + (f"; near matches: {names}" if near else ""))


@click.command()
@text_options
@click.option("--from", "source", type=SPELLINGS, required=True)
@click.option("--to", "target", type=SPELLINGS, required=True)
@click.option("--numbers", is_flag=True, help="Write tones as digits.")
def convert(
    text: str | None,
    file: Path | None,
    encoding: str | None,
    source: str,
    target: str,
    numbers: bool,
) -> None:
    """Rewrite romanised text in another spelling."""
    for line in given_text(text, file, encoding).splitlines():
        say(phonology.convert(line, Spelling(source), Spelling(target), numbers))


def _spelt(entry: "Entry", spelling: Spelling, numbers: bool = False) -> str:
    reading = parse_reading(entry.reading)
    written = reading.spell(spelling, numbers) if reading else entry.reading
    return written[:1].upper() + written[1:] if entry.proper and spelling.has_capitals else written


def _as_json(entry: "Entry", engine: "Taigilex") -> str:
    recording = engine.recordings.find(entry.han, entry.reading)
    record = {
        "han": entry.han,
        "poj": _spelt(entry, Spelling.POJ),
        "tailo": _spelt(entry, Spelling.TAILO),
        "mandarin": entry.mandarin,
        "english": entry.english,
        "sources": entry.sources,
        "match": entry.match.value,
        "note": entry.note or None,
        "model_written": entry.model_written,
        "via_mandarin": entry.via_mandarin,
        "recording": str(recording.path) if recording else None,
    }
    return json.dumps(record, ensure_ascii=False)


def _as_line(entry: "Entry", spelling: Spelling, numbers: bool) -> str:
    cells = (
        _LIKENESS.get(entry.match, ""),
        entry.han,
        _spelt(entry, spelling, numbers),
        "、".join(entry.mandarin[:_GLOSSES_SHOWN]),
        "; ".join(entry.english[:_GLOSSES_SHOWN]),
        "(via Mandarin)" * entry.via_mandarin,
        entry.note and f"Note: {entry.note}",
        f"[{', '.join(entry.sources)}]",
    )
    return "  ".join(filter(None, cells))
