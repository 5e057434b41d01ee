"""Ways to romanise a word that are understood when typed, and never offered as its reading."""

import re
from collections.abc import Collection

from taigilex.reader.build.listing import WordKey
from taigilex.reader.tables import table_rows

_BEFORE_SUFFIX = re.compile("(ng|[mn])([0-9]-)a2")


def other_romanisations(words: Collection[WordKey]) -> dict[WordKey, list[str]]:
    """Those of `romanised.txt`, and 仔 with the nasal before it carried over: kin-ná-ji̍t."""
    found = {
        (han, reading): [_BEFORE_SUFFIX.sub(r"\1\2\1a2", reading)]
        for han, reading in words
        if "仔" in han and _BEFORE_SUFFIX.search(reading)
    }
    for han, reading, *others in table_rows("romanised.txt"):
        found.setdefault((han, reading), []).extend(others)
    return found
