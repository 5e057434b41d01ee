"""The reader's shipped files: model-written tables and trained weights."""

from functools import cache
from typing import NamedTuple

from taigilex.models.weights import WeightsFile
from taigilex.paths import shipped

FOLDER = shipped("reader")
WEIGHTS = WeightsFile(FOLDER / "weights.json.gz", version=1)
USAGE = WeightsFile(FOLDER / "usage.json.gz", version=1)
LITERARY = WeightsFile(FOLDER / "literary.json.gz", version=1)


def table_rows(name: str) -> list[list[str]]:
    """The lines of a table, split at spaces, without its comments."""
    lines = (FOLDER / name).read_text(encoding="utf-8").splitlines()
    return [line.split() for line in lines if line.strip() and not line.startswith("#")]


def table_items(name: str) -> list[str]:
    return [item for row in table_rows(name) for item in row]


def table_pairs(name: str) -> list[tuple[str, str]]:
    items = table_items(name)
    return list(zip(items[::2], items[1::2], strict=True))


def glyph_folds() -> dict[int, str]:
    """For `str.translate`: other shapes of a character, which are looked up as one."""
    return {ord(pair[0]): pair[1] for pair in table_items("glyphs.txt")}


class JoinWeights(NamedTuple):
    """By feature, how much it favours each join over a space."""

    hyphen: dict[str, float]
    neutral: dict[str, float]


class ReaderWeights:
    """Trained corrections to the n-gram scores, and the model that joins tokens into words."""

    def __init__(self) -> None:
        self.contexts: dict[str, dict[str, float]] = {}
        """Nats, by `Token.key` and then by a feature of `lattice.context_features` or `BIAS`."""
        self.kinds: dict[str, float] = {}
        """Nats, by `Token.kind`."""
        self.joins = JoinWeights({}, {})
        """Tenths of a nat as shipped; only their order matters."""


@cache
def shipped_weights() -> ReaderWeights:
    stored = WEIGHTS.json()
    weights = ReaderWeights()
    weights.kinds, weights.contexts = stored["kinds"], stored["contexts"]
    names, hyphen, neutral = stored["joins"]
    weights.joins = JoinWeights(
        dict(zip(names, hyphen, strict=True)), dict(zip(names, neutral, strict=True))
    )
    return weights
