"""Words that speech runs into one syllable, as 啥人 into siáng."""

from functools import lru_cache

from taigilex.reader.tokens import split_reading
from taigilex.reader.vocabulary import SqlQuery

LONGEST_CONTRACTION = 3
"""In characters."""

# Model-written, since the built-in data lists none.
_EVERYDAY = {
    "昨昏": "tsang9 tsang5", "啥人": "siang2 siang5", "查某": "tsau9", "下昏": "ing9 ing1",
    "今仔": "tann9", "佗位": "tue7 tueh4", "來去": "laih4 lai9", "落去": "lueh4 loih4",
    "無愛": "buaih4 buai3", "毋愛": "mai3", "拍毋": "phang3", "就按": "tsuan9", "早起": "tsai2",
    "予人": "hong5 hong7", "共人": "kang5 kang9", "予伊": "hoo1", "共伊": "kai1 kai7",
    "起來": "khiai2 khiai3", "出來": "tshuai3", "二十": "jiap8 liap8", "三十": "sam1 sam9",
    "差不": "tshau9", "差不多": "tshau9", "就按呢": "tsuan9", "無要": "bua9",
}  # fmt: skip
_LISTED = """SELECT han, entries.reading, readings.reading
    FROM readings JOIN entries ON id = entry_id WHERE readings.kind = 'fused' AND aligned"""


@lru_cache(maxsize=2)
def contractions(query: SqlQuery) -> dict[str, set[str]]:
    """The syllables that each run of characters may become, in numbered Tâi-lô."""
    table = {han: set(sounds.split()) for han, sounds in _EVERYDAY.items()}
    for han, full, fused in query(_LISTED, ()):
        long, short = list(split_reading(full)[1]), list(split_reading(fused)[1])
        # Of 查某人, only 查某 is contracted.
        for side, rest in ((-1, slice(-1)), (0, slice(1, None))):
            while len(short) > 1 and long and short[side] == long[side]:
                han, long, short = han[rest], long[rest], short[rest]
        if len(short) == 1 < len(han):
            table.setdefault(han, set()).add(short[0])
    return table
