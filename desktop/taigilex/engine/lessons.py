"""Works out a lesson's sentences from its document and the teacher's corrections."""

from collections import Counter, defaultdict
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
    """For each sentence that the typing altered, or that has another structure, what it was."""
    old, new = set(before), set(after)
    gone, come = [key for key in before if key not in new], [key for key in after if key not in old]
    origins = _restructured(gone, come)
    taken = set(origins.values())
    gone, come = [k for k in gone if k not in taken], [k for k in come if k not in origins]
    if not gone or max(len(gone), len(come)) > _MOST_RETYPED:
        return origins
    likest = {key: max((_shared(was[0].text, key[0].text), was) for was in gone) for key in come}
    return origins | {key: was for key, (share, was) in likest.items() if share >= _LEAST_SHARED}


def _restructured(gone: Sequence[Key], come: Sequence[Key]) -> dict[Key, Key]:
    """Those with the same text, or the same but for asides. One new line can change any number."""
    waiting: defaultdict[str, list[Key]] = defaultdict(list)
    for key in gone:
        for text in _texts(key[0]):
            waiting[text].append(key)
    origins = {}
    for key in come:
        if same := [was for text in _texts(key[0]) for was in waiting[text][:1]]:
            origins[key] = same[0]
            for text in _texts(same[0][0]):
                waiting[text].remove(same[0])
    return origins


def _texts(wording: Wording) -> list[str]:
    return list(dict.fromkeys(filter(None, (wording.text.strip(), wording.body))))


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
        if wanted != as_kept:
            carry = in_accent if kept.register == wanted.register else in_register
            kept = carry(kept, self._fresh(origin[0], as_kept), self._fresh(origin[0], wanted))
        if origin != key:
            kept = in_retyped(kept, self._fresh(origin[0], wanted), self._fresh(key[0], wanted))
        return self._languages.glossed(kept, keep=True)

    def _in(self, language: Language) -> Choices:
        return self._choices._replace(language=language)

    def _fresh(self, wording: Wording, choices: Choices) -> Sentence:
        if (wording, choices) not in self._known:
            self._known[wording, choices] = self._languages.analyse(wording, choices)
        return self._known[wording, choices]
