"""Writes the format that `voicebank` reads."""

import contextlib
import io
import json
import math
import os
import uuid
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

from taigilex.errors import DataError, write_failure
from taigilex.speech.packed_samples import pack_samples
from taigilex.speech.sound import Sound
from taigilex.speech.voicebank import (
    FORMAT,
    FULL_SCALE,
    MANIFEST,
    PACKED_FORMAT,
    TEXT_COLUMNS,
    PitchRange,
    Take,
    Voicebank,
    VoiceInfo,
)

_NUMBERS = {
    "start": "<i4", "boundary": "<i4", "end": "<i4", "tone": "i1",
    "release": "<i4", "coda": "<i4", "place": "u1",
    "origin": "<i4", "cost": "<f4", "careful": "?", "joined": "?", "pitch": "<f4",
    "features": "<f4", "initial_cost": "<f4", "middles": "<i4", "voice_span": "<i4",
    "contour": "<f4", "cut_features": "<f4",
}  # fmt: skip
_StoredTake = tuple[Take, tuple[int, int, int, int]]


def write_voicebank(
    folder: Path,
    takes: Iterable[tuple[Take, Sound]],
    *,
    name: str,
    rate: int,
    credit: str = "",
    recipe: str = "",
    pitch: PitchRange | None = None,
    room_tone: float = 0.0,
    echo: float = 0.0,
    packed: bool = False,
) -> None:
    """Streams `takes` to disk. A voice already in `folder` stays whole until the last step.

    The data files get new names and only the manifest is replaced, because Windows cannot
    replace a file that a running window has mapped.
    """
    stamp = uuid.uuid4().hex[:8]
    sounds, table = folder / f"sounds-{stamp}.bin", folder / f"takes-{stamp}.npy"
    draft = folder / f"draft-{stamp}.json"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with sounds.open("wb") as file:
            rows = [_store(file, take, sound, rate, packed) for take, sound in takes]
            _sync(file)
        if not rows:
            raise DataError(f"The voice {name} has no takes.")
        array, encoded = _tabulate(rows), io.BytesIO()
        np.save(encoded, array)
        _write(table, encoded.getvalue())
        pitch = pitch or _pitch_range(name, array)
        info = VoiceInfo(name, rate, pitch, credit, recipe, room_tone, echo)
        manifest = {
            "format": PACKED_FORMAT if packed else FORMAT,
            **info._asdict(),
            "takes": table.name,
            "takes_crc32": zlib.crc32(encoded.getvalue()),
            "sounds": sounds.name,
            "sounds_bytes": sounds.stat().st_size,
        }
        _write(draft, json.dumps(manifest, ensure_ascii=False, indent=1).encode())
        draft.replace(folder / MANIFEST)
    except BaseException as error:
        _remove([sounds, table, draft])
        with contextlib.suppress(OSError):
            folder.rmdir()  # only if it is empty
        if isinstance(error, OSError):
            raise DataError(
                f"Cannot write the voice to {folder}: {error}", code=write_failure(error)
            ) from error
        raise
    for pattern in ("sounds-*.bin", "takes-*.npy", "draft-*.json"):
        _remove(path for path in folder.glob(pattern) if path not in (sounds, table))


def write_packed_copy(source: Path, folder: Path) -> None:
    """The same voice, sample for sample, in the format that suits an installer."""
    with contextlib.closing(Voicebank.open(source)) as voice:
        takes = map(voice.take, range(len(voice)))
        sounds = ((take, voice.sound(take)) for take in takes)
        write_voicebank(folder, sounds, **voice.info._asdict(), packed=True)


def _store(file: BinaryIO, take: Take, sound: Sound, rate: int, packed: bool) -> _StoredTake:
    if not 0 <= take.start <= take.boundary < take.end <= len(sound.samples):
        raise ValueError(f"the take of {take.toneless} does not lie inside its sound")
    if not len(sound.marks) or len(sound.marks) != len(sound.voiced):
        raise ValueError(f"the take of {take.toneless} lacks pitch marks")
    samples = np.rint(np.clip(sound.samples, -1, 1) * FULL_SCALE).astype("<i2")
    levels = pack_samples(samples) if packed else samples.tobytes()
    stored = sound.marks.astype("<f4").tobytes() + levels + sound.voiced.tobytes()
    offset = file.tell()
    file.write(stored)
    measured = take._replace(
        # A take from another voicebank was measured there, before its marks were rounded.
        pitch=take.pitch if packed else _pitch_thirds(take, sound, rate),
        release=max(take.release, take.start),
        coda=take.end if take.coda < 0 else take.coda,
    )
    return measured, (offset, len(samples), len(sound.marks), zlib.crc32(stored))


def _pitch_thirds(take: Take, sound: Sound, rate: int) -> tuple[float, float, float]:
    positions, hertz = sound.pitch(rate)
    values = hertz[(positions >= take.boundary) & (positions < take.end)].tolist() or [0.0]
    count = len(values)
    thirds = (sorted(values[count * i // 3 : math.ceil(count * (i + 1) / 3)]) for i in range(3))
    first, second, third = (part[len(part) // 2] for part in thirds)
    return first, second, third


def _tabulate(rows: list[_StoredTake]) -> NDArray[Any]:
    columns = {
        name: np.array([getattr(t, name).encode() for t, _ in rows]) for name in TEXT_COLUMNS
    }
    for name, kind in _NUMBERS.items():
        columns[name] = np.array([getattr(take, name) for take, _ in rows], kind)
    columns["stored"] = np.array([stored for _, stored in rows], "<i8")
    table = np.empty(len(rows), [(name, c.dtype, c.shape[1:]) for name, c in columns.items()])
    for name, column in columns.items():
        table[name] = column
    return table


def _pitch_range(name: str, table: NDArray[Any]) -> PitchRange:
    hertz = table["pitch"][table["pitch"] > 0]
    if not hertz.size:
        raise DataError(f"No take of the voice {name} has a pitch.")
    return PitchRange(*(round(float(value), 1) for value in np.percentile(hertz, [5, 50, 95])))


def _write(path: Path, content: bytes) -> None:
    with path.open("wb") as file:
        file.write(content)
        _sync(file)


def _sync(file: BinaryIO) -> None:
    file.flush()
    os.fsync(file.fileno())


def _remove(paths: Iterable[Path]) -> None:
    for path in paths:
        with contextlib.suppress(OSError):  # still mapped, on Windows: the next write removes it
            path.unlink()
