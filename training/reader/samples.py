"""Clauses as lattices. Each of the MOE's is made by a dictionary that has not counted it."""

import random
import sqlite3
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import cycle
from typing import NamedTuple

import numpy as np
from sqlite_utils import Database

from taigilex.reader.build import write_tokens
from taigilex.reader.build.corpus import ExampleClause, example_clauses
from taigilex.reader.build.listing import Listing, WordKey, list_words
from taigilex.reader.build.ngrams import Counts, count_tokens
from taigilex.reader.context import Candidates, Script, script_of
from taigilex.reader.divider import Divider
from taigilex.reader.stretches import Stretch, cut
from taigilex.reader.tables import ReaderWeights
from taigilex.reader.tokens import Token
from training.corpora.builds import split_of
from training.reader.accents import OtherAccents
from training.reader.survey import AlignedText, with_moe_characters

ESSAY = "essay"

# Chosen, not tuned.
FOLDS = 5
LONGEST_CLAUSE = 28
_ALSO_HANLO = 0.15  # of the examples
_HANLO_SHARE = 0.4  # of such an example's words


class DividedExample(NamedTuple):
    han: str
    clauses: list[ExampleClause]

    @property
    def fold(self) -> int:
        return zlib.crc32(self.han.encode()) // 10 % FOLDS


class LatticeSample(NamedTuple):
    gold: ExampleClause
    accepted: list[set[str]]
    """Each syllable's sound, with those that the dictionaries give for it in other accents."""
    choices: Candidates
    opening: Token
    held_out: bool
    fold: int
    """The same for all the clauses of one example or text."""
    author: int = 0
    """The number of its text of prose, from 1; 0 for the MOE."""
    genre: str = ""
    """The survey's name for it, or `ESSAY`."""
    characters: Sequence[str] = ()
    """Where prose has been romanised, each syllable's right characters, or "" if not known."""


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


def example_samples(
    dictionary: sqlite3.Connection,
    examples: list[DividedExample],
    prose: Counter[WordKey],
    accents: OtherAccents,
) -> Iterator[LatticeSample]:
    """Each clause in characters and in romanisation, and some in a mix as well."""
    listing = list_words(dictionary)
    chance = random.Random(0)
    for fold in range(FOLDS):
        others = [example for example in examples if example.fold != fold]
        divider = divider_of(dictionary, listing, others, prose)
        for example in examples:
            if example.fold == fold:
                yield from _example_samples(divider, example, accents, chance)


def divider_of(
    dictionary: sqlite3.Connection,
    listing: Listing,
    examples: list[DividedExample],
    prose: Counter[WordKey],
) -> Divider:
    """One that has counted only `examples`, for making lattices. It rewrites `dictionary`."""
    if dictionary.execute("SELECT 1 FROM examples WHERE source = 'moe'").fetchone():
        counts = count_tokens((c for example in examples for c in example.clauses), listing)
    else:
        counts = Counts(_listed(usage(examples, listing), listing), Counter())
    write_tokens(Database(dictionary), listing, counts, _listed(prose, listing))
    untrained = ReaderWeights(*np.zeros((len(ReaderWeights._fields), 0), np.int8))
    return Divider(lambda sql, values: dictionary.execute(sql, values).fetchall(), untrained)


def _listed(counts: Counter[WordKey], listing: Listing) -> Counter[WordKey]:
    return Counter({key: count for key, count in counts.items() if key in listing.words})


def _example_samples(
    divider: Divider, example: DividedExample, accents: OtherAccents, chance: random.Random
) -> Iterator[LatticeSample]:
    texts = [example.han, _romanised(example, 1.0, chance)]
    held_out = split_of(example.han) == "dev"
    if chance.random() < _ALSO_HANLO:
        texts.append(_romanised(example, _HANLO_SHARE, chance))
    accepted = [accents.listed(clause.han, clause.sounds) for clause in example.clauses]
    for text in texts:
        stretches = [p for p in cut(text, divider.vocabulary.fold, False) if isinstance(p, Stretch)]
        if [len(s.keys) for s in stretches] != [len(clause.han) for clause in example.clauses]:
            continue
        for clause, sounds, stretch in zip(example.clauses, accepted, stretches, strict=True):
            choices = Candidates(stretch, divider.lattice(stretch), script_of(stretches))
            opening = divider.opening(stretch)
            yield LatticeSample(clause, sounds, choices, opening, held_out, example.fold)


def survey_samples(
    dividers: Sequence[Divider], texts: Iterable[AlignedText], accents: OtherAccents
) -> Iterator[LatticeSample]:
    """Each clause once, from the dictionaries in turn. Refrains are not repeated."""
    turns = cycle(dividers)
    for author, text in enumerate(texts, 1):
        clauses = list({clause.text: clause for clause in text.clauses}.values())
        mixed = [any(map(str.isascii, clause.written)) for clause in clauses]
        for index, (clause, divider) in enumerate(zip(clauses, turns, strict=False)):
            if len(clause.sounds) > LONGEST_CLAUSE:
                continue
            stretch = cut(with_moe_characters(clause), divider.vocabulary.fold, False)[0]
            if not isinstance(stretch, Stretch) or len(stretch.keys) != len(clause.sounds):
                continue
            stretch.untoned = 0
            # Its neighbours stand for its sentence.
            script = (
                Script.HANLO if any(mixed[max(index - 1, 0) : index + 2]) else Script.CHARACTERS
            )
            choices = Candidates(stretch, divider.lattice(stretch), script)
            gold = ExampleClause("", clause.sounds, clause.joins, 0)
            accepted = accents.listed(stretch.keys, clause.sounds)
            for place, typed in stretch.typed.items():
                accepted[place].add(typed.syllable.numbered)
            opening = divider.opening(stretch)
            source = text.held_out, author % FOLDS, author, text.genre
            yield LatticeSample(gold, accepted, choices, opening, *source)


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
