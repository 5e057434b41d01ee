"""Scores for readings and word division, against romanisation as a source prints it."""

from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate, pairwise

from taigilex.phonology import scan
from taigilex.sentence import Word
from taigilex.text.han import HAN_CHARACTER

Words = list[list[str]]
"""Each word's syllables in numbered Tâi-lô; an unread character stands for itself."""


def printed_words(romanisation: str) -> Words:
    """A hyphenated run is one word."""
    found = [(r.start, [t.syllable.numbered for t in r.syllables]) for r in scan(romanisation)]
    found += [(match.start(), [match[0]]) for match in HAN_CHARACTER.finditer(romanisation)]
    return [syllables for _, syllables in sorted(found)]


def our_words(words: Iterable[Word]) -> Words:
    """Divided as our romanisation shows them. Digits are left out, as the sources leave them."""
    result: Words = []
    for word in words:
        if word.pos == "Neu" and not HAN_CHARACTER.search(word.han):
            continue
        for syllable in word.syllables:
            if syllable.join in ("", " ") or not result:
                result.append([])
            result[-1].append(syllable.citation.numbered if syllable.citation else syllable.han)
    return result


def score(pairs: Iterable[Sequence[str]], read: Callable[[str], Words]) -> tuple[float, float]:
    """100 less the syllable edit rate, and F over word spans, for (text, romanisation) pairs."""
    edits = syllables = matched = words = 0
    for text, romanisation, *_ in pairs:
        gold, ours = printed_words(romanisation), read(text)
        expected = [syllable for word in gold for syllable in word]
        edits += edit_distance(expected, [syllable for word in ours for syllable in word])
        syllables += len(expected)
        matched += len(_spans(gold) & _spans(ours))
        words += len(gold) + len(ours)
    return 100 - 100 * edits / syllables, 200 * matched / words


def _spans(words: Words) -> set[tuple[int, int]]:
    return set(pairwise(accumulate(map(len, words), initial=0)))


def edit_distance(first: Sequence[str], second: Sequence[str]) -> int:
    if first == second:
        return 0
    row = list(range(len(second) + 1))
    for i, a in enumerate(first, 1):
        above, row = row, [i]
        for j, b in enumerate(second):
            row.append(min(above[j] + (a != b), above[j + 1] + 1, row[j] + 1))
    return row[-1]
