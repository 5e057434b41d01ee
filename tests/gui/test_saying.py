"""The microphone buttons, and making your own voice. The built-in voice stands in for the user."""

import json
import shutil

import numpy as np
import pytest

from taigilex.errors import Code, MicrophoneError
from taigilex.gui.recording.say_button import RANGE_EXERCISE
from taigilex.phonology import parse_syllable
from taigilex.speech.audio import Audio

SAY = "Say it and compare"


class Mouth:
    """A microphone that hears each of `waiting` in turn, and then silence."""

    def __init__(self, user, *waiting):
        self.engine, self.waiting = user.session.engine, list(waiting)
        user.session.microphone = self

    def record(self, pause, listener):
        listener(0.5)
        if not self.waiting:
            return Audio(np.zeros(16000, np.float32), 16000)
        if isinstance(text := self.waiting.pop(0), Exception):
            raise text
        return self.engine.speak(self.engine.read(text), voice="builtin")


def verdicts(dialog):
    return [card.accessibleDescription() for card in dialog.comparing.attempt.cards.values()]


def test_a_new_learner_finds_their_range_and_gets_a_hint(user, tmp_path):
    Mouth(user, RANGE_EXERCISE[1], "ho5", "ho2")
    user.look_up("ho2")
    user.click(SAY)
    dialog, before = user.dialog(), set(user.home.root.rglob("*.wav"))
    assert "First, find your range" in user.sees(dialog)
    user.click("Record", dialog)
    stored = json.loads(user.home.settings.read_text("utf-8"))
    assert stored["version"] == 1 and 100 < stored["pitch_low"] < 200 < stored["pitch_high"] < 400
    user.click("Record", dialog)
    assert verdicts(dialog) == ["differs"] and "start higher and fall" in user.sees(dialog)
    user.click("Record", dialog)
    assert "Every tone matches" in user.sees(dialog)
    user.click(dialog.comparing.attempt.cards[0, 0])
    user.until(lambda: len(user.loudspeaker.played) == 2)
    assert set(user.home.root.rglob("*.wav")) == before
    user.click("Save the recording…", dialog)
    user.name_file(tmp_path / "mine.wav")
    assert (tmp_path / "mine.wav").read_bytes().startswith(b"RIFF")


def test_the_selected_sentence_is_listened_for_at_once(user_of, builtin_home):
    user = user_of(builtin_home, range_offered=True)
    Mouth(user, "tsin1 ho2")
    tab = user.write("Guá beh tsia̍h-pn̄g. Tsin hó.")
    user.click_syllable(tab.columns, 0, sentence=1)
    user.click(SAY)
    assert verdicts(user.dialog()) == ["matches", "matches"]


@pytest.mark.parametrize("language", ["en", "zh_TW"])
def test_each_problem_is_told_in_the_dialog(user_of, builtin_home, language):
    user = user_of(builtin_home, range_offered=True, language=language)
    codes = Code.NO_MICROPHONE, Code.MICROPHONE_REFUSED, Code.MICROPHONE_LOST
    Mouth(user, *(MicrophoneError(code.value, code=code) for code in codes), "si1-su1, si1-su1")
    user.click(user.write("Guá ài lán ê lāu-bú.").toolbar.say)
    recorder, told = user.dialog().comparing.recorder, set()
    for _ in range(5):
        assert recorder.problem.isVisible()
        told.add(recorder.problem.text())
        user.click(recorder.button)
    assert len(told) == 5 and {text.isascii() for text in told} == {language == "en"}


def test_a_voice_is_recorded_in_two_sittings(user):
    def sit(takes):
        user.pick(user.window.menuBar().actions()[3].menu(), "Make your own voice")
        dialog, said = user.dialog(), []
        for _ in range(takes):
            said.append(parse_syllable(dialog.prompt.text()))
            Mouth(user, said[-1].numbered)
            user.click("Record", dialog)
        return dialog, said

    try:
        dialog, first = sit(2)
        assert "2 of " in user.sees(dialog) and "no voice was heard" in user.sees(dialog)
        dialog.close()
        dialog, second = sit(1)
        user.type(dialog.name, "builtin")
        user.click("Make the voice", dialog)
        assert "cannot name a voice" in user.sees(dialog)
        user.type(dialog.name, "老師")
        user.click("Make the voice", dialog)
        assert user.session.voice == "老師"
        recorded = user.session.engine.synthesiser("老師").voicebank.syllables
        assert len(recorded) == 3 and set(recorded) == {one.toneless for one in first + second}
    finally:
        for folder in (user.home.takes, user.home.voices / "老師"):
            shutil.rmtree(folder, ignore_errors=True)
        user.session.engine.reload()
