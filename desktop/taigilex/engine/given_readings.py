"""Reads a text as its writer says to, and notes where the dictionary disagrees."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from taigilex.documents.document import GivenReading, Wording
from taigilex.phonology import Sandhi, Typed, scan
from taigilex.reader.align import AlignedPair, Verdict, align
from taigilex.reader.reader import Reader
from taigilex.sentence import (
    Alternative,
    Doubt,
    Mismatch,
    Sentence,
    SpokenSyllable,
    Use,
    Word,
    word_reading,
)
from taigilex.text.han import is_han

_SOUND_ALIKE = (Verdict.AGREE, Verdict.WORD, Verdict.TONE)
_FINE = (Verdict.AGREE, Verdict.UNKNOWN)


class _Given(NamedTuple):
    """One syllable of a writer's reading."""

    typed: Typed
    verdict: Verdict
    keeps_our_tone: bool
    """True when the reading has no tones at all."""
    starts_word: bool | None
    """None where the writer's hyphens do not say."""
    is_capital: bool
    size: int
    """How many characters it reads: more than one in a contraction."""


def agreement(reader: Reader, hanlo: str, romanisation: str) -> float:
    pairs = [pair for pair in align(reader, hanlo, romanisation) if pair.verdict != Verdict.UNKNOWN]
    return sum(pair.verdict in _SOUND_ALIKE for pair in pairs) / len(pairs) if pairs else 1.0


def with_given_readings(reader: Reader, wording: Wording, sentence: Sentence) -> Sentence:
    spoken = tuple(aside for aside in wording.asides if aside.use != Use.SPEAKER)
    text = wording._replace(asides=spoken).masked
    given: dict[int, list[_Given]] = {}
    mismatches: list[Mismatch] = []
    for reading in wording.readings:
        pairs = align(reader, text[reading.start : reading.end], reading.romanisation)
        for offset, syllable in _paired(reading, pairs):
            given.setdefault(offset, []).append(syllable)
        has_tones = _has_tones(reading.romanisation)
        mismatches += (mismatch_of(pair) for pair in pairs if not _is_fine(pair.verdict, has_tones))
    words = [_reread(word, text, given) for word in sentence.words]
    toned = reader.with_tones(_divided_as_given(words, given), sentence.accent, sentence.register)
    return sentence._replace(words=toned, mismatches=tuple(mismatches))


def _has_tones(romanisation: str) -> bool:
    return any(typed.tone_typed for run in scan(romanisation) for typed in run.syllables)


def _is_fine(verdict: Verdict, has_tones: bool) -> bool:
    return verdict in _FINE or (verdict == Verdict.TONE and not has_tones)


def mismatch_of(pair: AlignedPair) -> Mismatch:
    han, expected = (pair.hanlo.text, pair.hanlo.sound) if pair.hanlo else ("", "")
    return Mismatch(
        pair.verdict.value, han, expected, pair.romanisation.text if pair.romanisation else ""
    )


def _paired(reading: GivenReading, pairs: Sequence[AlignedPair]) -> Iterator[tuple[int, _Given]]:
    """Each given syllable, with the offset in the sentence of what it reads."""
    romanisation = reading.romanisation
    typed_at = {typed.start: typed for run in scan(romanisation) for typed in run.syllables}
    has_tones, has_hyphens = _has_tones(romanisation), "-" in romanisation
    for number, pair in enumerate(pairs):
        typed = typed_at.get(pair.romanisation.start) if pair.romanisation else None
        if pair.hanlo and typed:
            verdict = Verdict.AGREE if _is_fine(pair.verdict, has_tones) else pair.verdict
            starts_word = not typed.join if has_hyphens and number else None
            is_capital = number > 0 and romanisation[typed.start].isupper()
            size = len(pair.hanlo.text) if is_han(pair.hanlo.text) else 1
            given = _Given(typed, verdict, not has_tones, starts_word, is_capital, size)
            yield reading.start + pair.hanlo.start, given


def _reread(word: Word, text: str, given: dict[int, list[_Given]]) -> Word:
    offsets = [at for start, end in word.spans for at in range(start, end) if text[at] != " "]
    if is_han(word.han) and word.han == "".join(text[at] for at in offsets):
        found = [given.get(at, [None])[0] for at in offsets]
    elif word.source == word.han or not is_han(word.source):  # digits, or Han-lo
        found = [each for at in offsets for each in given.get(at, ())]
    else:  # translated into another word, which the reading is not for
        return word
    if len(found) != len(word.syllables) or not any(found):
        return word
    syllables = tuple(_said(word.syllables, found))
    reread = word._replace(syllables=syllables, guess=word.guess and not all(found))
    ours, theirs = word_reading(word), word_reading(reread)
    if ours and theirs and ours.syllables != theirs.syllables:
        others = [other for other in word.alternatives if other != (word.han, theirs.numbered)]
        reread = reread._replace(alternatives=(Alternative(word.han, ours.numbered), *others))
    return reread


def _said(
    ours: Sequence[SpokenSyllable], found: Sequence[_Given | None]
) -> Iterator[SpokenSyllable]:
    """A contraction is one syllable; one that runs into the next word is said in full."""
    at = 0
    while at < len(ours):
        given = found[at]
        if given and at + given.size > len(ours):
            given = None
        size = given.size if given else 1
        han = "".join(syllable.han for syllable in ours[at : at + size])
        yield _said_as(ours[at]._replace(han=han), given)
        at += size


def _said_as(ours: SpokenSyllable, given: _Given | None) -> SpokenSyllable:
    if given is None:
        return ours
    said = given.typed.syllable
    if given.keeps_our_tone and ours.citation and ours.citation.toneless == said.toneless:
        said = ours.citation
    is_neutral = given.typed.join == "--"
    return ours._replace(
        citation=said,
        spoken=said,
        join="--" if is_neutral else _stressed(ours.join, given),
        pinned=Sandhi.NEUTRAL if is_neutral else ours.pinned,
        doubt=None if given.verdict == Verdict.AGREE else Doubt.READING,
        given=True,
    )


def _stressed(join: str, given: _Given) -> str:
    """A hyphen that the writer typed is no `--`."""
    return given.typed.join if join.endswith("--") and given.starts_word is not None else join


class _Character(NamedTuple):
    word: Word
    place: int
    """Its index in that word."""
    given: _Given | None


def _divided_as_given(words: Sequence[Word], given: dict[int, list[_Given]]) -> list[Word]:
    """Where the writer's hyphens divide the words otherwise than ours, theirs win."""
    result: list[Word] = []
    for divisible, run in groupby(words, _is_divisible):
        if not divisible:
            result += run
            continue
        groups: list[list[_Character]] = []
        for word in run:
            for place in range(len(word.syllables)):
                said = given.get(word.spans[0][0] + place, [None])[0]
                starts_word = said.starts_word if said else None
                if not groups or (place == 0 if starts_word is None else starts_word):
                    groups.append([])
                groups[-1].append(_Character(word, place, said))
        result += map(_word_of, groups)
    return result


def _is_divisible(word: Word) -> bool:
    """One character a syllable, exactly as it stands in the input."""
    sizes = [end - start for start, end in word.spans]
    return is_han(word.han) and word.han == word.source and sizes == [len(word.syllables)]


def _word_of(group: Sequence[_Character]) -> Word:
    first, last = group[0], group[-1]
    if first.word is last.word and len(group) == len(first.word.syllables):
        return first.word
    syllables = []
    for number, (word, place, given) in enumerate(group):
        syllable = word.syllables[place]
        join = given.typed.join if given and given.starts_word is not None else syllable.join
        syllables.append(syllable._replace(join=join if number or join == "--" else ""))
    han = "".join(word.han[place] for word, place, _ in group)
    span = first.word.spans[0][0] + first.place, last.word.spans[0][0] + last.place + 1
    return Word(
        han,
        han,
        tuple(syllables),
        spans=(span,),
        mandarin="".join(word.mandarin for word, place, _ in group if place == 0),
        proper=bool(first.given and first.given.is_capital),
        use=first.word.use,
    )
