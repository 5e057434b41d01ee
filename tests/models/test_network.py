import numpy as np
import pytest

from taigilex.models import network
from taigilex.tagger.features import COLUMNS
from taigilex.tagger.tagger import WEIGHTS


@pytest.fixture(scope="module")
def shipped():
    return network.shipped_network(WEIGHTS)


def features(length):
    """Of a sentence that has known and unknown ones."""
    some = ["w我", "m食飯", "rtsiah8", "<我", ">飯", "gNa", "GVC", "never seen", "\ud800", "w的"]
    return [some[at * 7 % len(some)] for at in range(length * COLUMNS)]


def test_long_text_scores_the_same_in_blocks(shipped, monkeypatch):
    whole = shipped.score(features(90))
    monkeypatch.setattr(network, "_BLOCK", 25)
    assert whole.shape == (90, len(shipped.labels))
    np.testing.assert_allclose(shipped.score(features(90)), whole, atol=1e-3)


def test_sentences_scored_together_do_not_see_each_other(shipped, monkeypatch):
    sentences = [features(length) for length in (1, 0, 27, 3, 10, 1, 0)]
    alone = [shipped.score(each) for each in sentences]
    monkeypatch.setattr(network, "_BLOCK", 25)
    for together, expected in zip(shipped.score_all(sentences), alone, strict=True):
        np.testing.assert_allclose(together, expected, atol=1e-3)


def test_every_key_finds_its_own_embedding_and_no_other_key_finds_one(shipped):
    keys = WEIGHTS.arrays()["keys"]
    distinct, firsts = np.unique(keys, return_index=True)
    assert shipped._rows(distinct).tolist() == (firsts + 1).tolist()
    others = np.setdiff1d(np.concatenate((keys - 1, keys + 1, np.uint32([0, 2**32 - 1]))), keys)
    assert not shipped._rows(others).any()
