"""The edges of many lattices as arrays, so that they are scored and searched all at once."""

from collections.abc import Sequence
from itertools import chain
from operator import attrgetter, itemgetter

import numpy as np

from taigilex.models.arrays import Float64s, Indices
from taigilex.reader.hashing import code_rows
from taigilex.reader.lattice import Lattice
from taigilex.reader.tokens import TOKEN_COLUMNS, Token

PADDING = 2
"""Empty places on either side of a lattice, so that nothing looks from one into the next."""


class EdgeTable:
    """The lattices lie end to end, with a place for each syllable. Edges keep their order."""

    def __init__(self, lattices: Sequence[Lattice]) -> None:
        padding: Lattice = [[]] * PADDING
        places = list(chain.from_iterable(padding + lattice + padding for lattice in lattices))
        edges = list(chain.from_iterable(places))
        lengths = np.fromiter(map(len, lattices), np.intp, len(lattices))

        # For each lattice.
        self.closings: Indices = (lengths + 2 * PADDING).cumsum() - PADDING
        """The place after its last syllable."""
        self.openings: Indices = self.closings - lengths
        """The place of its first."""

        # For each place.
        self.owners: Indices = np.arange(len(lattices)).repeat(lengths + 2 * PADDING)
        """The number of its lattice."""
        self.counts: Indices = np.fromiter(map(len, places), np.intp, len(places))
        """Of the edges that start there."""

        # For each edge.
        self.tokens: list[Token] = list(map(itemgetter(0), edges))
        self.extras: Float64s = np.fromiter(map(itemgetter(1), edges), float, len(edges))
        self.codes = code_rows(list(map(attrgetter("codes"), self.tokens)), len(TOKEN_COLUMNS))
        self.starts: Indices = np.arange(len(places)).repeat(self.counts)
        self.ends: Indices = self.starts + self.codes[:, TOKEN_COLUMNS.index("size")]
