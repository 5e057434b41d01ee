"""The model-written word lists on which the grammar and the content checks rest."""

import csv
from collections import defaultdict
from functools import cache

from taigilex.paths import shipped


@cache
def word_class(name: str) -> frozenset[str]:
    return frozenset(_classes()[name].split())


@cache
def _classes() -> dict[str, str]:
    text = (shipped("translation") / "word-classes.tsv").read_text(encoding="utf-8")
    return {row["class"]: row["words"] for row in csv.DictReader(text.splitlines(), delimiter="\t")}


@cache
def noun_classifiers() -> dict[str, list[tuple[str, str]]]:
    """Each noun's Taiwanese classifiers and their readings, best first."""
    text = (shipped("translation") / "classifiers.tsv").read_text(encoding="utf-8")
    table = defaultdict(list)
    for row in csv.DictReader(text.splitlines(), delimiter="\t"):
        table[row["noun"]].append((row["classifier"], row["tailo"]))
    return dict(table)


@cache
def synonym_sets() -> dict[str, frozenset[int]]:
    """For a Taiwanese word, the numbers of the sets of synonyms that it is in."""
    numbers = defaultdict(set)
    for number, synonyms in enumerate(_classes()["taiwanese-synonyms"].split()):
        for word in synonyms.split("|"):
            numbers[word].add(number)
    return {word: frozenset(found) for word, found in numbers.items()}
