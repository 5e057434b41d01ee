"""Keeps a teacher's corrections when their sentence is retyped, or read in another way.

A correction is whatever differs between the sentence that was kept and its `automatic` analysis.
"""

from collections.abc import Sequence
from difflib import SequenceMatcher
from itertools import accumulate

from taigilex.phonology import Sandhi
from taigilex.sentence import Sentence, SpokenSyllable, Word, word_reading
from taigilex.tones import apply_tones

_Pins = Sequence[Sandhi | None]
"""One for each syllable of a word."""


def in_accent(kept: Sentence, automatic: Sentence, fresh: Sentence) -> Sentence:
    """`kept` in the accent of `fresh`: chosen words, tones and checks stay, and the rest move."""
    chosen, pins = _chosen(kept, automatic), _pins(kept, automatic)
    if not (chosen or pins or _checked(kept)):
        return fresh
    words = list(kept.words)
    for index, other in _counterparts(kept.words, fresh.words).items():
        if index not in chosen:
            moved = _checked_like(kept.words[index], fresh.words[other])
            words[index] = _with_pins(moved, pins.get(index, ()))
    return _toned_like(fresh, kept, words)


def in_register(kept: Sentence, automatic: Sentence, fresh: Sentence) -> Sentence:
    """`fresh` with the corrections of `kept`, even where the other register divides differently.

    A reading that was only checked moves with the rest, and the new one counts as unchecked.
    """
    chosen, pins = _chosen(kept, automatic), _pins(kept, automatic)
    pairs = _counterparts(kept.words, fresh.words)
    if chosen | pins.keys() <= pairs.keys():
        words = list(fresh.words)
        for index, other in pairs.items():
            old, new = kept.words[index], fresh.words[other]
            if index in chosen:
                words[other] = old._replace(spans=new.spans)
            else:
                word = _checked_like(old, new) if same_choice(old, new) else new
                words[other] = _with_pins(word, pins.get(index, ()))
        return fresh if tuple(words) == fresh.words else _toned_like(fresh, fresh, words)
    characters = [syllable for *_, syllable in fresh.syllables()]
    if [s.han for *_, s in automatic.syllables()] != [s.han for s in characters]:
        return in_accent(kept, automatic, fresh)
    # The teacher's words stay as they are divided, and are read anew character by character.
    starts = list(accumulate((len(word.syllables) for word in automatic.words), initial=0))
    words = list(kept.words)
    for index, other in _counterparts(kept.words, automatic.words).items():
        if index not in chosen:
            reread = map(_read_like, words[index].syllables, characters[starts[other] :])
            words[index] = words[index]._replace(syllables=tuple(reread))
    return _toned_like(fresh, kept, words)


def in_retyped(kept: Sentence, automatic: Sentence, fresh: Sentence) -> Sentence:
    """`fresh`, with the corrections of those words of `kept` that are still in it."""
    chosen, checked, pins = _chosen(kept, automatic), _checked(kept), _pins(kept, automatic)
    pairs = _counterparts(kept.words, fresh.words)
    last_spoken = max((i for i, word in enumerate(fresh.words) if word.syllables), default=0)
    words = list(fresh.words)
    for index, other in pairs.items():
        old, word = kept.words[index], fresh.words[other]
        # A checked word stays as it was checked, unless the writer now gives it another reading.
        if index in chosen or (index in checked and not _is_given(word)):
            unpinned = tuple(syllable._replace(pinned=None) for syllable in old.syllables)
            word = old._replace(syllables=unpinned, spans=word.spans, use=word.use)
        elif index in checked and same_choice(old, word):
            word = _checked_like(old, word)
        # A tone was chosen for its place, so it lapses when another word comes to follow it.
        same_place = pairs.get(index + 1) == other + 1 or (
            other == last_spoken and not any(w.syllables for w in kept.words[index + 1 :])
        )
        words[other] = _with_pins(word, pins.get(index, ()) if same_place else ())
    return fresh if tuple(words) == fresh.words else _toned_like(fresh, fresh, words)


def same_choice(word: Word, other: Word) -> bool:
    return word.han == other.han and word_reading(word) == word_reading(other)


def _chosen(kept: Sentence, automatic: Sentence) -> set[int]:
    pairs = _counterparts(kept.words, automatic.words)
    return {
        index
        for index, word in enumerate(kept.words)
        if index not in pairs or not same_choice(word, automatic.words[pairs[index]])
    }


def _counterparts(words: Sequence[Word], others: Sequence[Word]) -> dict[int, int]:
    """For the index of each word, that of the one in `others` that stands for the same text."""
    sources = [[word.source for word in each] for each in (words, others)]
    blocks = SequenceMatcher(None, sources[0], sources[1]).get_matching_blocks()
    return {a + step: b + step for a, b, size in blocks for step in range(size)}


def _checked(kept: Sentence) -> set[int]:
    return {index for index, _, syllable in kept.syllables() if syllable.checked}


def _pins(kept: Sentence, automatic: Sentence) -> dict[int, _Pins]:
    """The teacher's own, by word. A `--` in the writer's reading pins a tone too."""
    pairs = _counterparts(kept.words, automatic.words)
    pins: dict[int, _Pins] = {}
    for index, word in enumerate(kept.words):
        written = automatic.words[pairs[index]].syllables if index in pairs else ()
        labels = [syllable.pinned for syllable in word.syllables]
        if any(labels) and labels != [syllable.pinned for syllable in written]:
            pins[index] = labels
    return pins


def _is_given(word: Word) -> bool:
    return any(syllable.given for syllable in word.syllables)


def _with_pins(word: Word, pins: _Pins) -> Word:
    if len(pins) != len(word.syllables):
        return word
    syllables = zip(word.syllables, pins, strict=True)
    return word._replace(syllables=tuple(each._replace(pinned=pin) for each, pin in syllables))


def _checked_like(model: Word, word: Word) -> Word:
    checks = [syllable.checked for syllable in model.syllables]
    if not any(checks):
        return word
    if len(checks) != len(word.syllables):
        checks = [True] * len(word.syllables)
    pairs = zip(word.syllables, checks, strict=True)
    syllables = tuple(each._replace(checked=checked) for each, checked in pairs)
    return word._replace(syllables=syllables, guess=model.guess)


def _read_like(ours: SpokenSyllable, theirs: SpokenSyllable) -> SpokenSyllable:
    if ours.citation == theirs.citation:
        return ours
    return theirs._replace(join=ours.join, pinned=ours.pinned)


def _toned_like(fresh: Sentence, sentence: Sentence, words: Sequence[Word]) -> Sentence:
    toned = apply_tones(words, fresh.accent, fresh.register)
    return sentence._replace(accent=fresh.accent, register=fresh.register, words=toned)
