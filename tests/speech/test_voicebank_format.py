import json
import lzma

import numpy as np
import pytest

from taigilex.errors import DataError
from taigilex.speech.packed_samples import pack_samples, unpack_samples
from taigilex.speech.pitchmarks import with_marks
from taigilex.speech.voicebank import RecordedPlace, Take, Voicebank, read_voice_info
from taigilex.speech.voicebank_writer import write_packed_copy, write_voicebank

SAMPLES = np.random.default_rng(0).uniform(-1, 1, 2000).astype(np.float32)
SOUND = with_marks(SAMPLES, 16000, [np.arange(500.25, 1900, 80)])
TAKE = Take(
    "ts", "iah", 10, 500, 1990, release=200, coda=1800, tone=8, before="", after="p",
    place=RecordedPlace.FIRST, clip="食.wav", origin=7, cost=0.5, careful=True, features=(1.0, 2.0),
)  # fmt: skip


def write(folder, name="阿媽", takes=None):
    takes = takes or [(TAKE, SOUND), (TAKE._replace(initial=""), SOUND)]
    write_voicebank(folder, takes, name=name, rate=16000, credit="me")


@pytest.fixture
def folder(tmp_path):
    write(tmp_path / "我的 voice")
    return tmp_path / "我的 voice"


def test_a_take_comes_back_as_it_was_written_with_its_pitch_measured(folder):
    voice = Voicebank.open(folder)
    (take,) = voice.takes("tsiah")
    sound = voice.sound(take)
    assert take == TAKE._replace(pitch=(200, 200, 200), number=0)
    assert np.abs(sound.samples - SAMPLES).max() < 1 / 32767
    assert np.allclose(sound.marks, SOUND.marks)
    assert (sound.voiced == SOUND.voiced).all()
    assert (voice.syllables, voice.takes("ka")) == ({"tsiah", "iah"}, ())
    assert read_voice_info(folder) == ("阿媽", 16000, (200, 200, 200), "me", "", 0, 0)


@pytest.mark.parametrize("pattern", ["voice.json", "takes-*", "sounds-*"])
@pytest.mark.parametrize("damage", ["missing", "empty", "truncated", "flipped"])
def test_damage_to_any_file_is_reported_with_the_remedy(folder, pattern, damage):
    (path,) = folder.glob(pattern)
    content = bytearray(path.read_bytes())
    middle = len(content) // 2
    path.unlink()
    if damage == "flipped":
        content[middle] ^= 0xFF
    if damage != "missing":
        path.write_bytes(content[: {"empty": 0, "truncated": middle, "flipped": None}[damage]])
    with pytest.raises(DataError, match="taigilex setup"):
        Voicebank.open(folder).verify()


def test_a_later_format_asks_for_an_upgrade(folder):
    (folder / "voice.json").write_text(json.dumps({"format": 3}), encoding="utf-8")
    with pytest.raises(DataError, match="Upgrade"):
        Voicebank.open(folder)


def test_a_failed_rewrite_leaves_the_old_voice_and_no_litter(folder):
    def failing():
        yield TAKE, SOUND
        raise OSError("No space left on device")

    before = sorted(folder.iterdir())
    with pytest.raises(DataError, match="No space left"):
        write(folder, "new", failing())
    assert sorted(folder.iterdir()) == before
    assert Voicebank.open(folder).info.name == "阿媽"


def test_an_open_voice_keeps_speaking_while_it_is_replaced(folder):
    old = Voicebank.open(folder)
    write(folder, "new")
    old.verify()
    old.close()
    write(folder, "newer")
    assert Voicebank.open(folder).info.name == "newer"
    assert len(list(folder.iterdir())) == 3


def test_a_packed_copy_has_the_same_takes_and_samples(folder, tmp_path):
    write_packed_copy(folder, tmp_path / "packed")
    voice, copy = Voicebank.open(folder), Voicebank.open(tmp_path / "packed")
    assert (copy.info, copy.takes("tsiah")) == (voice.info, voice.takes("tsiah"))
    for ours, copied in zip(voice.sound(voice.take(1)), copy.sound(copy.take(1)), strict=True):
        assert np.array_equal(ours, copied)


def test_packing_survives_the_widest_leaps_and_helps_an_archive():
    leaps = np.array([-32768, 32767, -32768, 0, 32767, 32767, -1], np.int16)
    assert np.array_equal(unpack_samples(pack_samples(leaps)), leaps)
    hum = (9000 * np.sin(np.arange(8000) ** 1.1 / 50)).astype(np.int16)
    assert len(lzma.compress(pack_samples(hum))) < len(lzma.compress(hum.tobytes())) / 2
