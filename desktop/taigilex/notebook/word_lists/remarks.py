"""What the user must be told of an import: all that was skipped, and all that was guessed."""

from enum import Enum
from typing import NamedTuple

from taigilex.errors import InputError


class RemarkKind(Enum):
    """Each value words it for the command line."""

    HIDDEN_SHEET = "skipped, as it is hidden"
    SHEET_WITHOUT_WORDS = "skipped, as it has no column of Taiwanese"
    UNUSED_COLUMN = "not used: {detail}"
    ROW_LEFT_OUT = "left out: {detail}"
    TITLE_ROW = "skipped as a title: {detail}"
    GUESSED_COLUMN = "taken by its content as {detail}"
    GUESSED_READING = "no reading was given; guessed {detail}"
    GUESSED_CHARACTERS = "no characters were given; guessed {detail}"
    NO_CHARACTERS = "no characters were given; {detail} stands in their place"
    SECOND_READING = "kept only the first of {detail}"


class SheetPlace(NamedTuple):
    sheet: str = ""
    """Empty when the file has only one."""
    row: int = 0
    column: str = ""
    """Its letter."""

    def __str__(self) -> str:
        named = zip(self._fields, self, strict=True)
        return ", ".join(f"{part} {value}" for part, value in named if value)


class Remark(NamedTuple):
    kind: RemarkKind
    place: SheetPlace
    detail: str = ""
    error: InputError | None = None
    """Why a row was left out."""

    @classmethod
    def left_out(cls, place: SheetPlace, error: InputError) -> "Remark":
        return cls(RemarkKind.ROW_LEFT_OUT, place, str(error), error)

    def __str__(self) -> str:
        return f"{self.place}: {self.kind.value.format(detail=self.detail)}"
