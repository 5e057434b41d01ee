import numpy as np

from taigilex.models import network
from taigilex.sentence import make_word
from taigilex.tones.features import sentence_features
from taigilex.tones.scoring import WEIGHTS


def test_long_text_scores_the_same_in_blocks(monkeypatch):
    words = [make_word("我", "我", "gua2"), make_word("食飯", "食飯", "tsiah8-png7")] * 30
    features = sentence_features(words)
    whole = network.shipped_network(WEIGHTS).score(features)
    monkeypatch.setattr(network, "_BLOCK", 25)
    assert whole.shape == (90, 4)
    np.testing.assert_allclose(network.shipped_network(WEIGHTS).score(features), whole, atol=1e-3)


def test_sentences_scored_together_do_not_see_each_other(monkeypatch):
    words = [make_word("我", "我", "gua2"), make_word("食飯", "食飯", "tsiah8-png7")] * 9
    sentences = [sentence_features(words[:length]) for length in (1, 0, 18, 2, 7, 1, 0)]
    shipped = network.shipped_network(WEIGHTS)
    alone = [shipped.score(features) for features in sentences]
    monkeypatch.setattr(network, "_BLOCK", 25)
    for together, expected in zip(shipped.score_all(sentences), alone, strict=True):
        np.testing.assert_allclose(together, expected, atol=1e-3)
