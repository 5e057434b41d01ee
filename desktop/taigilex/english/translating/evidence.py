"""What a learner can check a translation against: glosses, and the nearest examples."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from taigilex.english.store.nearest import NearPair
from taigilex.english.store.records import Corpus, SentencePair
from taigilex.english.store.tables import Tables
from taigilex.english.tokens.chinese import segment
from taigilex.english.tokens.english import spelt_out
from taigilex.english.tokens.inflection import stem
from taigilex.english.tokens.negation import denies_in_english
from taigilex.english.tokens.token import PairToken, Tag
from taigilex.english.tokens.word_classes import is_content_word
from taigilex.english.tokens.word_lists import MODEL_WRITTEN, read_rows
from taigilex.lexicon import Entry, Lexicon
from taigilex.lexicon.phrasebook import ClosePhrase
from taigilex.sentence import EnglishExample, Language

# All chosen.
_LEAST_PHRASE_SIMILARITY, _LEAST_OVERLAP = 0.5, 0.3
_MOST_PHRASES, _MOST_EXAMPLES = 2, 3
_ENTRIES_READ = 5


def nearest_examples(
    phrases: Iterable[ClosePhrase], pairs: Iterable[NearPair], basis: SentencePair | None = None
) -> tuple[EnglishExample, ...]:
    """The phrasebook's, then the pair that the translation came from, then the nearest pairs."""
    close = [each.phrase for each in phrases if each.similarity >= _LEAST_PHRASE_SIMILARITY]
    found = [
        EnglishExample(phrase.han, phrase.reading, phrase.english[0], credit=MODEL_WRITTEN)
        for phrase in close[:_MOST_PHRASES]
    ]
    near = [each.aligned.pair for each in pairs if each.overlap >= _LEAST_OVERLAP]
    for pair in [basis, *near] if basis else near:
        language = Language.CANTONESE if pair.corpus == Corpus.CANTONESE else Language.MANDARIN
        if all(pair.english != each.english and pair.chinese != each.han for each in found):
            found.append(EnglishExample(pair.chinese, "", pair.english, language, pair.credit))
    return tuple(found[:_MOST_EXAMPLES])


def cantonese_gloss(token: PairToken, tables: Tables, translation: str) -> str:
    """Of the word's senses, the first that the sentence's translation bears out."""
    if token.filling:
        return token.filling
    if listed := _function_glosses().get(token.key):
        return listed
    if token.tag in (Tag.CLASSIFIER, Tag.PARTICLE):
        return "(classifier)" if token.tag == Tag.CLASSIFIER else "(particle)"
    senses = model.english if (model := tables.cantonese_word(token.key)) else ()
    if (
        model and model.mandarin and not senses and token.key != model.mandarin
    ):  # it is rewritten as several Mandarin words
        parts = segment(model.mandarin, tables.mandarin_word)
        glosses = (cantonese_gloss(part, tables, translation) for part in parts)
        return " ".join(filter(None, glosses))
    used = set(map(stem, spelt_out(translation)))
    borne_out = (sense for sense in senses if used.issuperset(map(stem, sense.split())))
    return next(borne_out, senses[0] if senses else "")


@cache
def _function_glosses() -> dict[str, str]:
    return {
        word: gloss for gloss, words in read_rows("cantonese-glosses.tsv") for word in words.split()
    }


def english_glosses(text: str, lexicon: Lexicon) -> Iterator[tuple[str, Entry]]:
    """Each content word or negation, with the first entry that has it as a whole sense."""
    for word in dict.fromkeys(spelt_out(text)):
        lower = word.lower()
        if (is_content_word(lower) and len(word) > 1) or denies_in_english([lower]):
            entries = (
                _entry_meaning(each, lexicon) for each in dict.fromkeys((stem(lower), lower))
            )
            if entry := next(filter(None, entries), None):
                yield word, entry


def _entry_meaning(english: str, lexicon: Lexicon) -> Entry | None:
    entries = lexicon.search(english, _ENTRIES_READ)
    return next((e for e in entries if e.han and english in _bare_senses(e.english)), None)


def _bare_senses(senses: Sequence[str]) -> set[str]:
    bare = (re.sub(r"\(.*?\)", "", sense).lower() for sense in senses)
    return {
        re.sub("^(to|a|an|the) ", "", part.strip())
        for each in bare
        for part in re.split("[;,]", each)
    }
