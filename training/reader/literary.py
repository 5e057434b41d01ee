"""A logistic regression that says whether a character's reading is literary."""

import sqlite3
import zlib
from collections.abc import Iterable

from taigilex.reader.build.characters import Candidate, candidates, likely_literary
from training.reader.regression import fit

_LITERARY_PENALTY = 1.0  # the weight of the L2 norm; chosen, not tuned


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
