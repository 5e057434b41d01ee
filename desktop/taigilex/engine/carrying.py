"""Keeps a teacher's corrections when their sentence is retyped, or read in another way.

A correction is whatever differs between the sentence that was kept and its `automatic` analysis.
"""

from collections.abc import Sequence
from difflib import SequenceMatcher
from itertools import accumulate

from taigilex.sentence import Sentence, Word, word_reading
from taigilex.tones import apply_tones


def in_accent(kept: Sentence, automatic: Sentence, fresh: Sentence) -> Sentence:
    """`kept` in the accent of `fresh`: chosen words and tones stay, and the rest move."""
    chosen = _chosen(kept, automatic)
    if not chosen and not any(map(_is_pinned, kept.words)):
        return fresh
    words = list(kept.words)
    for index, other in _counterparts(kept.words, fresh.words).items():
        if index not in chosen:
            words[index] = _pinned_like(kept.words[index], fresh.words[other])
    return kept._replace(
        accent=fresh.accent, words=apply_tones(words, fresh.accent, fresh.register)
    )


def in_register(kept: Sentence, automatic: Sentence, fresh: Sentence) -> Sentence:
    """`fresh` with the corrections of `kept`, even where the other register divides differently."""
    corrected = _chosen(kept, automatic) | {i for i, w in enumerate(kept.words) if _is_pinned(w)}
    if corrected <= _counterparts(kept.words, fresh.words).keys():
        return in_retyped(kept, automatic, fresh)
    chosen, characters = _chosen(kept, automatic), [s for w in fresh.words for s in w.syllables]
    if [s.han for w in automatic.words for s in w.syllables] != [s.han for s in characters]:
        return kept._replace(register=fresh.register)
    starts = list(accumulate((len(word.syllables) for word in automatic.words), initial=0))
    words = list(kept.words)
    for index, other in _counterparts(kept.words, automatic.words).items():
        if index not in chosen:
            pairs = zip(words[index].syllables, characters[starts[other] :], strict=False)
            moved = tuple(ours._replace(citation=theirs.citation) for ours, theirs in pairs)
            words[index] = words[index]._replace(syllables=moved)
    toned = apply_tones(words, fresh.accent, fresh.register)
    return kept._replace(accent=fresh.accent, register=fresh.register, words=toned)


def in_retyped(kept: Sentence, automatic: Sentence, fresh: Sentence) -> Sentence:
    """`fresh`, with the corrections of those words of `kept` that are still in it."""
    chosen, pairs = _chosen(kept, automatic), _counterparts(kept.words, fresh.words)
    last_spoken = max((i for i, word in enumerate(fresh.words) if word.syllables), default=0)
    words = list(fresh.words)
    for index, other in pairs.items():
        old, new = kept.words[index], fresh.words[other]
        word = _pinned_like(None, old)._replace(spans=new.spans) if index in chosen else new
        # A tone was chosen for its place, so it lapses when another word comes to follow it.
        same_place = pairs.get(index + 1) == other + 1 or (
            other == last_spoken and not any(w.syllables for w in kept.words[index + 1 :])
        )
        words[other] = _pinned_like(old if same_place else None, word)
    if tuple(words) == fresh.words:
        return fresh
    return fresh._replace(words=apply_tones(words, fresh.accent, fresh.register))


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


def _is_pinned(word: Word) -> bool:
    return any(syllable.pinned for syllable in word.syllables)


def _pinned_like(model: Word | None, word: Word) -> Word:
    pins = [syllable.pinned for syllable in model.syllables] if model else []
    if len(pins) != len(word.syllables):
        pins = [None] * len(word.syllables)
    syllables = zip(word.syllables, pins, strict=True)
    return word._replace(syllables=tuple(each._replace(pinned=pin) for each, pin in syllables))
