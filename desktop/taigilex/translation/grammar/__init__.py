"""General rules that constrain the decoder. They need no parallel text."""

from taigilex.translation.grammar.pipeline import prepare

__all__ = ["prepare"]
