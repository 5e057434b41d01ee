"""Measures what the voices are made from."""
