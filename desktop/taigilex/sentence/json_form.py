"""The JSON that the command line prints. Scripts depend on these keys: add, never rename."""

import json
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from taigilex.phonology import Spelling
from taigilex.sentence.model import EnglishTranslation, Sentence, SpokenSyllable, Word
from taigilex.sentence.romanisation import romanise

Times = Mapping[tuple[int, int], tuple[float, float]]
"""Start and end in seconds, by a syllable's word index and its index in the word."""

dumps = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def to_json(sentence: Sentence, times: Times | None = None) -> dict[str, Any]:
    """With `times`, a syllable that is not spoken has a null start and end."""
    words = [_word(word, index, times) for index, word in enumerate(sentence.words)]
    return sentence_record(sentence, words)


def words_as_text(sentence: Sentence, times: Times | None) -> str:
    """The `words` of `to_json`, as JSON text without the brackets."""
    if times is not None:
        return dumps([_word(word, index, times) for index, word in enumerate(sentence.words)])[1:-1]
    return ", ".join([_word_as_text(word._replace(spans=())) for word in sentence.words])


@lru_cache(maxsize=8192)
def _word_as_text(word: Word) -> str:
    """Remembered, since most words of a long text have been said in the same way before."""
    return dumps(_word(word, 0, None))


def sentence_record(sentence: Sentence, words: list[dict[str, Any]]) -> dict[str, Any]:
    return {
        "input": sentence.input,
        "language": sentence.language.value,
        "role": sentence.role.value,
        "text": sentence.text,
        "poj": romanise(sentence, Spelling.POJ),
        "tailo": romanise(sentence, Spelling.TAILO),
        "words": words,
        "examples": [
            {"han": e.han, "tailo": e.reading, "mandarin": e.mandarin, "source": e.source}
            for e in sentence.examples
        ],
    } | (english_record(sentence.english) if sentence.english else {})


def english_record(translation: EnglishTranslation) -> dict[str, Any]:
    return {
        "sure": translation.sure,
        "english_examples": [
            {"han": e.han, "language": e.language.value, "english": e.english, "credit": e.credit}
            for e in translation.examples
        ],
    }


def _word(word: Word, word_index: int, times: Times | None) -> dict[str, Any]:
    record = {
        "source": word.source,
        "han": word.han,
        "pos": word.pos or None,
        "kind": word.kind.value,
        "guess": word.guess,
        "english": word.english or None,
        "alternatives": [{"han": a.han, "tailo": a.reading or None} for a in word.alternatives],
        "syllables": [
            _syllable(syllable) | _timing(times, word_index, index)
            for index, syllable in enumerate(word.syllables)
        ],
    }
    record |= {"jyutping": word.jyutping} if word.jyutping else {}
    return record | {"mandarin": word.mandarin} if word.mandarin else record


def _syllable(syllable: SpokenSyllable) -> dict[str, Any]:
    return {
        "han": syllable.han,
        "tailo": syllable.citation.numbered if syllable.citation else None,
        "spoken": syllable.spoken.numbered if syllable.spoken else None,
        "sandhi": syllable.sandhi.value,
        "reason": syllable.reason,
        "ends_group": syllable.ends_group,
        "doubt": syllable.open_doubt and syllable.open_doubt.value,
    }


def _timing(times: Times | None, word_index: int, index: int) -> dict[str, float | None]:
    if times is None:
        return {}
    time = times.get((word_index, index))
    return {
        "start": round(time[0], 3) if time else None,
        "end": round(time[1], 3) if time else None,
    }
