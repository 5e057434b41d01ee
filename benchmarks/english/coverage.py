"""How much running text has English, and what glossing adds to the time that reading takes.

python -m benchmarks.english.coverage HOME --sources MIRROR

The essays of the test year had no part in choosing the words that have our own English.
"""

import argparse
import csv
import time
from collections import Counter
from pathlib import Path

from taigilex import Taigilex
from taigilex.english.glosser import Glosser
from taigilex.reader.stretches import Stretch, cut
from taigilex.reader.tokens import TokenOrigin
from training.corpora.essays import TEST_YEAR, read_essays
from training.corpora.options import add_sources


def dictionary_words(engine: Taigilex, texts: list[str]) -> Counter[tuple[str, str]]:
    """Before particles and complements are joined to them, and without names and numbers."""
    with engine.languages.reader() as reader:
        divider = reader.divider
        pieces = (piece for text in texts for piece in cut(text, divider.vocabulary.fold, False))
        return Counter(
            (token.han, token.reading)
            for _, path in divider.decode(each for each in pieces if isinstance(each, Stretch))
            for token in path
            if token.origin not in (TokenOrigin.NAME, TokenOrigin.NUMBER)
        )


def show_coverage(engine: Taigilex, texts: list[str]) -> None:
    words = dictionary_words(engine, texts)
    own = some = 0
    for (han, reading), count in words.items():
        entries = engine.lexicon.find(han, reading, only_so_read=True)
        own += count * any(entry.model_written for entry in entries)
        some += count * any(entry.english for entry in entries)
    total = words.total()
    print(f"{total} dictionary words: {own / total:.1%} have our English, {some / total:.1%} some")


def show_glossing(engine: Taigilex, texts: list[str]) -> None:
    start = time.process_time()
    sentences = list(engine.passage("\n".join(texts), "taiwanese", plain=True))
    print(f"reading and glossing: {time.process_time() - start:.2f} s")
    glosser = Glosser(engine.lexicon)
    for title in ("every word new", "every word remembered"):
        start = time.process_time()
        for sentence in sentences:
            glosser.glossed(sentence)
        print(f"glossing alone, {title}: {time.process_time() - start:.2f} s")
    glossed = [bool(word.english) for each in sentences for word in each.words if word.syllables]
    print(f"{len(glossed)} words of sentences: {sum(glossed) / len(glossed):.1%} glossed")


def show_audits() -> None:
    for path in sorted(Path(__file__).parent.glob("audit-*.tsv")):
        with path.open(encoding="utf-8") as file:
            rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
            print(path.name, dict(Counter(row["verdict"] for row in rows)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("home", type=Path, help="a folder of built data")
    add_sources(parser)
    options = parser.parse_args()
    texts = [sentence.text for sentence in read_essays(options.sources, [TEST_YEAR])]
    with Taigilex(options.home) as engine:
        show_coverage(engine, texts)
        show_glossing(engine, texts)
    show_audits()


if __name__ == "__main__":
    main()
