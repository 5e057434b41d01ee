"""CKIP parts of speech for Taiwanese words."""

from taigilex.tagger.names import plain_name
from taigilex.tagger.tagger import Tagger

__all__ = ["Tagger", "plain_name"]
