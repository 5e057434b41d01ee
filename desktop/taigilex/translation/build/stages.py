"""The steps of the build, which weight tuning also runs on parts of the examples."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from sqlite_utils import Database

from taigilex.models.arrays import Float32s, Float64s
from taigilex.progress import Progress, no_progress
from taigilex.sentence.model import Language
from taigilex.translation import context, language_model
from taigilex.translation.build import tables
from taigilex.translation.build.aligner import Pairing
from taigilex.translation.build.context_training import train_context
from taigilex.translation.build.corpus import (
    AlignedExample,
    align_examples,
    align_news,
    sense_readings,
)
from taigilex.translation.build.dictionary import Headwords, read_dictionaries
from taigilex.translation.build.phrases import count_phrases, facing
from taigilex.translation.records import LONGEST_PHRASE, Phrases, Shelf, WordOrigin
from taigilex.translation.symbols import BREAK, SENTENCE_ENDS, START, encode, symbol_text

_STAGE = "Learning to translate"

# These were chosen, as were the least counts below.
_LONGEST_NEWS_PHRASE = 5
_LEAST_CHARACTER_SHARE = 1e-5


class Texts(NamedTuple):
    """What a language's models learn from, besides the examples."""

    words: str
    news: str


class ExampleModel(NamedTuple):
    phrases: dict[str, Phrases]
    context_weights: Float32s
    aligned: list[tuple[AlignedExample, list[Pairing]]]


def build(db: Database, progress: Progress = no_progress) -> None:
    progress(_STAGE, 0.0)
    tables.make_tables(db)
    dictionaries = read_dictionaries(db)
    progress(_STAGE, 0.1)
    examples = align_examples(db, dictionaries)
    progress(_STAGE, 0.3)
    news = align_news(db, dictionaries[Language.MANDARIN])
    for step, language in enumerate((Language.MANDARIN, Language.TAIWANESE)):
        progress(_STAGE, 0.4 + 0.3 * step)
        tables.write_shelf(db, language, Shelf.DICTIONARY, dictionaries[language])
        learn_news(db, language, news, examples)
        progress(_STAGE, 0.55 + 0.3 * step)
        if any(example.pairings for example in examples):
            write_example_model(db, language, example_model(language, examples))
        learn_language(db, language, examples, other_texts(db, language, dictionaries, news))
    db.conn.commit()
    progress(_STAGE, 1.0)


def example_model(language: Language, examples: Sequence[AlignedExample]) -> ExampleModel:
    """For translating from `language`."""
    aligned = [
        (example, facing(example.pairings, language)) for example in examples if example.pairings
    ]
    readings = sense_readings(examples) if language is Language.MANDARIN else {}
    phrases = count_phrases(
        [pairings for _, pairings in aligned], readings, LONGEST_PHRASE, least=1
    )
    candidates = {
        source: [rendering.target for rendering in found.renderings]
        for source, found in phrases.items()
        if context.is_modelled(source, found)
    }
    weights = train_context(
        [(one.words[language], pairings) for one, pairings in aligned], candidates
    )
    return ExampleModel(phrases, weights, aligned)


def write_example_model(db: Database, language: Language, model: ExampleModel) -> None:
    tables.write_shelf(db, language, Shelf.EVERYDAY, model.phrases)
    tables.write_array(db, f"{language}-context", model.context_weights.astype(np.float16))
    tables.write_examples(db, language, model.aligned)


def learn_news(
    db: Database,
    language: Language,
    news: Sequence[Sequence[Pairing]],
    examples: Sequence[AlignedExample],
) -> None:
    """The phrases of the news, and how much likelier each character is there than in speech."""
    if news:
        turned = [facing(pairings, language) for pairings in news]
        phrases = count_phrases(turned, {}, _LONGEST_NEWS_PHRASE, least=2)
        tables.write_shelf(db, language, Shelf.NEWS, phrases)
        clauses = "".join([pairing.source for pairings in turned for pairing in pairings])
        speech = "".join([example.text(language) for example in examples])
        odds = np.log(_character_shares(clauses) / _character_shares(speech))
        tables.write_array(db, f"{language}-news", odds.astype(np.float16))


def _character_shares(text: str) -> Float64s:
    counts = np.bincount(encode(text).astype(np.intp), minlength=1 << 16)
    return counts / max(len(text), 1) + _LEAST_CHARACTER_SHARE


def learn_language(
    db: Database, language: Language, examples: Sequence[AlignedExample], texts: Texts
) -> None:
    running = "".join(_framed(example.text(language)) for example in examples)
    models = language_model.train([running, texts.words, texts.news], least_counts=[1, 2, 2])
    tables.write_array(db, f"{language}-ngrams", models.keys)
    tables.write_array(db, f"{language}-scores", models.values)


def other_texts(
    db: Database,
    language: Language,
    dictionaries: Mapping[Language, Headwords],
    news: Sequence[Sequence[Pairing]],
) -> Texts:
    if language is Language.MANDARIN:
        # The MOE's definitions are the only Mandarin prose at hand.
        rows = db.execute("SELECT definition FROM senses WHERE source = 'moe'")
        texts = [symbol_text(definition) for (definition,) in rows]
        wanted = int(WordOrigin.CORE | WordOrigin.WORD_LIST)
    else:
        texts = []
        wanted = int(WordOrigin.CORE | WordOrigin.WORD_LIST | WordOrigin.MOE)
    texts += [word for word, found in dictionaries[language].items() if found.origin & wanted]
    clauses = "".join(START + _side(pairings, language) for pairings in news)
    padding = BREAK * language_model.ORDER
    return Texts(padding + BREAK.join(texts), padding + clauses if clauses else "")


def _side(pairings: Sequence[Pairing], language: Language) -> str:
    if language is Language.MANDARIN:
        return "".join([pairing.source for pairing in pairings])
    return "".join([pairing.target for pairing in pairings])


def _framed(text: str) -> str:
    if not text:
        return ""
    return (START if text[-1] in SENTENCE_ENDS + "」" else "") + text + BREAK
