"""Finds the readings that a writer gave: in brackets, beside the characters, or on another line."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple, Protocol

from taigilex.documents.document import Aside, GivenReading, Line, Wording
from taigilex.phonology import Run, Spelling, convert, scan
from taigilex.sentence import Role, Use, sentence_spans
from taigilex.text.han import HAN, HAN_RUN, has_han, is_han

_BRACKETED = re.compile(r" ?[(（\[［【〔] ?([^()（）\[\]［］【】〔〕]{1,400}?) ?[)）\]］】〕]")
_SYLLABLE = re.compile(rf"[{HAN}0-9]|[^\W{HAN}0-9_](?:[^\W{HAN}_]|[\u0300-\u036f])*")
_LATIN_STRETCH = re.compile(
    rf"(?:--)?[^\W{HAN}0-9_](?:[^\W{HAN}]|[\u0300-\u036f ,.!?'“”-])*(?<![ ,])"
)
_ZHUYIN = re.compile("[ㄅ-ㄯㆠ-ㆿ]")
_BEFORE_A_BRACKET = re.compile(r"[ 」』”’》〉。！？.!?]*")
_BESIDE = re.compile(r"[」』”。！？]*(?: ?[:：/／|=—–,，]+ ?| *)")
_SENTENCE_MARKS = re.compile("[，。！？]")
# Shares of syllables that must sound like their characters. Chosen, not tuned: a reading with a
# slip or an accent passes, and a translation or the next line of a poem does not.
_ENOUGH_IN_BRACKETS = 0.5
_ENOUGH = 0.6
_LONGEST = 400  # syllables


class Checker(Protocol):
    """What only the dictionary can say."""

    def agreement(self, hanlo: str, romanisation: str) -> float:
        """The share of syllables that could be readings of their characters, tones aside."""

    def is_english(self, word: str) -> bool: ...


class _Found(NamedTuple):
    reading: GivenReading
    written: tuple[tuple[int, int], ...]
    """Where the romanisation and its brackets stand."""


def usable_ruby(wording: Wording, checker: Checker) -> Wording:
    """Ruby may as well be Mandarin's Zhuyin or pinyin, or a gloss."""
    usable = []
    for given in wording.readings:
        romanisation = _romanisation(given.romanisation, wording.text[slice(*given[:2])], checker)
        if romanisation:
            usable.append(given._replace(romanisation=romanisation))
    mostly = len(usable) * 2 > len(wording.readings)
    return wording._replace(readings=tuple(usable) if mostly else ())


def with_readings_on_the_line(line: Line, checker: Checker) -> Line:
    wording = line.wording
    for find in (_in_brackets, _beside):
        masked = wording.masked
        if not has_han(masked) or not (_ZHUYIN.search(masked) or re.search("[a-zà-ỿ]", masked)):
            break
        found = list(find(masked, checker))
        asides = (Aside(*span, Use.READING) for each in found for span in each.written)
        readings = sorted((*wording.readings, *(each.reading for each in found)))
        wording = wording._replace(readings=tuple(readings)).with_asides(*asides)
    return line._replace(wording=wording)


def with_reading_lines(lines: Sequence[Line], checker: Checker) -> list[Line]:
    """Pairs each romanised line with its characters: next to it, or in the next stanza's place."""
    result = list(lines)
    spoken = [index for index, line in enumerate(lines) if line.role != Role.MARKUP]
    romanised = [_is_romanised_line(lines[index].wording.body) for index in spoken]
    for place, (index, run_length) in enumerate(zip(spoken, _run_lengths(romanised), strict=True)):
        for step in dict.fromkeys((-run_length, run_length, -1, 1)) if romanised[place] else ():
            if not 0 <= place + step < len(spoken):
                continue
            other = spoken[place + step]
            if paired := _read_by(result[other], lines[index], checker):
                result[other], result[index] = paired, lines[index]._replace(role=Role.READING)
                break
    return result


def _in_brackets(text: str, checker: Checker) -> Iterator[_Found]:
    syllables = list(_SYLLABLE.finditer(text))
    starts = [syllable.start() for syllable in syllables]
    done = 0
    for bracket in _BRACKETED.finditer(text):
        before = syllables[bisect_left(starts, done) : bisect_left(starts, bracket.start())]
        done = bracket.end()
        if not before or not _BEFORE_A_BRACKET.fullmatch(text, before[-1].end(), bracket.start()):
            continue
        find = _characters_in_brackets if has_han(bracket[1]) else _reading_in_brackets
        if found := find(text, before[-_LONGEST:], bracket, checker):
            yield found


def _reading_in_brackets(
    text: str, before: Sequence[re.Match[str]], bracket: re.Match[str], checker: Checker
) -> _Found | None:
    """柑仔(kam-á)"""
    count = _count(_as_latin(bracket[1].split("/")[0]))
    slips = (0, 1, -1, 2, -2) if count > 3 else (0,)
    sizes = [count + slip for slip in slips if 0 < count + slip <= len(before)]
    bases = [(before[-size].start(), before[-1].end()) for size in sizes]
    romanisation = _romanisation(bracket[1], text[slice(*bases[0])], checker) if bases else ""
    if not romanisation or not has_han(text[slice(*bases[0])]):
        return None
    shares = {base: checker.agreement(text[slice(*base)], romanisation) for base in bases}
    if max(shares.values()) < 1:
        # A contraction has fewer syllables than characters: 啥人(siáng).
        longer = ((first.start(), before[-1].end()) for first in before[-count - 2 : -count][::-1])
        shares |= {b: 1.0 for b in longer if checker.agreement(text[slice(*b)], romanisation) == 1}
    base = max(shares, key=shares.__getitem__)
    if shares[base] < _ENOUGH_IN_BRACKETS:
        # A wrong reading is still a reading, to be reported; 太陽(sun) is a gloss.
        base = bases[0]
        is_gloss = len(romanisation) < 2 or (not romanisation.islower() and romanisation.isascii())
        if is_gloss or checker.is_english(romanisation) or not is_han(text[slice(*base)]):
            return None
    return _Found(GivenReading(*base, romanisation), (bracket.span(),))


def _characters_in_brackets(
    text: str, before: Sequence[re.Match[str]], bracket: re.Match[str], checker: Checker
) -> _Found | None:
    """Tâi-lâm (臺南), but not the Mandarin gloss of kam-á (橘子)."""
    count = _count(bracket[1])
    if not 0 < count <= len(before):
        return None
    start = before[-count].start()
    romanisation = text[start : before[-1].end()]
    if text.endswith("-", 0, start) or not _is_romanised(romanisation):
        return None
    if checker.agreement(bracket[1], romanisation) < _ENOUGH_IN_BRACKETS:
        return None
    written = ((start, bracket.start(1)), (bracket.end(1), bracket.end()))
    return _Found(GivenReading(*bracket.span(1), romanisation), written)


def _beside(text: str, checker: Checker) -> Iterator[_Found]:
    """柑仔 kam-á, or kam-á 柑仔, where the characters are a whole phrase and not part of Han-lo."""
    done = 0
    is_prose = _SENTENCE_MARKS.search(text)
    for stretch in _LATIN_STRETCH.finditer(text):
        count = _count(stretch[0])
        if (count == 1 and is_prose) or not _is_romanised(stretch[0]):
            continue
        for base, written in _bases_beside(text, done, stretch, count):
            hanlo = text[slice(*base)]
            is_list_row = not is_prose and is_han(hanlo) and len(hanlo) == count
            enough = _ENOUGH_IN_BRACKETS if is_list_row and "-" in stretch[0] else _ENOUGH
            if checker.agreement(hanlo, stretch[0]) >= enough:
                yield _Found(GivenReading(*base, stretch[0]), (written,))
                done = max(base[1], written[1])
                break


def _bases_beside(
    text: str, done: int, stretch: re.Match[str], count: int
) -> Iterator[tuple[tuple[int, int], tuple[int, int]]]:
    """The characters that a romanised stretch could read, each with what would then be hidden."""
    reach = 8 * count + 8  # characters
    start, end = stretch.span()
    before = list(_SYLLABLE.finditer(text, max(done, start - reach), start))
    after = list(_SYLLABLE.finditer(text, end, end + reach))
    for size in (count, count + 1, count - 1) if count > 3 else (count,):
        if len(before) >= size and (gap := _BESIDE.fullmatch(text, before[-1].end(), start)):
            first, last = before[-size].start(), before[-1].end()
            if has_han(text[first:last]) and not is_han(text[first - 1 : first]):
                yield (first, last), (start - len(gap[0].lstrip("」』”。！？")), end)
        if len(after) >= size and _BESIDE.fullmatch(text, end, after[0].start()):
            first, last = after[0].start(), after[size - 1].end()
            if HAN_RUN.match(text, first) and not is_han(text[last : last + 1]):
                yield (first, last), (start, first)


def _read_by(line: Line, romanised: Line, checker: Checker) -> Line | None:
    wording = line.wording
    hanlo, romanisation = wording.body, romanised.wording.body
    counts = _count(hanlo), _count(romanisation)
    if wording.readings or not has_han(hanlo) or max(counts) > min(1.3 * min(counts) + 1, _LONGEST):
        return None
    if checker.agreement(hanlo, romanisation) < _ENOUGH:
        return None
    readings = _by_sentence(wording, romanised.wording, checker)
    return line._replace(wording=wording._replace(readings=readings))


def _by_sentence(hanlo: Wording, romanised: Wording, checker: Checker) -> tuple[GivenReading, ...]:
    """A reading for each sentence where the two lines are cut alike, else one for the line."""
    ours, theirs = _sentences(hanlo), _sentences(romanised)
    if len(ours) == len(theirs):
        pairs = [
            (span, romanised.part(*other).body) for span, other in zip(ours, theirs, strict=True)
        ]
        if all(checker.agreement(hanlo.part(*span).body, text) >= _ENOUGH for span, text in pairs):
            return tuple(GivenReading(*span, text) for span, text in pairs)
    return (GivenReading(ours[0][0], ours[-1][1], romanised.body),)


def _sentences(wording: Wording) -> list[tuple[int, int]]:
    """Without the spaces and asides at their ends."""
    masked = wording.masked
    pieces = [(start, masked[start:end]) for start, end in sentence_spans(masked)]
    return [
        (start + len(piece) - len(piece.lstrip()), start + len(piece.rstrip()))
        for start, piece in pieces
        if piece.strip()
    ]


def _romanisation(written: str, hanlo: str, checker: Checker) -> str:
    """The first reading in `written`, in Latin letters; empty if it is no Taiwanese reading."""
    latin = _as_latin(written.split("/")[0].strip())
    is_mandarin = _ZHUYIN.search(written) and checker.agreement(hanlo, latin) < _ENOUGH
    return latin if _is_romanised(latin) and not is_mandarin else ""


def _as_latin(text: str) -> str:
    return convert(text, Spelling.ZHUYIN, Spelling.TAILO) if _ZHUYIN.search(text) else text


def _count(text: str) -> int:
    return len(_SYLLABLE.findall(text))


def _is_romanised(text: str) -> bool:
    return not has_han(text) and 0 < _count(text) <= _romanised_count(scan(text))


def _is_romanised_line(text: str) -> bool:
    """Digits and a foreign name may stand in it."""
    return not has_han(text) and 0 < _count(text) <= 2 * _romanised_count(scan(text))


def _romanised_count(runs: Iterator[Run]) -> int:
    return sum(len(run.syllables) for run in runs)


def _run_lengths(flags: Sequence[bool]) -> list[int]:
    """For each item, the length of the run of equal items that it is in."""
    runs = [len(list(run)) for _, run in groupby(flags)]
    return [length for length in runs for _ in range(length)]
