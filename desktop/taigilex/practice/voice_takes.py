"""The recordings from which a teacher makes their own voice: what to say next, and keeping it."""

import re
from collections import Counter
from pathlib import Path

from taigilex.errors import Code, InputError
from taigilex.lexicon import Lexicon
from taigilex.phonology import COMMON_FINALS, Syllable, parse_syllable
from taigilex.practice.compare.intake import (
    check_recording,
    no_voice,
    read_recording,
    save_recording,
)
from taigilex.speech.audio import Audio
from taigilex.speech.filters import resample
from taigilex.speech.pitchmarks import ANYONE
from taigilex.speech.voices import own_voice
from taigilex.speech.voices.lone_syllable import cut_syllable

_BETWEEN_SYLLABLES = re.compile(r"[^\w\u0300-\u036f]+")
_LEVEL_TONES = (1, 7)
_FEWEST_WORDS = 2  # a syllable of one word alone may be a misprint


def syllables_to_record(lexicon: Lexicon) -> list[Syllable]:
    """Commonest first, by the MOE's examples and then by the dictionary's words.

    One take serves for every tone, so each comes once, in a level tone if it has one.
    """
    in_text = _counted(lexicon, "SELECT reading FROM examples WHERE han != ''")
    in_words = _counted(lexicon, "SELECT reading FROM entries")
    forms: dict[str, list[Syllable]] = {}
    for syllable, _ in (in_text + in_words).most_common():
        if syllable.final in COMMON_FINALS and syllable.tone not in (0, 6, 9):
            forms.setdefault(syllable.toneless, []).append(syllable)

    def counts(tones: list[Syllable]) -> tuple[int, int]:
        return sum(in_text[one] for one in tones), sum(in_words[one] for one in tones)

    return [
        next((one for one in tones if one.tone in _LEVEL_TONES), tones[0])
        for tones in sorted(forms.values(), key=counts, reverse=True)
        if sum(counts(tones)) >= _FEWEST_WORDS
    ]


def _counted(lexicon: Lexicon, query: str) -> Counter[Syllable]:
    text = " ".join(row[0] for row in lexicon.query(query)).lower()
    counts: Counter[Syllable] = Counter()
    for written, count in Counter(_BETWEEN_SYLLABLES.split(text)).items():
        if syllable := parse_syllable(written):
            counts[syllable] += count
    return counts


class VoiceTakes:
    """A folder that `own_voice.build` reads. Its files are all the progress there is to keep."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def paths(self) -> dict[str, Path]:
        """By toneless syllable."""
        named = ((parse_syllable(path.stem), path) for path in self.folder.glob("*.wav"))
        return {syllable.toneless: path for syllable, path in named if syllable}

    def audio(self, syllable: Syllable) -> Audio:
        return read_recording(self._path(syllable))

    def keep(self, syllable: Syllable, recording: Audio) -> None:
        """Refuses now what the build would leave out later."""
        check_recording(recording)
        if recording.duration > own_voice.LONGEST_RECORDING:
            raise InputError("that was more than one syllable", code=Code.OTHER_WORDS)
        samples = resample(recording.samples, recording.rate, own_voice.RATE)
        try:
            cut_syllable(samples - samples.mean(), own_voice.RATE, syllable, ANYONE)
        except InputError as error:
            raise no_voice() from error
        save_recording(Audio(samples, own_voice.RATE), self._path(syllable))

    def _path(self, syllable: Syllable) -> Path:
        return self.paths().get(syllable.toneless, self.folder / f"{syllable.numbered}.wav")
