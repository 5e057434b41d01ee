"""The text to tune on, each sentence with a translator that has not seen it."""

import sqlite3
import zlib
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

from sqlite_utils import Database

from taigilex.sentence import Language
from taigilex.translation.build import stages
from taigilex.translation.build.aligner import Pairing
from taigilex.translation.build.corpus import AlignedExample, align_examples
from taigilex.translation.build.dictionary import Headwords, read_dictionaries
from taigilex.translation.build.phrases import facing
from taigilex.translation.direction import Direction
from taigilex.translation.records import LONGEST_PHRASE, other
from taigilex.translation.store import Store, substrings
from taigilex.translation.symbols import BREAK, SENTENCE_ENDS, symbol_text
from taigilex.translation.weights import Domain
from training.corpora import builds
from training.translation import tuning
from training.translation.builtin_context import train_builtin_context

_FOLDS = 8  # chosen
_BUILTIN_FOLDS = 4
"""How many of them the built-in weights are tuned on; chosen."""
_PACKS = {
    Domain.BUILTIN: (),
    Domain.EVERYDAY: ("dictionary",),
    Domain.NEWS: ("dictionary", "noncommercial"),
}


class TuningData:
    """Lexicons without the test and dev splits, and the dev splits."""

    def __init__(self, sources: Path, cache: Path, out: Path, sample: int | None) -> None:
        self.sources = sources
        self.cache = cache
        self.out = out
        self.sample = sample
        self._paths: dict[tuple[str, ...], Path] = {}

    def lexicon(self, domain: Domain) -> Database:
        """A copy in memory, so that parts of it can be learnt again."""
        packs = _PACKS[domain]
        # Each weights file that is written would make the cached build look stale.
        if packs not in self._paths:
            self._paths[packs] = builds.held_out_lexicon(packs, True, self.sources, self.cache)
        copy = sqlite3.connect(":memory:")
        sqlite3.connect(self._paths[packs]).backup(copy)
        return Database(copy)

    @cached_property
    def dictionaries(self) -> dict[Language, Headwords]:
        return read_dictionaries(self.lexicon(Domain.EVERYDAY))

    @cached_property
    def examples(self) -> list[AlignedExample]:
        return align_examples(self.lexicon(Domain.EVERYDAY), self.dictionaries)[: self.sample]

    def dev_cases(self, language: Language, domain: Domain) -> list[tuning.Case]:
        read = builds.news_clauses if domain is Domain.NEWS else builds.moe_examples
        sides = [(pair.mandarin, pair.han) for pair in read("dev", self.sources)[: self.sample]]
        step = 1 if language is Language.MANDARIN else -1
        pairs = [[symbol_text(text) for text in pair[::step]] for pair in sides if all(pair)]
        whole = [[Pairing(source, target)] for source, target in pairs]
        return tuning.cases(self._direction(self.lexicon(domain), language), whole, domain)

    def builtin_cases(self, language: Language) -> Iterator[tuning.Case]:
        """Leaves in `out` a context model of all the examples."""
        db = self.lexicon(Domain.BUILTIN)
        headwords = read_dictionaries(db)[language]
        for fold in range(_BUILTIN_FOLDS):
            held, rest = self._divide(fold, language)
            train_builtin_context(language, rest, headwords, self.out)
            yield from tuning.cases(self._direction(db, language), held, Domain.BUILTIN)
        train_builtin_context(language, self.examples, headwords, self.out)

    def everyday_cases(self, language: Language) -> Iterator[tuning.Case]:
        """Each fold of the examples, under a model of the others."""
        db, goal = self.lexicon(Domain.EVERYDAY), other(language)
        texts = stages.other_texts(db, goal, self.dictionaries, [])
        for fold in range(_FOLDS):
            held, rest = self._divide(fold, language)
            model = _only_for(held, stages.example_model(language, rest))
            stages.write_example_model(db, language, model)
            stages.learn_language(db, goal, rest, texts)
            yield from tuning.cases(self._direction(db, language), held, Domain.EVERYDAY)

    def _divide(
        self, fold: int, language: Language
    ) -> tuple[list[list[Pairing]], list[AlignedExample]]:
        """The fold's whole sentences, and the other examples.

        By text, because one sentence may illustrate several words.
        """
        held, rest = [], []
        for example in self.examples:
            text = example.text(Language.TAIWANESE)
            if zlib.crc32(text[::-1].encode()) % _FOLDS != fold:
                rest.append(example)
            elif example.pairings and text[-1] in SENTENCE_ENDS:
                held.append(facing(example.pairings, language))
        return held, rest

    def _direction(self, db: Database, language: Language) -> Direction:
        direction = Direction(Store(lambda sql, row: db.execute(sql, row).fetchall()), language)
        direction.decoder.weights_folder = self.out
        return direction


def _only_for(held: Sequence[Sequence[Pairing]], model: stages.ExampleModel) -> stages.ExampleModel:
    """Without the phrases that these sentences have no use for, which take long to write."""
    text = BREAK.join("".join([pairing.source for pairing in pairings]) for pairings in held)
    wanted = substrings(text, LONGEST_PHRASE)
    # A rule may bring words together that the sentence had apart.
    phrases = {
        s: found for s, found in model.phrases.items() if s in wanted or found.occurrences > 1
    }
    return model._replace(phrases=phrases)
