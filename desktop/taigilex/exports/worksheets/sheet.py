"""What is on a worksheet, whatever it is saved as."""

from enum import StrEnum
from typing import NamedTuple

NAME_LINE = "班級 Class ________　座號 No. ______　姓名 Name ____________________"
BANK_LABEL = "語詞 Words："
KEY_HEADING = "解答 Answer key"


class Exercise(StrEnum):
    CLOZE = "cloze"
    ROMANISE = "romanise"
    TONES = "tones"
    MATCHING = "matching"
    DICTATION = "dictation"


class Compartment(NamedTuple):
    """A cell of a worksheet's table."""

    text: str = ""
    under: str = ""
    """A smaller second line."""
    ruled: bool = False
    """True where the pupil writes."""


Question = tuple[Compartment, ...]


class QuestionTable(NamedTuple):
    shares: tuple[float, ...]
    """Of the page's width, for each column."""
    rows: tuple[Question, ...]
    on_one_page: bool = False


class Worksheet(NamedTuple):
    title: str
    instructions: tuple[str, str]
    """In Chinese and in English."""
    bank: tuple[str, ...]
    """The words to choose from, if any."""
    questions: tuple[QuestionTable, ...]
    key: QuestionTable
    remarks: tuple[str, ...]
    """For the teacher, under the key."""

    @property
    def key_title(self) -> str:
        return f"{self.title}　{KEY_HEADING}"

    @property
    def bank_line(self) -> str:
        return BANK_LABEL + "、".join(self.bank) if self.bank else ""
