"""The two pointwise models: what joins two tokens, and whether a reading is literary."""

import sqlite3
import zlib
from collections.abc import Iterable

from taigilex.reader.build.characters import Candidate, candidates, likely_literary
from taigilex.reader.join_features import boundary_features, previous_join_feature
from taigilex.reader.joins import as_typed
from taigilex.reader.tables import JoinWeights
from taigilex.reader.tokens import Token
from training.reader.regression import fit
from training.reader.samples import LatticeSample

_JOINS = (" ", "-", "--")
# Weights of the L2 norm; chosen, not tuned.
_JOIN_PENALTY = _LITERARY_PENALTY = 1.0


def train_joins(
    decoded: Iterable[tuple[LatticeSample, list[Token]]], smallest: float
) -> JoinWeights:
    rows, labels = [], []
    for sample, path in decoded:
        tokens, settled = as_typed(sample.stretch, path, segmented=False)
        previous = ""
        for start, features in boundary_features(sample.stretch, sample.lattice, tokens):
            join = sample.gold.joins[start]
            if start not in settled:
                rows.append(dict.fromkeys((*features, previous_join_feature(previous)), 1.0))
                labels.append(_JOINS.index(join))
            previous = join
    hyphen, neutral = fit(rows, labels, _JOIN_PENALTY, fewest=2)
    kept = [name for name in hyphen if max(abs(hyphen[name]), abs(neutral[name])) >= smallest]
    return JoinWeights({n: hyphen[n] for n in kept}, {n: neutral[n] for n in kept})


def train_literary(built_in: sqlite3.Connection, packs: sqlite3.Connection) -> dict[str, float]:
    """Learns the MOE's marks from what the built-in data knows of the same readings."""
    query = "SELECT han, reading, register FROM characters WHERE register != ''"
    marks = {(han, reading): register for han, reading, register in packs.execute(query)}
    marked = {
        han: [option._replace(register=marks.get((han, option.sound), "")) for option in options]
        for han, options in candidates(built_in).items()
        if len(options) > 1 and any(marks.get((han, o.sound)) == "literary" for o in options)
    }
    held_out = {han for han in marked if zlib.crc32(han.encode()) % 5 == 0}
    trial = _fit_literary(options for han, options in marked.items() if han not in held_out)
    right = sum(
        marks.get((h, likely_literary(marked[h], trial)[0])) == "literary" for h in held_out
    )
    print(f"literary reading found for {right} of {len(held_out)} held-out characters")
    return _fit_literary(marked.values())


def _fit_literary(characters: Iterable[list[Candidate]]) -> dict[str, float]:
    options = [option for options in characters for option in options]
    labels = [int(option.register == "literary") for option in options]
    (weights,) = fit([option.features for option in options], labels, _LITERARY_PENALTY)
    return {name: round(weight, 2) for name, weight in weights.items()}
