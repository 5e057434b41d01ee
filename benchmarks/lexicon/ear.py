"""How often a query by ear has its word in the first three results, and how long it takes.

python -m benchmarks.lexicon.ear --sources DIR [--half test] [--misses]

The queries are model-written, and were written before the matcher. Tune only on the tuning half.
"""

import argparse
import csv
import statistics
import time
import zlib
from collections import defaultdict
from pathlib import Path

from taigilex.lexicon import Lexicon
from taigilex.lexicon.keys import han_key
from taigilex.phonology import has_zhuyin
from taigilex.text.han import has_han
from training.corpora import builds

HALVES = ("tuning", "test")


def queries(half: str) -> dict[str, list[str]]:
    """Each query with the ways of writing its word."""
    with Path(__file__).with_name("ear_queries.tsv").open(encoding="utf-8", newline="") as file:
        return {
            row["query"]: [han_key(han) for han in row["han"].split("|")]
            for row in csv.DictReader(file, delimiter="\t")
            if HALVES[zlib.crc32(row["query"].encode()) % 2] == half
        }


def _script(query: str) -> str:
    return "characters" if has_han(query) else "Zhuyin" if has_zhuyin(query) else "letters"


def report(lexicon: Lexicon, half: str, show_misses: bool) -> None:
    places, times = defaultdict(list), []
    for query, wanted in queries(half).items():
        start = time.process_time()
        found = lexicon.search(query)
        times.append(1000 * (time.process_time() - start))
        right = (at for at, entry in enumerate(found, 1) if han_key(entry.han) in wanted)
        place = next(right, 0)
        places[_script(query)].append(place)
        if show_misses and not 0 < place <= 3:
            shown = " ".join(f"{entry.han}:{entry.match}" for entry in found[:3])
            print(query, wanted[0], place or "not found", shown, sep="\t")
    everything = [place for each in places.values() for place in each]
    print(f"{lexicon.count():,} entries, the {half} half")
    for name, each in {**places, "all": everything}.items():
        first, three = each.count(1), sum(0 < place <= 3 for place in each)
        print(
            f"{name:12}{len(each):4}  first {first:3}  in three {three:3} {three / len(each):.1%}"
        )
    cuts = statistics.quantiles(times[1:], n=100, method="inclusive")
    print(
        f"ms of CPU: first query {times[0]:.0f}; then median {cuts[49]:.1f}, 95% {cuts[94]:.1f},"
        f" slowest {max(times[1:]):.1f}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    builds.add_arguments(parser)
    parser.add_argument("--lexicon", type=Path, help="a built lexicon.db to use as it is")
    parser.add_argument("--half", choices=HALVES, default=HALVES[0])
    parser.add_argument("--misses", action="store_true", help="print the queries that fail")
    options = parser.parse_args()
    packs = ("dictionary", "noncommercial")
    path = options.lexicon or builds.held_out_lexicon(packs, False, options.sources, options.cache)
    with Lexicon(path) as lexicon:
        report(lexicon, options.half, options.misses)


if __name__ == "__main__":
    main()
