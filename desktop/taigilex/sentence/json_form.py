"""The JSON that the command line prints. Scripts depend on these keys: add, never rename."""

from collections.abc import Mapping
from typing import Any

from taigilex.phonology import Spelling
from taigilex.sentence.model import Sentence, SpokenSyllable, Word
from taigilex.sentence.romanisation import romanise

Times = Mapping[tuple[int, int], tuple[float, float]]
"""Start and end in seconds, by a syllable's word index and its index in the word."""


def to_json(sentence: Sentence, times: Times | None = None) -> dict[str, Any]:
    return {
        "input": sentence.input,
        "language": sentence.language.value,
        "text": sentence.text,
        "poj": romanise(sentence, Spelling.POJ),
        "tailo": romanise(sentence, Spelling.TAILO),
        "words": [_word(word, index, times or {}) for index, word in enumerate(sentence.words)],
        "examples": [
            {"han": e.han, "tailo": e.reading, "mandarin": e.mandarin, "source": e.source}
            for e in sentence.examples
        ],
    }


def _word(word: Word, word_index: int, times: Times) -> dict[str, Any]:
    record = {
        "source": word.source,
        "han": word.han,
        "pos": word.pos or None,
        "kind": word.kind.value,
        "guess": word.guess,
        "alternatives": [{"han": a.han, "tailo": a.reading or None} for a in word.alternatives],
        "syllables": [
            _syllable(syllable, times.get((word_index, index)))
            for index, syllable in enumerate(word.syllables)
        ],
    }
    return record | {"mandarin": word.mandarin} if word.mandarin else record


def _syllable(syllable: SpokenSyllable, time: tuple[float, float] | None) -> dict[str, Any]:
    record: dict[str, Any] = {
        "han": syllable.han,
        "tailo": syllable.citation.numbered if syllable.citation else None,
        "spoken": syllable.spoken.numbered if syllable.spoken else None,
        "sandhi": syllable.sandhi.value,
        "reason": syllable.reason,
        "ends_group": syllable.ends_group,
    }
    if time:
        record["start"], record["end"] = round(time[0], 3), round(time[1], 3)
    return record
