import random

import numpy as np
import pytest

from taigilex.reader.edges import EdgeTable
from taigilex.reader.paths import best_paths
from taigilex.reader.tokens import EDGE, Token


def random_token(chance, size):
    reading = "-".join(chance.choices(["a1", "i2"], k=size))
    token = Token("阿" * size, reading, chance.uniform(-9, -3), "h")
    token.followers = {
        key: chance.uniform(0, 3) for key in chance.sample(["阿a1", "阿i2", EDGE], 2)
    }
    return token


def random_lattice(chance):
    length = chance.randint(1, 6)
    return [
        [
            (random_token(chance, size), chance.uniform(-1, 1))
            for size in (1, *chance.choices((1, 2, 3), k=chance.randint(0, 2)))
            if start + size <= length
        ]
        for start in range(length)
    ]


def every_path(lattice, gains, last, start=0):
    if start == len(lattice):
        yield last.followers.get(EDGE, 0.0), []
        return
    for token, extra in lattice[start]:
        own = last.followers.get(token.key, 0.0) + token.score + extra + gains[token]
        for rest, tokens in every_path(lattice, gains, token, start + token.size):
            yield own + rest, [token, *tokens]


@pytest.mark.parametrize("seed", range(5))
def test_a_batch_finds_what_trying_every_path_finds(seed):
    chance = random.Random(seed)
    lattices = [random_lattice(chance) for _ in range(30)]
    openings = [random_token(chance, 1) for _ in lattices]
    edges = EdgeTable(lattices)
    gains = {token: chance.uniform(-2, 2) for token in edges.tokens}
    found = best_paths(edges, np.array([*gains.values()]), openings)
    assert [best.path for best in found] == [
        max(every_path(lattice, gains, opening), key=lambda path: path[0])[1]
        for lattice, opening in zip(lattices, openings, strict=True)
    ]


def test_a_word_from_a_place_that_no_path_reaches_is_not_taken():
    pair = Token("阿姨", "a1-i5", -9.0, "h")
    stranded, last = Token("姨媽", "i5-ma2", -1.0, "h"), Token("媽", "ma2", -9.0, "h")
    edges = EdgeTable([[[(pair, 0.0)], [(stranded, 0.0)], [(last, 0.0)]]])
    assert best_paths(edges, np.zeros(3), [Token(EDGE, "", 0.0, "e")]) == [([pair, last], {})]
