"""Works out a lesson's sentences from its document and the teacher's corrections."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from taigilex.documents.document import Utterance, Wording
from taigilex.engine.carrying import in_accent, in_register, in_retyped
from taigilex.engine.languages import Choices, Languages, placed
from taigilex.sentence import Language, Sentence

_MOST_RETYPED = 4  # sentences that change at one pause in the typing; more is a new text
_LEAST_SHARED = 0.6  # of the shorter one's characters, for a sentence to be another retyped

Key = tuple[Wording, int]
"""A sentence's wording and how often the same came before, which outlasts typing elsewhere."""
Corrections = Mapping[Key, Sentence]
Known = dict[tuple[Wording, Choices], Sentence]
"""Automatic analyses, by what was asked for."""


def keys_of(utterances: Iterable[Utterance]) -> Iterator[Key]:
    seen: Counter[Wording] = Counter()
    for utterance in utterances:
        wording = utterance.wording._replace(text=utterance.wording.text.rstrip())
        yield wording, seen[wording]
        seen[wording] += 1


def retyped(before: Sequence[Key], after: Sequence[Key]) -> dict[Key, Key]:
    """For each sentence that the typing altered, what it was."""
    old, new = set(before), set(after)
    gone, come = [key for key in before if key not in new], [key for key in after if key not in old]
    if not gone or max(len(gone), len(come)) > _MOST_RETYPED:
        return {}
    likest = {key: max((_shared(was[0].text, key[0].text), was) for was in gone) for key in come}
    return {key: was for key, (share, was) in likest.items() if share >= _LEAST_SHARED}


def _shared(one: str, other: str) -> float:
    return (Counter(one) & Counter(other)).total() / max(1, min(len(one), len(other)))


class CorrectedAnalysis:
    """Only new sentences cost time; they are added to `known`.

    `origins` gives, for a retyped sentence, the corrected one that it grew from.
    """

    def __init__(
        self,
        languages: Languages,
        choices: Choices,
        corrections: Corrections,
        origins: Mapping[Key, Key],
        known: Known,
    ) -> None:
        self._languages, self._choices = languages, choices
        self._corrections, self._origins, self._known = corrections, origins, known

    def is_known(self, key: Key, told: Language) -> bool:
        return key in self._corrections or (key[0], self._in(told)) in self._known

    def sentence(self, key: Key, utterance: Utterance, told: Language) -> Sentence:
        return placed(self._corrected(key, told), utterance)

    def _corrected(self, key: Key, told: Language) -> Sentence:
        origin = key if key in self._corrections else self._origins.get(key, key)
        kept = self._corrections.get(origin)
        if kept is None or self._choices.language not in (None, kept.language):
            return self._fresh(key[0], self._in(told))
        # The teacher may have overruled the language for this sentence.
        wanted = self._in(kept.language)
        as_kept = wanted._replace(accent=kept.accent, register=kept.register)
        if origin == key and wanted == as_kept:
            return kept
        carry = (
            in_retyped
            if origin != key
            else in_register
            if kept.register != wanted.register
            else in_accent
        )
        return carry(kept, self._fresh(origin[0], as_kept), self._fresh(key[0], wanted))

    def _in(self, language: Language) -> Choices:
        return self._choices._replace(language=language)

    def _fresh(self, wording: Wording, choices: Choices) -> Sentence:
        if (wording, choices) not in self._known:
            self._known[wording, choices] = self._languages.analyse(wording, choices)
        return self._known[wording, choices]
