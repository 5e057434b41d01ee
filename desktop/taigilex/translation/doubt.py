"""Decides which translated words a teacher should check: those that may have lost their meaning."""

from taigilex.translation.edges import TranslationEdge
from taigilex.translation.word_classes import synonym_sets, word_class

CLOSE_MARGIN = 2.0
"""A nearer rival is right more than one time in five, by the `doubt` benchmark."""


def are_synonyms(one: TranslationEdge, another: TranslationEdge) -> bool:
    """Of two translations of the same source."""
    light = word_class("taiwanese-light")
    shorter, longer = sorted((one.target, another.target), key=len)
    if shorter in longer and (shorter or light.issuperset(longer)):
        return True
    sets = synonym_sets()
    if not sets.get(shorter, frozenset()).isdisjoint(sets.get(longer, ())):
        return True
    if one.source in word_class("many-senses"):
        return False
    tags, other_tags = (edge.sense.tags if edge.sense else "" for edge in (one, another))
    if tags and other_tags:
        return not set(tags).isdisjoint(other_tags)
    # A word of several characters seldom has two meanings, so a dictionary's word will do.
    return len(one.source) > 1 and one.sense is not None
