"""A tune as notes in time, whatever notation it came from."""

from typing import NamedTuple

from taigilex.speech.voicebank import PitchRange

# How far PSOLA may take a voice beyond its speaking range before it thins or rattles.
_BELOW, _ABOVE = 0.6, 2.2


class Note(NamedTuple):
    key: int
    """The MIDI number: 60 is middle C."""
    start: float
    """In seconds. Time between notes is a rest."""
    end: float
    slurred: bool = False
    """True when it carries on the syllable of the note before."""

    @property
    def hertz(self) -> float:
        return 440 * 2 ** ((self.key - 69) / 12)


Melody = tuple[Note, ...]


def transposed(melody: Melody, semitones: int) -> Melody:
    return tuple(note._replace(key=note.key + semitones) for note in melody)


def octaves_to_fit(melody: Melody, voice: PitchRange) -> int:
    """The smallest move in octaves that leaves the fewest notes out of the voice's reach."""

    def out_of_reach(octaves: int) -> int:
        pitches = (note.hertz * 2**octaves for note in melody)
        return sum(not _BELOW * voice.low <= hertz <= _ABOVE * voice.high for hertz in pitches)

    return min(sorted(range(-5, 6), key=abs), key=out_of_reach)
