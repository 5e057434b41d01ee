"""Tagged text: the turns of TAICORP (Jane S. Tsay), and the passage in Iunn (2009)."""

import re
from pathlib import Path
from typing import NamedTuple


class TaggedTurn(NamedTuple):
    hanlo: list[str]
    tailo: list[str]
    tags: list[str]


def read_tagged(path: Path) -> list[TaggedTurn]:
    rows = [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()[1:]]
    return [TaggedTurn(*(column.split() for column in row)) for row in rows]


def read_iunn_passage(paper: Path) -> TaggedTurn:
    """Table 3 of the paper's text, with the author's corrections; punctuation has no tag."""
    text = paper.read_text(encoding="utf-8")
    table = text[text.index("Table 3. Example") : text.index("4. Error Analysis")]
    passage = TaggedTurn([], [], [])
    row = r"^([^\n\[]+)\[(.+?)\].*?^(?:\*\*\w+\()?([A-Z][A-Za-z]*)\)?$"
    for hanlo, romanised, tag in re.findall(row, table, re.MULTILINE | re.DOTALL):
        passage.hanlo.append(hanlo.replace(" ", ""))
        passage.tailo.append(romanised)
        passage.tags.append("" if tag.endswith("Category") else tag)
    return passage
