"""Search by ear: words that sound like what was typed, however it was spelt."""

from taigilex.lexicon.ear.matching import Heard, sounding_like
from taigilex.lexicon.ear.transcript import Transcript, transcript_of

__all__ = ["Heard", "Transcript", "sounding_like", "transcript_of"]
