"""Finding the romanised words in running text."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from taigilex.phonology.parsing import Parsed, parse_typed, split_syllables, splits_into
from taigilex.phonology.phonetic import ZHUYIN_LETTERS, ZHUYIN_TONE_SIGNS
from taigilex.phonology.spelling import Spelling
from taigilex.phonology.syllable import Syllable

_LETTER = "A-Za-zÀ-ÖØ-öø-ɏḀ-ỿ\u0300-\u036fⁿᴺᶰ"
_AFTER_O = "(?:(?<=[oOòóôōŏőǒÒÓÔŌŎŐǑ])|(?<=[oO][\u0300-\u030d1-9]))"
# A full stop after o is the dot of o͘ only where it cannot be ending a sentence.
_CANNOT_END_SENTENCE = (
    rf"-+[{_LETTER}]|[,;:!?]|\.(?!\.)|[hNⁿ]{{0,2}}[0-9](?![0-9])|[hNⁿ]{{1,2}}(?![{_LETTER}])"
)
_SURE_DOT = rf"{_AFTER_O}(?:[·‧•+]|\.(?={_CANNOT_END_SENTENCE}))"
# Before a small letter it is one too, in a text whose writer is seen to type o͘ that way.
_LIKELY_DOT = rf"{_AFTER_O}\.(?= +[a-zà-ž])"
_TYPES_DOTS = re.compile(rf"{_AFTER_O}\.(?:-[{_LETTER}]|[0-9](?![0-9])|[,;!?])")
_ZHUYIN = f"[{ZHUYIN_LETTERS}]+[{ZHUYIN_TONE_SIGNS}0-9]?"
_IPA = "[a-zà-ʰḀ-ỿ\u0300-\u036f]+(?:[˥-˩]{1,2}|[0-9])?"
_JOIN = "(?<!-)-+|="
_LONGEST_WORD = 4  # syllables

IsWord = Callable[[Sequence[Syllable]], bool]


def _word_pattern(chunk: str) -> re.Pattern[str]:
    return re.compile(f"(?P<join>{_JOIN})?(?P<chunk>{chunk})")


def _latin_pattern(dot: str) -> re.Pattern[str]:
    return _word_pattern(f"(?:(?<![0-9.])0)?[{_LETTER}](?:[{_LETTER}0-9]|{dot})*")


_CHUNKS = _latin_pattern(_SURE_DOT)
_CHUNKS_WITH_DOTS = _latin_pattern(f"{_SURE_DOT}|{_LIKELY_DOT}")
_PHONETIC_CHUNKS = {Spelling.ZHUYIN: _word_pattern(_ZHUYIN), Spelling.IPA: _word_pattern(_IPA)}


class Typed(NamedTuple):
    """One syllable of running text."""

    syllable: Syllable
    join: str
    """What was typed before it in its word: "", "-" or "--"."""
    start: int
    end: int
    tone_typed: bool
    """False when it bears no tone, so that tone 1 or 4 is only the spelling's default."""


class Run(NamedTuple):
    """A hyphenated word; it starts at its `--` if it has one."""

    start: int
    end: int
    syllables: tuple[Typed, ...]


def scan(
    text: str, spelling: Spelling | None = None, is_word: IsWord | None = None
) -> Iterator[Run]:
    """Each romanised word of `text`. What lies between them is not romanisation.

    Letters are split into several syllables, and a word is taken in part, only when a tone is
    typed somewhere in it: otherwise "banana" and the "e" of "e-mail" would be Taiwanese.
    `is_word` chooses between ways to split them, such as a-má and am-á.
    """
    for chunks in _hyphenated(text, spelling):
        yield from _runs(chunks, spelling, is_word)


def _hyphenated(text: str, spelling: Spelling | None) -> Iterator[list[re.Match[str]]]:
    if spelling in _PHONETIC_CHUNKS:
        pattern = _PHONETIC_CHUNKS[spelling]
    else:
        pattern = _CHUNKS_WITH_DOTS if "." in text and _TYPES_DOTS.search(text) else _CHUNKS
    word: list[re.Match[str]] = []
    for chunk in pattern.finditer(text):
        if word and chunk.start() != word[-1].end():
            yield word
            word = []
        word.append(chunk)
    if word:
        yield word


def _runs(
    chunks: list[re.Match[str]], spelling: Spelling | None, is_word: IsWord | None
) -> Iterator[Run]:
    pieces = [_pieces(chunk["chunk"], spelling, is_word) for chunk in chunks]
    has_tone = any(parsed.tone_typed or parsed.neutral for found in pieces for _, parsed in found)
    if not has_tone and not all(pieces):
        return
    syllables: list[Typed] = []
    run_start = 0
    for chunk, found in zip(chunks, pieces, strict=True):
        if not found and syllables:
            yield Run(run_start, syllables[-1].end, tuple(syllables))
            syllables = []
        start = offset = chunk.start("chunk")
        dashed = chunk["join"] not in (None, "-")
        for end, parsed in found:
            if not syllables:
                run_start = chunk.start() if dashed else start
            join = "--" if dashed or parsed.neutral else "-" if syllables else ""
            syllables.append(Typed(parsed.syllable, join, start, offset + end, parsed.tone_typed))
            start, dashed = offset + end, False
    if syllables:
        yield Run(run_start, syllables[-1].end, tuple(syllables))


def _pieces(
    chunk: str, spelling: Spelling | None, is_word: IsWord | None
) -> list[tuple[int, Parsed]]:
    whole = parse_typed(chunk, spelling)
    if whole:
        return [(len(chunk), whole)]
    pieces = split_syllables(chunk, spelling) or []
    if not any(parsed.tone_typed for _, parsed in pieces):
        return []
    if is_word and len(pieces) <= _LONGEST_WORD:
        for split in (pieces, *splits_into(chunk, len(pieces))):
            if is_word([parsed.syllable for _, parsed in split]):
                return split
    return pieces
