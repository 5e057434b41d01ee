"""Tone groups: which syllables change tone, what they become, and why."""

from taigilex.tones.apply import apply_tones, citation_word

__all__ = ["apply_tones", "citation_word"]
