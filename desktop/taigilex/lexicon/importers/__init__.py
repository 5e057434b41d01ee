"""Reads each dictionary, merges the words they share, and writes the lexicon's tables."""
