"""Files as each format version wrote them. Never regenerate one; a new version adds its own."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import parselmouth
import pytest

from taigilex import Taigilex
from taigilex.gui.settings import Settings, load_settings
from taigilex.notebook import Notebook
from taigilex.notebook.lessons import load_lesson
from taigilex.notebook.settings import SettingsFile
from taigilex.speech.voicebank import Voicebank

RELEASED = Path(__file__).with_name("released")


def assert_whole(sentence):
    assert (sentence.input, sentence.han) == ("他很好。", "伊真好。")
    assert [s.spoken.numbered for _, _, s in sentence.syllables()] == ["i1", "tsin7", "ho2"]
    assert sentence.words[0].syllables[0].pinned == "citation"


def test_a_lesson_of_version_1():
    lesson = load_lesson(RELEASED / "lesson-1.taigi")
    assert lesson.title == "第一課"
    assert_whole(lesson.sentences[0])


def test_a_notebook_of_version_1(tmp_path):
    with closing(sqlite3.connect(tmp_path / "notebook.db")) as db:
        db.executescript((RELEASED / "notebook-1.sql").read_text("utf-8"))
    with closing(Notebook(tmp_path / "notebook.db")) as book:
        assert book.set_aside is None
        assert [info.name for info in book.lists()] == ["第一課"]
        assert_whole(book.items(1)[0].sentence)
        assert book.own_words()[0][:3] == ("阿狗", "a1-kau2", "小狗")
        assert book.history() == ["今天"]


def test_a_notebook_of_version_2(tmp_path):
    with closing(sqlite3.connect(tmp_path / "notebook.db")) as db:
        db.executescript((RELEASED / "notebook-2.sql").read_text("utf-8"))
    with closing(Notebook(tmp_path / "notebook.db")) as book:
        assert book.set_aside is None
        ((item, mode, memory),) = book.flashcards.answered()
        assert_whole(item.sentence)
        assert (mode, memory.due.isoformat()) == ("listen", "2027-01-09T09:00:00+00:00")


def test_settings_of_version_1(tmp_path):
    path = shutil.copy(RELEASED / "settings-1.json", tmp_path / "settings.json")
    stored = json.loads(path.read_bytes())
    assert stored.pop("version") == 1
    file = SettingsFile(path)
    settings = load_settings(file)
    assert file.set_aside is None
    assert {key: getattr(settings, key) for key in stored} == stored
    # A key at its default would pass even if it were no longer read.
    assert [key for key in stored if getattr(Settings(), key) == stored[key]] == []


def test_a_voice_of_version_1_is_whole():
    """It holds a1 and i1, made of pulses at 200 Hz through three resonances."""
    with closing(Voicebank.open(RELEASED / "voice-1")) as voice:
        voice.verify()
        assert (voice.info.name, voice.rate, tuple(voice.pitch)) == ("teacher", 24000, (200,) * 3)
        takes = [voice.take(number) for number in range(len(voice))]
        assert [(take.final, take.tone, take.clip) for take in takes] == [
            ("a", 1, "a1.wav"),
            ("i", 1, "i1.wav"),
        ]


def test_a_voice_of_version_1_speaks(own_home):
    shutil.copytree(RELEASED / "voice-1", own_home.voices / "teacher")
    with Taigilex(own_home) as engine:
        audio = engine.speak(engine.read("a1 i1"), voice="teacher")
    assert audio.missing == ()
    sound = parselmouth.Sound(audio.samples.astype(float), audio.rate)
    pitch, formants = sound.to_pitch(), sound.to_formant_burg()
    a, i = middles = [(time.start + time.end) / 2 for time in audio.times]
    assert [pitch.get_value_at_time(at) for at in middles] == pytest.approx([200, 200], rel=0.25)
    assert formants.get_value_at_time(1, a) > 600 > formants.get_value_at_time(1, i)
