"""Pairs a Han-lo text with its romanisation, syllable by syllable (Sih §4.3, Iunn §2.2)."""

from taigilex.reader.align.items import TextItem
from taigilex.reader.align.proofreading import AlignedPair, Verdict, align

__all__ = ["AlignedPair", "TextItem", "Verdict", "align"]
