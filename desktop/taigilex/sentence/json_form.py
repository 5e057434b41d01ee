"""The JSON that the command line prints. Scripts depend on these keys: add, never rename."""

from collections.abc import Mapping
from typing import Any

from taigilex.phonology import Spelling
from taigilex.sentence.model import Sentence, SpokenSyllable, Word
from taigilex.sentence.romanisation import romanise

Times = Mapping[tuple[int, int], tuple[float, float]]
"""Start and end in seconds, by a syllable's word index and its index in the word."""


def to_json(sentence: Sentence, times: Times | None = None) -> dict[str, Any]:
    """With `times`, a syllable that is not spoken has a null start and end."""
    return {
        "input": sentence.input,
        "language": sentence.language.value,
        "role": sentence.role.value,
        "text": sentence.text,
        "poj": romanise(sentence, Spelling.POJ),
        "tailo": romanise(sentence, Spelling.TAILO),
        "words": [_word(word, index, times) for index, word in enumerate(sentence.words)],
        "examples": [
            {"han": e.han, "tailo": e.reading, "mandarin": e.mandarin, "source": e.source}
            for e in sentence.examples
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
    return record | {"mandarin": word.mandarin} if word.mandarin else record


def _syllable(syllable: SpokenSyllable) -> dict[str, Any]:
    return {
        "han": syllable.han,
        "tailo": syllable.citation.numbered if syllable.citation else None,
        "spoken": syllable.spoken.numbered if syllable.spoken else None,
        "sandhi": syllable.sandhi.value,
        "reason": syllable.reason,
        "ends_group": syllable.ends_group,
        "doubt": syllable.doubt and syllable.doubt.value,
    }


def _timing(times: Times | None, word_index: int, index: int) -> dict[str, float | None]:
    if times is None:
        return {}
    time = times.get((word_index, index))
    return {
        "start": round(time[0], 3) if time else None,
        "end": round(time[1], 3) if time else None,
    }
