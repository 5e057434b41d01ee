"""Works out a lesson's sentences from its text and its corrections, off the window's thread."""

import time
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, islice
from typing import NamedTuple

from taigilex.engine import Taigilex
from taigilex.engine.carrying import in_accent, in_retyped
from taigilex.phonology import Accent
from taigilex.sentence import Language, Register, Sentence, join_sentences, split_paragraphs
from taigilex.text.cleaning import clean_text

_SLICE_SECONDS = 0.35  # of analysis, before a long text shows what it has so far
_MOST_RETYPED = 4  # sentences that change at one pause in the typing; more is a new text
_LEAST_SHARED = 0.6  # of the shorter one's characters, for a sentence to be another retyped

Key = tuple[str, int]
"""A sentence's text and how often the same text came before, which outlasts typing elsewhere."""
Corrections = Mapping[Key, Sentence]
Known = dict[tuple[str, Accent, Language], Sentence]
"""Automatic analyses, by their text and by the accent and language that were asked for."""


class Request(NamedTuple):
    """All that an analysis depends on, as values that its thread may keep."""

    engine: Taigilex
    text: str
    language: Language | None
    register: Register
    accent: Accent
    corrections: Corrections
    origins: Mapping[Key, Key]
    """For a retyped sentence, the corrected one that it grew from."""
    known: Known


class Analysis(NamedTuple):
    keys: list[Key]
    sentences: list[Sentence]
    complete: bool


def keys_of(texts: Iterable[str]) -> Iterator[Key]:
    seen: Counter[str] = Counter()
    for text in map(str.strip, texts):
        yield text, seen[text]
        seen[text] += 1


def split(text: str) -> list[Key]:
    """Each sentence in turn."""
    return [key for paragraph in _paragraphs(text) for key in paragraph]


def _paragraphs(text: str) -> list[list[Key]]:
    paragraphs = list(split_paragraphs(clean_text(text)))
    keys = keys_of(chain.from_iterable(paragraphs))
    return [list(islice(keys, len(paragraph))) for paragraph in paragraphs]


def split_at(beginning: str) -> tuple[int, int]:
    """In which sentence this beginning of a text ends, and how far into it."""
    keys = split(beginning) or [("", 0)]
    return len(keys) - 1, len(keys[-1][0])


def word_before(sentence: Sentence, offset: int) -> int:
    """The index of the last spoken word that starts before `offset` in the input."""
    starts = [
        (start, index)
        for index, word in enumerate(sentence.words)
        for start, _ in word.spans
        if word.syllables and start < offset
    ]
    return max(starts, default=(0, 0))[1]


def retyped(before: str, after: str) -> dict[Key, Key]:
    """For each sentence that the typing altered, what it was."""
    old, new = dict.fromkeys(split(before)), dict.fromkeys(split(after))
    gone, come = [key for key in old if key not in new], [key for key in new if key not in old]
    if not gone or max(len(gone), len(come)) > _MOST_RETYPED:
        return {}
    likest = {key: max((_shared(was[0], key[0]), was) for was in gone) for key in come}
    return {key: was for key, (share, was) in likest.items() if share >= _LEAST_SHARED}


def analyse(request: Request) -> Analysis:
    """Only new sentences cost time; they are added to `request.known`."""
    deadline, known = time.monotonic() + _SLICE_SECONDS, len(request.known)
    result = Analysis([], [], True)
    for key, starts_paragraph, language in _with_languages(request):
        out_of_time = len(request.known) > known and time.monotonic() > deadline
        if out_of_time and (key[0], request.accent, language) not in request.known:
            return result._replace(complete=False)
        sentence = _sentence(request, key, language)
        if sentence.starts_paragraph != starts_paragraph:
            sentence = sentence._replace(starts_paragraph=starts_paragraph)
        result.keys.append(key)
        result.sentences.append(sentence)
    return result


def read_afresh(
    engine: Taigilex, text: str, accent: Accent, language: Language | None, register: Register
) -> Sentence:
    pieces = engine.passage(text, language, to=Language.MANDARIN, accent=accent, reading=register)
    return join_sentences(list(pieces))


def _shared(one: str, other: str) -> float:
    return (Counter(one) & Counter(other)).total() / max(1, min(len(one), len(other)))


def _with_languages(request: Request) -> Iterator[tuple[Key, bool, Language]]:
    """Each sentence, whether it starts a paragraph, and its language as chosen or as told there."""
    for keys in _paragraphs(request.text):
        if request.language:
            languages = [request.language] * len(keys)
        else:
            languages = request.engine.languages.tell([text for text, _ in keys])
        for index, key in enumerate(keys):
            yield key, index == 0, languages[index]


def _sentence(request: Request, key: Key, language: Language) -> Sentence:
    origin = key if key in request.corrections else request.origins.get(key, key)
    kept = request.corrections.get(origin)
    if kept is None or request.language not in (None, kept.language):
        return _fresh(request, key[0], request.accent, language)
    if origin == key and kept.accent == request.accent:
        return kept
    language = kept.language  # the teacher may have overruled it for this sentence
    automatic = _fresh(request, origin[0], kept.accent, language)
    carry = in_accent if origin == key else in_retyped
    return carry(kept, automatic, _fresh(request, key[0], request.accent, language))


def _fresh(request: Request, text: str, accent: Accent, language: Language) -> Sentence:
    if (text, accent, language) not in request.known:
        sentence = read_afresh(request.engine, text, accent, language, request.register)
        request.known[text, accent, language] = sentence
    return request.known[text, accent, language]
