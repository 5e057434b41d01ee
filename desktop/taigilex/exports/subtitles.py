"""SRT subtitles, timed to the audio that the same sentences, voice and speed give."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from taigilex.exports.style import AddSentence, Style
from taigilex.sentence import Sentence, WordKind, romanise
from taigilex.speech.audio import Audio

_COMFORTABLE = 8  # syllables after which a cue ends at the next punctuation
_LONGEST = 18  # syllables after which it ends anyway
_LINGER = 0.4  # seconds that a cue stays after its last syllable
# SRT has no escapes, and players take these for markup and timing.
_AS_TEXT = str.maketrans("<>{}\\\n", "＜＞｛｝＼ ")


@contextmanager
def write_srt(path: Path, style: Style) -> Iterator[AddSentence]:
    numbers = count(1)
    elapsed = 0.0

    def add(sentence: Sentence, audio: Audio | None) -> None:
        nonlocal elapsed
        if audio is None:
            raise ValueError("subtitles need each sentence's audio")
        for cue, start, end in _cues(sentence, audio):
            written = romanise(cue, style.spelling, style.numbers)
            capital = style.spelling.has_capitals and not style.numbers
            lines = (cue.han, written[:1].upper() + written[1:] if capital else written)
            file.write(f"{next(numbers)}\n{_clock(elapsed + start)} --> {_clock(elapsed + end)}\n")
            file.write("".join(line.translate(_AS_TEXT) + "\n" for line in lines) + "\n")
        elapsed += audio.duration

    # Without a byte-order mark, players on Windows read the file as Big5.
    with path.open("w", encoding="utf-8-sig", newline="\r\n") as file:
        yield add


def _cues(sentence: Sentence, audio: Audio) -> Iterator[tuple[Sentence, float, float]]:
    if not audio.times:
        return
    starts = [(0, audio.times[0].start)]
    ends = []
    length = 0
    for time, following in zip(audio.times, audio.times[1:], strict=False):
        length += 1
        between = sentence.words[time.word + 1 : following.word]
        paused = any(word.kind == WordKind.PUNCTUATION for word in between)
        if following.word != time.word and length >= (_COMFORTABLE if paused else _LONGEST):
            ends.append((following.word, min(time.end + _LINGER, following.start)))
            starts.append((following.word, following.start))
            length = 0
    ends.append((len(sentence.words), min(audio.times[-1].end + _LINGER, audio.duration)))
    for (first, start), (after, end) in zip(starts, ends, strict=True):
        yield sentence._replace(words=sentence.words[first:after]), start, end


def _clock(seconds: float) -> str:
    minutes, milliseconds = divmod(round(seconds * 1000), 60_000)
    return (
        f"{minutes // 60:02}:{minutes % 60:02}:{milliseconds // 1000:02},{milliseconds % 1000:03}"
    )
