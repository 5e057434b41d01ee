"""The MOE's examples as lattices, each made by a dictionary that has not counted that example."""

import random
import sqlite3
import zlib
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from sqlite_utils import Database

from taigilex.reader.build import write_tokens, write_varieties
from taigilex.reader.build.corpus import ExampleClause, example_clauses
from taigilex.reader.build.listing import Listing, WordKey, list_words
from taigilex.reader.build.ngrams import Counts, count_tokens
from taigilex.reader.divider import Divider
from taigilex.reader.lattice import Features, Lattice, context_features
from taigilex.reader.stretches import Stretch, cut
from taigilex.reader.tables import ReaderWeights
from taigilex.reader.tokens import Token

# Chosen, not tuned.
FOLDS = 6
_ALSO_ROMANISED = 0.5  # of the examples
_ROMANISED_SHARES = (0.4, 1.0)  # of such an example's words: Han-lo, or all of them


class DividedExample(NamedTuple):
    han: str
    clauses: list[ExampleClause]

    @property
    def fold(self) -> int:
        return zlib.crc32(self.han.encode()) // 10 % FOLDS


class LatticeSample(NamedTuple):
    gold: ExampleClause
    stretch: Stretch
    lattice: Lattice
    behind: Features
    ahead: Features
    start: Token


def read_examples(connection: sqlite3.Connection) -> list[DividedExample]:
    rows = connection.execute("SELECT DISTINCT han, reading FROM examples WHERE source = 'moe'")
    return [
        DividedExample(han, clauses)
        for han, text in rows
        if (clauses := example_clauses(han, text))
    ]


def usage(examples: list[DividedExample], listing: Listing) -> Counter[WordKey]:
    """Counts for a dictionary with no examples: a word that it lacks counts for its parts too."""
    counts = count_tokens((c for example in examples for c in example.clauses), listing).tokens
    for (han, reading), count in list(counts.items()):
        if reading and (han, reading) not in listing.words:
            counts.update(dict.fromkeys(_parts(han, reading.split("-"), listing), count))
    return counts


def _parts(han: str, sounds: list[str], listing: Listing) -> Iterator[WordKey]:
    start = 0
    while start < len(han) == len(sounds):
        keys = [(han[start:end], "-".join(sounds[start:end])) for end in range(len(han), start, -1)]
        key = next((key for key in keys if key in listing.words), keys[-1])
        yield key
        start += len(key[0])


def samples(
    dictionary: sqlite3.Connection, examples: list[DividedExample], built_in: bool
) -> Iterator[LatticeSample]:
    """Each clause in characters, and every other one in romanisation or a mix as well."""
    db = Database(dictionary)
    write_varieties(db)
    listing = list_words(dictionary)
    chance = random.Random(0)
    for fold in range(FOLDS):
        others = [example for example in examples if example.fold != fold]
        if built_in:
            seen = usage(others, listing)
            counts = Counts(
                Counter({k: n for k, n in seen.items() if k in listing.words}), Counter()
            )
        else:
            counts = count_tokens((c for example in others for c in example.clauses), listing)
        write_tokens(db, listing, counts)
        divider = Divider(
            lambda sql, values: dictionary.execute(sql, values).fetchall(), ReaderWeights()
        )
        for example in examples:
            if example.fold == fold:
                yield from _example_samples(divider, example, chance)


def _example_samples(
    divider: Divider, example: DividedExample, chance: random.Random
) -> Iterator[LatticeSample]:
    texts = [example.han]
    if chance.random() < _ALSO_ROMANISED:
        texts.append(_romanised(example, chance.choice(_ROMANISED_SHARES), chance))
    for text in texts:
        stretches = [p for p in cut(text, divider.vocabulary.fold, False) if isinstance(p, Stretch)]
        if [len(s.keys) for s in stretches] != [len(clause.han) for clause in example.clauses]:
            continue
        for clause, stretch in zip(example.clauses, stretches, strict=True):
            lattice = divider.lattice(stretch)
            behind, ahead = context_features(stretch, lattice)
            yield LatticeSample(clause, stretch, lattice, behind, ahead, divider.opening(stretch))


def _romanised(example: DividedExample, share: float, chance: random.Random) -> str:
    """The example with about `share` of its words in Tâi-lô, as Han-lo writers spell."""
    written = list(example.han)
    for clause in example.clauses:
        romanised = False
        for index, (join, sound) in enumerate(zip(clause.joins, clause.sounds, strict=True)):
            follows_latin = romanised
            if join == " ":
                romanised = chance.random() < share
            if romanised:
                written[clause.start + index] = (join if follows_latin else "") + sound
    return "".join(written)
