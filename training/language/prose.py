"""The survey's texts as the detector uses them: which are held out, and which are learnt from."""

import re
from collections.abc import Iterator
from pathlib import Path

from taigilex.text.han import HAN, HAN_RUN
from training.corpora.survey import SurveyText, read_survey

TEXTBOOKS = ("kauchai", "kitha kauchai")
# Ballads and plays are left out: they spell by sound, or are half classical.
_OTHER_GENRES = (
    "Sanbun", "binkan kousu01", "ginakoa", "iankang_hongtam", "liuhengkoa", "poto_bunhak",
    "siosoat",
)  # fmt: skip
# A text without any of these is classical Chinese or Mandarin, given a Taiwanese reading.
_SIGN_OF_TAIWANESE = re.compile(f"[仔阮咱恁佇毋呣袂个佮伊攏卜厝遮閣擱]|[a-z][2-8][{HAN}]")
_LONGEST_SHARED_BY_CHANCE = 4  # characters


def survey_split(split: str, sources: Path) -> list[SurveyText]:
    """Every other text is for the test, and a quarter of the rest for dev."""
    return [
        text
        for number, text in enumerate(read_survey(sources))
        if split == ("test" if number % 2 else "train" if number % 8 else "dev")
    ]


def training_clauses(sources: Path) -> Iterator[tuple[str, str]]:
    """Each with its genre. Publishers print the same rhymes, so held-out ones are looked for."""
    held_out = {
        clause
        for split in ("test", "dev")
        for text in survey_split(split, sources)
        for clause in HAN_RUN.findall(_characters(text))
        if len(clause) > _LONGEST_SHARED_BY_CHANCE
    }
    for text in survey_split("train", sources):
        written = _characters(text)
        if text.genre in TEXTBOOKS + _OTHER_GENRES and _SIGN_OF_TAIWANESE.search(written):
            yield from ((text.genre, c) for c in HAN_RUN.findall(written) if c not in held_out)


def _characters(text: SurveyText) -> str:
    return "\n".join(paragraph[0] for paragraph in text.paragraphs)
