"""Reads this component's model-written tables."""

from taigilex.paths import shipped

MODEL_WRITTEN = "model-written"
"""The credit of a sentence that no person translated."""


def read_rows(name: str) -> list[list[str]]:
    """Without the heading."""
    lines = (shipped("english") / name).read_text("utf-8").splitlines()[1:]
    return [line.split("\t") for line in lines]


def read_folder(name: str) -> list[list[str]]:
    paths = sorted((shipped("english") / name).glob("*.tsv"))
    return [row for path in paths for row in read_rows(f"{name}/{path.name}")]
