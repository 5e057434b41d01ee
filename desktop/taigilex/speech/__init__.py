"""Sentence to samples: prosody, unit choice, TD-PSOLA and playback."""
