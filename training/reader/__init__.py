"""Trains the weights in `taigilex/reader/data`; its CARD.md has the command."""
