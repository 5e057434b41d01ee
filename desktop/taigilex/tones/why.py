"""Name the rule of grammar behind each label. The keys are those of `reasons.EXPLANATIONS`."""

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Flags
from taigilex.phonology import Sandhi
from taigilex.tones.decoding import DecodedTones
from taigilex.tones.slots import CITATION, FOLLOWING, NEUTRAL, ToneSlots, after, before

_RUNS_ON = {
    "Nh": "pronoun",
    "SHI": "verb",
    "Di": "verb",
    "VH": "inside_group",
    "A": "modifier",
    "Dk": "inside_group",
    **dict.fromkeys(["VA", "VAC", "VB", "VC", "VCL", "VD", "VE", "VF", "VG", "VHC"], "verb"),
    **dict.fromkeys(["VI", "VJ", "VK", "VL"], "verb"),
    **dict.fromkeys(["D", "Da", "Dfa"], "adverb"),
    **dict.fromkeys(["P", "Caa", "Cbb", "Comp"], "linking_word"),
    **dict.fromkeys(["Neu", "Nf", "Nep", "Neqa", "Nes"], "counting"),
}
_NOUNS = frozenset(["Na", "Nb", "Nc", "Ncd", "Nd"])
_TIME_OR_PLACE = frozenset(["Nd", "Ncd", "Ng"])
_PARTICLES = frozenset("啦喔呢啊乎嘛吧哦囉喲唷呀諾")

Reasons = NDArray[np.object_]


def reasons(slots: ToneSlots, decoded: DecodedTones) -> Reasons:
    """The rule that fits each slot's label."""
    labels = decoded.labels
    is_e = slots.syllables.that(lambda each: each.han == "的")
    found = _why_changed(slots, decoded, is_e)
    is_particle = slots.syllables.that(lambda each: each.han in _PARTICLES)
    np.copyto(found, _why_kept(slots, after(labels) >= NEUTRAL, is_e), where=labels == CITATION)
    return _first_that_holds(
        (slots.syllables.that(lambda each: each.citation is None), "unknown"),
        (labels == FOLLOWING, "following"),
        ((labels == NEUTRAL) & is_particle, "neutral_particle"),
        (labels == NEUTRAL, "neutral"),
        otherwise=found,
    )


def _why_changed(slots: ToneSlots, decoded: DecodedTones, is_e: Flags) -> Reasons:
    is_noun = slots.tags.that(_NOUNS.__contains__)
    return _first_that_holds(
        (slots.syllables.that(lambda each: each.citation and each.citation.tone == 9), "tone_nine"),
        (decoded.starts_triple, "tripled"),
        (decoded.before_a, "before_a"),
        (after(decoded.labels) >= NEUTRAL, "chosen_level"),
        (slots.syllables.that(lambda each: each.pinned is Sandhi.CHANGED), "chosen_changed"),
        (~slots.ends_word, "inside_word"),
        (is_noun & after(is_noun), "modifier"),
        (is_e & slots.tags.that("DE".__eq__), "linking_e"),
        otherwise=slots.tags.each(lambda tag: _RUNS_ON.get(tag, "inside_group"), object),
    )


def _why_kept(slots: ToneSlots, before_unstressed: Flags, is_e: Flags) -> Reasons:
    follows_edge = before(slots.is_edge)[slots.starts][slots.owners]
    is_unpinned = slots.syllables.that(lambda each: not each.pinned)
    return _first_that_holds(
        (before_unstressed, "before_neutral"),
        (follows_edge & after(slots.is_edge) & is_unpinned, "alone"),
        (slots.syllables.that(lambda each: each.pinned is Sandhi.CITATION), "chosen_citation"),
        (after(slots.is_mark & ~slots.is_said_aloud), "before_pause"),
        (after(is_e), "before_e"),
        (~slots.ends_word, "compound"),
        otherwise=slots.tags.each(_end_of_phrase, object),
    )


def _end_of_phrase(tag: str) -> str:
    if tag in _TIME_OR_PLACE:
        return "time_or_place"
    if tag.startswith("N"):
        return "noun_end"
    return "verb_end" if tag.startswith("V") else "group_end"


def _first_that_holds(*cases: tuple[Flags, str], otherwise: Reasons) -> Reasons:
    """Changes `otherwise`."""
    for holds, reason in reversed(cases):
        otherwise[holds] = reason
    return otherwise
