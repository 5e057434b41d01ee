"""Works out which tone each specimen was spoken in. The labels give only its citation tone.

A specimen either kept that tone or changed it, and the two sound different: expectation-
maximisation over pitch and length tells which, starting from "kept before a pause".
"""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from scipy.special import softmax
from scipy.stats import multivariate_normal

from taigilex.phonology import ChangeTable, Syllable, change_tone
from taigilex.speech.tone_model import tone_key
from training.speech.recorded_voice.specimens import Specimen

# Chosen, not tuned.
_ROUNDS = 12
_SURE = 0.7
# Syllables that are nearly always neutral when they end a phrase.
_PARTICLES = frozenset({"ah4", "lah4", "leh4", "eh4", "e5", "khi3"})


def read_citation_tones(path: Path) -> dict[int, list[str]]:
    rows = (line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()[1:])
    return {int(clip): text.split() for clip, text in rows}


def _readings(specimen: Specimen, labels: Sequence[str]) -> tuple[str, str] | None:
    """Its tone if kept and if changed."""
    label = labels[specimen.index] if specimen.index < len(labels) else ""
    if label[:-1] != specimen.name or np.isnan(specimen.contour[0]):
        return None
    if label in _PARTICLES and not specimen.after:
        return "0", "0"
    citation = Syllable(specimen.cut.initial, specimen.cut.final, int(label[-1]))
    before_a = list(labels[specimen.index + 1 : specimen.index + 2]) == ["a2"]
    changed = change_tone(citation, table=ChangeTable.BEFORE_A if before_a else ChangeTable.GENERAL)
    return tone_key(citation, changed=False), tone_key(changed, changed=True)


def infer_tones(specimens: Sequence[Specimen], citation: dict[int, list[str]]) -> None:
    """Set `tone` and `keeps_tone` wherever the evidence is clear."""
    pairs = [(t, r) for t in specimens if (r := _readings(t, citation.get(t.clip, ())))]
    known = [specimen for specimen, _ in pairs]
    paused = np.array([not specimen.after for specimen in known])
    tones = np.array([readings for _, readings in pairs])
    # Left free, kept 4 and 8 would drift to the commoner changed tones: pauses anchor them.
    anchored = np.isin(tones, ["4", "8"])
    # Any other tone has one class inside a phrase and another before a pause.
    classes = np.char.add(tones, np.where(paused[:, None] & ~anchored, " before a pause", ""))
    trusted = ~anchored | paused[:, None]
    clips = np.unique([specimen.clip for specimen in known], return_inverse=True)[1]
    points = np.array(
        [[*specimen.contour[::2], np.log(specimen.length + 0.01)] for specimen in known]
    )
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
    for (specimen, readings), share in zip(pairs, shares, strict=True):
        if share.max() > _SURE or readings[0] == "0":
            specimen.keeps_tone = bool(share[0] > share[1])
            specimen.tone = readings[0] if specimen.keeps_tone else readings[1]
