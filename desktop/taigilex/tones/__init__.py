"""Tone groups: which syllables change tone, what they become, and why."""

from taigilex.tones.apply import apply_tones, apply_tones_to_all, citation_word

__all__ = ["apply_tones", "apply_tones_to_all", "citation_word"]
