"""Tunes every weights file in translation/data/. The test splits are never read.

python -m training.translation --sources MIRROR [--out FOLDER] [builtin] [everyday] [mixed] [news]
"""

import argparse
import sqlite3
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path

import numpy as np
from sqlite_utils import Database

from taigilex.sentence import MANDARIN_AND_TAIWANESE, Language
from taigilex.translation.build import stages
from taigilex.translation.build.corpus import AlignedExample, align_examples, align_news
from taigilex.translation.build.dictionary import Headwords, read_dictionaries
from taigilex.translation.direction import Direction
from taigilex.translation.records import other
from taigilex.translation.store import Store
from taigilex.translation.symbols import SENTENCE_ENDS, symbol_text
from taigilex.translation.weights import FOLDER, Domain
from training.corpora import builds
from training.translation import tuning
from training.translation.builtin_context import train_builtin_context

_FOLDS = 8  # chosen
_PACKS = {
    Domain.BUILTIN: (),
    Domain.EVERYDAY: ("dictionary",),
    Domain.MIXED: ("dictionary", "noncommercial"),
    Domain.NEWS: ("dictionary", "noncommercial"),
}


class TuningData:
    """Lexicons without the test and dev splits, and the dev splits."""

    def __init__(self, sources: Path, cache: Path, sample: int | None) -> None:
        self.sources = sources
        self.cache = cache
        self.sample = sample
        self._paths: dict[tuple[str, ...], Path] = {}

    def lexicon(self, *packs: str) -> Database:
        """A copy in memory, so that parts of it can be learnt again."""
        # Each weights file that is written would make the cached build look stale.
        if packs not in self._paths:
            self._paths[packs] = builds.held_out_lexicon(packs, True, self.sources, self.cache)
        copy = sqlite3.connect(":memory:")
        sqlite3.connect(self._paths[packs]).backup(copy)
        return Database(copy)

    @cached_property
    def dictionaries(self) -> dict[Language, Headwords]:
        return read_dictionaries(self.lexicon("dictionary"))

    @cached_property
    def examples(self) -> list[AlignedExample]:
        return align_examples(self.lexicon("dictionary"), self.dictionaries)[: self.sample]

    def dev(self, language: Language, domain: Domain) -> list[tuple[str, str]]:
        read = builds.news_clauses if domain is Domain.NEWS else builds.moe_examples
        sides = [(pair.mandarin, pair.han) for pair in read("dev", self.sources)[: self.sample]]
        pairs = [(symbol_text(one), symbol_text(two)) for one, two in sides if one and two]
        return pairs if language is Language.MANDARIN else [(two, one) for one, two in pairs]


def direction_of(db: Database, language: Language) -> Direction:
    return Direction(Store(lambda sql, values: db.execute(sql, values).fetchall()), language)


def fold_cases(
    data: TuningData, db: Database, language: Language, domain: Domain
) -> Iterable[tuning.Case]:
    """More sentences to tune on: each fold of the examples, under a model of the others."""
    goal = other(language)
    news = align_news(db, data.dictionaries[Language.MANDARIN]) if domain.reads_news else []
    texts = stages.other_texts(db, goal, data.dictionaries, news)
    for fold in range(_FOLDS):
        held, rest = _divide(data.examples, fold)
        stages.learn_examples(db, language, rest)
        stages.learn_language(db, goal, rest, texts)
        pairs = [
            (example.text(language), example.text(goal)) for example in held if example.pairings
        ]
        whole = [pair for pair in pairs if pair[1][-1] in SENTENCE_ENDS]
        yield from tuning.cases(direction_of(db, language), whole, domain)


def _divide(
    examples: Sequence[AlignedExample], fold: int
) -> tuple[list[AlignedExample], list[AlignedExample]]:
    """By text, because one sentence may illustrate several words."""
    texts = sorted({example.text(Language.TAIWANESE) for example in examples})
    chosen = set(np.random.default_rng(0).permutation(texts)[fold::_FOLDS])
    held = [example for example in examples if example.text(Language.TAIWANESE) in chosen]
    return held, [example for example in examples if example.text(Language.TAIWANESE) not in chosen]


def tune_domain(
    data: TuningData, language: Language, domain: Domain, out: Path, resume: bool
) -> None:
    db = data.lexicon(*_PACKS[domain])
    if domain is Domain.BUILTIN and not resume:
        train_builtin_context(language, data.examples, read_dictionaries(db)[language], out)
    direction = direction_of(db, language)
    direction.decoder.weights_folder = FOLDER if resume else out
    dev = tuning.cases(direction, data.dev(language, domain), domain)
    by_folds = domain in (Domain.EVERYDAY, Domain.MIXED)
    training = list(fold_cases(data, db, language, domain)) if by_folds else dev
    weights = tuning.tune(training, domain, resume)
    tuning.save(weights, dev[0], domain, out)
    seen = "tuned on it" if training is dev else "not tuned on it"
    print(
        f"from {language}, {domain}: dev BLEU {tuning.bleu(dev, weights):.2f} ({seen})", flush=True
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    parser.add_argument("domains", nargs="*", type=Domain, default=list(Domain))
    parser.add_argument("--out", type=Path, default=FOLDER, help="by default, the shipped folder")
    parser.add_argument("--sample", type=int, help="for a trial, use only so many sentences")
    parser.add_argument("--resume", action="store_true", help="start from the shipped weights")
    parser.add_argument("--from", dest="language", type=Language, help="only this source language")
    options = parser.parse_args()
    if options.sample is not None and options.out == FOLDER:
        parser.error("a trial with --sample needs --out, or it would replace the shipped weights")
    data = TuningData(options.sources, options.cache, options.sample)
    for domain in options.domains:
        for language in [options.language] if options.language else MANDARIN_AND_TAIWANESE:
            tune_domain(data, language, domain, options.out, options.resume)


if __name__ == "__main__":
    main()
