"""Shares a melody's notes among the syllables of the lyrics."""

from typing import NamedTuple

from taigilex.errors import InputError
from taigilex.phonology import Syllable
from taigilex.sentence import Sentence, WordKind
from taigilex.speech.singing.melody import Melody, Note

_HOLDS = "~～〜_＿"
_BETWEEN_VERSES = 1.0  # seconds


class Sung(NamedTuple):
    word: int
    number: int
    """Its index in that word."""
    syllable: Syllable
    notes: tuple[Note, ...]


def set_to_melody(lyrics: Sentence, melody: Melody) -> list[Sung]:
    """Lyrics that are two or more times as long as the melody are its verses."""
    slots, groups = _slots(lyrics), _slurs(melody)
    verses, left_over = divmod(len(slots), len(groups))
    if left_over:
        raise InputError(
            f"The lyrics have {len(slots)} syllables but the melody has {len(groups)} notes. "
            "To sing a syllable over several notes, put ~ after it for each extra one."
        )
    period = melody[-1].end - melody[0].start + _BETWEEN_VERSES
    timed = [
        tuple(n._replace(start=n.start + verse * period, end=n.end + verse * period) for n in group)
        for verse in range(verses)
        for group in groups
    ]
    sung: list[Sung] = []
    for slot, notes in zip(slots, timed, strict=True):
        if slot:
            sung.append(slot._replace(notes=notes))
        else:
            sung[-1] = sung[-1]._replace(notes=sung[-1].notes + notes)
    return sung


def _slots(lyrics: Sentence) -> list[Sung | None]:
    """What each note is to carry: a new syllable, or None to hold the one before."""
    slots: list[Sung | None] = []
    for index, word in enumerate(lyrics.words):
        if word.kind == WordKind.FOREIGN and any(map(str.isalnum, word.han)):
            raise InputError(f"Cannot sing {word.han}, which is not Taiwanese.")
        if slots and not word.syllables:
            slots += [None] * sum(map(word.han.count, _HOLDS))
        for number, syllable in enumerate(word.syllables):
            if syllable.spoken is None:
                raise InputError(f"{syllable.han} has no known reading. Write it in romanisation.")
            slots.append(Sung(index, number, syllable.spoken, ()))
    if not slots:
        raise InputError("The lyrics have no syllables to sing.")
    return slots


def _slurs(melody: Melody) -> list[list[Note]]:
    if not melody:
        raise InputError("The melody has no notes.")
    groups: list[list[Note]] = []
    for note in melody:
        if note.slurred and groups:
            groups[-1].append(note)
        else:
            groups.append([note])
    return groups
