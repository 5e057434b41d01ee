"""Readings, word division and `align`."""
