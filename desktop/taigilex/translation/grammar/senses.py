"""Tells a Mandarin word's senses apart by its neighbours, as `data/senses.tsv` describes them.

That file's header explains its patterns.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from taigilex.paths import shipped
from taigilex.translation.grammar.words import (
    NUMBER_RULE,
    SENSE,
    SourceClause,
    SourceWord,
    TargetChoice,
    parse_choices,
)
from taigilex.translation.records import Headword
from taigilex.translation.word_classes import word_class

_MOST_WORDS = 4
"""That one row's Mandarin may have been divided into."""
_EDGE, _QUESTION_EDGE, _GAP = "$", "？", "*"


class _Cue(NamedTuple):
    """What one neighbour must be."""

    mode: str
    words: frozenset[str]
    first_tags: str
    any_tags: frozenset[str]
    beginnings: tuple[str, ...]
    endings: tuple[str, ...]

    def fits(self, word: SourceWord) -> bool:
        return (
            word.text in self.words
            or word.tags[0] in self.first_tags
            or word.text.endswith(self.endings)
            or word.text.startswith(self.beginnings)
            or not self.any_tags.isdisjoint(word.tags)
        )


class SenseRow(NamedTuple):
    before: tuple[_Cue, ...]
    """Nearest first."""
    after: tuple[_Cue, ...]
    choices: tuple[TargetChoice, ...]
    """Empty where the row only keeps later rows from applying."""


def tell_apart(clause: SourceClause) -> None:
    """The longest Mandarin wins, then the first row that fits."""
    table, index = sense_rows(), 0
    while index < len(clause):
        for end, text in reversed(_stretches(clause, index)):
            row = _first_fitting(table[text], clause, index, end) if text in table else None
            if row and row.choices:
                if end > index + 1:
                    clause.join(index, end, _joint_tags(clause.words[index:end]))
                clause[index].allow(SENSE, row.choices)
                break
        index += 1


def keep_others(clause: SourceClause, headwords: Mapping[str, Headword]) -> None:
    for word in clause.words:
        if word.rule == SENSE and word.text in headwords:
            word.other_senses += tuple(
                TargetChoice(sense.target, sense.readings.partition(",")[0])
                for sense in headwords[word.text].senses
                if sense.core_rank
            )


def _stretches(clause: SourceClause, index: int) -> list[tuple[int, str]]:
    """The end and text of each run of free words from `index` that begins some row's Mandarin."""
    found, text, beginnings = [], "", _beginnings()
    for end, word in enumerate(clause.words[index : index + _MOST_WORDS], index + 1):
        text += word.text
        if text not in beginnings or (word.choices and word.rule != NUMBER_RULE):
            break
        found.append((end, text))
    return found


def _joint_tags(words: Sequence[SourceWord]) -> str:
    return "v" if any(word.tag == "v" for word in words) else words[-1].tags


def _first_fitting(
    rows: Sequence[SenseRow], clause: SourceClause, start: int, end: int
) -> SenseRow | None:
    before = [*reversed(clause.words[:start]), SourceWord(_EDGE, "w", [])]
    edge = _EDGE + _QUESTION_EDGE * (clause.mark == "？")
    after = [*clause.words[end:], SourceWord(edge, "w", [])]
    return next((r for r in rows if _match(r.before, before) and _match(r.after, after)), None)


def _match(cues: Sequence[_Cue], words: Sequence[SourceWord]) -> bool:
    if not cues:
        return True
    cue, rest = cues[0], cues[1:]
    if cue.mode == "-":
        return not any(map(cue.fits, words)) and _match(rest, words)
    if cue.mode == _GAP:
        return any(_match(rest, words[skip:]) for skip in range(len(words)))
    if words and cue.fits(words[0]) != (cue.mode == "!") and _match(rest, words[1:]):
        return True
    return cue.mode == "?" and _match(rest, words)


@cache
def sense_rows() -> dict[str, list[SenseRow]]:
    """By the Mandarin."""
    table = defaultdict(list)
    for line in (shipped("translation") / "senses.tsv").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            mandarin, pattern, taiwanese = line.split("\t")
            before, after = (tuple(map(_cue, side.split())) for side in pattern.split("_"))
            row = SenseRow(before[::-1], after, parse_choices(taiwanese.replace("(any)", "")))
            for text in mandarin.split():
                table[text].append(row)
    return dict(table)


@cache
def _beginnings() -> frozenset[str]:
    return frozenset(text[:end] for text in sense_rows() for end in range(1, len(text) + 1))


@cache
def _cue(written: str) -> _Cue:
    mode = written[0] if written[0] in "!?-*" else ""
    options = written.removeprefix(mode).split("|")
    classes = [word_class(option[1:]) for option in options if option.startswith("@")]
    letters = "".join(option for option in options if option.isascii() and option.isalpha())
    return _Cue(
        mode,
        frozenset(options).union(*classes) - frozenset(letters),
        "".join(filter(str.islower, letters)),
        frozenset(letter.lower() for letter in letters if letter.isupper()),
        tuple(option.rstrip("~") for option in options if option.endswith("~") or option == _EDGE),
        tuple(o.lstrip("~") for o in options if o.startswith("~") or o == _QUESTION_EDGE),
    )
