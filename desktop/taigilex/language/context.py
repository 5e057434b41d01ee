"""Lets the whole document decide the language of a doubtful line.

Translating Taiwanese rewrites the writer's words, so among Taiwanese only what is plainly
Mandarin is translated. Evidence is in nats, and positive for Taiwanese.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, islice

from taigilex.documents.document import Document, Line, Utterance
from taigilex.documents.roles import is_classical_verse
from taigilex.phonology import scan
from taigilex.sentence import Language, Role
from taigilex.text.han import han_characters, has_han

Evidence = Callable[[str], float]

# Tuned with `python -m benchmarks.language.documents --split dev`.
_SURE = 3.0
_LIKELY_TAIWANESE = 2.0
_PLAINLY_MANDARIN = -6.0
_DOCUMENT_WEIGHT = 3.0
_MOST_LEANING = 5.0
_LEANING_OF_A_POEM = 8.0
_CONTRAST = 0.5
_LEAST_LEANING = 3.0
# Chosen.
_LABEL_LEANING = 3.0
_MOST_SENTENCES = 400  # that are asked for the document's leaning; chosen to bound the time


def with_languages(document: Document, evidence: Evidence) -> Iterator[tuple[Utterance, Language]]:
    """`evidence` is for one sentence alone: above 0 when it is better left untranslated."""
    sample = _sample(document, evidence)
    leaning, distinctness = _leaning([own for own, _ in sample]), _distinctness(sample)
    for _, group in groupby(document.utterances(), _passage_of(document.lines)):
        passage = list(group)
        told = [_evidence_for(utterance, evidence) for utterance in passage]
        is_verse = passage[0].line.role == Role.VERSE
        lines = [utterance.wording.body for utterance in passage]
        # The first line may be its title and poet.
        if any(is_classical_verse("\n".join(lines[first:])) for first in range(1 + is_verse)):
            told = [None] * len(told)  # it is recited as it is written
        for index, utterance in enumerate(passage):
            if is_verse:
                context = _leaning_of_stanza(told, leaning)
            else:
                contrast = _CONTRAST * distinctness * len(han_characters(lines[index]))
                context = max(leaning - contrast, min(leaning, _LEAST_LEANING))
                context += _leaning_of_neighbours(told, index)
            yield utterance, _decide(utterance, told[index], context)


def _decide(utterance: Utterance, own: float | None, context: float) -> Language:
    if own is None:
        return Language.TAIWANESE
    if context > 0 and utterance.line.role in (Role.TITLE, Role.HEADING, Role.ITEM):
        context += _LABEL_LEANING  # short, and worded alike in both languages
    if _has_toned_syllable(utterance.wording.body):
        context = max(context, _LEANING_OF_A_POEM)
    return Language.TAIWANESE if own + context >= 0 else Language.MANDARIN


def _evidence_for(utterance: Utterance, evidence: Evidence) -> float | None:
    """None where there is nothing to translate, or the writer's reading shows it is Taiwanese."""
    wording = utterance.wording
    body = wording.body
    read = sum(reading.end - reading.start for reading in wording.readings)
    if not utterance.line.role.is_spoken or not has_han(body) or read * 3 > len(body):
        return None
    return evidence(body) + _SURE * len(wording.readings)


def _sample(document: Document, evidence: Evidence) -> list[tuple[float, int]]:
    """The evidence and the length of sentences from all through the document."""
    step = max(1, len(document.lines) // _MOST_SENTENCES)
    told = []
    for line in document.lines[::step]:
        utterances = Document((line,)).utterances() if line.role.is_spoken else ()
        for utterance in islice(utterances, max(1, _MOST_SENTENCES // len(document.lines))):
            own = _evidence_for(utterance, evidence)
            is_romanised = own is None and _has_toned_syllable(utterance.wording.body)
            if own is not None or is_romanised or utterance.wording.readings:
                size = 0 if own is None else len(han_characters(utterance.wording.body))
                told.append((_SURE if own is None else own, size))
    return told


def _leaning(told: Sequence[float]) -> float:
    """From the odds between likely Taiwanese and plain Mandarin.

    The bars differ because much Taiwanese is written in Mandarin's characters.
    """
    taiwanese = sum(own >= _LIKELY_TAIWANESE for own in told)
    mandarin = sum(own <= _PLAINLY_MANDARIN for own in told)
    odds = math.log((taiwanese + 0.5) / (mandarin + 0.5))
    return max(-_SURE, min(_DOCUMENT_WEIGHT * odds, _MOST_LEANING))


def _distinctness(sample: Sequence[tuple[float, int]]) -> float:
    """Nats a character by which the writer's Taiwanese stands out from Mandarin.

    Where it does, a long sentence with no sign of Taiwanese is not that writer's Taiwanese.
    """
    kept = [(own, size) for own, size in sample if size and own > _PLAINLY_MANDARIN]
    return max(0.0, sum(own for own, _ in kept) / max(1, sum(size for _, size in kept)))


def _leaning_of_neighbours(told: Sequence[float | None], index: int) -> float:
    """A sentence that could be either follows the sure one before it in its line, or after it."""
    nearest = (*reversed(told[max(index - 8, 0) : index]), *told[index + 1 : index + 9])
    sure = next((own for own in nearest if own is not None and abs(own) >= _SURE), 0.0)
    return math.copysign(_SURE, sure) if sure else 0.0


def _leaning_of_stanza(told: Sequence[float | None], leaning: float) -> float:
    """Taiwanese poets borrow whole Mandarin lines, and Mandarin poets hardly ever the reverse."""
    own_leaning = _leaning([_SURE if own is None else own for own in told])
    has_a_sure_line = any(own is None or own >= 2 * _SURE for own in told)
    return (
        _LEANING_OF_A_POEM
        if has_a_sure_line or own_leaning + leaning > 0
        else min(own_leaning, leaning)
    )


def _passage_of(lines: Sequence[Line]) -> Callable[[Utterance], int]:
    """Numbers each stanza, and each other line."""
    first_of: dict[int, int] = {}
    first = None
    for line in lines:
        if line.role == Role.VERSE:
            first = line.number if first is None or line.starts_block else first
            first_of[line.number] = first
        elif line.role.is_spoken:
            first = None
    return lambda utterance: first_of.get(utterance.line.number, utterance.line.number)


def _has_toned_syllable(text: str) -> bool:
    """A capital and a digit, as in A4, are more often a code."""
    return any(
        typed.tone_typed and not text[run.start : run.end].isupper()
        for run in scan(text)
        for typed in run.syllables
    )
