"""Sentences drawn as aligned columns of source, characters, reading and spoken form."""
