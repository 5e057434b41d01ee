"""How far each Taiwanese syllable is from a syllable spelt by ear.

A spelling is read as an onset, a glide, a vowel and a coda, each of which may stand for several
sounds. In the tables, "b": "p0 b0 m5" says that a typed b stands for Tâi-lô p or b at no cost and
for m at 5. A cost of 0 is what a writer of English, Pinyin or Tâi-lô would do, and 9 is a stretch;
a digit alone is the cost of there being no such sound. The costs are model-written.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from taigilex.phonology import COMMON_FINALS

Costs = dict[str, int]

LONGEST_SPELLING = 8
_FURTHEST = 11


def _table(rows: dict[str, str]) -> dict[str, Costs]:
    """A key may list several spellings."""
    return {
        spelling: {sound[:-1]: int(sound[-1]) for sound in sounds.split()}
        for spellings, sounds in rows.items()
        for spelling in spellings.split(" ")
    }


_ONSETS = _table({
    "": "0 g4 ng5 h9 b8 j8",
    "b": "p0 b0 m5 ph7", "p": "ph0 p1 b6", "ph": "ph0 p6", "bh v mb": "b0", "m": "m0 b2",
    "d": "t0 l5 j6 th7 ts7 k9", "t": "th0 t1", "th": "th0 t5",
    "n": "n0 l4 ng4", "l": "l0 j3 n4 7 t8", "r": "j0 l3",
    "g": "k0 g0 ng4 kh7 ts9", "k": "kh0 k1 g6", "kh": "kh0 k6", "gh": "g0 k3", "ng": "ng0 g2",
    "h": "h0 8", "f": "h2 ph6",
    "j": "ts0 j1 tsh6 k9", "z dz": "ts0 j2 tsh7 s7", "zh tz ds": "ts0 tsh4 j4",
    "ts": "ts0 tsh1", "ch": "tsh0 ts1", "tsh chh": "tsh0 ts6",
    "c": "tsh0 ts2 kh2 k3", "q": "tsh0 kh4 k5 ts6",
    "s": "s0 tsh7 ts8", "sh x hs": "s0 h5 tsh7 ts8",
})  # fmt: skip
# Taiwanese makes these sounds only before i, so "sha" is sia.
_PALATALS = frozenset(["j", "zh", "ch", "chh", "q", "sh", "x", "hs"])
_GLIDES = _table({"": "0 i8 u8", "i y": "i0 7", "ee e": "i2", "u w": "u0 6", "o oo": "u1"})
_VOWELS = _table({
    "a": "a0 e6 o8 oo8", "aa ar": "a0", "e": "e0 o4 i5 oo6", "ay": "e0 ai4", "ei ey ae": "e0 i7",
    "i": "i0 e6 u6 ai7", "ee ii": "i0 e5", "ea": "i1 e3", "y": "i1 ai3",
    "o": "o0 oo0 u5 a8", "oo": "u0 oo0 o2", "ou": "oo0 o1 u3 au3", "ow": "au1 o1 oo1",
    "or aw": "oo0 o1", "er ur": "o1", "oe oa uo wo": "o1 oo1", "u": "u0 o5 oo5 a6 i7",
    "ai": "ai0 e5 a7", "ie ye igh aye uy": "ai2", "ao au": "au0 oo7 o7", "ew": "iu1 u2",
    "oy oi": "ue3 ui4", "ui": "ui0 ue2", "uei wei uay way wey": "ui3", "iu": "iu0 io3",
    "ia": "ia0", "ua": "ua0",
})  # fmt: skip
_CODAS = _table({
    "": "0 h1 nn1 nnh2 k3 t3 p4 n8 ng8 m8", "h": "0 h0 nn1 nnh1 k3 t3 p4",
    "n": "n0 m3 ng3 nn3 7", "ng": "ng0 n4 nn4 m5", "m": "m0 n5 ng6", "nn": "nn0 n2 3",
    "nnh": "nnh0", "p b pp": "p0 t5 k5 h5", "t d tt": "t0 k4 p5 h4",
    "k g ck c kk": "k0 t4 p5 h4",
})  # fmt: skip
# Where a vowel and its coda together say something other than their parts do.
_RIMES = _table({
    "en": "ian2 in3 un3 ing4 ng4 iam5", "et": "iat1 it3", "em": "iam2 im3", "ek eck": "ik0",
    "eng": "ing0 ng0 in5", "ung": "ng1 ong1 ang4", "ing": "ng4", "un": "an4 ng6", "um": "am2",
    "in": "ian5", "on": "un4", "ook uk": "ok1", "oong": "ong1", "ie ye": "e2 eh3 iat3 i3",
    "e": "iat6 ik6", "ng": "ng0", "m": "m0", "uan wan": "ng8",
})  # fmt: skip
# Syllables with no vowel, which neither English nor Mandarin has.
_HUMS = _table({"mm mmm um hm": "m0", "mu n en em un": "m2 ng4"})
_FINALS = frozenset(COMMON_FINALS)
# A glide that merges with its vowel, and the one o that follows i.
_MERGED = (("ii", "i"), ("uu", "u"), ("ioo", "io"), ("oonn", "onn"), ("oong", "ong"), ("ook", "ok"))


@lru_cache(maxsize=2048)
def syllables_like(spelling: str) -> tuple[tuple[int, str], ...]:
    """Costs and toneless Tâi-lô syllables, nearest first. Some are in no word."""
    found = list(_HUMS.get(spelling, {}).items())
    for onset, rest in _beginnings(spelling, _ONSETS):
        finals = _finals_like(rest, onset in _PALATALS)
        if onset == "f":  # said as hu
            finals = _cheapest([*finals.items(), *_finals_like("u" + rest, False).items()])
        found += [
            (initial + final, first + second)
            for initial, first in _ONSETS[onset].items()
            for final, second in finals.items()
        ]
    costs = _cheapest(found)
    return tuple(sorted((cost, syllable) for syllable, cost in costs.items()))


@lru_cache(maxsize=2048)
def _finals_like(spelling: str, after_palatal: bool) -> Costs:
    found = []
    for typed_glide, rest in _beginnings(spelling, _GLIDES):
        glides = _GLIDES[typed_glide] | ({"i": 1} if after_palatal and not typed_glide else {})
        for rime, second in _rimes_like(rest):
            for glide, first in glides.items():
                if first + second <= _FURTHEST:
                    found.append((_merged(glide + rime), first + second))
    return _cheapest(each for each in found if each[0] in _FINALS)


def _rimes_like(spelling: str) -> Iterator[tuple[str, int]]:
    yield from _RIMES.get(spelling, {}).items()
    for typed_vowel, typed_coda in _beginnings(spelling, _VOWELS):
        for coda, second in _CODAS.get(typed_coda, {}).items():
            for vowel, first in _VOWELS[typed_vowel].items():
                yield vowel + coda, first + second


@lru_cache(maxsize=1024)
def _merged(final: str) -> str:
    for apart, together in _MERGED:
        final = final.replace(apart, together)
    return final


def _beginnings(spelling: str, table: dict[str, Costs]) -> list[tuple[str, str]]:
    sizes = range(min(len(spelling), 3) + 1)
    return [(spelling[:size], spelling[size:]) for size in sizes if spelling[:size] in table]


def _cheapest(sounds: Iterable[tuple[str, int]]) -> Costs:
    costs: Costs = {}
    for sound, cost in sounds:
        if cost < costs.get(sound, _FURTHEST + 1):
            costs[sound] = cost
    return costs
