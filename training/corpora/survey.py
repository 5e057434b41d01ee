"""The MOE's word-frequency survey of 2009 (Iûⁿ Ún-giân and others), for training only."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

_FOLDER = "Taiwanese-Corpus/Ungian_2009_KIPsupin/JSON格式資料"


class SurveyText(NamedTuple):
    genre: str
    """The survey's folder, such as `liuhengkoa` (popular songs) or `kauchai` (textbooks)."""
    paragraphs: list[tuple[str, str]]
    """Characters or Han-lo, beside the romanisation."""


def read_survey(sources: Path) -> Iterator[SurveyText]:
    folder = sources / _FOLDER
    for path in sorted(folder.rglob("*.json")):
        for text in json.loads(path.read_text(encoding="utf-8"))["資料"]:
            pairs = [(hanlo, romanisation) for hanlo, romanisation in text["段"]]
            yield SurveyText(path.relative_to(folder).parts[0], pairs)
