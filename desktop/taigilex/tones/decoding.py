"""The best labels that the language's rules and the writer's marks allow."""

from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Flags, Float64s, Indices
from taigilex.phonology import Accent, Sandhi, Syllable
from taigilex.sentence.model import SpokenSyllable
from taigilex.sentence.surface import is_romanised
from taigilex.text.numerals import NUMERALS, TAIWANESE_ZERO
from taigilex.tones.evidence import NEVER, RULE, weigh_evidence
from taigilex.tones.slots import (
    CHANGED,
    CITATION,
    FOLLOWING,
    NEUTRAL,
    Scores,
    ToneSlots,
    after,
    before,
    where,
)

OUT_OF_REACH = 8.0
"""Nats behind the best path at which a label is no rival, whatever its own score."""

_TRIPLE = 1e3  # above any score, below any rule
_NUMERALS = frozenset(NUMERALS + TAIWANESE_ZERO)
_A = Syllable("", "a", 2)
_FOLLOWING_PARTICLES = frozenset("的矣")


class DecodedTones(NamedTuple):
    labels: Indices
    """One for each slot."""
    margins: Float64s
    """(slot, label): by how many nats it lost. Infinite for the winner and for what is no rival."""
    starts_triple: Flags
    """True on the first slot of each tripled word, such as 紅紅紅."""
    before_a: Flags
    """True before the suffix 仔."""


def decode(slots: ToneSlots, scores: Scores, accent: Accent) -> DecodedTones:
    """Changes `scores`."""
    weigh_evidence(slots, scores)
    _close_groups(slots, scores)
    starts_triple = _find_triples(slots)
    scores[:, CHANGED] += _TRIPLE * (starts_triple | before(starts_triple))
    # This pin leaves the next syllable unstressed, so the path is that of a kept tone.
    varying = _fives_before_particles(slots)
    chosen = [at for at in varying if slots[at].syllable.pinned is Sandhi.CHANGED]
    for at in chosen:
        scores[at, CITATION], scores[at, CHANGED] = scores[at, CHANGED], NEVER
    labels, margins = best_path(scores)
    labels[chosen] = CHANGED
    for at in varying if accent != Accent.QUANZHOU else ():
        if labels[at] == CITATION and labels[at + 1] == FOLLOWING:
            margins[at, CHANGED] = 0.0
    before_a = after(slots.syllables.that(_is_suffix_a))
    return DecodedTones(labels, margins, starts_triple, before_a)


def _fives_before_particles(slots: ToneSlots) -> list[int]:
    """Where speakers differ: many say 紅的 as ang7 e7, not ang5 e7. A typed `--` settles it."""
    return [
        at - 1
        for at in where(slots.syllables.that(lambda each: each.han in _FOLLOWING_PARTICLES))
        if (sound := slots[at - 1].syllable.citation) and sound.tone == 5
        if not (slots.is_romanised[at] and slots[at].syllable.join.endswith("--"))
    ]


def _is_suffix_a(syllable: SpokenSyllable) -> bool:
    return syllable.citation == _A and (syllable.han == "仔" or syllable.join == "-")


def _find_triples(slots: ToneSlots) -> Flags:
    sounds = slots.syllables.each(lambda each: hash(each.citation or 0), np.int64)
    repeats = (sounds == after(sounds)) & (sounds != 0)
    found: Flags = repeats & after(repeats)
    for at in where(found):
        found[at] = _is_triple(slots, at)
    return found


def _is_triple(slots: ToneSlots, at: int) -> bool:
    first, _, last = three = slots[at], slots[at + 1], slots[at + 2]
    han, citation = first.syllable.han, first.syllable.citation
    if first.word.pos in ("Neu", "Nd", "I") or han in _NUMERALS:
        return False
    outside = slots[at - 1].syllable, slots[at + 3].syllable
    if any(each.han == han and each.citation == citation for each in outside):
        return False  # four or more: the same character and reading again
    same_character = len({slot.syllable.han for slot in three}) == 1
    if last.place == first.place + 2 and slots.owners[at] == slots.owners[at + 2]:
        return same_character or is_romanised(first.word)
    return same_character and first.place == 0 and last.ends_word


def _close_groups(slots: ToneSlots, scores: Scores) -> None:
    """A tone cannot change with nothing to lean on, nor follow a tone that is not there."""
    is_syllable = ~slots.is_mark
    firm = (~slots.is_soft_mark).nonzero()[0]
    is_last = np.zeros(len(slots), dtype=np.bool_)
    is_last[firm] = after((slots.is_mark & ~slots.is_said_aloud)[firm])
    is_first = is_syllable & before(slots.is_mark & ~slots.is_quote)
    # A clause of one syllable, as in 是，我知, is an answer or a call.
    for at in where(is_first & after(slots.is_mark) & ~is_last):
        is_last[at] = slots[at + 1].word.han in ("，", ",")
    scores[is_first, FOLLOWING] -= RULE
    scores[is_syllable & is_last, CHANGED] -= RULE
    scores[is_syllable & slots.is_recited & slots.ends_word, CITATION] += RULE


def best_path(scores: Scores) -> tuple[Indices, Float64s]:
    """Viterbi under one rule: the syllable before an unstressed one does not change.

    It runs both ways, which also gives the best total through every other label.
    """
    changed, kept = scores[:, CHANGED], scores[:, CITATION]
    weak = np.maximum(scores[:, NEUTRAL], scores[:, FOLLOWING])
    gains, losses, unstressed = _pass_both_ways(changed, kept, weak)
    ways = np.where(scores[:, NEUTRAL] >= scores[:, FOLLOWING], NEUTRAL, FOLLOWING)
    labels = np.where((changed > kept) & ~unstressed[1:], CHANGED, CITATION)
    labels = np.where(unstressed[:-1], ways, labels)
    at = np.arange(len(scores))
    totals = np.full_like(scores, -np.inf)
    totals[:, CHANGED], totals[:, CITATION] = changed - losses[1:], kept
    totals[at, ways] = weak - gains[:-1]
    behind = totals[at, labels, None] - totals
    # The network has seen the neighbours, so a path's margin can count the same cue twice.
    margins = np.minimum(behind, np.maximum(scores[at, labels, None] - scores, 0.0))
    margins[behind >= OUT_OF_REACH] = np.inf
    margins[at, labels] = np.inf
    return labels, margins


def _pass_both_ways(
    changed: Float64s, kept: Float64s, weak: Float64s
) -> tuple[Float64s, Float64s, Flags]:
    """For each slot and one past the last: how much better the best start before it does when its
    last syllable is free to change; how much worse the best ending from it does when its first
    syllable must be stressed; and whether it is unstressed on the best path."""
    gains, losses = np.zeros((2, len(kept) + 1))
    gains[1:] = np.maximum(changed - kept, 0.0)
    unstressed = np.zeros(len(kept) + 1, dtype=np.bool_)
    # Only a syllable that would sooner be unstressed than keep its tone passes anything on.
    some = weak > kept
    rows = list(zip(where(some), *(s[some].tolist() for s in (changed, kept, weak)), strict=True))
    for at, as_changed, as_kept, as_weak in rows:
        gains[at + 1] = max(as_changed - max(as_kept, as_weak - gains.item(at)), 0.0)
    for at, as_changed, as_kept, as_weak in reversed(rows):
        losses[at] = max(as_weak - max(as_changed - losses.item(at + 1), as_kept), 0.0)
        via_weak = as_weak - gains.item(at)
        unstressed[at] = via_weak > as_kept and (via_weak >= as_changed or unstressed[at + 1])
    return gains, losses, unstressed
