"""How long searches take on the full lexicon, keystroke by keystroke.

python -m benchmarks.lexicon.search --sources DIR [--times 10]
"""

import argparse
import random
import re
import shutil
import sqlite3
import statistics
import tempfile
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

import opencc

from taigilex.lexicon import Entry, Lexicon
from taigilex.lexicon.keys import Field, search_text
from taigilex.phonology import Spelling, parse_reading
from training.corpora import builds

WORDS = 150


def _spelled(entry: Entry, spelling: Spelling) -> str:
    reading = parse_reading(entry.reading)
    return reading.spell(spelling) if reading else ""


def typed_queries(lexicon: Lexicon) -> dict[str, list[str]]:
    """Every prefix of a seeded sample of words, half of them common, in each form of query."""
    chooser = random.Random(0)
    ids = chooser.sample(range(1, 5000), WORDS // 2)
    ids += chooser.sample(range(5000, lexicon.count()), WORDS // 2)
    entries = [entry for entry in map(lexicon.entry, ids) if entry]
    simplified = opencc.OpenCC("tw2s").convert
    forms: dict[str, Callable[[Entry], str]] = {
        "characters": lambda entry: entry.han,
        "Mandarin": lambda entry: "".join(entry.mandarin[:1]),
        "Simplified": lambda entry: simplified("".join(entry.mandarin[:1])),
        "POJ with marks": lambda entry: _spelled(entry, Spelling.POJ),
        "Tâi-lô with digits": lambda entry: entry.reading,
        "no tones or hyphens": lambda entry: re.sub(r"[-\s\d]", "", entry.reading),
        "English": lambda entry: "".join(entry.english[:1])[:20],
    }
    return {
        name: [word[: end + 1] for word in map(form, entries) for end in range(len(word))]
        for name, form in forms.items()
    }


def enlarged(source: Path, target: Path, times: int) -> Path:
    """A copy in which each entry has `times` - 1 rarer relatives, one syllable longer."""
    shutil.copyfile(source, target)
    with Lexicon(source) as lexicon, closing(sqlite3.connect(target)) as connection, connection:
        count = lexicon.count()
        entries = [entry for entry in map(lexicon.entry, range(1, count + 1)) if entry]
        for copy in range(1, times):
            han, syllable = chr(0x3400 + copy), ("la", "li", "lu")[copy % 3]
            _add_relatives(connection, count, copy * count, han, syllable)
            connection.executemany(
                "INSERT INTO entry_text (rowid, han, sound, english) VALUES (?, ?, ?, ?)",
                (
                    (
                        entry.id + copy * count,
                        *search_text(
                            [entry.han + han, *entry.mandarin],
                            [f"{entry.reading}-{syllable}1"],
                            entry.english,
                        ),
                    )
                    for entry in entries
                ),
            )
        connection.execute("INSERT INTO entry_text (entry_text) VALUES ('optimize')")
    return target


def _add_relatives(
    connection: sqlite3.Connection, count: int, offset: int, han: str, syllable: str
) -> None:
    values = {"count": count, "offset": offset, "han": han, "syllable": syllable}
    for statement in (
        "entries SELECT id + :offset, han || :han, reading || '-' || :syllable || '1', aligned,"
        " kind, pos, register, proper, 0, sources FROM entries WHERE id <= :count",
        "glosses SELECT entry_id + :offset, language, text, source, rank, pos FROM glosses"
        " WHERE entry_id <= :count",
        f"terms SELECT field, term || iif(field < {Field.SOUND}, :han, ' ' || :syllable),"
        f" tones || iif(field = {Field.SOUND}, '1', ''), entry_id + :offset, min(score, 35)"
        " FROM terms WHERE entry_id <= :count",
    ):
        connection.execute(f"INSERT INTO {statement}", values)


def _timed(lexicon: Lexicon, query: str) -> tuple[float, float]:
    wall, cpu = time.perf_counter(), time.process_time()
    lexicon.search(query)
    return (time.perf_counter() - wall) * 1000, (time.process_time() - cpu) * 1000


def _print_row(name: str, times: list[tuple[float, float]]) -> None:
    cuts = [statistics.quantiles(each, n=100) for each in zip(*times, strict=True)]
    cells = [f"{cuts[0][at]:6.1f} ({cuts[1][at]:4.1f})" for at in (49, 94, 98)]
    print(f"{name:22}{len(times):7}  {'  '.join(cells)}")


def report(path: Path, queries: dict[str, list[str]]) -> None:
    with Lexicon(path) as lexicon:
        print(f"\n{lexicon.count():,} entries; 50 results a search; ms on the clock (of CPU)")
        print(f"{'':22}queries  {'median':>13}  {'95%':>13}  {'99%':>13}")
        everything = []
        for name, typed in queries.items():
            times = [_timed(lexicon, query) for query in typed]
            _print_row(name, times)
            everything += times
        _print_row("all", everything)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    parser.add_argument("--lexicon", type=Path, help="a built lexicon.db to use as it is")
    parser.add_argument("--times", type=int, default=1, help="also on a lexicon this much larger")
    options = parser.parse_args()
    packs = ("dictionary", "noncommercial")
    path = options.lexicon or builds.held_out_lexicon(packs, False, options.sources, options.cache)
    with Lexicon(path) as lexicon:
        queries = typed_queries(lexicon)
    report(path, queries)
    if options.times > 1:
        with tempfile.TemporaryDirectory() as folder:
            report(enlarged(path, Path(folder) / "larger.db", options.times), queries)


if __name__ == "__main__":
    main()
