"""What each syllable of a sentence should sound like, and what else is not to be blamed."""

from enum import Enum, auto
from typing import NamedTuple

from taigilex.phonology import Accent, ChangeTable, Sandhi, Syllable, change_tone
from taigilex.sentence import Doubt, Sentence, SpokenSyllable

_EVERY_TONE = frozenset(range(10))
# Tones that the recordings have too few of, or that have no pitch of their own, and those they
# sound like. A loan may have a long tone on a checked final.
_OPEN_LIKE = {0: {3, 7}, 6: {7}, 9: {5, 1}}
_CHECKED_LIKE = {0: {4}, 1: {8}, 2: {8}, 3: {4}, 5: {4}, 6: {4}, 7: {4}, 9: {8}}


class Ending(Enum):
    """A checked syllable is only high or low, and sounds otherwise once its tone has changed."""

    OPEN = auto()
    CHECKED = auto()
    CHECKED_AND_CHANGED = auto()


class Wanted(NamedTuple):
    syllable: Syllable
    """As spoken."""
    ending: Ending
    accepted: frozenset[int]
    """Its tone in each accent."""
    excused: frozenset[int] = frozenset()
    """Tones that may be right too, since we are not sure ourselves."""
    before_pause: int | None = None
    """Its own tone, if it ends a word: a speaker who stops there rightly leaves it unchanged."""

    @property
    def tone(self) -> int:
        return self.syllable.tone


def wanted_syllables(sentence: Sentence) -> dict[tuple[int, int], Wanted]:
    """By the word's index and the syllable's, for all that are spoken."""
    return {
        (word, index): _wanted(
            syllable, syllable.spoken, index + 1 == len(sentence.words[word].syllables)
        )
        for word, index, syllable in sentence.syllables()
        if syllable.spoken and sentence.role.is_spoken
    }


def ending_of(spoken: Syllable, changed: bool) -> Ending:
    if not spoken.checked:
        return Ending.OPEN
    return Ending.CHECKED_AND_CHANGED if changed else Ending.CHECKED


def _wanted(syllable: SpokenSyllable, spoken: Syllable, ends_word: bool) -> Wanted:
    changed, citation = syllable.sandhi == Sandhi.CHANGED, syllable.citation or spoken
    like = _CHECKED_LIKE if spoken.checked else _OPEN_LIKE
    accepted = set(like.get(spoken.tone, {spoken.tone}))
    if changed:
        # Whichever table gave this tone, that table's tone in another accent is right too.
        for table in (ChangeTable.GENERAL, ChangeTable.BEFORE_A):
            tones = {change_tone(citation, accent, table).tone for accent in Accent}
            accepted |= tones if spoken.tone in tones else set()
    excused: frozenset[int] = frozenset()
    if syllable.sandhi in (Sandhi.NEUTRAL, Sandhi.FOLLOWING):
        excused = frozenset({3, 4, 7})
    elif (spoken.tone != 6 and spoken.tone in like) or syllable.open_doubt == Doubt.READING:
        excused = _EVERY_TONE
    elif syllable.open_doubt == Doubt.TONE:
        excused = frozenset({citation.tone, change_tone(citation).tone})
    before_pause = citation.tone if changed and ends_word else None
    return Wanted(spoken, ending_of(spoken, changed), frozenset(accepted), excused, before_pause)
