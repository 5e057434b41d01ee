"""The committed tables that say where the recorded voice's takes lie in the clips."""

import csv
import zlib
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from taigilex.speech.tables import VOICE_TABLES

UNITS, CLIPS = "units.tsv", "clips.tsv"
COLOUR_HERTZ = (150, 500, 1000, 1700, 2700, 4000, 5500, 7500)


class TakeRow(NamedTuple):
    """One take. Marks count samples of the clip; the fields mean what they do in `Take`."""

    clip: str
    syllable: int
    """Which syllable of the clip it is."""
    initial: str
    final: str
    start: int
    release: int
    boundary: int
    coda: int
    end: int
    tone: int
    before: str
    after: str
    initial_cost: float
    final_cost: float


def read_units(folder: Path = VOICE_TABLES) -> list[TakeRow]:
    return [
        TakeRow(
            clip, int(syllable), initial, final, int(start), int(release), int(boundary),
            int(coda), int(end), int(tone), before, after,
            float(initial_cost), float(final_cost),
        )
        for clip, syllable, initial, final, start, release, boundary, coda, end, tone, before,
        after, initial_cost, final_cost in _read(folder / UNITS)
    ]  # fmt: skip


def read_colours(folder: Path = VOICE_TABLES) -> dict[str, tuple[float, ...]]:
    """For each clip, the decibels to add at COLOUR_HERTZ."""
    return {clip: tuple(map(float, gains)) for clip, *gains in _read(folder / CLIPS)}


def checksum(folder: Path = VOICE_TABLES) -> str:
    text = "".join((folder / name).read_text(encoding="utf-8") for name in (UNITS, CLIPS))
    return f"{zlib.crc32(text.encode()):08x}"


def write_tables(
    folder: Path, rows: Iterable[TakeRow], colours: Mapping[str, Sequence[float]]
) -> None:
    _write(folder / UNITS, [TakeRow._fields, *rows])
    _write(folder / CLIPS, [("clip", *COLOUR_HERTZ), *((c, *g) for c, g in colours.items())])


def _read(path: Path) -> list[list[str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file, delimiter="\t"))[1:]


def _write(path: Path, rows: Iterable[Sequence[object]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter="\t", lineterminator="\n").writerows(rows)
