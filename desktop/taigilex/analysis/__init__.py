"""Taiwanese text to Sentence: numbers, words, readings, tags and tone groups."""
