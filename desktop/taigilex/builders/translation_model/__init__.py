"""Learns the translator's tables from the dictionaries and parallel text in lexicon.db."""

from taigilex.builders.translation_model.stages import build

__all__ = ["build"]
