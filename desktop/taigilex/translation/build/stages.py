"""The steps of the build, which weight tuning also runs on parts of the examples."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from sqlite_utils import Database

from taigilex.progress import Progress, no_progress
from taigilex.sentence.model import Language
from taigilex.translation import context, language_model
from taigilex.translation.build import tables
from taigilex.translation.build.aligner import Unit
from taigilex.translation.build.context_training import train_context
from taigilex.translation.build.corpus import (
    Example,
    align_examples,
    align_news,
    sense_readings,
)
from taigilex.translation.build.dictionary import Headwords, read_dictionaries
from taigilex.translation.build.phrases import count_phrases, facing
from taigilex.translation.records import Origin, Shelf
from taigilex.translation.symbols import BREAK, SENTENCE_ENDS, START, encode, symbol_text

_STAGE = "Learning to translate"
_LONGEST_PHRASE = 6
_LONGEST_NEWS_PHRASE = 5


class Texts(NamedTuple):
    """What a language's models learn from, besides the examples."""

    words: str
    news: str


def build(db: Database, progress: Progress = no_progress) -> None:
    progress(_STAGE, 0.0)
    tables.make_tables(db)
    dictionaries = read_dictionaries(db)
    progress(_STAGE, 0.1)
    examples = align_examples(db, dictionaries)
    progress(_STAGE, 0.3)
    news = align_news(db, dictionaries[Language.MANDARIN])
    for step, language in enumerate(Language):
        progress(_STAGE, 0.4 + 0.3 * step)
        tables.write_shelf(db, language, Shelf.DICTIONARY, dictionaries[language])
        learn_news(db, language, news, examples)
        progress(_STAGE, 0.55 + 0.3 * step)
        learn_examples(db, language, examples)
        learn_language(db, language, examples, other_texts(db, language, dictionaries, news))
    db.conn.commit()
    progress(_STAGE, 1.0)


def learn_examples(db: Database, language: Language, examples: Sequence[Example]) -> None:
    """The phrases, context model and example index for translating from `language`."""
    aligned = [(example, facing(example.units, language)) for example in examples if example.units]
    if not aligned:
        return
    readings = sense_readings(examples) if language is Language.MANDARIN else {}
    phrases = count_phrases([units for _, units in aligned], readings, _LONGEST_PHRASE, least=1)
    tables.write_shelf(db, language, Shelf.EVERYDAY, phrases)
    candidates = {
        source: [rendering.target for rendering in found.renderings]
        for source, found in phrases.items()
        if context.is_modelled(source, found)
    }
    weights = train_context([(one.words[language], units) for one, units in aligned], candidates)
    tables.write_array(db, f"{language}-context", weights.astype(np.float16))
    tables.write_examples(db, language, aligned)


def learn_news(
    db: Database, language: Language, news: Sequence[Sequence[Unit]], examples: Sequence[Example]
) -> None:
    """The phrases of the news, and how much likelier each character is there than in speech."""
    if news:
        turned = [facing(units, language) for units in news]
        phrases = count_phrases(turned, {}, _LONGEST_NEWS_PHRASE, least=2)
        tables.write_shelf(db, language, Shelf.NEWS, phrases)
        clauses = "".join([unit.source for units in turned for unit in units])
        speech = "".join([example.text(language) for example in examples])
        odds = np.log(_character_shares(clauses) / _character_shares(speech))
        tables.write_array(db, f"{language}-news", odds.astype(np.float16))


def _character_shares(text: str) -> NDArray[np.float64]:
    counts = np.bincount(encode(text).astype(np.intp), minlength=1 << 16)
    return counts / max(len(text), 1) + 1e-5


def learn_language(
    db: Database, language: Language, examples: Sequence[Example], texts: Texts
) -> None:
    running = "".join(_framed(example.text(language)) for example in examples)
    models = language_model.train([running, texts.words, texts.news], least_counts=[1, 2, 2])
    tables.write_array(db, f"{language}-ngrams", models.keys)
    tables.write_array(db, f"{language}-scores", models.values)


def other_texts(
    db: Database,
    language: Language,
    dictionaries: Mapping[Language, Headwords],
    news: Sequence[Sequence[Unit]],
) -> Texts:
    if language is Language.MANDARIN:
        # The MOE's definitions are the only Mandarin prose at hand.
        rows = db.execute("SELECT definition FROM senses WHERE source = 'moe'")
        pieces = [symbol_text(definition) for (definition,) in rows]
        wanted = int(Origin.CORE | Origin.WORD_LIST)
    else:
        pieces = []
        wanted = int(Origin.CORE | Origin.WORD_LIST | Origin.MOE)
    pieces += [word for word, found in dictionaries[language].items() if found.origin & wanted]
    side = int(language is Language.TAIWANESE)
    clauses = "".join(START + "".join([str(unit[side]) for unit in units]) for units in news)
    return Texts(BREAK * 4 + BREAK.join(pieces), clauses and BREAK * 4 + clauses)


def _framed(text: str) -> str:
    if not text:
        return ""
    return (START if text[-1] in SENTENCE_ENDS + "」" else "") + text + BREAK
