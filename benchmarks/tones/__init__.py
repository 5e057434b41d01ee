"""Tone groups."""
