from itertools import pairwise, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from taigilex.phonology import Accent, Sandhi
from taigilex.sentence import Doubt, Use, make_word
from taigilex.tones import apply, apply_tones, citation_word
from taigilex.tones.decoding import OUT_OF_REACH, best_path
from taigilex.tones.slots import CHANGED, CITATION, NEUTRAL

STOP = make_word("。", "。", None)._replace(syllables=())
SURE, TORN = [9.0, 0.0, -9.0, -9.0], [0.5, 0.0, -9.0, -9.0]


@pytest.fixture
def scored(monkeypatch):
    """The syllables of some words, when the network gives these scores."""

    def syllables(words, *rows, accent=Accent.COMMON):
        with_marks = [SURE, *rows, SURE, SURE]
        monkeypatch.setattr(apply, "running_scores", lambda _: np.array(with_marks, dtype=float))
        return [each for word in apply_tones([*words, STOP], accent) for each in word.syllables]

    return syllables


def word(han, reading, **first):
    made = make_word(han, han, reading)
    return made._replace(syllables=(made.syllables[0]._replace(**first), *made.syllables[1:]))


def test_a_close_call_is_doubted_and_names_its_rival(scored):
    words = [word("我", "gua2"), word("藥", "ioh8"), word("食", "tsiah8")]
    sure, torn, last = scored(words, SURE, TORN, TORN)
    assert (sure.doubt, sure.rival) == (None, None)
    assert (torn.sandhi, torn.doubt, torn.rival) == (Sandhi.CHANGED, Doubt.TONE, Sandhi.CITATION)
    assert (last.sandhi, last.doubt) == (Sandhi.CITATION, None)  # the full stop decides


def test_a_doubtful_neutral_tone_puts_the_tone_before_it_in_doubt(scored):
    first, second = scored([word("出", "tshut4"), word("去", "khi3")], [1, 0, -9, -9], [0, 0, 2, 0])
    assert (first.sandhi, first.rival) == (Sandhi.CITATION, Sandhi.CHANGED)
    assert (second.sandhi, second.rival) == (Sandhi.NEUTRAL, Sandhi.CITATION)


@pytest.mark.parametrize(("neutral", "rival"), [(5, Sandhi.CHANGED), (9, None)])
def test_only_a_very_sure_neutral_tone_settles_a_close_call_before_it(scored, neutral, rival):
    words = [word("坐", "tse7"), word("落", "loh8")]
    first, second = scored(words, [0, 1, -9, -9], [0, 0, neutral, 0])
    assert (first.sandhi, first.rival) == (Sandhi.CITATION, rival)
    assert (second.sandhi, second.rival) == (Sandhi.NEUTRAL, None)


@pytest.mark.parametrize(("han", "label"), [("這", Sandhi.CITATION), ("劑", Sandhi.CHANGED)])
def test_a_word_that_only_sounds_like_a_demonstrative_may_change(scored, han, label):
    first, _ = scored([word(han, "tse1"), word("藥", "ioh8")], [5, 0, -9, -9], SURE)
    assert first.sandhi == label


@pytest.mark.parametrize(
    "words",
    [
        [word("藥", "ioh8", pinned=Sandhi.CHANGED), word("食", "tsiah8")],
        [word("藥", "ioh8", checked=True), word("食", "tsiah8")],
        [word("食", "tsiah8"), word("矣", "--ah4", pinned=Sandhi.NEUTRAL)],
        [word("十一", "tsap8-it4")._replace(use=Use.NUMBER)],
        [word("a", "a1")._replace(use=Use.DRILL), word("食", "tsiah8")],
        [word("uai", "uai9"), word("食", "tsiah8")],
        [word("舅", "ku7"), word("仔", "a2", pinned=Sandhi.CITATION)],
    ],
    ids=["pinned", "checked", "typed --", "list number", "drill", "tone 9", "the same before 仔"],
)
def test_no_doubt_where_there_is_nothing_to_choose(scored, words):
    other = word("好", "ho2")
    syllables = scored([*words, other], TORN, TORN if len(words) == 1 else SURE, SURE)
    assert [(each.doubt, each.rival) for each in syllables] == [(None, None)] * 3


@pytest.mark.parametrize("row", [SURE, TORN])
@pytest.mark.parametrize("doubt", [Doubt.READING, Doubt.WORD])
def test_another_kind_of_doubt_is_kept(scored, doubt, row):
    assert (
        scored([word("藥", "ioh8", doubt=doubt), word("食", "tsiah8")], row, SURE)[0].doubt is doubt
    )


def test_a_doubt_goes_when_the_tone_becomes_sure(scored):
    doubted = word("藥", "ioh8", doubt=Doubt.TONE, rival=Sandhi.CITATION)
    first, _ = scored([doubted, word("食", "tsiah8")], SURE, SURE)
    assert (first.doubt, first.rival) == (None, None)


UNSTRESSED = [-9.0, -9.0, -9.0, 9.0]
KEPT = [0.0, 9.0, -9.0, -9.0]


@pytest.mark.parametrize(
    ("han", "reading", "accent", "rival"),
    [
        ("紅", "ang5", Accent.COMMON, Sandhi.CHANGED),
        ("紅", "ang5", Accent.QUANZHOU, None),
        ("新", "sin1", Accent.COMMON, None),
    ],
)
def test_tone_five_before_a_following_tone_has_two_forms(scored, han, reading, accent, rival):
    first, _ = scored([word(han, reading), word("的", "e5")], KEPT, UNSTRESSED, accent=accent)
    assert (first.sandhi, first.rival) == (Sandhi.CITATION, rival)


@pytest.mark.parametrize(("pinned", "tone"), [(Sandhi.CITATION, 5), (Sandhi.CHANGED, 7)])
def test_either_form_of_tone_five_leaves_the_particle_unstressed(scored, pinned, tone):
    first, second = scored([word("來", "lai5", pinned=pinned), word("矣", "ah4")], KEPT, UNSTRESSED)
    assert (first.spoken.tone, first.doubt, first.ends_group) == (tone, None, False)
    assert (second.spoken.numbered, second.sandhi) == ("a7", Sandhi.FOLLOWING)


def test_a_headword_is_never_doubted():
    idiom = citation_word(word("跤麻手軟", "kha1-ba5-tshiu2-nng2"), Accent.COMMON)
    assert not any(each.doubt for each in idiom.syllables)


@given(st.lists(st.lists(st.integers(-6, 6), min_size=3, max_size=3), min_size=1, max_size=5))
def test_labels_and_margins_are_those_of_trying_every_path(rows):
    totals = {
        path: sum(row[label] for row, label in zip(rows, path, strict=True))
        for path in product((CHANGED, CITATION, NEUTRAL), repeat=len(rows))
        if (CHANGED, NEUTRAL) not in pairwise(path)
    }
    labels, margins = best_path(np.array([[*row, -99] for row in rows], dtype=float))
    best = max(totals.values())
    assert totals[tuple(labels)] == best
    for at, chosen in enumerate(labels):
        assert margins[at, chosen] == np.inf
        for label in {CHANGED, CITATION, NEUTRAL} - {chosen}:
            behind = best - max(total for path, total in totals.items() if path[at] == label)
            margin = min(behind, max(rows[at][chosen] - rows[at][label], 0))
            assert margins[at, label] == (margin if behind < OUT_OF_REACH else np.inf)
