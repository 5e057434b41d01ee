"""From labels to spoken syllables: each one's tone, hyphens, reason and doubt."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise, repeat

import numpy as np

from taigilex.models.arrays import Flags
from taigilex.phonology import (
    Accent,
    ChangeTable,
    Sandhi,
    Syllable,
    change_tone,
    following_tone,
    neutral_tone,
)
from taigilex.sentence.model import Doubt, SpokenSyllable, Word
from taigilex.tones.decoding import DecodedTones
from taigilex.tones.slots import (
    CHANGED,
    CITATION,
    FOLLOWING,
    LABELS,
    NEUTRAL,
    ToneSlots,
    after,
    where,
)
from taigilex.tones.why import reasons

CLOSE_CALL = 4.1
"""The margin, in nats, under which a tone is doubted. docs/tones.md says how it was set."""

# Once stressed, these are no longer hyphenated to the word before.
_OWN_WORDS = frozenset("的我你伊阮咱恁𪜶無未袂咧")
_TABLES = {"tripled": ChangeTable.TRIPLED, "before_a": ChangeTable.BEFORE_A}
_REMEMBERED = 16_384  # syllables; 60,000 characters make about half as many


def speak(slots: ToneSlots, decoded: DecodedTones, accent: Accent) -> list[tuple[Word, ...]]:
    """Each text's words, with their syllables as the labels have them spoken."""
    labels = decoded.labels
    ends_group = (labels != CHANGED) & (after(labels) < NEUTRAL)
    written = map(slots.syllables.distinct.__getitem__, slots.syllables.numbers.tolist())
    why = reasons(slots, decoded).tolist()
    spoken = list(map(_spoken, written, labels.tolist(), why, ends_group.tolist(), repeat(accent)))
    for at in where(labels == FOLLOWING):
        spoken[at] = _following(spoken[at], _sound_before(slots, spoken, at))
    _show_stress(slots, labels >= NEUTRAL, spoken)
    _mark_doubts(slots, decoded, spoken, accent)
    words = _with_syllables(slots, tuple(spoken))
    return [words[edge + 1 : next_edge] for edge, next_edge in pairwise(slots.edges)]


@lru_cache(maxsize=_REMEMBERED)
def _spoken(
    written: SpokenSyllable, label: int, reason: str, ends_group: bool, accent: Accent
) -> SpokenSyllable:
    """All that needs no neighbour. A following tone is left neutral, and no tone is doubted."""
    sound = citation = written.citation
    if citation and label == CHANGED:
        sound = change_tone(citation, accent, _TABLES.get(reason, ChangeTable.GENERAL))
    elif citation and label != CITATION:
        sound = neutral_tone(citation)
    doubt = None if written.doubt is Doubt.TONE else written.doubt
    return SpokenSyllable(
        written.han, citation, sound, written.join, LABELS[label], reason, ends_group,
        written.pinned, doubt, written.given, None, written.checked,
    )  # fmt: skip


def _sound_before(slots: ToneSlots, spoken: list[SpokenSyllable], at: int) -> Syllable | None:
    at -= 1
    while slots.is_mark[at] and not slots.is_edge[at]:
        at -= 1
    return spoken[at].spoken


@lru_cache(maxsize=_REMEMBERED)
def _following(syllable: SpokenSyllable, previous: Syllable | None) -> SpokenSyllable:
    if syllable.citation is None:
        return syllable
    if previous is None:
        return syllable._replace(sandhi=Sandhi.NEUTRAL, reason="neutral")
    return syllable._replace(spoken=following_tone(syllable.citation, previous))


def _show_stress(slots: ToneSlots, unstressed: Flags, spoken: list[SpokenSyllable]) -> None:
    """Rewrites the joins to show what is spoken. Hyphens that the writer typed stay as they are."""
    has_dashes = slots.syllables.that(lambda each: each.join.endswith("--"))
    for at in where((unstressed != has_dashes) & ~slots.is_romanised):
        syllable, inside = spoken[at], slots.places.item(at) > 0
        if unstressed[at]:
            join = "-" if inside and unstressed[at - 1] else "--"
        elif inside:
            join = " " if syllable.han in _OWN_WORDS or syllable.join == " --" else "-"
        else:
            join = ""
        if join != syllable.join:
            spoken[at] = syllable._replace(join=join)


def _mark_doubts(
    slots: ToneSlots, decoded: DecodedTones, spoken: list[SpokenSyllable], accent: Accent
) -> None:
    is_open = slots.syllables.that(lambda s: s.citation and not s.pinned and not s.checked)
    is_close = decoded.margins < CLOSE_CALL
    doubted = is_close.any(axis=1) & is_open & ~slots.is_recited
    nearest_first = decoded.margins[doubted].argsort(axis=1, kind="stable").tolist()
    counts = is_close[doubted].sum(axis=1).tolist()
    for at, labels, count in zip(where(doubted), nearest_first, counts, strict=True):
        table = ChangeTable.BEFORE_A if decoded.before_a[at] else ChangeTable.GENERAL
        if decoded.starts_triple[at]:
            table = ChangeTable.TRIPLED
        rivals = tuple(labels[:count])
        previous = _sound_before(slots, spoken, at) if FOLLOWING in rivals else None
        spoken[at] = _doubted(spoken[at], rivals, previous, table, accent)


@lru_cache(maxsize=_REMEMBERED)
def _doubted(
    syllable: SpokenSyllable,
    rivals: tuple[int, ...],
    previous: Syllable | None,
    table: ChangeTable,
    accent: Accent,
) -> SpokenSyllable:
    """With the nearest rival that would not sound the same, if there is one."""
    citation = syllable.citation
    assert citation is not None
    for label in rivals:
        if label == CHANGED:
            sound: Syllable | None = change_tone(citation, accent, table)
        elif label == FOLLOWING:
            sound = following_tone(citation, previous) if previous else syllable.spoken
        else:
            sound = neutral_tone(citation) if label == NEUTRAL else citation
        if sound != syllable.spoken:
            return syllable._replace(doubt=syllable.doubt or Doubt.TONE, rival=LABELS[label])
    return syllable


def _with_syllables(slots: ToneSlots, spoken: tuple[SpokenSyllable, ...]) -> tuple[Word, ...]:
    """Field by field, which takes a third of the time of `_replace` on each word."""
    ends = np.where(slots.is_mark[slots.starts], slots.starts, after(slots.starts))
    fields: list[Iterable[object]] = list(zip(*slots.words, strict=True))
    own = map(spoken.__getitem__, map(slice, slots.starts.tolist(), ends.tolist()))
    fields[Word._fields.index("syllables")] = own
    return tuple(map(Word._make, zip(*fields, strict=True)))
