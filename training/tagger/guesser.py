"""Train the out-of-context tag guesser on the CKIP tags of the Taihoa dictionary of 2000.

python -m training.tagger.guesser PACKS BUILT_IN --sources MIRROR
"""

import argparse
import csv
import random
import re
import tempfile
from pathlib import Path

import numpy as np
import pycrfsuite
from sqlite_utils import Database

from taigilex.models.network import feature_key
from taigilex.models.weights import Arrays
from taigilex.tagger.build import core_tags, dictionary_cues
from taigilex.tagger.guessing import WEIGHT_STEP, WEIGHTS, Guesser, form_cues
from training.corpora.options import add_sources
from training.models.options import add_out

_TAIHOA = "Taiwanese-Corpus/Tinn-liong-ui_2000_taihoa-dictionary/教育部建議用字/Taihoa.csv"
# The dictionary uses CKIP's finer, older tags. Its `b`, a bound form, is no part of speech.
_COARSER = [
    ("Df.*", "Dfa"),
    ("D[b-dg-hj].*", "D"),
    ("Cb.*", "Cbb"),
    ("Ca.*", "Caa"),
    ("Ne", "Neqa"),
    (r"P\d*", "P"),
    ("T.?", "T"),
    ("VR", "VB"),
]
_TAG_NAMES = """A Caa Cbb D Da Dfa Di Dk I Na Nb Nc Ncd Nd Nep Neqa Nes Neu Nf Ng Nh P T
VA VAC VB VC VCL VD VE VF VG VH VHC VI VJ VK VL"""
TAGS = _TAG_NAMES.split()
# Chosen; `--tune` measures a change to them on a tenth of the words.
_SPARSITY = 0.45  # L1 weight: a word earns a weight of its own only where the other cues err
_LEAST_WEIGHT = 0.15  # nats
_WITH_DICTIONARY_CUES = 0.9  # of the words; the rest are seen by their form alone

CuesAndTag = tuple[list[str], str]


def taihoa_tags(sources: Path) -> dict[str, list[str]]:
    tags: dict[str, list[str]] = {}
    with (sources / _TAIHOA).open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            for tag in map(_coarser, (row["pos_h"] or "").split(";")):
                if tag in TAGS and tag not in tags.setdefault(row["台語漢字"], []):
                    tags[row["台語漢字"]].append(tag)
    return tags


def _coarser(tag: str) -> str:
    return next((new for old, new in _COARSER if re.fullmatch(old, tag)), tag)


def make_samples(tags: dict[str, list[str]], lexicons: list[Database]) -> list[CuesAndTag]:
    """Each word as one of the lexicons describes it, or by its form alone."""
    known = [dictionary_cues(db) for db in lexicons]
    samples = []
    for han, own in tags.items():
        views = [cues[han] for cues in known if han in cues]
        cues = (
            random.choice(views)
            if views and random.random() < _WITH_DICTIONARY_CUES
            else form_cues(han)
        )
        samples += [(cues, tag) for tag in own[:2]]
    return samples


def train(samples: list[CuesAndTag]) -> Arrays:
    trainer = pycrfsuite.Trainer(verbose=False)
    for cues, tag in samples:
        trainer.append([[str(feature_key(cue)) for cue in cues]], [tag])
    trainer.set_params({"c1": _SPARSITY, "c2": 0.05, "max_iterations": 80})
    with tempfile.TemporaryDirectory() as folder:
        trainer.train(f"{folder}/model")
        tagger = pycrfsuite.Tagger()
        with tagger.open(f"{folder}/model"):
            weights = tagger.info().state_features
    rows = sorted(
        (int(key), TAGS.index(tag), round(weight / WEIGHT_STEP))
        for (key, tag), weight in weights.items()
        if abs(weight) >= _LEAST_WEIGHT
    )
    keys, tags, steps = np.array(rows).T
    return {
        "labels": np.array(TAGS),
        "keys": keys.astype(np.uint32),
        "tags": tags.astype(np.uint8),
        "weights": steps.clip(-127, 127).astype(np.int8),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicons", type=Path, nargs="+")
    add_sources(parser)
    add_out(parser, WEIGHTS)
    parser.add_argument("--tune", action="store_true", help="hold out a tenth and write nothing")
    arguments = parser.parse_args()
    random.seed(0)
    lexicons = [Database(path) for path in arguments.lexicons]
    tags = taihoa_tags(arguments.sources)
    for han, own in core_tags(lexicons[0]).items():
        both = dict.fromkeys(own[:1] + tags.get(han, []) + own)
        tags[han] = [tag for tag in both if tag in TAGS]
    held = {han for han in tags if arguments.tune and tags[han] and feature_key(han) % 10 == 0}
    arrays = train(make_samples({han: tags[han] for han in tags if han not in held}, lexicons))
    print(len(arrays["keys"]), "weights")
    if not held:
        WEIGHTS.in_folder(arguments.out).save_arrays(arrays)
        return
    for path, db in zip(arguments.lexicons, lexicons, strict=True):
        cues = {han: own for han, own in dictionary_cues(db).items() if han in held}
        guesses = zip(cues, Guesser(arrays).guess(list(cues.values())), strict=True)
        right = sum(guess.split()[0] in tags[han] for han, guess in guesses)
        print(f"{path}: {100 * right / len(cues):.1f}% of {len(cues)} unseen words")


if __name__ == "__main__":
    main()
