"""Dividing Taiwanese text into words and choosing their characters and readings."""
