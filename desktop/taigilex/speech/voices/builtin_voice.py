"""Renders the built-in voice, a take of every legal syllable, from the committed envelopes."""

import zlib
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from taigilex.models.arrays import Float32s
from taigilex.phonology import FINALS, INITIALS
from taigilex.progress import Progress, no_progress
from taigilex.speech.context import PAUSE, SOUNDS
from taigilex.speech.phones import STOP_CODAS, VOICED_INITIALS, Rhyme, rhyme_of
from taigilex.speech.room import ROOM_TONE
from taigilex.speech.sound import Sound
from taigilex.speech.tables import ENVELOPES
from taigilex.speech.voicebank import Take
from taigilex.speech.voicebank_writer import write_voicebank
from taigilex.speech.voices import vocoder
from taigilex.speech.voices.derived_templates import Deriver
from taigilex.speech.voices.envelopes import Template, load_table, sharpened, syllable_key
from taigilex.speech.voices.vocoder import FRAME, RATE

CREDIT = (
    "Rendered from spectra averaged over the SuíSiann recordings "
    "(voice Ông Siù-iông, published by ÌTHUÂN, CC BY-SA 4.0)"
)
_RENDERER = 3  # raise it when the same table would come out differently
_STAGE = "Rendering the built-in voice"
# Chosen, not tuned.
_ECHO = 0.12
_SILENCE = -140.0
_CODA_CLOSURE = 10  # frames
_PEAK = 0.95
_CAREFUL_COST = 0.2  # so that a phrase takes a flowing template where there is one
_TAIL = 4  # frames in which a syllable is already heading for the next
_VOWEL_IN = 6
_BREATH_IN = 9  # frames over which h swells; a sudden start is the mark of kh


def recipe() -> str:
    """What `VoiceInfo.recipe` holds when a rendered voice is up to date."""
    return f"builtin-{_RENDERER}-{zlib.crc32(ENVELOPES.read()):08x}"


def build(target_folder: Path, progress: Progress = no_progress) -> None:
    table = load_table(ENVELOPES)
    write_voicebank(
        target_folder,
        _takes(table.templates, progress),
        name="builtin",
        rate=RATE,
        credit=CREDIT,
        recipe=recipe(),
        pitch=table.pitch,
        room_tone=ROOM_TONE,
        echo=_ECHO,
    )


def _takes(templates: dict[str, Template], progress: Progress) -> Iterator[tuple[Take, Sound]]:
    deriver = Deriver(templates)
    for done, initial in enumerate(INITIALS):
        progress(_STAGE, done / len(INITIALS))
        for final in FINALS:
            rhyme = rhyme_of(initial, final)
            take, sound = _render(initial, final, _from_silence(deriver.syllable(initial, rhyme)))
            yield take._replace(careful=True, before=PAUSE, after=PAUSE, cost=_CAREFUL_COST), sound
            for before in SOUNDS[1:]:
                if template := templates.get(syllable_key(initial, rhyme, before)):
                    take, sound = _render(initial, final, _flowing(template, rhyme))
                    yield take._replace(before=before), sound
    progress(_STAGE, 1.0)


def _swelling(frames: Float32s, count: int) -> Float32s:
    return (
        frames + np.interp(np.arange(len(frames)), [0, count], [-15, 0]).astype(np.float32)[:, None]
    )


def _from_silence(template: Template) -> Template:
    """A bare vowel that starts at full strength has the onset of a p."""
    return (
        template
        if template.boundary
        else template._replace(frames=_swelling(template.frames, _VOWEL_IN))
    )


def _flowing(template: Template, rhyme: Rhyme) -> Template:
    """Without the dip that averaging over many following consonants leaves at its end."""
    if rhyme.coda in STOP_CODAS:
        return template
    frames = template.frames[:-_TAIL]
    return template._replace(frames=frames, coda=min(template.coda, len(frames)))


def _render(initial: str, final: str, template: Template) -> tuple[Take, Sound]:
    release, stopped = template.closure, rhyme_of(initial, final).coda in STOP_CODAS
    boundary, sounding = release + template.boundary, release + len(template.frames)
    end = sounding + _CODA_CLOSURE * stopped
    envelopes = np.full((end, template.frames.shape[1]), _SILENCE, np.float32)
    envelopes[release:sounding] = template.frames
    if initial == "h":
        envelopes = _swelling(envelopes, min(_BREATH_IN, boundary))
    frames = np.arange(end)
    voiced = (frames >= (release if initial in VOICED_INITIALS else boundary)) & (frames < sounding)
    envelopes[voiced] = sharpened(envelopes[voiced])
    hissing = (frames < boundary) & (initial == "j")
    samples = vocoder.render(envelopes, voiced, hissing, zlib.crc32((initial + final).encode()))
    samples *= min(1.0, _PEAK / float(np.abs(samples).max()))
    take = Take(
        initial, final, 0, boundary * FRAME, end * FRAME,
        release=release * FRAME, coda=(release + template.coda) * FRAME,
    )  # fmt: skip
    return take, Sound(samples, (frames + 0.5) * FRAME, voiced)
