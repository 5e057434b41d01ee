"""Checks on the files that the packs list."""
