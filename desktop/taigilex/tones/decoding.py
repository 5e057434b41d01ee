"""The best labels that the language's rules and the writer's marks allow."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from taigilex.sentence.surface import is_romanised, is_said_aloud
from taigilex.text.numerals import (
    NUMERALS,
    TAIWANESE_ZERO,
)
from taigilex.tones.evidence import RULE, weigh_evidence
from taigilex.tones.slots import (
    CHANGED,
    CITATION,
    FOLLOWING,
    NEUTRAL,
    Scores,
    ToneSlot,
)

CLOSE_CALL = 4.0
"""The margin, in nats, under which a tone is doubted. docs/tones.md says how it was set."""
OUT_OF_REACH = 8.0
"""Nats behind the best path at which a label is no rival, whatever its own score."""

_TRIPLE = 1e3  # above any score, below any rule
_NUMERALS = frozenset(NUMERALS + TAIWANESE_ZERO)


class RivalLabel(NamedTuple):
    margin: float
    """By how many nats the best labels beat the best that have this one, or the syllable's own
    label beats this one, if that is less."""
    label: int


class BestLabels(NamedTuple):
    labels: list[int]
    """One for each slot."""
    close_calls: dict[int, list[RivalLabel]]
    """For a slot's index, the labels that lost by less than `CLOSE_CALL`, nearest first."""


def decode(slots: Sequence[ToneSlot], scores: Scores, triples: Sequence[int]) -> BestLabels:
    """Changes `scores`."""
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


def _best_path(scores: Scores) -> BestLabels:
    """Viterbi under one rule: the syllable before an unstressed one does not change.

    It runs both ways, which also gives the best total through every other label.
    """
    # How much better the best start does when its last syllable is free to change.
    gains = []
    gain = 0.0
    for as_changed, as_citation, as_neutral, as_following in scores:
        gains.append(gain)
        weak = (as_neutral if as_neutral > as_following else as_following) - gain
        gain = as_changed - (as_citation if as_citation > weak else weak)
        if gain < 0.0:
            gain = 0.0
    labels, close_calls = [], {}
    # How much worse the best ending does when its first syllable must be stressed.
    loss = 0.0
    before_unstressed = False
    for at in range(len(scores) - 1, -1, -1):
        as_changed, as_citation, as_neutral, as_following = scores[at]
        weak, way = (
            (as_neutral, NEUTRAL) if as_neutral >= as_following else (as_following, FOLLOWING)
        )
        via_changed, via_weak = as_changed - loss, weak - gains[at]
        label, best = (CITATION, as_citation) if as_citation >= via_weak else (way, via_weak)
        if as_changed > best and not before_unstressed:
            label, best = CHANGED, via_changed
        labels.append(label)
        before_unstressed = label == way
        # Most syllables have no rival, by the whole path or by their own scores.
        least, least_own = best - CLOSE_CALL, scores[at][label] - CLOSE_CALL
        if (via_changed > least) + (as_citation > least) + (via_weak > least) > 1 or (
            (as_changed > least_own) + (as_citation > least_own) + (weak > least_own) > 1
        ):
            totals = {CHANGED: via_changed, CITATION: as_citation, way: via_weak}
            if rivals := _rivals(label, totals, scores[at]):
                close_calls[at] = rivals
        loss = weak - (via_changed if via_changed > as_citation else as_citation)
        if loss < 0.0:
            loss = 0.0
    return BestLabels(labels[::-1], close_calls)


def _rivals(label: int, totals: Mapping[int, float], own: Sequence[float]) -> list[RivalLabel]:
    """The network has seen the neighbours, so a path's margin can count the same cue twice."""
    rivals = []
    for other, total in totals.items():
        behind = totals[label] - total
        margin = min(behind, max(own[label] - own[other], 0.0))
        if other != label and behind < OUT_OF_REACH and margin < CLOSE_CALL:
            rivals.append(RivalLabel(margin, other))
    return sorted(rivals)
