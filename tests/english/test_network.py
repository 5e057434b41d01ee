import numpy as np
import pytest

from taigilex.english.network.scoring import PrefixTree, pair_network
from taigilex.english.store.records import Corpus, Side


def numbers(text):
    return pair_network().units.numbers(
        text.split(), Side.ENGLISH if text.isascii() else Side.CHINESE
    )


def scores(source, *targets):
    tree, into = PrefixTree(), Side.CHINESE if source.isascii() else Side.ENGLISH
    for target in targets:
        tree.add(numbers(target))
    return pair_network().of_targets(numbers(source), tree, into, Corpus.EVERYDAY)


@pytest.mark.parametrize(
    ("source", "right", "wrong"),
    [
        ("他 不 喝 茶 .", "he does not drink tea .", "he does not drink milk ."),
        ("她 給 我 錢 .", "she gave me money .", "I gave her money ."),
        ("i eat at home .", "我 在 家 吃飯 .", "我 吃飯 在 家 ."),
    ],
)
def test_it_prefers_the_right_translation(source, right, wrong):
    better, worse = scores(source, right, wrong)
    assert better.sum() > worse.sum()


def test_a_score_does_not_depend_on_what_is_scored_with_it():
    source, target = "我 很 累 .", "I am very tired ."
    (alone,) = scores(source, target)
    _, in_a_tree = scores(source, "I am a cat .", target)
    sources = [numbers(source), numbers("他們 今天 晚上 都 不 在 家 .")]
    padded = pair_network().of_sources(sources, numbers(target), Side.ENGLISH, Corpus.EVERYDAY)[0]
    np.testing.assert_allclose(in_a_tree, alone, atol=1e-3)
    np.testing.assert_allclose(padded, alone, atol=1e-3)


def test_chinese_is_read_alike_however_it_was_divided():
    assert numbers("我 們 喜 歡 <number> 個") == numbers("我們 喜歡 <number> 個")
