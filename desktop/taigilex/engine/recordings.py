"""Whether a person's recording says what is shown.

The Ministry of Education's speaker has the common accent. Her recording serves another accent only
where that accent changes the word's tones in the same way.
"""

from typing import TYPE_CHECKING

from taigilex.phonology import Syllable, parse_reading
from taigilex.sentence import Sentence
from taigilex.speech.recordings import Recording

if TYPE_CHECKING:
    from taigilex.engine.facade import Taigilex


def headword_recording(
    engine: "Taigilex", han: str, reading: str, shown: Sentence
) -> Recording | None:
    """Its own, or for a lone syllable that of a headword which sounds the same."""
    recording = engine.recordings.find(han, reading)
    parsed = parse_reading(reading)
    if not recording and parsed and parsed.joins == ("",):
        recording = engine.recordings.of_syllable(parsed.syllables[0])
    alike = recording and _spoken(shown) == _spoken(engine.headword(han, reading))
    return recording if alike else None


def example_recording(
    engine: "Taigilex", han: str, romanisation: str, shown: Sentence
) -> Recording | None:
    recording = engine.recordings.find(han, romanisation)
    alike = recording and _spoken(shown) == _spoken(engine.example(han, romanisation))
    return recording if alike else None


def _spoken(sentence: Sentence) -> list[Syllable | None]:
    return [syllable.spoken for word in sentence.words for syllable in word.syllables]
