"""Works out a lesson's sentences off the window's thread, a slice of time at a go."""

import time
from collections.abc import Mapping, Sequence
from itertools import repeat
from typing import NamedTuple

from taigilex.documents.document import Utterance, Wording
from taigilex.engine import Taigilex
from taigilex.engine.languages import Choices
from taigilex.engine.lessons import CorrectedAnalysis, Corrections, Key, Known, keys_of, retyped
from taigilex.sentence import Language, Sentence
from taigilex.text.cleaning import clean_text

_SLICE_SECONDS = 0.35  # of analysis, before a long text shows what it has so far
_MOST_IN_A_BATCH, _BATCH_CHARACTERS = 16, 200  # few enough not to overrun a slice by much


class Request(NamedTuple):
    """All that an analysis depends on, as values that its thread may keep."""

    engine: Taigilex
    text: str
    plain: bool
    choices: Choices
    corrections: Corrections
    origins: Mapping[Key, Key]
    """For a retyped sentence, the corrected one that it grew from."""
    earlier_keys: Sequence[Key]
    """Those of the whole text when it was last analysed."""
    known: Known


class Analysis(NamedTuple):
    keys: list[Key]
    """Of the whole text, as are the utterances. The sentences may not have got so far."""
    utterances: list[Utterance]
    sentences: list[Sentence]
    origins: Mapping[Key, Key]

    @property
    def complete(self) -> bool:
        return len(self.sentences) == len(self.keys)


def analyse(request: Request) -> Analysis:
    """Only new sentences cost time; they are added to `request.known`."""
    languages, known = request.engine.languages, request.known
    document = request.engine.document(request.text, request.plain)
    told = list(languages.told(document, request.choices.language))
    utterances = [utterance for utterance, _ in told]
    keys = list(keys_of(utterances))
    result = Analysis(keys, utterances, [], _origins(request, keys))
    analysis = CorrectedAnalysis(
        languages, request.choices, request.corrections, result.origins, known
    )
    deadline, has_worked = time.monotonic() + _SLICE_SECONDS, False
    waiting = list(zip(keys, told, strict=True))
    for at, (key, (utterance, language)) in enumerate(waiting):
        if not analysis.is_known(key, language):
            if has_worked and time.monotonic() > deadline:
                break
            batch = _batch(analysis, waiting[at : at + _MOST_IN_A_BATCH])
            choices = request.choices._replace(language=language)
            sentences = languages.analyse_each(batch, choices)
            known.update(zip(zip(batch, repeat(choices)), sentences, strict=True))
            has_worked = True
        result.sentences.append(analysis.sentence(key, utterance, language))
    return result


def _batch(
    analysis: CorrectedAnalysis, coming: Sequence[tuple[Key, tuple[Utterance, Language]]]
) -> list[Wording]:
    """The first sentence, and the new ones in its language that are quicker done with it."""
    _, (_, language) = coming[0]
    batch: dict[Wording, None] = {}
    for key, (_, told) in coming:
        if sum(len(wording.text) for wording in batch) >= _BATCH_CHARACTERS:
            break
        if told == language and not analysis.is_known(key, told):
            batch[key[0]] = None
    return list(batch)


def _origins(request: Request, keys: Sequence[Key]) -> dict[Key, Key]:
    origins = dict(request.origins)
    for key, was in retyped(request.earlier_keys, keys).items() if request.corrections else ():
        origin = was if was in request.corrections else origins.get(was, was)
        if origin != key:  # typing that was taken back: undo still needs what it first grew from
            origins[key] = origin
    return origins


def sentence_at(utterances: Sequence[Utterance], beginning: str) -> tuple[int, int]:
    """In which sentence this beginning of the text ends, and how far into it."""
    lines = clean_text(beginning).rstrip().split("\n")
    end = len(lines), len(lines[-1].lstrip())
    number = max(0, sum((each.line.number, each.start) < end for each in utterances) - 1)
    return number, end[1] - (utterances[number].start if utterances else 0)


def word_before(sentence: Sentence, offset: int) -> int:
    """The index of the last spoken word that starts before `offset` in the input."""
    starts = [
        (start, index)
        for index, word in enumerate(sentence.words)
        for start, _ in word.spans
        if word.syllables and start < offset
    ]
    return max(starts, default=(0, 0))[1]
