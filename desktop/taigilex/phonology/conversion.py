"""Rewriting running text from one spelling into another."""

import unicodedata

from taigilex.phonology.scanning import Typed, scan
from taigilex.phonology.spelling import Spelling, spell, spell_join
from taigilex.phonology.syllable import NEUTRAL_TONE


def convert(text: str, source: Spelling, target: Spelling, numbers: bool = False) -> str:
    """`text` respelled, with its capitals, its punctuation and all that is not a syllable kept."""
    source, target = Spelling(source), Spelling(target)
    pieces: list[str] = []
    done = 0
    for run in scan(text, source):
        pieces.append(text[done : run.start])
        for typed in run.syllables:
            original = text[typed.start : typed.end]
            pieces.append(spell_join(typed.join, target))
            pieces.append(_respell(typed, original, target, numbers))
        done = run.end
    pieces.append(text[done:])
    return unicodedata.normalize("NFC", "".join(pieces))


def _respell(typed: Typed, original: str, target: Spelling, numbers: bool) -> str:
    syllable = typed.syllable
    if "0" in original and not typed.tone_typed:
        # Its citation tone was never typed, so none is made up.
        syllable = syllable._replace(tone=NEUTRAL_TONE)
    written = spell(syllable, target, numbers)
    if not target.has_capitals:
        return written
    letters = [letter for letter in original if letter.isalpha() and letter not in "ⁿᴺᶰ"]
    if len(letters) > 1 and all(letter.isupper() for letter in letters):
        return written.upper()
    return written.capitalize() if letters and letters[0].isupper() else written
