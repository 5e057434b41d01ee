"""Worksheets from a lesson or a word list, each with its answer key."""

from taigilex.exports.worksheets.making import make_sheet
from taigilex.exports.worksheets.saving import WORKSHEET_FORMATS, save_worksheet, worksheet_format
from taigilex.exports.worksheets.sheet import Exercise, Worksheet

__all__ = [
    "WORKSHEET_FORMATS", "Exercise", "Worksheet", "make_sheet", "save_worksheet",
    "worksheet_format",
]  # fmt: skip
