"""The letters and tone marks of the four Latin spellings."""

import re
import unicodedata

from taigilex.phonology.syllable import Syllable

DOT_ABOVE_RIGHT = "\u0358"
TAILO_MARKS = {
    2: "\u0301", 3: "\u0300", 5: "\u0302", 6: "\u030c", 7: "\u0304", 8: "\u030d", 9: "\u030b",
}  # fmt: skip
POJ_MARKS = TAILO_MARKS | {9: "\u0306"}

_POJ_INITIALS = {"ts": "ch", "tsh": "chh"}
_POJ_LETTERS = (
    ("nnh", "hⁿ"), ("nn", "ⁿ"), ("oo", "o" + DOT_ABOVE_RIGHT),
    ("ua", "oa"), ("ue", "oe"), ("ing", "eng"), ("ik", "ek"),
)  # fmt: skip
_TLPA_INITIALS = {"ts": "c", "tsh": "ch"}
_FORPA_INITIALS = {
    "p": "b", "ph": "p", "b": "bh", "t": "d", "th": "t", "k": "g", "kh": "k", "g": "gh",
    "ts": "z", "tsh": "c", "j": "r",
}  # fmt: skip
_FORPA_FINALS = {
    "o": "er", "oh": "erh", "io": "ier", "ioh": "ierh", "oo": "o", "ooh": "oh",
    "ian": "en", "iat": "et",
}  # fmt: skip
# ForPA has no tone 6, so it is written as tone 7 is.
FORPA_TONES = {0: 0, 1: 1, 7: 2, 6: 2, 3: 3, 2: 4, 5: 5, 8: 6, 4: 7, 9: 9}
FORPA_LOW_STOP = 8


def write_tailo(syllable: Syllable, numbers: bool) -> str:
    if numbers:
        return syllable.numbered
    final = syllable.final
    return syllable.initial + _marked(final, _tailo_bearer(final), TAILO_MARKS.get(syllable.tone))


def write_poj(syllable: Syllable, numbers: bool) -> str:
    initial = _POJ_INITIALS.get(syllable.initial, syllable.initial)
    final = syllable.final
    for tailo, poj in _POJ_LETTERS:
        final = final.replace(tailo, poj)
    if numbers:
        return f"{initial}{final}{syllable.tone}"
    return initial + _marked(final, _poj_bearer(final), POJ_MARKS.get(syllable.tone))


def write_tlpa(syllable: Syllable) -> str:
    initial = _TLPA_INITIALS.get(syllable.initial, syllable.initial)
    return f"{initial}{syllable.final}{syllable.tone}"


def write_forpa(syllable: Syllable, changed: bool) -> str:
    initial = _FORPA_INITIALS.get(syllable.initial, syllable.initial)
    final = _FORPA_FINALS.get(syllable.final, syllable.final)
    tone = FORPA_LOW_STOP if changed and syllable.tone == 4 else FORPA_TONES[syllable.tone]
    return f"{initial}{final}{tone}"


def _marked(final: str, bearer: int, mark: str | None) -> str:
    return unicodedata.normalize("NFC", final[: bearer + 1] + (mark or "") + final[bearer + 1 :])


def _tailo_bearer(final: str) -> int:
    """The index of the letter that carries the tone mark."""
    if final.startswith(("ere", "iri")):
        return 2
    for vowel in "aoe":
        if vowel in final:
            return final.index(vowel) if final != "uee" else 1
    return 1 if final.startswith(("iu", "ui")) else 0


def _poj_bearer(final: str) -> int:
    """The index of the letter that carries the tone mark."""
    vowels = re.match("[aeiou]*", final)
    if vowels is None or vowels.end() < 2:
        return 0
    if vowels.end() == 3 or final[0] == "i":
        return 1
    # A pair takes the mark on its first vowel, but oa and oe pass it on when a consonant follows.
    closed = final[2:] not in ("", "ⁿ")
    return 1 if closed and final[1] != "i" else 0
