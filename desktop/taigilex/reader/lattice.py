"""One lattice over characters, romanisation and any mix of them (Sih §4.4)."""

from functools import lru_cache

from taigilex.reader.heads import ACCENT, UNKNOWN_SCORE, Edge, Head
from taigilex.reader.stretches import MOST_UNMARKED_BY_CHANCE, Stretch
from taigilex.reader.tokens import NO_CHARACTER, Token, TokenOrigin, WordClass, split_reading
from taigilex.reader.vocabulary import Vocabulary

Lattice = list[list[Edge]]
"""The edges that start at each syllable. Some edge of one syllable always does."""

# What a token gains or loses, in nats, by how it fits what was typed. All were chosen, not tuned.
_OTHER_TONE = -3.0  # in a few words with no tone marks
_LIKELY_OTHER_TONE = -1.0  # in a longer text with none, or where 0 was typed for the tone
_OTHER_JOIN = -1.0  # the writer's hyphen is not the dictionary's
_ACROSS_SPACE = -3.0  # the writer put a space inside it
_STARTS_AT_HYPHEN = -3.0  # it starts inside one of the writer's hyphenated words
_NEUTRAL_PARTICLE = 4.0  # it is a particle, and follows a typed `--`

# Chosen limits on the edges of one romanised syllable.
_MOST_HOMOPHONES = 6
_MOST_RESPELT_PARTICLES = 2


def find_edges(stretch: Stretch, vocabulary: Vocabulary, segmented: bool = False) -> Lattice:
    if not stretch.typed and not stretch.joins:
        return _character_edges("".join(stretch.keys), vocabulary)
    lattice = []
    for start, key in enumerate(stretch.keys):
        head = vocabulary.head(key)
        edges = (
            _typed_singles(stretch, start, vocabulary) if start in stretch.typed else [*head.edges]
        )
        if start + 1 < len(stretch.keys):
            for token in head.longer(stretch.keys[start + 1]):
                agreement = agreement_with(stretch, start, token, segmented)
                if agreement is not None and not _is_unasked_accent(stretch, start, token):
                    edges.append((token, agreement))
        if stretch.joins.get(start) == "-":
            edges = [(token, extra + _STARTS_AT_HYPHEN) for token, extra in edges]
        lattice.append(edges)
    return lattice


def _is_unasked_accent(stretch: Stretch, start: int, token: Token) -> bool:
    return token.origin == ACCENT and stretch.typed.keys().isdisjoint(
        range(start, start + token.size)
    )


def _character_edges(han: str, vocabulary: Vocabulary) -> Lattice:
    """The common case, in which matching is only comparing strings."""
    heads = vocabulary.heads.each(han)
    lattice = [head.edges.copy() for head in heads]
    for start, (head, second) in enumerate(zip(heads, han[1:], strict=False)):
        if second in head.seconds:
            continued = head.continued(second)
            tokens = continued.pairs
            for surface in continued.surfaces:
                if han.startswith(surface, start):
                    tokens = (*tokens, *continued.spelt(surface))
            for token in tokens:
                if token.origin != ACCENT:
                    lattice[start].append((token, 0.0))
    return lattice


def _typed_singles(stretch: Stretch, start: int, vocabulary: Vocabulary) -> list[Edge]:
    typed, key = stretch.typed[start], stretch.keys[start]
    edges = _homophones(vocabulary.head(key), typed.syllable.numbered, _other_tone(stretch, start))
    if not stretch.joins.get(start, "").endswith("--"):
        return list(edges)
    # A neutral syllable is mostly a particle, and writers often leave out its h: --a for --ah.
    particles = [t for t in vocabulary.head(key + "h").singles if t.pos == WordClass.PARTICLE]
    respelt = [_respelt(t, typed.syllable.numbered) for t in particles[:_MOST_RESPELT_PARTICLES]]
    if respelt and typed.syllable.tone == 1:  # --oo is 喔, however common 烏 is
        edges = [edge for edge in edges if edge[0].pos not in (WordClass.NOUN, "")]
    return [
        (token, extra + _NEUTRAL_PARTICLE if token.pos == WordClass.PARTICLE else extra)
        for token, extra in edges
    ] + [(token, _NEUTRAL_PARTICLE) for token in respelt]


@lru_cache(maxsize=1 << 8)
def _respelt(token: Token, reading: str) -> Token:
    return Token(token.han, reading, token.score, token.origin, token.pos)


def _other_tone(stretch: Stretch, index: int) -> float | None:
    """What another tone than the spelling's costs; None when the writer has settled the tone."""
    if stretch.typed[index].tone_typed:
        return None
    if index in stretch.zeros:
        return _LIKELY_OTHER_TONE
    if not stretch.untoned:
        return None
    return _LIKELY_OTHER_TONE if stretch.untoned > MOST_UNMARKED_BY_CHANCE else _OTHER_TONE


def _homophones(head: Head, sound: str, other_tone: float | None) -> list[Edge]:
    if known := head.homophones.get((sound, other_tone)):
        return known
    edges: list[Edge] = []
    for token in head.singles:
        extra = 0.0 if same_sound(sound, token.reading) else other_tone
        if extra is not None:
            edges.append((token, extra))
    edges.sort(key=lambda edge: -edge[0].score - edge[1])
    # A word's other spellings are the same word here.
    first = {edge[0].key: edge for edge in reversed(edges)}
    edges = [edge for edge in edges if first[edge[0].key] is edge]
    edges = edges[:_MOST_HOMOPHONES] or [
        (Token(NO_CHARACTER, sound, UNKNOWN_SCORE, TokenOrigin.UNKNOWN), 0.0)
    ]
    head.homophones[sound, other_tone] = edges
    return edges


def same_sound(typed: str, stored: str) -> bool:
    """Dictionaries of the common accent write tone 6 as 7."""
    return typed == stored or (typed[-1] == "6" and typed[:-1] + "7" == stored)


def agreement_with(stretch: Stretch, start: int, token: Token, segmented: bool) -> float | None:
    """What `token` loses by differing from the text at `start`; None when it cannot stand there."""
    if start + token.size > len(stretch.keys):
        return None
    joins, sounds = split_reading(token.reading)
    score = 0.0
    for offset, sound in enumerate(sounds):
        index = start + offset
        typed = stretch.typed.get(index)
        if typed is None:
            if stretch.keys[index] != token.surface[offset]:
                return None
        elif stretch.keys[index] != sound[:-1]:
            return None
        elif not same_sound(typed.syllable.numbered, sound):
            if (extra := _other_tone(stretch, index)) is None:
                return None
            score += extra
        join = stretch.joins.get(index)
        if offset and join and join != joins[offset]:
            if join[0] == " " and (segmented or typed is None):
                return None
            score += _ACROSS_SPACE if join[0] == " " else _OTHER_JOIN
    return score
