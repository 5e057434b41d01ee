"""One lattice over characters, romanisation and any mix of them, decoded by Viterbi (Sih §4.4)."""

from functools import lru_cache
from itertools import repeat
from typing import Any

from taigilex.analysis.words.pieces import Stretch
from taigilex.analysis.words.tokens import EDGE, NO_CHARACTER, Origin, Token, split_reading
from taigilex.analysis.words.vocabulary import UNKNOWN_SCORE, Edge, Head, Vocabulary

Lattice = list[list[Edge]]
"""The edges that start at each syllable. Some edge of one syllable always does."""

Features = list[tuple[str, ...]]

# What a token loses, in nats, for each way in which it differs from what was typed.
_OTHER_TONE = -3.0
_OTHER_JOIN = -1.0
_ACROSS_SPACE = -3.0
_ENDS_AT_HYPHEN = -3.0
_HOMOPHONES = 6
_ZEROS = repeat(0.0)


def find_edges(stretch: Stretch, vocabulary: Vocabulary, segmented: bool = False) -> Lattice:
    if not stretch.typed and not stretch.joins:
        return _character_edges("".join(stretch.keys), vocabulary)
    lattice = []
    for start, key in enumerate(stretch.keys):
        head = vocabulary.head(key)
        edges = list(_typed_singles(stretch, start, head) if start in stretch.typed else head.edges)
        if start + 1 < len(stretch.keys):
            for token in head.longer(stretch.keys[start + 1]):
                if (agreement := agreement_with(stretch, start, token, segmented)) is not None:
                    edges.append((token, agreement))
        if stretch.joins.get(start) == "-":
            edges = [(token, extra + _ENDS_AT_HYPHEN) for token, extra in edges]
        lattice.append(edges)
    return lattice


def _character_edges(han: str, vocabulary: Vocabulary) -> Lattice:
    """The common case, in which matching is only comparing strings."""
    lattice = []
    for start, head in enumerate(map(vocabulary.head, han)):
        edges = head.edges.copy()
        second = han[start + 1 : start + 2]
        if second in head.by_character:
            edges += [(t, 0.0) for t in head.longer(second) if han.startswith(t.surface, start)]
        lattice.append(edges)
    return lattice


def _typed_singles(stretch: Stretch, start: int, head: Head) -> tuple[Edge, ...]:
    typed = stretch.typed[start]
    free = not typed.tone_typed and (stretch.untoned or typed.join == "--")
    return _homophones(head, typed.syllable.numbered, free)


@lru_cache(maxsize=1 << 12)
def _homophones(head: Head, sound: str, any_tone: bool) -> tuple[Edge, ...]:
    edges: list[Edge] = []
    for token in head.singles:
        if token.surface == token.han and (any_tone or same_sound(sound, token.reading)):
            edges.append((token, 0.0 if same_sound(sound, token.reading) else _OTHER_TONE))
    edges.sort(key=lambda edge: -edge[0].score - edge[1])
    return tuple(edges[:_HOMOPHONES]) or (
        (Token(NO_CHARACTER, sound, UNKNOWN_SCORE, Origin.UNKNOWN), 0.0),
    )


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
            if typed.tone_typed or not (stretch.untoned or typed.join == "--"):
                return None
            score += _OTHER_TONE
        join = stretch.joins.get(index)
        if offset and join and join != joins[offset]:
            if join[0] == " " and (segmented or typed is None):
                return None
            score += _ACROSS_SPACE if join[0] == " " else _OTHER_JOIN
    return score


def context_features(stretch: Stretch, lattice: Lattice) -> tuple[Features, Features]:
    """At each boundary, what a token that starts there sees behind it and one ending there ahead."""
    size = len(lattice)
    starting, ending = [""] * size + ["."], ["."] + [""] * size
    for start, edges in zip(range(size - 1, -1, -1), reversed(lattice), strict=True):
        token = edges[-1][0]
        if token.size == 1:
            token = edges[0][0]
        starting[start] = ending[start + token.size] = token.pos
    keys = ["", stretch.before, *stretch.keys, stretch.after, ""]
    behind = [
        ("<" + near, f"<{far}{near}<", "{" + pos)
        for far, near, pos in zip(keys, keys[1:], ending, strict=False)
    ]
    ahead = [
        (">" + near, f">{near}{far}>", "}" + pos)
        for near, far, pos in zip(keys[2:], keys[3:], starting, strict=False)
    ]
    return list(behind), list(ahead)


def best_path(lattice: Lattice, behind: Features, ahead: Features, start: Token) -> list[Token]:
    """The likeliest tokens, by their own scores, their bigrams and their trained weights."""
    # A state is its score, its token and the state before it.
    states: list[list[tuple[float, Token, Any]]] = [[] for _ in range(len(lattice) + 1)]
    states[0].append((0.0, start, None))
    for position, edges in enumerate(lattice):
        arrivals = states[position]
        if not arrivals:
            continue
        for token, extra in edges:
            key, best, previous = token.key, -1e30, None
            for state in arrivals:
                score = state[0] + state[1].followers.get(key, 0.0)
                if score > best:
                    best, previous = score, state
            end = position + token.size
            if token.weights:
                best += sum(map(token.weights.get, behind[position] + ahead[end], _ZEROS))
            states[end].append((best + token.score + extra, token, previous))
    state = max(states[-1], key=lambda state: state[0] + state[1].followers.get(EDGE, 0.0))
    path = []
    while state[2] is not None:
        path.append(state[1])
        state = state[2]
    return path[::-1]
