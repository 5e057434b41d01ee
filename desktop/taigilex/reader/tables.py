"""The reader's shipped files: model-written tables and trained weights."""

from functools import cache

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


class Weights:
    """Trained corrections to the n-gram scores, and the model that joins tokens into words."""

    def __init__(self) -> None:
        self.contexts: dict[str, dict[str, float]] = {}
        """By token key, then by feature; the feature "" always holds."""
        self.kinds: dict[str, float] = {}
        self.joins: dict[str, complex] = {}
        """Against a space: real for a hyphen and imaginary for `--`, so that one sum adds both."""


@cache
def shipped_weights() -> Weights:
    stored = WEIGHTS.json()
    weights = Weights()
    weights.kinds, weights.contexts = stored["kinds"], stored["contexts"]
    names, hyphen, neutral = stored["joins"]
    weights.joins = dict(zip(names, map(complex, hyphen, neutral), strict=True))
    return weights
