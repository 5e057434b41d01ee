"""Mandarin to Taiwanese and back."""

from taigilex.translation.translator import Translator

__all__ = ["Translator"]
