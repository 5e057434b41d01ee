"""How an export shows its words."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from taigilex.phonology import Spelling
from taigilex.sentence import Sentence
from taigilex.speech.audio import Audio

AddSentence = Callable[[Sentence, Audio | None], None]
"""Takes each sentence in turn, with its audio when the format needs that."""


class Style(NamedTuple):
    spelling: Spelling = Spelling.POJ
    numbers: bool = False
    left_out: frozenset[str] = frozenset()
    """The rows that a handout goes without: some of `rows.ROW_NAMES`."""
    title: str = ""
    """Printed first, unless the text begins with the same title."""
    fonts: tuple[Path, ...] = ()
    """Fonts from packs, besides those that always come with Taigilex."""
    glossed: bool = False
    """Whether a handout has English under each word."""
