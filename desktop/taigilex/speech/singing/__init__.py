"""Lyrics and a melody to song, with the voicebanks and PSOLA that speech uses."""

from taigilex.speech.singing.melody import Melody, Note, octaves_to_fit, transposed
from taigilex.speech.singing.midi import read_midi
from taigilex.speech.singing.numbered import parse_numbered
from taigilex.speech.singing.singer import sing

__all__ = ["Melody", "Note", "octaves_to_fit", "parse_numbered", "read_midi", "sing", "transposed"]
