"""Renders the built-in voice, a take of every legal syllable, from the committed envelopes."""

import zlib
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from taigilex.builders import vocoder
from taigilex.builders.derived_units import Deriver
from taigilex.builders.envelopes import Unit, load_table
from taigilex.builders.vocoder import FRAME, RATE
from taigilex.paths import VOICE_TABLES
from taigilex.phonology import FINALS, INITIALS
from taigilex.progress import Progress, no_progress
from taigilex.speech.phones import STOP_CODAS, VOICED_INITIALS, rhyme_of
from taigilex.speech.sound import Sound
from taigilex.speech.voicebank import Take
from taigilex.speech.voicebank_writer import write_voicebank

TABLE = VOICE_TABLES / "builtin_envelopes.npz"
CREDIT = (
    "Rendered from spectra averaged over the SuíSiann recordings "
    "(voice Ông Siù-iông, published by ÌTHUÂN, CC BY-SA 4.0)"
)
_RENDERER = 1  # raise it when the same table would come out differently
_STAGE = "Rendering the built-in voice"
_SILENCE = -140.0
_CODA_CLOSURE = 10  # frames
_PEAK = 0.95


def recipe() -> str:
    """What `VoiceInfo.recipe` holds when a rendered voice is up to date."""
    return f"builtin-{_RENDERER}-{zlib.crc32(TABLE.read_bytes()):08x}"


def build(target_folder: Path, progress: Progress = no_progress) -> None:
    table = load_table(TABLE)
    write_voicebank(
        target_folder,
        _takes(Deriver(table.units), progress),
        name="builtin",
        rate=RATE,
        credit=CREDIT,
        recipe=recipe(),
        pitch=table.pitch,
    )


def _takes(deriver: Deriver, progress: Progress) -> Iterator[tuple[Take, Sound]]:
    for done, initial in enumerate(INITIALS):
        progress(_STAGE, done / len(INITIALS))
        for final in FINALS:
            yield _render(initial, final, deriver.syllable(initial, rhyme_of(initial, final)))
    progress(_STAGE, 1.0)


def _render(initial: str, final: str, unit: Unit) -> tuple[Take, Sound]:
    release, stopped = unit.closure, rhyme_of(initial, final).coda in STOP_CODAS
    boundary, sounding = release + unit.boundary, release + len(unit.frames)
    end = sounding + _CODA_CLOSURE * stopped
    envelopes = np.full((end, unit.frames.shape[1]), _SILENCE, np.float32)
    envelopes[release:sounding] = unit.frames
    frames = np.arange(end)
    voiced = (frames >= (release if initial in VOICED_INITIALS else boundary)) & (frames < sounding)
    hissing = (frames < boundary) & (initial == "j")
    samples = vocoder.render(envelopes, voiced, hissing, zlib.crc32((initial + final).encode()))
    samples *= min(1.0, _PEAK / float(np.abs(samples).max()))
    take = Take(
        initial, final, 0, boundary * FRAME, end * FRAME,
        release=release * FRAME, coda=(release + unit.coda) * FRAME, careful=True,
    )  # fmt: skip
    return take, Sound(samples, (frames + 0.5) * FRAME, voiced)
