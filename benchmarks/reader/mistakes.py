"""Wrong readings, with another accent's counted as right, and how many of them are marked."""

from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import chain, pairwise, repeat
from statistics import fmean
from typing import NamedTuple

from benchmarks.reader.scores import printed_words
from taigilex.reader.reader import Reader
from taigilex.sentence import Doubt, SpokenSyllable, Word
from taigilex.text.han import han_characters
from training.corpora.essays import MarkedSentence
from training.reader.accents import OtherAccents, is_among

_BANDS = (0, 2, 5, 12, 25, 50, 100)  # per cent


class Judged(NamedTuple):
    word: Word
    syllable: SpokenSyllable
    expected: str
    """The source's syllable; empty if the writer spelt this one out, or nothing pairs with it."""
    wrong: bool
    chance: float
    """That it is wrong, as the reader reckons."""


def judge(
    reader: Reader, pairs: Iterable[Sequence[str]], accents: OtherAccents
) -> Iterator[Judged]:
    """Every syllable of the texts of (text, romanisation) pairs, read a sentence at a time."""
    for text, romanisation, *_ in pairs:
        ours = [each for sentence in _sentences(text) for each in _read(reader, sentence)]
        sounds = [s.citation.numbered if s.citation else "" for _, s, _ in ours]
        listed = accents.listed([s.han for _, s, _ in ours], sounds)
        paired = _paired(sounds, [sound for word in printed_words(romanisation) for sound in word])
        for index, (word, syllable, chance) in enumerate(ours):
            expected = paired.get(index, "") if syllable.han in han_characters(word.source) else ""
            wrong = bool(expected) and not is_among(expected, listed[index])
            yield Judged(word, syllable, expected, wrong, chance)


def figures(judged: Sequence[Judged]) -> list[tuple[str, float]]:
    wrong = [each.syllable.doubt for each in judged if each.wrong]
    marks = [each.syllable.doubt for each in judged]

    def share(doubts: list[Doubt | None], *kinds: Doubt) -> float:
        return 100 * sum(doubt in kinds for doubt in doubts) / len(doubts)

    return [
        ("wrong in any accent", 100 * len(wrong) / sum(bool(each.expected) for each in judged)),
        ("marked for word or reading", share(marks, Doubt.WORD, Doubt.READING)),
        ("marked for any reason", share(marks, *Doubt)),
        ("wrong ones marked for word or reading", share(wrong, Doubt.WORD, Doubt.READING)),
        ("wrong ones marked for any reason", share(wrong, *Doubt)),
    ]


def share_marked(reader: Reader, essays: Iterable[MarkedSentence]) -> float:
    """Of the syllables of prose in the MOE's characters, by the reader alone."""
    words = (word for sentence in essays for word in reader.divide(sentence.text))
    return 100 * fmean(bool(syllable.doubt) for word in words for syllable in word.syllables)


def calibration(judged: Sequence[Judged]) -> list[tuple[str, float]]:
    """For each band of chances: its syllables, their mean chance, and the share that is wrong."""
    found = []
    for low, high in pairwise(_BANDS):
        band = [each for each in judged if each.expected and low <= 100 * each.chance < high]
        name = f"chance {low} to {high}"
        found.append((f"{name}, syllables", float(len(band))))
        found.append((f"{name}, mean", 100 * fmean([each.chance for each in band] or [0])))
        found.append((f"{name}, wrong", 100 * fmean([each.wrong for each in band] or [0])))
    return found


def _read(reader: Reader, sentence: str) -> Iterator[tuple[Word, SpokenSyllable, float]]:
    chances = reader.divider.chances(sentence)
    for word in reader.read(sentence).words:
        own = [chances[at] for at in range(*word.spans[0]) if at in chances]
        for syllable, chance in zip(word.syllables, chain(own, repeat(0.0)), strict=False):
            yield word, syllable, chance


def _sentences(text: str) -> list[str]:
    for stop in "。！？":
        text = text.replace(stop, stop + "\n")
    return [part for part in text.split("\n") if part.strip()]


def _paired(ours: list[str], theirs: list[str]) -> dict[int, str]:
    """Syllables that agree, and those between them where both sides have as many."""
    paired: dict[int, str] = {}
    for _, start, end, first, last in SequenceMatcher(None, ours, theirs, False).get_opcodes():
        if end - start == last - first:
            paired.update(enumerate(theirs[first:last], start))
    return paired
