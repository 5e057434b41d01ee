"""A voice on disk: takes of syllables with their pitch marks. docs/voicebank.md has the format."""

import io
import json
import mmap
import os
import zlib
from enum import IntEnum
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.errors import Code, DataError
from taigilex.speech.packed_samples import unpack_samples
from taigilex.speech.sound import Sound

FORMAT = 1
PACKED_FORMAT = 2
"""The same with `packed_samples`. Only the voice that an installer carries has it."""
MANIFEST = "voice.json"
FULL_SCALE = 32767
TEXT_COLUMNS = ("initial", "final", "before", "after", "clip")
_LOUDEST_ROOM_TONE = 0.005


class RecordedPlace(IntEnum):
    """Where a take stood in the phrase it was recorded in."""

    MIDDLE = 0
    FIRST = 1
    LAST = 2
    ALONE = 3


class Take(NamedTuple):
    """One rendition of a syllable. Positions count samples from the start of its Sound."""

    initial: str
    final: str
    start: int
    """Where the syllable begins, a stop's closure included. Anything earlier is margin."""
    boundary: int
    """Where the final begins; equal to `start` when there is no initial."""
    end: int
    """Where the syllable ends, a final stop's closure included. Anything later is margin."""
    release: int = 0
    """Where an initial stop's closure ends; the writer raises it to `start` at least."""
    coda: int = -1
    """Where a final stop's closure or a nasal coda begins; the writer turns -1 into `end`."""
    tone: int = 0
    """The tone as recorded; 0 when unknown."""
    before: str = "*"
    """The sound before it; empty for a pause, "*" when unknown or neutral."""
    after: str = "*"
    place: RecordedPlace = RecordedPlace.ALONE
    clip: str = ""
    """The recording it was cut from."""
    origin: int = -1
    """Takes that were neighbours in a recording have consecutive numbers; -1 for none."""
    cost: float = 0.0
    """The builder's opinion of it; 0 is best."""
    careful: bool = False
    """Fit to be heard alone: slow, with nothing of its neighbours in it."""
    joined: bool = False
    """Made from the initial of one recording and the final of another."""
    pitch: tuple[float, float, float] = (0.0, 0.0, 0.0)
    """Hertz in each third of the final's voiced part; 0 if none. Measured by the writer."""
    features: tuple[float, ...] = ()
    """Further measurements for unit choice, as many for every take of one voice."""
    # Only a voice cut from running speech has the next five, by which it is spoken in halves.
    initial_cost: float = 0.0
    """The builder's opinion of the initial; `cost` is then that of the final."""
    middles: tuple[int, ...] = ()
    """Where the initial and the final are halved."""
    voice_span: tuple[int, ...] = ()
    """Where the final's voice starts and stops."""
    contour: tuple[float, ...] = ()
    """Semitones from the voice's middle at `CONTOUR_POINTS` of that span."""
    cut_features: tuple[float, ...] = ()
    """Pitch and spectrum at each of the five ends of its halves."""
    number: int = -1
    """Its row in the voicebank. Set by the writer."""

    @property
    def toneless(self) -> str:
        return self.initial + self.final


_TAKE_FIELDS = frozenset(Take._fields)


class PitchRange(NamedTuple):
    """Hertz at the 5th, 50th and 95th percentile of the voice's pitch."""

    low: float
    middle: float
    high: float


class VoiceInfo(NamedTuple):
    name: str
    rate: int
    pitch: PitchRange
    credit: str = ""
    recipe: str = ""
    """Names the builder's inputs, so that a stale voice can be told from a current one."""
    room_tone: float = 0.0
    """The root mean square of the noise that runs under its speech and pauses."""
    echo: float = 0.0
    """The strength of the decay that is added to a voice which was never in a room."""


class Voicebank:
    """A read-only voice, safe to share between threads. Sounds are paged in as they are used."""

    def __init__(
        self, folder: Path, info: VoiceInfo, table: NDArray[Any], data: mmap.mmap, packed: bool
    ) -> None:
        self.folder = folder
        self.info = info
        self.rate = info.rate
        self.pitch = info.pitch
        self.table = table
        """A column for each of Take's fields, with text as UTF-8 bytes; a row for each take."""
        self._columns = table.dtype.names or ()
        self._data = data
        self._packed = packed
        self._rows: dict[str, list[int]] = {}
        for row, name in enumerate(np.char.add(table["initial"], table["final"]).tolist()):
            self._rows.setdefault(name.decode(), []).append(row)
        self._takes: dict[str, tuple[Take, ...]] = {}

    @classmethod
    def open(cls, folder: str | os.PathLike[str]) -> "Voicebank":
        """Raises DataError when the voice is missing, damaged or from a later version."""
        path = Path(folder)
        manifest = _read_manifest(path)
        try:
            encoded = (path / Path(manifest["takes"]).name).read_bytes()
            if zlib.crc32(encoded) != manifest["takes_crc32"]:
                raise ValueError("its table of takes fails its checksum")
            with (path / Path(manifest["sounds"]).name).open("rb") as file:
                if os.fstat(file.fileno()).st_size != manifest["sounds_bytes"]:
                    raise ValueError("its sound file has the wrong size")
                data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
            table, packed = np.load(io.BytesIO(encoded)), manifest["format"] == PACKED_FORMAT
            return cls(path, _info(path, manifest), table, data, packed)
        except (OSError, ValueError, KeyError, TypeError) as error:
            raise _damaged(path, error) from error

    def __len__(self) -> int:
        return len(self.table)

    @property
    def syllables(self) -> frozenset[str]:
        """The toneless syllables that have a take."""
        return frozenset(self._rows)

    def takes(self, toneless: str) -> tuple[Take, ...]:
        """Every take of a toneless syllable such as "tsiah"; empty when there is none."""
        if toneless not in self._takes:
            self._takes[toneless] = tuple(map(self.take, self._rows.get(toneless, ())))
        return self._takes[toneless]

    def take(self, number: int) -> Take:
        # A field that an older voice lacks keeps its default.
        fields: dict[str, Any] = {
            name: tuple(value.tolist()) if isinstance(value, np.ndarray) else value
            for name, value in zip(self._columns, self.table[number].item(), strict=True)
            if name in _TAKE_FIELDS
        }
        for name in TEXT_COLUMNS:
            fields[name] = fields[name].decode()
        fields["place"] = RecordedPlace(fields["place"])
        return Take(**fields, number=number)

    def sound(self, take: Take) -> Sound:
        """Raises DataError when this take's bytes are damaged."""
        offset, samples, marks, crc32 = self.table[take.number]["stored"].tolist()
        samples_at = 4 * marks  # the marks are float32, the samples int16, then a byte a mark
        voiced_at = samples_at + 2 * samples
        stored = self._data[offset : offset + voiced_at + marks]
        if zlib.crc32(stored) != crc32:
            raise _damaged(self.folder, f"a take of {take.toneless} fails its checksum")
        levels = stored[samples_at:voiced_at]
        return Sound(
            (unpack_samples(levels) if self._packed else np.frombuffer(levels, "<i2"))
            * np.float32(1 / FULL_SCALE),
            np.frombuffer(stored, "<f4", marks).astype(np.float64),
            np.frombuffer(stored, np.bool_, marks, voiced_at),
        )

    def verify(self) -> None:
        """Checks every take now, and not only when it is first spoken."""
        for number in range(len(self)):
            self.sound(self.take(number))

    def close(self) -> None:
        self._data.close()


def read_voice_info(folder: Path) -> VoiceInfo:
    """What a voice says of itself, without opening its takes."""
    return _info(folder, _read_manifest(folder))


def _read_manifest(folder: Path) -> dict[str, Any]:
    try:
        manifest: dict[str, Any] = json.loads((folder / MANIFEST).read_bytes())
        later = manifest["format"] > PACKED_FORMAT
    except FileNotFoundError as error:
        raise DataError(
            f"There is no voice in {folder}. {_REMEDY}", code=Code.DATA_DAMAGED
        ) from error
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise _damaged(folder, f"{MANIFEST} is unreadable") from error
    if later:
        raise DataError(
            f"The voice in {folder} needs a later Taigilex. Upgrade to use it.",
            code=Code.NEWER_FORMAT,
        )
    return manifest


def _info(folder: Path, manifest: dict[str, Any]) -> VoiceInfo:
    try:
        rate, pitch = int(manifest["rate"]), PitchRange(*map(float, manifest["pitch"]))
        if not (8000 <= rate <= 96000 and 30 < pitch.low <= pitch.middle <= pitch.high < 2000):
            raise ValueError("rate or pitch out of range")
        name, credit, recipe = (str(manifest[key]) for key in ("name", "credit", "recipe"))
        room_tone, echo = (float(manifest.get(key, 0)) for key in ("room_tone", "echo"))
        if not (0 <= room_tone <= _LOUDEST_ROOM_TONE and 0 <= echo <= 1):
            raise ValueError("room tone or echo out of range")
    except (ValueError, KeyError, TypeError) as error:
        raise _damaged(folder, f"{MANIFEST} is unreadable") from error
    return VoiceInfo(name, rate, pitch, credit, recipe, room_tone, echo)


_REMEDY = "Run `taigilex setup` to rebuild it, or `taigilex voice import` for a voice of your own."


def _damaged(folder: Path, cause: object) -> DataError:
    return DataError(
        f"The voice in {folder} is damaged ({cause}). {_REMEDY}", code=Code.DATA_DAMAGED
    )
