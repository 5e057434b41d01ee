"""Writes english.db."""

import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path

import msgpack
import numpy as np

from taigilex.english.build.pairs import TokenisedPair, tokenised_pairs
from taigilex.english.build.phrases import PhraseCounts, chinese_side, english_side, english_source
from taigilex.english.build.sources import Sources
from taigilex.english.build.vocabulary import (
    Words,
    basic_senses,
    cantonese_words,
    core_tags,
    mandarin_words,
    noun_classifiers,
)  # fmt: skip
from taigilex.english.decoder.language_model import LanguageModel
from taigilex.english.store import schema
from taigilex.english.store.nearest import index_words, rarity
from taigilex.english.store.records import Corpus, Side
from taigilex.english.tokens.chinese import standard
from taigilex.english.tokens.inflection import stem
from taigilex.english.tokens.source_text import cantonese_sentence, mandarin_sentence
from taigilex.english.tokens.word_classes import english_class, is_content_word
from taigilex.garbage import collection_paused
from taigilex.lexicon.importers.cedict import Cedict
from taigilex.progress import Progress, no_progress

_STAGE = "Learning to translate English"
_MOST_MANDARIN = 5  # for one English word
_LEAST_GLOSS_SHARE = 0.2  # of a word's uses, for what the pairs show to come before the dictionary


def build_english(
    target: Path, packs: Sequence[str], sources: Sources, progress: Progress = no_progress
) -> None:
    """Writes a new file, which is of no use unless this returns."""
    with collection_paused(), closing(sqlite3.connect(target)) as db:
        db.executescript(f"PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; {schema.TABLES}")
        for done in _fill(db, sources):
            progress(_STAGE, done)
        _add_meta(db, "packs", ",".join(packs))
        _add_meta(db, "version", schema.VERSION)
        db.commit()


def _fill(db: sqlite3.Connection, sources: Sources) -> Iterator[float]:
    """Yields the share that is done."""
    yield 0
    cedict = Cedict()
    texts = [(standard(pair.chinese), pair.corpus == Corpus.CANTONESE) for pair in sources.pairs]
    mandarin = mandarin_words(
        cedict, [text for text, is_cantonese in texts if not is_cantonese], sources
    )
    yield 0.15
    cantonese = cantonese_words(
        mandarin, [text for text, is_cantonese in texts if is_cantonese], sources
    )
    own, rewritten = mandarin | cantonese, cantonese | mandarin
    chinese = [
        list(cantonese_sentence(text, own.get, mandarin.get, rewritten.get).tokens)
        if is_cantonese
        else mandarin_sentence(text, mandarin.get)
        for text, is_cantonese in texts
    ]
    yield 0.25
    pairs = tokenised_pairs(sources.pairs, chinese, rewritten.get)
    yield 0.45
    _add_english_words(db, mandarin)
    _add_words(db, {"mandarin": mandarin, "cantonese": cantonese}, _learnt_english(pairs))
    # Of a character's readings, a surname's comes first in CC-CEDICT, and so is kept.
    syllables = (
        (word, pinyin[:-1].lower().replace("u:", "u"))
        for word, pinyin, _ in cedict.rows
        if len(word) == 1
    )
    db.executemany("INSERT OR IGNORE INTO pinyin VALUES (?, ?)", syllables)
    db.executemany("INSERT OR IGNORE INTO classifiers VALUES (?, ?)", noun_classifiers(cedict))
    db.executemany("INSERT INTO basic_words VALUES (?, ?)", basic_senses(sources))
    del cedict, cantonese, own, rewritten, chinese  # the phrases need the memory
    _add_pairs(db, pairs)
    yield 0.5
    _add_into_english(db, pairs)
    yield 0.75
    _add_into_mandarin(
        db, [each for each in pairs if each.pair.corpus != Corpus.CANTONESE], mandarin
    )
    yield 1


def _add_meta(db: sqlite3.Connection, key: str, value: object) -> None:
    db.execute("INSERT INTO meta VALUES (?, ?)", (key, value))


def _learnt_english(pairs: Sequence[TokenisedPair]) -> dict[str, str]:
    """What each word is most often linked to, where that is often enough."""
    uses = Counter(token.key for pair in pairs for token in pair.chinese)
    linked: Counter[tuple[str, str]] = Counter()
    for pair in pairs:
        english = defaultdict(list)
        for i, j in pair.alignment.links:
            english[pair.chinese[pair.order[i]].key].append(pair.english[j].text)
        for word, found in english.items():
            words = [
                each for each in dict.fromkeys(found) if is_content_word(each) or each == "not"
            ] or found[:1]
            linked[word, " ".join(stem(w) if w.islower() else w for w in words)] += 1
    return {
        word: english
        for (word, english), count in reversed(linked.most_common())
        if count > max(1, _LEAST_GLOSS_SHARE * uses[word]) and "/" not in english
    }


def _add_words(db: sqlite3.Connection, languages: dict[str, Words], learnt: dict[str, str]) -> None:
    for language, words in languages.items():
        rows = []
        for word, model in sorted(words.items()):
            senses = dict.fromkeys((learnt.get(model.mandarin or word, ""), *model.english))
            english = "/".join(filter(None, senses))
            rows.append((language, word, model.frequency, str(model.tag), english, model.mandarin))
        db.executemany("INSERT INTO words VALUES (?, ?, ?, ?, ?, ?)", rows)


def _add_english_words(db: sqlite3.Connection, mandarin: Words) -> None:
    """The dictionary turned round. Everyday words and early senses come first."""
    everyday = core_tags()
    ranked = defaultdict(list)
    for word, model in mandarin.items():
        for rank, sense in enumerate(model.english):
            use = np.log1p(model.frequency) / 2 if model.frequency else 0
            cost = rank - 2 * (word in everyday) - use + 2 * (len(word) == 1) + len(word) / 4
            ranked[sense.lower()].append((cost, word))
    rows = (
        (english, " ".join(word for _, word in sorted(words)[:_MOST_MANDARIN]))
        for english, words in sorted(ranked.items())
    )
    db.executemany("INSERT INTO english_words VALUES (?, ?)", rows)


def _add_pairs(db: sqlite3.Connection, pairs: Sequence[TokenisedPair]) -> None:
    rows = ((n, *pair.pair, msgpack.packb(pair.aligned[1:])) for n, pair in enumerate(pairs))
    db.executemany("INSERT INTO pairs VALUES (?, ?, ?, ?, ?, ?)", rows)
    _add_meta(db, "corpora", bytes(pair.pair.corpus for pair in pairs))
    for side in Side:
        having = defaultdict(list)
        for number, pair in enumerate(pairs):
            tokens = pair.english if side == Side.ENGLISH else pair.chinese
            for word in index_words((token.key for token in tokens), side):
                having[word].append(number)
        weights = np.zeros(len(pairs), "<f4")
        for word, numbers in sorted(having.items()):
            weights[numbers] += rarity(len(numbers), len(pairs))
            db.execute(
                "INSERT INTO postings VALUES (?, ?, ?)",
                (side, word, np.array(numbers, "<i4").tobytes()),
            )
        _add_meta(db, f"{side} pair weights", weights.tobytes())


def _add_into_english(db: sqlite3.Connection, pairs: Sequence[TokenisedPair]) -> None:
    counts = PhraseCounts(joiner="")
    for pair in pairs:
        chinese, links = chinese_side(pair, in_english_order=True)
        counts.add(chinese, english_side(pair), links, pair.pair.corpus)
    db.executemany("INSERT INTO phrases_to_english VALUES (?, ?)", counts.rows())
    sentences = list(dict.fromkeys(tuple(pair.english_words) for pair in pairs))
    _add_meta(db, "english language model", LanguageModel.learn(sentences, english_class).packed())


def _add_into_mandarin(
    db: sqlite3.Connection, pairs: Sequence[TokenisedPair], words: Words
) -> None:
    counts = PhraseCounts(joiner=" ")
    for pair in pairs:
        chinese, links = chinese_side(pair, in_english_order=False)
        english, turned = english_source(pair, links)
        counts.add(english, chinese, turned, pair.pair.corpus)
    db.executemany("INSERT INTO phrases_to_mandarin VALUES (?, ?)", counts.rows())
    sentences = list(dict.fromkeys(tuple(token.key for token in pair.chinese) for pair in pairs))
    model = LanguageModel.learn(
        sentences, lambda word: f"<{words[word].tag if word in words else 'n'}>"
    )
    _add_meta(db, "chinese language model", model.packed())
