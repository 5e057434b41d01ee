"""A person's recordings in the window and in Anki decks. Beeps stand in for them."""

import sqlite3
import zipfile
from contextlib import closing

import pytest

from taigilex.engine.decks import export_anki
from taigilex.gui.columns.style import Row
from taigilex.gui.widgets.example import ExampleRow
from taigilex.notebook import Item
from taigilex.phonology import Accent
from taigilex.speech.recordings import Caption, Recordings, write_recordings
from tests.install.tiny_words import mp3

WHOSE = "Recorded by the Ministry of Education"
SAID = {
    "meal": ("食飯", "tsiah8-png7"),
    "taiwan": ("臺灣", "tai5-uan5"),
    "a": ("阿", "a1"),
    "example": ("一蕊花", "tsi̍t luí hue"),
}


@pytest.fixture
def listener(user, tmp_path, monkeypatch):
    for name in SAID:
        (tmp_path / name).write_bytes(mp3(name))
    files = [(Caption(name, *said), tmp_path / name) for name, said in SAID.items()]
    write_recordings(tmp_path / "words", files)
    monkeypatch.setattr(user.session.engine, "recordings", Recordings(tmp_path / "words"))
    return user


def heard_recording(user, name):
    user.hears()
    seconds, _ = user.loudspeaker.played.pop()
    user.loudspeaker.played.clear()
    duration = user.session.engine.recordings.find(*SAID[name]).audio().duration
    return seconds == pytest.approx(duration + user.session.settings.lead_in, abs=1e-4)


def test_a_headword_plays_its_recording_and_the_synthesised_form_is_a_click_away(listener):
    page = listener.look_up("食飯").entry_page
    assert WHOSE in listener.sees(page)
    listener.click(page.play_button)
    assert heard_recording(listener, "meal")
    listener.click_syllable(page.headword, 0, 1)
    assert heard_recording(listener, "meal")
    listener.click_syllable(page.headword, 0, 0, Row.SPOKEN)
    assert not heard_recording(listener, "meal")
    listener.click("Hear it synthesised")
    assert not heard_recording(listener, "meal")
    listener.session.change(speed=0.75)
    listener.click(page.play_button)
    assert not heard_recording(listener, "meal")


def test_another_accent_keeps_only_the_recordings_whose_tones_it_shares(listener):
    assert WHOSE in listener.sees(listener.look_up("臺灣").entry_page)
    listener.session.change(accent=Accent.QUANZHOU)  # where tone 5 changes to 3, not 7
    listener.wait()
    assert WHOSE not in listener.sees(listener.look_up("臺灣").entry_page)
    assert WHOSE in listener.sees(listener.look_up("食飯").entry_page)


def test_a_lone_syllable_borrows_its_homophones_recording(listener):
    assert listener.session.recorded_headword("鴉", "a1")[1].mp3 == mp3("a")
    assert listener.session.recorded_headword("啊", "--a1")[1] is None


def test_a_syllable_on_the_sounds_page_plays_its_recording(listener):
    listener.press("Ctrl+3")
    explorer = listener.window.sounds().explorer
    listener.click(explorer.chart.tones[1])
    assert heard_recording(listener, "a")
    assert WHOSE in listener.sees(explorer)
    listener.click(explorer.chart.tones[2])
    assert not heard_recording(listener, "a")
    assert WHOSE not in listener.sees(explorer)


def test_an_example_plays_its_recording(listener):
    example = ExampleRow(listener.session, *SAID["example"], "")
    listener.qtbot.addWidget(example)
    example.show()
    example.play()
    assert heard_recording(listener, "example")
    assert WHOSE in listener.sees(example)


def test_an_anki_card_carries_the_recordings_own_bytes_and_its_credit(listener, tmp_path):
    items = [Item(*SAID["meal"], "", "eat"), Item("學校", "hak8-hau7", "", "school")]
    export_anki(listener.session.engine, items, tmp_path / "deck.apkg", "Deck")
    with zipfile.ZipFile(tmp_path / "deck.apkg") as deck:
        assert mp3("meal") in (deck.read("0"), deck.read("1"))
        collection = deck.extract("collection.anki2", tmp_path)
    with closing(sqlite3.connect(collection)) as notes:
        fields = [text for (text,) in notes.execute("SELECT flds FROM notes ORDER BY id")]
    assert ["CC BY-ND" in text for text in fields] == [True, False]
