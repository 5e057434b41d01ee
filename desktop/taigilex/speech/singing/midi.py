"""The tune in a MIDI file."""

import re
from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np

from taigilex.errors import Code, InputError
from taigilex.speech.singing.melody import Melody, Note

_LARGEST = 5_000_000  # bytes; a symphony takes a tenth of this
_DRUMS = 9
_DEFAULT_BEAT = 500_000  # microseconds
_TOGETHER = 0.03  # seconds within which notes count as a chord
_LEGATO = 0.06  # a shorter gap is a keyboard's articulation and not a rest
_TUNE_NAME = re.compile("melod|vocal|voice|sing|lead|旋律|唱|歌", re.IGNORECASE)


def read_midi(path: Path, track: int | None = None, tempo: float | None = None) -> Melody:
    """The top line of `track`, counted from 1, or of the part that looks most like the tune.

    `tempo`, in beats a minute, overrules the file's.
    """
    file = _open(path)
    clock = _clock(file, tempo)
    parts = {
        (number, channel): notes
        for number, messages in enumerate(file.tracks, 1)
        for channel, notes in _notes(messages, clock).items()
    }
    if not parts:
        raise InputError(f"{path} has no notes to sing.")
    wanted = [part for part in parts if track in (None, part[0])]
    if not wanted:
        numbers = ", ".join(map(str, sorted({number for number, _ in parts})))
        raise InputError(f"Track {track} of {path} has no notes. These have: {numbers}.")
    longest = max(len(_top_line(parts[part])) for part in wanted)
    best = max(wanted, key=lambda part: _likeness(file.tracks[part[0] - 1], parts[part], longest))
    return _top_line(parts[best])


def _open(path: Path) -> Any:
    import mido

    try:
        if path.stat().st_size > _LARGEST:
            raise InputError(
                f"{path} is too large for a song: the limit is 5 MB.", code=Code.FILE_TOO_LARGE
            )
        file = mido.MidiFile(path, clip=True)
    except InputError:
        raise
    except (FileNotFoundError, PermissionError, IsADirectoryError) as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.", code=Code.CANNOT_READ) from error
    except Exception as error:  # mido raises half a dozen types for a malformed file
        raise InputError(f"{path} is not a MIDI file, or is damaged.") from error
    if file.ticks_per_beat <= 0:
        raise InputError(f"{path} is timed in film frames. Save it with ticks per beat instead.")
    return file


_Clock = tuple[list[int], list[float]]


def _clock(file: Any, tempo: float | None) -> _Clock:
    """Ticks and their seconds, at each change of tempo and at the end."""
    changes, last = [], 1
    for messages in file.tracks:
        tick = 0
        for message in messages:
            tick += message.time
            if message.type == "set_tempo" and tempo is None:
                changes.append((tick, message.tempo))
        last = max(last, tick)
    ticks, seconds, beat = [0], [0.0], 60e6 / tempo if tempo else _DEFAULT_BEAT
    for tick, next_beat in [*sorted(changes, key=lambda change: change[0]), (last, 0)]:
        seconds.append(seconds[-1] + (tick - ticks[-1]) * beat / 1e6 / file.ticks_per_beat)
        ticks.append(tick)
        beat = next_beat
    return ticks, seconds


def _notes(messages: Any, clock: _Clock) -> dict[int, list[Note]]:
    """One track's notes, by channel."""
    spans: list[tuple[int, int, int, int]] = []
    held: dict[tuple[int, int], list[int]] = defaultdict(list)
    tick = 0
    for message in messages:
        tick += message.time
        if message.type not in ("note_on", "note_off") or message.channel == _DRUMS:
            continue
        starts = held[message.channel, message.note]
        if message.type == "note_on" and message.velocity:
            starts.append(tick)
        elif starts:
            spans.append((message.channel, message.note, starts.pop(0), tick))
    spans += [(*note, start, tick) for note, starts in held.items() for start in starts]
    notes = defaultdict(list)
    times = np.interp([span[2:] for span in spans], *clock).tolist()
    for (channel, key, *_), (start, end) in zip(spans, times, strict=True):
        if end > start:
            notes[channel].append(Note(key, start, end))
    return notes


def _likeness(messages: Any, notes: list[Note], longest: int) -> tuple[bool, bool, bool, float]:
    """A tune is named as one or has lyrics, is more than a few notes, has no chords, is high."""
    named = bool(_TUNE_NAME.search(_name(messages))) or any(m.type == "lyrics" for m in messages)
    line = _top_line(notes)
    height = sum(note.key for note in line) / len(line)
    return named, len(line) > longest / 5, len(line) > 0.8 * len(notes), height


def _name(messages: Any) -> str:
    """MIDI names have no stated encoding, so this is the name in each likely one."""
    raw: bytes = messages.name.encode("latin-1")
    return " ".join(raw.decode(encoding, "ignore") for encoding in ("utf-8", "cp950"))


def _top_line(notes: list[Note]) -> Melody:
    """One note at a time, the highest of each chord, starting at once."""
    line: list[Note] = []
    for note in sorted(notes, key=lambda note: note.start):
        if not line:
            line.append(note)
        elif note.start - line[-1].start < _TOGETHER:
            line[-1] = max(line[-1], note, key=lambda note: note.key)
        elif note.key > line[-1].key or note.end > line[-1].end:
            if note.start - line[-1].end < _LEGATO:
                line[-1] = line[-1]._replace(end=note.start)
            line.append(note)
    first = line[0].start
    return tuple(note._replace(start=note.start - first, end=note.end - first) for note in line)
