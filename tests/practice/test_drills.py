import random
from collections import Counter
from functools import partial

import pytest

from taigilex import Taigilex
from taigilex.practice.drills import DrillKind, Quiz
from taigilex.practice.recited_tones import TONES


@pytest.fixture
def quiz(any_home):
    with Taigilex(any_home) as engine:
        yield Quiz(engine.lexicon, partial(engine.headword, accent="quanzhou"), random.Random(1))


def test_a_real_word_is_asked_by_the_tone_that_is_heard(quiz):
    questions = [quiz.ask(DrillKind.WORDS) for _ in range(60)]
    assert {each.right[0] for each in questions} == set(TONES)
    assert all(each.right == (each.word.syllables[-1].spoken.tone,) for each in questions)


def test_a_pair_differs_in_one_tone_and_either_may_be_right(quiz):
    questions = [quiz.ask(DrillKind.PAIRS) for _ in range(40)]
    assert {each.right for each in questions} == {(1,), (2,)}
    for question in questions:
        one, other = ([each.spoken for each in word.syllables] for word in question.words)
        assert one[:-1] == other[:-1]
        assert one[-1][:2] == other[-1][:2]
        assert one[-1].tone != other[-1].tone
        assert question.word.syllables[-1].spoken == question.syllable


def test_tone_change_follows_the_textbook_and_accepts_either_accent(quiz):
    questions = (quiz.ask(DrillKind.CHANGES) for _ in range(150))
    rules = {(q.syllable.tone, q.syllable.final.endswith("h"), q.right) for q in questions}
    assert rules == {
        (1, False, (7,)), (7, False, (3,)), (3, False, (2,)), (2, False, (1,)), (5, False, (3, 7)),
        (4, False, (8,)), (8, False, (4,)), (4, True, (2,)), (8, True, (3,)),
    }  # fmt: skip


def test_a_missed_tone_comes_round_more_often(quiz):
    missed = quiz.ask(DrillKind.SYLLABLES)
    for _ in range(5):
        assert not quiz.answer(missed, 9)
    asked = Counter(quiz.ask(DrillKind.SYLLABLES).right for _ in range(100))
    assert asked[missed.right] > 30
