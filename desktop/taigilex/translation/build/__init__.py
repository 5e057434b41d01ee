"""Learns the translator's tables from the dictionaries and parallel text in lexicon.db."""

from taigilex.translation.build.stages import build

__all__ = ["build"]
