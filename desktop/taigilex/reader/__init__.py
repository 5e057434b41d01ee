"""Taiwanese text to Sentence: numbers, words and readings, then their tags and tones."""
