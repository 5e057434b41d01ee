"""The JSON that the command line prints. Scripts depend on these keys: add, never rename."""

import json
from collections.abc import Mapping
from json.encoder import encode_basestring as quoted
from operator import attrgetter
from typing import Any

from taigilex.memo import Memo
from taigilex.phonology import Spelling
from taigilex.sentence.model import Alternative, EnglishTranslation, Sentence, SpokenSyllable
from taigilex.sentence.romanisation import romanise

Times = Mapping[tuple[int, int], tuple[float, float]]
"""Start and end in seconds, by a syllable's word index and its index in the word."""

dumps = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode

_SHOWN = attrgetter(
    "source", "han", "pos", "kind", "guess", "english", "alternatives", "syllables", "jyutping",
    "mandarin",
)  # fmt: skip


def to_json(sentence: Sentence, times: Times | None = None) -> dict[str, Any]:
    """With `times`, a syllable that is not spoken has a null start and end."""
    words = json.loads(f"[{words_as_text(sentence, None)}]")
    if times is not None:
        for word, index, _ in sentence.syllables():
            words[word]["syllables"][index] |= _timing(times.get((word, index)))
    return sentence_record(sentence, words)


def words_as_text(sentence: Sentence, times: Times | None) -> str:
    """The `words` of `to_json`, as JSON text without the brackets."""
    if times is not None:
        return dumps(to_json(sentence, times)["words"])[1:-1]
    return ", ".join(_WORDS.each(map(_SHOWN, sentence.words)))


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


def _timing(time: tuple[float, float] | None) -> dict[str, float | None]:
    return {
        "start": round(time[0], 3) if time else None,
        "end": round(time[1], 3) if time else None,
    }


# A long text repeats most of its words and syllables, so each is written once, straight as text.


def _word(shown: tuple[Any, ...]) -> str:
    source, han, pos, kind, guess, english, alternatives, syllables, jyutping, mandarin = shown
    text = (
        f'{{"source": {quoted(source)}, "han": {quoted(han)}, "pos": {_or_null(pos)}, '
        f'"kind": {quoted(kind)}, "guess": {_flag(guess)}, "english": {_or_null(english)}, '
        f'"alternatives": [{_ALTERNATIVES[alternatives]}], '
        f'"syllables": [{", ".join(_SYLLABLES.each(syllables))}]'
    )
    if jyutping:
        text += f', "jyutping": {quoted(jyutping)}'
    if mandarin:
        text += f', "mandarin": {quoted(mandarin)}'
    return text + "}"


def _alternatives(alternatives: tuple[Alternative, ...]) -> str:
    return ", ".join(
        [f'{{"han": {quoted(han)}, "tailo": {_or_null(reading)}}}' for han, reading in alternatives]
    )


def _syllable(syllable: SpokenSyllable) -> str:
    citation, spoken = syllable.citation, syllable.spoken
    return (
        f'{{"han": {quoted(syllable.han)}, "tailo": {_or_null(citation and citation.numbered)}, '
        f'"spoken": {_or_null(spoken and spoken.numbered)}, "sandhi": {quoted(syllable.sandhi)}, '
        f'"reason": {quoted(syllable.reason)}, "ends_group": {_flag(syllable.ends_group)}, '
        f'"doubt": {_or_null(syllable.open_doubt)}}}'
    )


def _or_null(text: str | None) -> str:
    return quoted(text) if text else "null"


def _flag(value: bool) -> str:
    return "true" if value else "false"


_WORDS, _ALTERNATIVES, _SYLLABLES = Memo(_word), Memo(_alternatives), Memo(_syllable)
