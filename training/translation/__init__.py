"""Tunes the translator's shipped weights."""
