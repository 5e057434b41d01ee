"""Says of each pair of items whether the two texts agree there."""

from enum import StrEnum
from typing import NamedTuple

from taigilex.reader.align.contractions import LONGEST_CONTRACTION, contractions
from taigilex.reader.align.items import TextItem, items_of
from taigilex.reader.align.matching import pair_up
from taigilex.reader.reader import Reader


class Verdict(StrEnum):
    AGREE = "agree"
    WORD = "word"  # the character has that reading, but not in this word
    TONE = "tone"  # the same syllable in another tone
    DIFFERENT = "different"
    UNKNOWN = "unknown"  # the character has no known reading to compare
    MISSING = "missing"  # the romanisation lacks it
    EXTRA = "extra"  # only the romanisation has it


class AlignedPair(NamedTuple):
    hanlo: TextItem | None
    romanisation: TextItem | None
    verdict: Verdict


# Chosen, not tuned.
# Two gaps cost 2, so a mismatch is paired unless a gap lets its neighbours agree.
_COSTS = {
    Verdict.AGREE: 0.0, Verdict.WORD: 0.1, Verdict.TONE: 0.4, Verdict.UNKNOWN: 0.8,
    Verdict.DIFFERENT: 1.3,
}  # fmt: skip


def align(reader: Reader, hanlo: str, romanisation: str) -> list[AlignedPair]:
    """Every syllable of both texts, in order. Punctuation, spaces and hyphens are not compared."""
    left, right = items_of(reader.divider, hanlo), items_of(reader.divider, romanisation)
    links = pair_up(
        [item.sound for item in left],
        [item.sound for item in right],
        lambda i, j: _COSTS[_compare(left[i], right[j])],
    )
    pairs = []
    for i, j in links:
        if i is not None and j is not None:
            pairs.append(AlignedPair(left[i], right[j], _compare(left[i], right[j])))
        elif i is not None:
            pairs.append(AlignedPair(left[i], None, Verdict.MISSING))
        elif j is not None:
            pairs.append(AlignedPair(None, right[j], Verdict.EXTRA))
    if any(pair.verdict == Verdict.MISSING for pair in pairs):
        return _with_contractions(reader, pairs)
    return pairs


def _with_contractions(reader: Reader, pairs: list[AlignedPair]) -> list[AlignedPair]:
    """Makes one pair of the characters that one syllable stands for."""
    result: list[AlignedPair] = []
    for pair in pairs:
        result.append(pair)
        for size in range(2, min(LONGEST_CONTRACTION, len(result)) + 1):
            if contracted := _contracted(reader, result[-size:]):
                result[-size:] = [contracted]
                break
    return result


def _contracted(reader: Reader, pairs: list[AlignedPair]) -> AlignedPair | None:
    characters = [pair.hanlo for pair in pairs if pair.hanlo]
    syllables = [pair.romanisation for pair in pairs if pair.romanisation]
    if len(characters) < len(pairs) or len(syllables) != 1:
        return None
    han, start, end = "".join(c.text for c in characters), characters[0].start, characters[-1].end
    listed = contractions(reader.lexicon.query).get(reader.divider.vocabulary.fold(han), set())
    sounds = syllables[0].fitting & listed
    if not sounds or end - start != len(han):
        return None
    item = TextItem(han, start, end, min(sounds), sounds, sounds)
    return AlignedPair(item, syllables[0], Verdict.AGREE)


def _compare(hanlo: TextItem, romanised: TextItem) -> Verdict:
    if hanlo.text == romanised.text or not hanlo.fitting.isdisjoint(romanised.fitting):
        return Verdict.AGREE
    if not hanlo.sound:
        return Verdict.UNKNOWN
    toneless = romanised.sound.rstrip("123456789")
    if toneless != romanised.sound and any(sound[:-1] == toneless for sound in hanlo.fitting):
        return Verdict.TONE
    return Verdict.DIFFERENT if hanlo.possible.isdisjoint(romanised.fitting) else Verdict.WORD
