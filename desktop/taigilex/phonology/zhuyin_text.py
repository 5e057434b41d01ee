"""Finding Taiwanese in running Zhuyin, most of whose letters are Mandarin's too."""

import re
from typing import NamedTuple

from taigilex.phonology.phonetic import ZHUYIN_LETTERS, ZHUYIN_TONE_SIGNS
from taigilex.phonology.scanning import Run, Typed, scan
from taigilex.phonology.spelling import Spelling
from taigilex.phonology.syllable import Syllable

_LETTER = re.compile(f"[{ZHUYIN_LETTERS}]")
_WRITTEN = re.compile(f"˙?(?:[{ZHUYIN_LETTERS}]+[{ZHUYIN_TONE_SIGNS}]?)+")
_ONLY_TAIWANESE = re.compile(f"[ㄫㆠ-ㆿ]|[{ZHUYIN_LETTERS}][˪˫]")
# Taiwanese has ˇ only for the rare tone 6, and a dot only after a stop.
_MANDARIN = re.compile("[ㄈㄓㄔㄕㄖㄩㄦㄟㄡㄝˇ˙]")
# What people type among characters for a Taiwanese word that their keyboard lacks. Model-written.
_WORDS = {
    "ㄟ": Syllable("", "e", 5), "ㄝ": Syllable("", "e", 5), "ㄚ": Syllable("", "a", 1),
    "ㄛ": Syllable("", "ooh", 4), "ㄡ": Syllable("", "ooh", 4), "ㄏㄡ": Syllable("h", "onnh", 4),
    "ㄋㄟ": Syllable("n", "eh", 4), "ㄋㄝ": Syllable("n", "eh", 4), "ㄌㄟ": Syllable("l", "eh", 4),
}  # fmt: skip
_AFTER_CAN = tuple("曉使當用堪赴凍")  # before these ㄟ is 會, not 的


class ZhuyinSyllables(NamedTuple):
    runs: list[Run]
    """One for each syllable, since Zhuyin does not show where words end."""
    sure: bool
    """False when the same letters could be Mandarin, or only hint at a sound."""


def has_zhuyin(text: str) -> bool:
    return _LETTER.search(text) is not None


def taiwanese_zhuyin(text: str) -> ZhuyinSyllables:
    """Nothing from Zhuyin that has Mandarin's own letters or tones and none of Taiwanese's."""
    words: list[Run] = []
    spelt: list[re.Match[str]] = []
    for written in _WRITTEN.finditer(text):
        word = _letter_word(text, written)
        if word:
            words.append(word)
        else:
            spelt.append(written)
    sure = _ONLY_TAIWANESE.search(text) is not None
    found = [_syllables(written) for written in spelt]
    if not sure and (not all(found) or any(_MANDARIN.search(written[0]) for written in spelt)):
        found = []
    runs = [*words, *(run for syllables in found for run in syllables)]
    return ZhuyinSyllables(sorted(runs), sure)


def _letter_word(text: str, written: re.Match[str]) -> Run | None:
    start, end = written.span()
    syllable = _WORDS.get(written[0].strip("˙"))
    beside = (text[max(start - 2, 0) : start].rstrip()[-1:], text[end : end + 2].lstrip()[:1])
    if not syllable or has_zhuyin("".join(beside)) or not any(map(_is_a_letter, beside)):
        return None
    if syllable.toneless == "e" and text.startswith(_AFTER_CAN, end):
        syllable = syllable._replace(tone=7)
    return Run(start, end, (Typed(syllable, "", start, end, syllable.toneless == "e"),))


def _is_a_letter(character: str) -> bool:
    return character.isalpha() and character not in ZHUYIN_TONE_SIGNS


def _syllables(written: re.Match[str]) -> list[Run]:
    """All of it or nothing."""
    typed = [each for run in scan(written[0], Spelling.ZHUYIN) for each in run.syllables]
    if sum(each.end - each.start for each in typed) < len(written[0].lstrip("˙")):
        return []
    runs = []
    for each in typed:
        is_neutral = each.start == 1 and written[0][0] == "˙"
        start, end = written.start() + each.start - is_neutral, written.start() + each.end
        placed = Typed(each.syllable, "--" if is_neutral else "", start, end, True)
        runs.append(Run(start, end, (placed,)))
    return runs
