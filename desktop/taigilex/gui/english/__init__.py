"""Translations into and from English, in the Sentences tab."""
