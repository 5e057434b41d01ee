"""WAV and MP3, written a sentence at a time."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import soundfile

from taigilex.exports.style import AddSentence, Style
from taigilex.sentence import Sentence
from taigilex.speech.audio import Audio

_MP3_RATES = (8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000)
_RATE_OF_SILENCE = 16000
_MOST_WAV_SAMPLES = (2**32 - 1024) // 2


@contextmanager
def write_wav(path: Path, style: Style) -> Iterator[AddSentence]:
    with _Recording(path, "WAV") as recording:
        yield recording.add


@contextmanager
def write_mp3(path: Path, style: Style) -> Iterator[AddSentence]:
    with _Recording(path, "MP3") as recording:
        yield recording.add


class _Recording:
    def __init__(self, path: Path, container: str) -> None:
        self._file = _CarefulFile(path.open("w+b", buffering=0))
        self._container = container
        self._sound: soundfile.SoundFile | None = None
        self._length = 0

    def __enter__(self) -> "_Recording":
        return self

    def add(self, sentence: Sentence, audio: Audio | None) -> None:
        if audio is None:
            raise ValueError("an audio export needs each sentence's audio")
        self._length += len(audio.samples)
        if self._container == "WAV" and self._length > _MOST_WAV_SAMPLES:
            raise OSError("a WAV file cannot pass 4 GB; save as MP3")
        self._opened(audio.rate).write(audio.samples)
        self._file.raise_any_failure()

    def __exit__(self, *failure: object) -> None:
        try:
            self._opened(_RATE_OF_SILENCE).close()
        finally:
            self._file.close()
        self._file.raise_any_failure()

    def _opened(self, rate: int) -> soundfile.SoundFile:
        if self._sound is None:
            if self._container == "MP3" and rate not in _MP3_RATES:
                raise OSError(f"MP3 has no rate of {rate} Hz; save as WAV")
            self._sound = soundfile.SoundFile(self._file, "w", rate, 1, format=self._container)
        return self._sound


class _CarefulFile:
    """Keeps a write error, such as a full disk, which libsndfile's MP3 writer would pass over."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._failure: OSError | None = None
        self.seek, self.tell, self.read, self.close = file.seek, file.tell, file.read, file.close

    def write(self, data: bytes) -> int:
        written = 0
        try:
            while written < len(data):
                written += self._file.write(data[written:])
        except OSError as error:
            self._failure = error
        return len(data)

    def raise_any_failure(self) -> None:
        if self._failure:
            raise self._failure
