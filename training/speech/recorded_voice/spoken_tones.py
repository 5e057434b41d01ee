"""Works out which tone each token was spoken in. The labels give only its citation tone.

A token either kept that tone or changed it, and the two sound different: expectation-
maximisation over pitch and length tells which, starting from "kept before a pause".
"""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from scipy.special import softmax
from scipy.stats import multivariate_normal

from taigilex.phonology import ChangeTable, Syllable, change_tone
from taigilex.speech.tone_model import tone_key
from training.speech.recorded_voice.tokens import Token

_ROUNDS = 12
_SURE = 0.7
# Syllables that are nearly always neutral when they end a phrase.
_PARTICLES = frozenset({"ah4", "lah4", "leh4", "eh4", "e5", "khi3"})


def read_citation_tones(path: Path) -> dict[int, list[str]]:
    rows = (line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()[1:])
    return {int(clip): text.split() for clip, text in rows}


def _readings(token: Token, labels: Sequence[str]) -> tuple[str, str] | None:
    """Its tone if kept and if changed."""
    label = labels[token.index] if token.index < len(labels) else ""
    if label[:-1] != token.name or np.isnan(token.contour[0]):
        return None
    if label in _PARTICLES and not token.after:
        return "0", "0"
    citation = Syllable(token.cut.initial, token.cut.final, int(label[-1]))
    before_a = list(labels[token.index + 1 : token.index + 2]) == ["a2"]
    changed = change_tone(citation, table=ChangeTable.BEFORE_A if before_a else ChangeTable.GENERAL)
    return tone_key(citation, changed=False), tone_key(changed, changed=True)


def infer_tones(tokens: Sequence[Token], citation: dict[int, list[str]]) -> None:
    """Set `tone` and `keeps_tone` wherever the evidence is clear."""
    pairs = [(t, r) for t in tokens if (r := _readings(t, citation.get(t.clip, ())))]
    known = [token for token, _ in pairs]
    paused = np.array([not token.after for token in known])
    tones = np.array([readings for _, readings in pairs])
    # Left free, kept 4 and 8 would drift to the commoner changed tones: pauses anchor them.
    anchored = np.isin(tones, ["4", "8"])
    classes = np.char.add(tones, np.where(paused[:, None] & ~anchored, ".", ""))
    trusted = ~anchored | paused[:, None]
    clips = np.unique([token.clip for token in known], return_inverse=True)[1]
    points = np.array([[*token.contour[::2], np.log(token.length + 0.01)] for token in known])
    keeps = np.where(paused, 0.9, 0.3)
    prior = np.column_stack([keeps, 1 - keeps])
    shares, expected = prior, np.tile(points.mean(0), (len(points), 1))
    for _ in range(_ROUNDS):
        # Each clip has a key of its own.
        keys = np.bincount(clips, (points - expected)[:, :3].mean(1)) / (np.bincount(clips) + 1)
        points_in_key = points - np.outer(keys[clips], [1, 1, 1, 0])
        scores, means = np.log(prior), np.zeros((len(points), 2, 4))
        for name in np.unique(classes):
            rows, columns = np.nonzero(classes == name)
            own, weights = points_in_key[rows], (shares * trusted)[rows, columns] + 1e-6
            mean = np.average(own, 0, weights)
            spread = ((own - mean).T * weights) @ (own - mean) + np.diag([9, 9, 9, 0.5])
            spread /= weights.sum() + 2
            scores[rows, columns] += multivariate_normal.logpdf(own, mean, spread)
            means[rows, columns] = mean
        shares = softmax(scores, 1)
        expected = (shares[:, :, None] * means).sum(1)
    for (token, readings), share in zip(pairs, shares, strict=True):
        if share.max() > _SURE or readings[0] == "0":
            token.keeps_tone = bool(share[0] > share[1])
            token.tone = readings[0] if token.keeps_tone else readings[1]
