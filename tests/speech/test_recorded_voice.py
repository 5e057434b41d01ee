import csv
from pathlib import Path

import numpy as np
import pytest
import soundfile

from taigilex.errors import DataError
from taigilex.phonology import INITIALS
from taigilex.speech.voicebank import RecordedPlace, Voicebank
from taigilex.speech.voices import recorded_voice
from taigilex.speech.voices.unit_table import COLOUR_HERTZ, TakeRow, read_units, write_tables

FLAT = (0.0,) * len(COLOUR_HERTZ)
ROWS = [
    TakeRow("一", 0, "l", "a", 0, 0, 800, 4000, 4000, 1, "", "m", 0.1, 0.0),
    TakeRow("一", 1, "m", "a", 4000, 4000, 4800, 8000, 8000, 1, "a", "", 0.2, 0.0),
    TakeRow("二", 0, "l", "a", 0, 0, 800, 4000, 4000, 1, "", "", 0.3, 0.0),
]


@pytest.fixture
def build(tmp_path):
    time = np.arange(8000) / 16000
    hum = np.sin(2 * np.pi * 200 * time) + np.sin(2 * np.pi * 4000 * time)
    soundfile.write(tmp_path / "一.wav", 0.3 * hum, 16000)
    soundfile.write(tmp_path / "二.wav", 0.02 * hum, 16000)
    write_tables(tmp_path, ROWS, {"一": FLAT, "二": (0, 0, 0, 0, -6, -6, -6, -6)})

    def run():
        recorded_voice.build(lambda c: tmp_path / f"{c}.wav", tmp_path / "voice", tables=tmp_path)
        return Voicebank.open(tmp_path / "voice")

    return run


def test_takes_are_cut_levelled_coloured_and_marked(build):
    voice = build()
    first, second, quiet = takes = [voice.take(number) for number in range(3)]
    assert [take.place for take in takes] == [
        RecordedPlace.FIRST,
        RecordedPlace.LAST,
        RecordedPlace.ALONE,
    ]
    assert first.origin + 1 == second.origin != quiet.origin - 1
    assert first.pitch == pytest.approx((200,) * 3, abs=1)
    loud, soft = (voice.sound(t).samples[t.boundary : t.end] for t in (first, quiet))
    assert soft.std() == pytest.approx(loud.std(), rel=0.05)
    spectrum = np.abs(np.fft.rfft(soft))  # 5 Hz a bin
    assert spectrum[800] / spectrum[40] == pytest.approx(0.5, abs=0.02)


@pytest.mark.parametrize(
    "spoil",
    [
        Path.unlink,
        lambda path: path.write_bytes(b"not audio"),
        lambda path: soundfile.write(path, np.zeros(100), 16000),
        lambda path: soundfile.write(path, np.zeros(24000), 48000),
    ],
)
def test_a_wrong_clip_is_named_and_the_old_voice_survives(build, tmp_path, spoil):
    build().close()
    spoil(tmp_path / "二.wav")
    with pytest.raises(DataError, match=r"二\.wav"):
        build()
    Voicebank.open(tmp_path / "voice").verify()


def test_the_committed_table_is_in_order_and_has_every_initial():
    rows = read_units()
    assert all(r.start <= r.release <= r.boundary < r.coda <= r.end for r in rows)
    assert list(dict.fromkeys(row.clip for row in rows)) == recorded_voice.needed_clips()
    assert {row.initial for row in rows} == set(INITIALS)


@pytest.mark.packs
def test_the_download_stays_under_100_megabytes(sources):
    with (sources / "RECORDINGS.tsv").open(encoding="utf-8", newline="") as file:
        sizes = {
            Path(r["path"]).stem: int(r["wav_bytes"]) for r in csv.DictReader(file, delimiter="\t")
        }
    assert sum(sizes[clip] for clip in recorded_voice.needed_clips()) <= 100e6
