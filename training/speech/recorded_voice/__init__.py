"""Aligns the recordings, chooses the takes and measures prosody."""
