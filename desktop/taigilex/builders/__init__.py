"""Turns sources into lexicon.db and voicebanks. `builders.setup` is the way in."""
