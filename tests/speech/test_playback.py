import os
import shutil
import subprocess
import sys
import threading
import time
from contextlib import nullcontext
from ctypes.util import find_library
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from taigilex.errors import DataError, PlaybackError
from taigilex.speech.audio import Audio, SyllableTime
from taigilex.speech.playback import Player, Position, feeder, portaudio
from taigilex.speech.playback.portaudio import PortAudio

RATE = 16000


def tone(seconds, times=()):
    wave = 0.5 * np.cos(2 * np.pi * 400 * np.arange(int(seconds * RATE)) / RATE)
    return Audio(wave.astype(np.float32), RATE, times)


class FakeLibrary:
    """Like sounddevice, it sees what is plugged in only when it is initialised."""

    class PortAudioError(Exception):
        pass

    def __init__(self, *plugged, rates=(RATE,), channels=(1, 2)):
        self.plugged = list(plugged)  # the first is the default
        self.rates, self.channels = rates, channels
        self.streams = []
        self.wrote = threading.Event()
        self.unplugged = "raises"  # or "fills", as PortAudio 19.7 does; or "hangs" in every call
        self.test_over = threading.Event()

    def _terminate(self):
        assert all(stream.closed for stream in self.streams)

    def _initialize(self):
        self.listed = list(self.plugged)
        self.default = SimpleNamespace(hostapi=0, device=(-1, 0 if self.listed else -1))

    def query_devices(self, index=None, kind=None):
        if kind:
            return {"default_samplerate": float(self.rates[0])}
        return [
            {"name": name, "index": index, "hostapi": 0, "max_output_channels": 2}
            for index, name in enumerate(self.listed)
        ]

    def OutputStream(self, samplerate, device, channels, **_):
        if samplerate not in self.rates or channels not in self.channels:
            raise self.PortAudioError("Invalid sample rate")
        self.streams.append(FakeStream(self, device or 0, samplerate, channels))
        return self.streams[-1]


class FakeStream:
    latency = 0.01

    def __init__(self, library, device, samplerate, channels):
        self.library, self.device, self.name = library, device, library.listed[device]
        self.samplerate, self.channels = samplerate, channels
        self.blocks, self.closed, self.drained = [], False, False

    def gone_and(self, *ways):
        return self.name not in self.library.plugged and self.library.unplugged in ways

    @property
    def write_available(self):
        return 0 if self.gone_and("fills") else 300

    def write(self, block):
        if self.gone_and("fills", "hangs") or len(block) > 300:
            self.library.test_over.wait()
        if self.gone_and("raises"):
            raise self.library.PortAudioError("Device unavailable")
        self.blocks.append(block)
        self.library.wrote.set()

    def start(self):
        pass

    def abort(self, ignore_errors):
        if self.gone_and("hangs"):
            self.library.test_over.wait()

    def stop(self, ignore_errors):
        self.drained = True

    def close(self, ignore_errors):
        self.closed = True

    @property
    def samples(self):
        return np.concatenate(self.blocks)[:, 0] / 32767


@pytest.fixture(autouse=True)
def always_rescan(monkeypatch):
    monkeypatch.setattr(portaudio, "_FRESH", 0)


def player_for(library, **options):
    return Player(outputs=[PortAudio(library)], **options)


def test_a_new_sound_stops_the_old_and_ends_after_it():
    library, ends = FakeLibrary("speakers"), []
    player = player_for(library)
    old = player.play(tone(60), on_end=lambda error: ends.append(("old", error)))
    assert library.wrote.wait(20)
    new = player.play(tone(0.02), on_end=lambda error: ends.append(("new", error)))
    assert new.wait(20)
    assert ends == [("old", None), ("new", None)]
    assert (old.stopped, new.stopped) == (True, False)
    assert [stream.drained for stream in library.streams] == [False, True]


def test_positions_name_the_syllable_being_heard_after_the_lead_in():
    class Scripted:
        def connect(self, device):
            return nullcontext(self.play)

        def play(self, samples, rate, watch):
            lengths.append(len(samples) / rate)
            for seconds in (0.05, 0.12, 0.32, 0.35, 0.45):
                watch(seconds)

    first, second = SyllableTime(0, 0, 0.0, 0.1), SyllableTime(1, 0, 0.1, 0.2)
    lengths, seen = [], []
    player = Player(lead_in=0.3, outputs=[Scripted()])
    player.play([tone(0.2, (first, second))] * 2, seen.append).wait()
    assert lengths == [0.5, 0.2]
    heard = [(0, None), (0, first), (0, second), (1, first), (1, second), (1, None)]
    assert seen == [Position(*position) for position in heard]


def test_the_default_device_is_followed_and_a_chosen_one_is_used_while_it_is_there():
    library = FakeLibrary("speakers")
    player = player_for(library)
    player.play(tone(0.01)).wait()
    library.plugged = ["headphones", "speakers"]
    player.play(tone(0.01)).wait()
    assert player.devices() == ["headphones", "speakers"]
    player.device = "speakers"
    player.play(tone(0.01)).wait()
    library.plugged = ["headphones"]
    player.play(tone(0.01)).wait()
    assert [stream.name for stream in library.streams] == ["speakers", "headphones"] * 2


@pytest.fixture
def headphones(monkeypatch):
    """A library with headphones and speakers, whose hanging calls return after the test."""
    monkeypatch.setattr(feeder, "STALLED", 0.3)
    library = FakeLibrary("headphones", "speakers")
    yield library
    library.test_over.set()


@pytest.mark.parametrize("way", ["raises", "fills", "hangs"])
def test_sound_carries_on_when_headphones_are_pulled_out(headphones, way):
    def unplug(position):
        if position.time:
            headphones.unplugged, headphones.plugged = way, ["speakers"]

    player = player_for(headphones)
    assert player.play(tone(1.2, (SyllableTime(0, 0, 0.1, 1.2),)), unplug).wait(20)
    before, after = (np.count_nonzero(abs(each.samples) > 0.1) for each in headphones.streams)
    whole = np.count_nonzero(abs(tone(1.2).samples) > 0.1)
    assert whole - before <= after < 0.95 * whole
    assert headphones.streams[0].closed == (way != "hangs")
    assert player.play(tone(0.01)).wait(20)
    assert [stream.name for stream in headphones.streams] == ["headphones", *["speakers"] * 2]


def test_closing_does_not_wait_for_a_call_that_hangs(headphones):
    player = player_for(headphones)
    playback = player.play(tone(60))
    assert headphones.wrote.wait(20)
    headphones.unplugged, headphones.plugged = "hangs", []
    player.close()
    assert playback.wait(20)
    assert not headphones.streams[0].closed


def test_an_output_that_never_returns_holds_up_neither_the_next_sound_nor_closing(monkeypatch):
    class Stuck:
        def connect(self, device):
            return nullcontext(lambda *_: entered.release() or test_over.wait())

    entered, test_over = threading.Semaphore(0), threading.Event()
    monkeypatch.setattr("taigilex.speech.playback.player._LONGEST_JOIN", 0.01)
    stuck = Player(outputs=[Stuck()])
    try:
        for _ in range(2):
            playback = stuck.play(tone(1))
            assert entered.acquire(timeout=20)
        stuck.close()
        assert not playback.done
    finally:
        test_over.set()


def test_a_passage_goes_through_one_stream_whatever_its_rates():
    library = FakeLibrary("speakers")
    faster = Audio(np.full(2400, 0.25, np.float32), 24000)
    player_for(library).play([tone(0.05), faster, tone(0.05)]).wait()
    (stream,) = library.streams
    assert np.count_nonzero(abs(stream.samples - 0.25) < 0.005) == pytest.approx(1600, abs=100)
    assert stream.drained


STUCK_AT_EXIT = """
import atexit, sys, threading
from tests.speech.test_playback import FakeLibrary, Player, tone
library = sys.modules["sounddevice"] = FakeLibrary("headphones")
library._initialize()
library._initialized = 1
atexit.register(lambda: library._initialized and threading.Event().wait())  # as sounddevice does
Player().play(tone(60))
library.wrote.wait()
library.unplugged, library.plugged = "hangs", []
"""


def test_the_program_ends_though_a_stream_is_stuck():
    root = Path(__file__).parents[2]
    subprocess.run([sys.executable, "-c", STUCK_AT_EXIT], cwd=root, check=True, timeout=60)


def test_a_device_that_takes_only_48k_stereo_gets_the_same_pitch():
    library = FakeLibrary("hdmi", rates=(48000,), channels=(2,))
    player_for(library).play(tone(0.1)).wait()
    samples = library.streams[0].samples[:4800]
    expected = 0.5 * np.cos(2 * np.pi * 400 * np.arange(4800) / 48000)
    assert np.abs(samples - expected)[300:-300].max() < 0.01


def test_no_output_names_the_cause_and_the_remedy():
    ends = []
    playback = player_for(FakeLibrary()).play(tone(0.1), on_end=ends.append)
    with pytest.raises(PlaybackError, match=r"no output device.*Connect a speaker"):
        playback.wait()
    assert ends == [playback.error]


def test_an_error_in_synthesis_ends_the_sound_after_what_was_ready():
    def audios():
        yield tone(0.01)
        raise DataError("damaged")

    library = FakeLibrary("speakers")
    with pytest.raises(DataError, match="damaged"):
        player_for(library).play(audios()).wait()
    assert library.streams[0].drained


def test_an_endless_passage_is_drawn_only_a_little_ahead():
    drawn = []

    def audios():
        while True:
            drawn.append(1)
            yield tone(30)

    library = FakeLibrary("speakers")
    player = player_for(library)
    playback = player.play(audios())
    assert library.wrote.wait(20)
    time.sleep(0.1)
    player.close()
    assert playback.done
    assert len(drawn) <= 3


REAL_PLAYBACK = """
import sys
import numpy as np
if sys.argv[1] == "aplay":
    sys.modules["sounddevice"] = None
from taigilex.speech.audio import Audio
from taigilex.speech.playback import Player
from taigilex.speech.playback.portaudio import PORTAUDIO
player = Player(lead_in=0.05, outputs=[PORTAUDIO] if sys.argv[1] == "portaudio" else None)
player.play(Audio(np.arange(1, 3201, dtype=np.float32) / 32767, 16000)).wait()
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs ALSA's file plugin")
@pytest.mark.parametrize("route", ["portaudio", "aplay"])
def test_samples_really_reach_alsa(tmp_path, route):
    programs = tmp_path / "bin"  # aplay alone, so that a desktop's sound server stays silent
    programs.mkdir()
    found = find_library("portaudio") if route == "portaudio" else shutil.which("aplay")
    if not found:
        pytest.skip(f"{route} is not installed")
    raw = tmp_path / "out.raw"
    (tmp_path / ".asoundrc").write_text(
        f'pcm.!default {{ type file; slave.pcm "null"; file "{raw}"; format "raw" }}',
        encoding="utf-8",
    )
    environment = os.environ | {"HOME": str(tmp_path)}
    if route == "aplay":
        (programs / "aplay").symlink_to(found)
        environment["PATH"] = str(programs)
    subprocess.run([sys.executable, "-c", REAL_PLAYBACK, route], env=environment, check=True)
    played = np.fromfile(raw, "<i2")
    assert not played[:800].any()
    assert played[800:4000].tolist() == list(range(1, 3201))
