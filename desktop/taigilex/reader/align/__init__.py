"""Pairs a Han-lo text with its romanisation, syllable by syllable (Sih §4.3, Iunn §2.2)."""

from taigilex.reader.align.proofreading import Pair, Verdict, align
from taigilex.reader.align.units import Unit

__all__ = ["Pair", "Unit", "Verdict", "align"]
