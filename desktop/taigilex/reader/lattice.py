"""One lattice over characters, romanisation and any mix of them, decoded by Viterbi (Sih §4.4)."""

from functools import lru_cache
from itertools import repeat
from math import inf
from typing import Any

from taigilex.reader.stretches import MOST_UNMARKED_BY_CHANCE, Stretch
from taigilex.reader.tokens import EDGE, NO_CHARACTER, Token, TokenOrigin, WordClass, split_reading
from taigilex.reader.vocabulary import UNKNOWN_SCORE, Edge, Head, Vocabulary

Lattice = list[list[Edge]]
"""The edges that start at each syllable. Some edge of one syllable always does."""

Features = list[tuple[str, ...]]
"""The names of the features at each boundary between syllables."""

_State = tuple[float, Token, Any]
"""A path's score, its last token and the state before; a plain tuple, as millions are made."""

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

# Plain strings, which are quicker to compare than members of the enum.
_ACCENT, _BORROWED = TokenOrigin.ACCENT.value, TokenOrigin.BORROWED.value
_ZEROS = repeat(0.0)  # the default of each `dict.get` in a `map`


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
    return token.origin == _ACCENT and stretch.typed.keys().isdisjoint(
        range(start, start + token.size)
    )


def _character_edges(han: str, vocabulary: Vocabulary) -> Lattice:
    """The common case, in which matching is only comparing strings."""
    heads = list(map(vocabulary.head, han))
    lattice = [head.edges.copy() for head in heads]
    for start, second in enumerate(han[1:]):
        if second in heads[start].seconds:
            for token in heads[start].longer(second):
                if han.startswith(token.surface, start) and token.origin != _ACCENT:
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


def context_features(stretch: Stretch, lattice: Lattice) -> tuple[Features, Features]:
    """At each boundary, what a token starting there sees behind it, and one ending there ahead."""
    size = len(lattice)
    # The class of the longest token that starts at each boundary, and of one that ends there.
    starting = [""] * size + [_class_outside(stretch.after)]
    ending = [_class_outside(stretch.before)] + [""] * size
    for start, edges in zip(range(size - 1, -1, -1), reversed(lattice), strict=True):
        token = edges[0][0]
        for longer, _ in edges:
            if longer.size > token.size and longer.origin != _BORROWED:
                token = longer
        starting[start] = ending[start + token.size] = token.pos
    keys = ["", stretch.before, *stretch.keys, stretch.after, ""]
    # On each side: the nearest syllable, the nearest two, and the neighbouring word's class.
    behind: Features = [
        ("<" + near, f"<{far}{near}<", "{" + pos)
        for far, near, pos in zip(keys, keys[1:], ending, strict=False)
    ]
    ahead: Features = [
        (">" + near, f">{near}{far}>", "}" + pos)
        for near, far, pos in zip(keys[2:], keys[3:], starting, strict=False)
    ]
    return behind, ahead


def _class_outside(neighbour: str) -> str:
    """Beside a stretch, a Han character stands for a number; all else counts as a full stop."""
    return "." if neighbour.isascii() else WordClass.NUMBER


def best_path(lattice: Lattice, behind: Features, ahead: Features, start: Token) -> list[Token]:
    """The likeliest tokens, by their own scores, their bigrams and their trained weights."""
    states: list[list[_State]] = [[] for _ in range(len(lattice) + 1)]
    states[0].append((0.0, start, None))
    for position, edges in enumerate(lattice):
        arrivals = states[position]
        if not arrivals:
            continue
        for token, extra in edges:
            key, best, previous = token.key, -inf, None
            for state in arrivals:
                so_far, last, _ = state
                score = so_far + last.followers.get(key, 0.0)
                if score > best:
                    best, previous = score, state
            end = position + token.size
            if token.weights:
                best += sum(map(token.weights.get, behind[position] + ahead[end], _ZEROS))
            states[end].append((best + token.score + extra, token, previous))
    _, token, previous = max(states[-1], key=_closing_score)
    path = []
    while previous is not None:
        path.append(token)
        _, token, previous = previous
    return path[::-1]


def _closing_score(state: _State) -> float:
    score, token, _ = state
    return score + token.followers.get(EDGE, 0.0)
