import pytest

from taigilex.gui.sounds.circle import NODES, target_of
from taigilex.phonology import Accent, parse_syllable
from taigilex.practice.recited_tones import with_tone


def test_the_chart_puts_a_syllable_together_and_plays_it(user):
    user.click("Sounds")
    chart = user.window.sounds().explorer.chart
    user.click("k", chart)
    assert user.hears() == "ka1"
    user.click("un", chart)
    user.click(chart.tones[8])
    assert user.hears() == "kut8"
    assert chart.finals["ut"].isChecked()


def test_a_syllable_typed_in_any_spelling(user):
    explorer = user.window.sounds().explorer
    for typed in ("tsiah8", "chia̍h", "ㄐㄧㄚㆷ˙", "ziah6", "tɕiaʔ˦"):
        user.type(explorer.box, typed)
        assert explorer.syllable.numbered == "tsiah8"
    assert user.hears() == "tsiah8"
    assert {"chia̍h", "tsia̍h", "ziah6", "ciah8"} < set(user.sees(explorer).split())
    assert explorer.words.rows[0].title == "食"
    user.type(explorer.box, "qqq")
    assert "not a Taiwanese syllable" in explorer.note.text()


def test_the_circle_follows_the_accent_and_plays(user):
    tab = user.window.sounds()
    tab.pages.setCurrentIndex(1)
    user.click(tab.tone_change.circle.nodes["5"])
    assert user.hears() == "tai5 tai7 tai7 uan5"
    user.choose(tab.tone_change.accent, "Quanzhou accent")
    user.click("Play")
    assert user.hears() == "tai5 tai3 tai3 uan5"


def test_the_circle_has_the_textbook_arrows():
    assert {name: target_of(name, Accent.COMMON) for name in NODES} == {
        "1": "7", "7": "3", "3": "2", "2": "1", "5": "7",
        "4 -h": "2", "8 -h": "3", "4 -ptk": "8 -ptk", "8 -ptk": "4 -ptk",
    }  # fmt: skip


@pytest.mark.parametrize(
    ("syllable", "tone", "partner"),
    [("kun1", 4, "kut4"), ("tok8", 5, "tong5"), ("sann1", 8, "sannh8"), ("sng1", 4, "sngh4")],
)
def test_tones_are_recited_with_the_matching_coda(syllable, tone, partner):
    assert with_tone(parse_syllable(syllable), tone).numbered == partner
