"""Measures the averaged spectral envelopes from which the built-in voice is rendered."""
