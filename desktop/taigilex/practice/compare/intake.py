"""Reads and saves a learner's recording, and refuses one that cannot be judged."""

import io
from pathlib import Path

import numpy as np

from taigilex.documents import replacing
from taigilex.errors import Code, InputError
from taigilex.speech.audio import Audio

LONGEST = 60
"""Seconds."""
# Chosen, not tuned.
_FAINTEST = 5e-4  # of full scale
_AT_THE_LIMIT, _LOUD = 0.98, 0.1  # of the peak
_MOST_CLIPPED = 0.06  # of the loud samples; pitch survives a little


def read_recording(path: Path) -> Audio:
    """Its loudest channel, since two microphones out of step would cancel each other."""
    import soundfile

    try:
        with path.open("rb") as stream, soundfile.SoundFile(stream) as file:
            rate = file.samplerate
            channels = file.read(LONGEST * rate + 1, "float32", always_2d=True)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}", code=Code.CANNOT_READ) from error
    except soundfile.SoundFileError as error:
        message = f"{path} is damaged, or is not WAV, FLAC, MP3, Ogg or AIFF"
        raise InputError(message, code=Code.FILE_KIND) from error
    if not np.isfinite(channels).all():
        raise InputError(f"{path} is damaged: it holds samples that are not numbers")
    return Audio(channels[:, np.abs(channels).sum(0).argmax()], rate)


def save_recording(recording: Audio, path: Path) -> None:
    import soundfile

    content = io.BytesIO()
    soundfile.write(content, recording.samples.clip(-1, 1), recording.rate, format="WAV")
    with replacing(path, make_folder=True) as draft:
        draft.write_bytes(content.getvalue())


def check_recording(recording: Audio) -> None:
    if recording.duration > LONGEST:
        message = f"the recording is over {LONGEST} seconds. Compare a sentence at a time."
        raise InputError(message, code=Code.TOO_LONG_TO_COMPARE)
    if not len(recording.samples) or np.ptp(recording.samples) < 2 * _FAINTEST:
        raise no_voice()
    sizes = np.abs(recording.samples)
    peak = min(float(sizes.max()), 1.0)
    clipped = (sizes >= _AT_THE_LIMIT * peak).sum()
    if clipped > _MOST_CLIPPED * (sizes > _LOUD * peak).sum():
        raise InputError(
            "the recording is too loud, and is clipped. "
            "Move back from the microphone, or turn its level down.",
            code=Code.CLIPPED_RECORDING,
        )


def no_voice() -> InputError:
    message = "the recording is silent: no voice was heard. Speak up, nearer to the microphone."
    return InputError(message, code=Code.SILENT_RECORDING)
