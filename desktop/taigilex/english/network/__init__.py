"""A small transformer that says how likely one sentence is as the translation of another."""
