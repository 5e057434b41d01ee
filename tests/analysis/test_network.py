import numpy as np
import pytest

from taigilex.analysis import network
from taigilex.analysis.tones.features import sentence_features
from taigilex.errors import DataError
from taigilex.sentence import make_word


def test_long_text_scores_the_same_in_blocks(monkeypatch):
    words = [make_word("我", "我", "gua2"), make_word("食飯", "食飯", "tsiah8-png7")] * 30
    features = sentence_features(words)
    whole = network.shipped_network("tones").score(features)
    monkeypatch.setattr(network, "_BLOCK", 25)
    assert whole.shape == (90, 4)
    np.testing.assert_allclose(network.shipped_network("tones").score(features), whole, atol=1e-3)


@pytest.mark.parametrize("content", [None, b"", b"PK\x03\x04 cut short"])
def test_missing_or_damaged_weights_are_named(monkeypatch, tmp_path, content):
    monkeypatch.setattr(network, "MODELS", tmp_path)
    if content is not None:
        (tmp_path / "tones.npz").write_bytes(content)
    with pytest.raises(DataError, match=r"tones\.npz is missing or damaged"):
        network.load_arrays("tones")
