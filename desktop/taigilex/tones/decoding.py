"""The best labels that the language's rules and the writer's marks allow."""

from collections.abc import Sequence

from taigilex.sentence.surface import is_romanised, is_said_aloud
from taigilex.text.numerals import (
    NUMERALS,
    TAIWANESE_ZERO,
)
from taigilex.tones.evidence import NEVER, RULE, weigh_evidence
from taigilex.tones.slots import (
    CHANGED,
    CITATION,
    FOLLOWING,
    NEUTRAL,
    UNSTRESSED,
    Scores,
    ToneSlot,
)

_TRIPLE = 1e3  # above any score, below any rule
_NUMERALS = frozenset(NUMERALS + TAIWANESE_ZERO)


def decode(slots: Sequence[ToneSlot], scores: Scores, triples: Sequence[int]) -> list[int]:
    """A label for each slot. Changes `scores`."""
    weigh_evidence(slots, scores)
    _close_groups(slots, scores)
    for first in triples:
        scores[first][CHANGED] += _TRIPLE
        scores[first + 1][CHANGED] += _TRIPLE
    return _best_path(scores)


def find_triples(slots: Sequence[ToneSlot]) -> list[int]:
    """The first slot of each tripled word, such as 紅紅紅."""
    sounds = [slot.syllable and slot.syllable.citation for slot in slots]
    return [
        at
        for at in range(len(slots) - 2)
        if sounds[at] == sounds[at + 1] == sounds[at + 2] and sounds[at] and _is_triple(slots, at)
    ]


def _is_triple(slots: Sequence[ToneSlot], at: int) -> bool:
    first, _, last = three = slots[at : at + 3]
    syllables = [slot.syllable for slot in three if slot.syllable]
    if first.word.pos in ("Neu", "Nd", "I") or syllables[0].han in _NUMERALS:
        return False
    outside = [slots[near].syllable for near in (at - 1, at + 3) if 0 <= near < len(slots)]
    han, citation = syllables[0].han, syllables[0].citation
    if any(each and each.han == han and each.citation == citation for each in outside):
        return False  # four or more: the same character and reading again
    same_character = len({each.han for each in syllables}) == 1
    if first.word is last.word and last.place == first.place + 2:
        return same_character or is_romanised(first.word)
    return same_character and first.place == 0 and last.ends_word


def _close_groups(slots: Sequence[ToneSlot], scores: Scores) -> None:
    """A tone cannot change with nothing to lean on, nor follow a tone that is not there."""
    open_ended = True
    for at in range(len(slots) - 1, -1, -1):
        slot = slots[at]
        if slot.syllable is None:
            if not slot.is_soft_mark:
                open_ended = not is_said_aloud(slot.word)
            continue
        if at == 0 or not (slots[at - 1].syllable or slots[at - 1].is_quote):
            scores[at][FOLLOWING] -= RULE
            # A clause of one syllable, as in 是，我知, is an answer or a call.
            open_ended = open_ended or slots[at + 1].word.han in ("，", ",")
        if slot.stands_alone:
            scores[at][CITATION] += RULE
        if open_ended:
            scores[at][CHANGED] -= RULE
            open_ended = False


def _best_path(scores: Scores) -> list[int]:
    """Viterbi under one rule: the syllable before an unstressed one does not change."""
    if not scores:
        return []
    # The best totals that end in a changed syllable, and in any other.
    changed, kept = NEVER, 0.0
    steps: list[tuple[bool, int]] = []
    for as_changed, as_citation, as_neutral, as_following in scores:
        from_changed = changed > kept
        best = changed if from_changed else kept
        weak, label = (
            (as_neutral, NEUTRAL) if as_neutral >= as_following else (as_following, FOLLOWING)
        )
        if best + as_citation >= kept + weak:
            label, kept = CITATION, best + as_citation
        else:
            kept += weak
        changed = best + as_changed
        top = changed if changed > kept else kept  # subtracted, so small scores keep precision
        changed, kept = changed - top, kept - top
        steps.append((from_changed, label))
    labels = []
    is_changed = changed > kept
    for from_changed, label in reversed(steps):
        labels.append(CHANGED if is_changed else label)
        is_changed = from_changed and labels[-1] not in UNSTRESSED
    return labels[::-1]
