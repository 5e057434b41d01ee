"""The rules that choose a many-sensed word's gloss from its neighbours; data/README.md has them."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from taigilex.paths import shipped
from taigilex.sentence import Word

_REACH = 8  # words; a clause may be a whole unpunctuated page


class WordInClause(NamedTuple):
    """A word among those that stand between the same two punctuation marks."""

    clause: Sequence[Word]
    at: int

    def words(self, where: str) -> Sequence[Word]:
        clause, at = self
        match where:
            case "previous":
                return clause[max(at - 1, 0) : at]
            case "next":
                return clause[at + 1 : at + 2]
            case "earlier":
                return clause[max(at - _REACH, 0) : at]
            case "later":
                return clause[at + 1 : at + 1 + _REACH]
        return clause[at : at + 1]


class Condition(NamedTuple):
    where: str
    """tag, word, source, previous, next, earlier or later."""
    tags: tuple[str, ...]
    """Beginnings of CKIP tags."""
    written: frozenset[str]
    """Characters, or `none` for there being no such word."""

    def holds(self, place: WordInClause) -> bool:
        words = place.words(self.where)
        if self.where == "source":
            return words[0].source != words[0].han and words[0].source in self.written
        for word in words:
            if word.han in self.written or word.pos.startswith(self.tags):
                return True
        return not words and "none" in self.written


class Rule(NamedTuple):
    conditions: tuple[Condition, ...]
    english: str


def first_that_holds(rules: Sequence[Rule], place: WordInClause) -> str:
    for conditions, english in rules:
        for condition in conditions:
            if not condition.holds(place):
                break
        else:
            return english
    return ""


def rules_for(han: str, syllables: str) -> Sequence[Rule]:
    """`syllables` are numbered Tâi-lô, divided by spaces."""
    return _rules().get((han, syllables), ())


@cache
def endings() -> dict[str, str]:
    """What a particle or complement adds to the word that it ends, which may be nothing."""
    return {han: "".join(english) for han, *english in _rows("endings.tsv")}


@cache
def _rules() -> dict[tuple[str, str], list[Rule]]:
    rules: dict[tuple[str, str], list[Rule]] = {}
    for han, readings, english, *when in _rows("rules.tsv"):
        rule = Rule(tuple(map(_condition, "".join(when).split())), english)
        for reading in readings.split("/"):
            rules.setdefault((han, reading.replace("-", " ")), []).append(rule)
    return rules


def _rows(name: str) -> list[list[str]]:
    lines = (shipped("english") / name).read_text("utf-8").splitlines()
    return [line.split("\t") for line in lines[1:]]


def _condition(text: str) -> Condition:
    where, choices = text.split("=")
    tags = tuple(each for each in choices.split("|") if each.isascii() and each[0].isupper())
    return Condition(where, tags, frozenset(choices.split("|")).difference(tags))
