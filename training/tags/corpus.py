"""The tagged turns of TAICORP (Jane S. Tsay)."""

from pathlib import Path
from typing import NamedTuple


class TaggedTurn(NamedTuple):
    hanlo: list[str]
    tailo: list[str]
    tags: list[str]


def read_tagged(path: Path) -> list[TaggedTurn]:
    rows = [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()[1:]]
    return [TaggedTurn(*(column.split() for column in row)) for row in rows]
