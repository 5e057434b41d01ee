"""Makes a voicebank from a folder of recordings of single syllables, named like tsiah8.wav."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile

from taigilex.documents import safe_file_name
from taigilex.errors import InputError
from taigilex.models.arrays import Float64s
from taigilex.phonology import COMMON_FINALS, INITIALS, Syllable, parse_syllable
from taigilex.progress import Progress, no_progress
from taigilex.speech.filters import filtered, resample
from taigilex.speech.inventory import Inventory
from taigilex.speech.pitchmarks import ANYONE, SearchRange, search_range_for, track_pitch
from taigilex.speech.prosody import plan_alone
from taigilex.speech.recipes import Recipes
from taigilex.speech.sound import Samples, Sound
from taigilex.speech.voicebank import PitchRange, Take, Voicebank
from taigilex.speech.voicebank_writer import write_voicebank
from taigilex.speech.voices.lone_syllable import cut_syllable

RATE = 24000
LONGEST_RECORDING = 15  # seconds
RESERVED_NAMES = ("builtin", "recorded")
_READABLE = (".wav", ".flac", ".mp3", ".ogg", ".opus", ".aif", ".aiff")
_UNREADABLE = (".m4a", ".aac", ".wma", ".amr", ".webm", ".3gp")
_TAKE_NUMBER = re.compile(r"(?:[-_ .]\d+|\s*\(\d+\))$")
# Chosen, not tuned.
_SAMPLED_FOR_RANGE = 60
_RUMBLE = 50  # hertz


class ImportedVoice(NamedTuple):
    takes: int
    syllables: int
    """Toneless syllables that were recorded."""
    pitch: PitchRange
    skipped: tuple[str, ...]
    """Each file that was left out, and why."""
    missing_initials: tuple[str, ...]
    missing_finals: tuple[str, ...]
    """Common finals that no recording has."""
    joined: tuple[str, ...]
    """Syllables that were not recorded but can be joined from parts of others."""
    silent: tuple[str, ...]
    """Syllables that the voice cannot say."""


def check_name(name: str) -> str:
    """A voice's name is also its folder's, on every system."""
    if name.casefold() in RESERVED_NAMES:
        raise InputError(f"The name {name} is taken by Taigilex. Choose another with --name.")
    if not name or name.startswith(".") or safe_file_name(name, "") != name:
        raise InputError(f"{name!r} cannot name a voice. Choose a plain name with --name.")
    return name


def build(source: Path, target_folder: Path, progress: Progress = no_progress) -> ImportedVoice:
    """A voice already in `target_folder` is replaced only when the new one is complete."""
    skipped: list[str] = []
    named = list(_named_recordings(source, skipped))
    search = _search_range([path for path, _ in named])

    def takes() -> Iterator[tuple[Take, Sound]]:
        usable = 0
        for done, (path, syllable) in enumerate(named):
            progress("Cutting the recordings", done / len(named))
            try:
                take, sound = cut_syllable(_read(path), RATE, syllable, search)
            except InputError as error:
                skipped.append(f"{path.relative_to(source)}: {error}")
                continue
            usable += 1
            yield take._replace(clip=unicodedata.normalize("NFC", path.name)), sound
        if not usable:
            example = f" ({skipped[-1]})" if skipped else ""
            raise InputError(
                f"{source} has no usable recording{example}. "
                "Each must be one syllable, named like tsiah8.wav."
            )

    write_voicebank(target_folder, takes(), name=target_folder.name, rate=RATE)
    voice = Voicebank.open(target_folder)
    try:
        return _report(voice, sorted(skipped))
    finally:
        voice.close()


def _named_recordings(source: Path, skipped: list[str]) -> Iterator[tuple[Path, Syllable]]:
    if not source.is_dir():
        raise InputError(f"{source} is not a folder.")
    for path in sorted(source.rglob("*")):
        relative, suffix = path.relative_to(source), path.suffix.lower()
        if any(part.startswith(".") for part in relative.parts) or not path.is_file():
            continue
        if suffix in _UNREADABLE:
            skipped.append(f"{relative}: convert it to WAV, FLAC or MP3")
        elif suffix in _READABLE:
            stem = unicodedata.normalize("NFC", path.stem).strip()
            if syllable := parse_syllable(_TAKE_NUMBER.sub("", stem)):
                yield path, syllable
            else:
                skipped.append(f"{relative}: its name is not a syllable")


def _read(path: Path) -> Samples:
    """Mono at RATE, without offset or rumble."""
    try:
        with soundfile.SoundFile(path) as file:
            rate = file.samplerate
            channels = file.read(LONGEST_RECORDING * rate + 1, "float32", always_2d=True)
    except (soundfile.SoundFileError, OSError) as error:
        raise InputError("it is damaged, or is not a sound file") from error
    if len(channels) > LONGEST_RECORDING * rate:
        raise InputError(f"it is over {LONGEST_RECORDING} seconds, too long for one syllable")
    if not channels.any() or not np.isfinite(channels).all():
        raise InputError("no voice was found in it")
    # One channel, since two microphones out of step would cancel each other.
    samples = channels[:, channels.std(0).argmax()]
    samples = resample(samples - samples.mean(), rate, RATE)
    return filtered(samples, RATE, _without_rumble, padding=RATE // 10)


def _without_rumble(hertz: Float64s) -> Float64s:
    return np.interp(hertz, [_RUMBLE / 2, _RUMBLE], [0, 1])


def _search_range(paths: list[Path]) -> SearchRange:
    """Whether this is a man, a woman or a child, from a sample of the recordings."""
    tracks = [np.zeros(0)]
    for path in paths[:: len(paths) // _SAMPLED_FOR_RANGE + 1]:
        try:
            tracks.append(track_pitch(_read(path), RATE, ANYONE))
        except InputError:
            continue  # reported when it is cut
    hertz = np.concatenate(tracks)
    return search_range_for(hertz) if hertz.any() else ANYONE


def _report(voice: Voicebank, skipped: list[str]) -> ImportedVoice:
    takes = [voice.take(number) for number in range(len(voice))]
    initials, finals = {take.initial for take in takes}, {take.final for take in takes}
    recipes, recorded = Recipes(Inventory(voice)), voice.syllables
    wanted = (Syllable(initial, final, 1) for initial in INITIALS for final in COMMON_FINALS)
    lacking = {
        s.toneless: recipes.find(plan_alone(s)) for s in wanted if s.toneless not in recorded
    }
    return ImportedVoice(
        len(takes),
        len(recorded),
        voice.pitch,
        tuple(skipped),
        missing_initials=tuple(name for name in INITIALS if name and name not in initials),
        missing_finals=tuple(name for name in COMMON_FINALS if name not in finals),
        joined=tuple(name for name, recipe in lacking.items() if recipe),
        silent=tuple(name for name, recipe in lacking.items() if not recipe),
    )
