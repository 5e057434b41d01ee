"""Builds english.db from the sentence pairs and the dictionaries."""
