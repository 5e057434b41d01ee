"""CKIP parts of speech for Taiwanese words."""

from taigilex.analysis.tagging.names import plain_name
from taigilex.analysis.tagging.tagger import Tagger

__all__ = ["Tagger", "plain_name"]
