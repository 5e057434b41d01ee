import os
import subprocess
import sys
import threading
from ctypes.util import find_library
from types import SimpleNamespace

import numpy as np
import pytest

from taigilex.errors import Code, MicrophoneError
from taigilex.practice.microphone import Microphone
from taigilex.speech.playback.portaudio import PortAudio

RATE = 16000


def room(seconds):
    return np.random.default_rng(0).normal(0, 0.001, round(seconds * RATE)).astype(np.float32)


def voice(seconds):
    return np.sin(np.arange(round(seconds * RATE), dtype=np.float32) / 12) / 4


class Library:
    """As much of sounddevice as recording needs. It is its own stream."""

    PortAudioError = OSError
    samplerate = RATE

    def __init__(self, *parts, device=0, refuses=False, hangs=None):
        self.left = np.concatenate([room(0), *parts])
        self.default = SimpleNamespace(device=(device, 0))
        self.refuses, self.hangs, self.closed = refuses, hangs, False
        self._terminate = self._initialize = self.start = lambda: None

    def query_devices(self, kind):
        return {"default_samplerate": RATE}

    def InputStream(self, **_):
        if self.refuses:
            raise OSError("Unanticipated host error")
        return self

    @property
    def read_available(self):
        return len(self.left)

    def read(self, count):
        assert count <= len(self.left), "this read would block"
        block, self.left = self.left[:count], self.left[count:]
        return block[:, None], False

    def abort(self, ignore_errors):
        if self.hangs:
            self.hangs.wait()

    def close(self, ignore_errors):
        self.closed = True


def record(library, *listener):
    return Microphone(PortAudio(library)).record(0.7, *listener)


def test_it_stops_at_a_long_pause_and_not_at_a_short_one():
    library = Library(room(1), voice(0.5), room(0.4), voice(0.5), room(5))
    assert record(library).duration == pytest.approx(3.1, abs=0.1)
    assert library.closed


def test_it_stops_when_told_to():
    assert record(Library(room(1), voice(9)), lambda peak: peak < 0.1).duration < 1.1


@pytest.mark.parametrize(
    ("library", "code"),
    [
        (Library(device=-1), Code.NO_MICROPHONE),
        (Library(refuses=True), Code.MICROPHONE_REFUSED),
        (Library(0 * room(9)), Code.MICROPHONE_REFUSED),
        (Library(room(0.5)), Code.MICROPHONE_LOST),
    ],
)
def test_each_fault_has_its_own_code(library, code):
    with pytest.raises(MicrophoneError) as fault:
        record(library)
    assert fault.value.code == code


def test_a_driver_that_hangs_is_not_waited_for():
    library = Library(room(0.5), voice(0.5), room(2), hangs=threading.Event())
    try:
        assert record(library).duration > 1 and not library.closed
    finally:
        library.hangs.set()


REAL_CAPTURE = """
import sys, numpy
from taigilex.practice.microphone import Microphone
audio = Microphone().record(0.7)
numpy.savez(sys.argv[1], samples=audio.samples, rate=audio.rate)
"""


@pytest.mark.skipif(
    sys.platform != "linux" or not find_library("portaudio"), reason="needs ALSA's file plugin"
)
def test_samples_really_come_from_alsa(tmp_path):
    spoken = (np.concatenate([room(1), voice(1), room(9)]) * 32767).astype("<i2")
    spoken.tofile(tmp_path / "in.raw")
    (tmp_path / ".asoundrc").write_text(
        'pcm.source { type file; slave.pcm "null"; file "/dev/null"; '
        f'infile "{tmp_path}/in.raw" }}'
        "\npcm.!default { type plug; slave { pcm source; format S16_LE; channels 1 } }",
        encoding="utf-8",
    )
    command = [sys.executable, "-c", REAL_CAPTURE, tmp_path / "heard.npz"]
    subprocess.run(command, env=os.environ | {"HOME": str(tmp_path)}, check=True, timeout=120)
    heard = np.load(tmp_path / "heard.npz")
    samples = np.rint(heard["samples"] * 32768)
    assert len(samples) == pytest.approx(2 * RATE + 0.7 * heard["rate"], abs=0.1 * heard["rate"])
    assert samples.tolist() == spoken[: len(samples)].tolist()
