"""What every kind of exercise shares."""

from collections.abc import Callable, Iterable
from itertools import islice
from typing import NamedTuple

from taigilex.exports.worksheets.sheet import (
    Compartment,
    Question,
    QuestionTable,
)
from taigilex.exports.worksheets.terms import Term, first_of_each


class Asked(NamedTuple):
    instructions: tuple[str, str]
    tables: tuple[QuestionTable, ...]
    answers: list[tuple[str, Term]]
    """For each question, what stands before the word in the key, and the word."""
    bank: tuple[str, ...] = ()


def chosen_terms(terms: Iterable[Term], count: int, *keys: Callable[[Term], object]) -> list[Term]:
    """The best that differ in each of the keys, in the lesson's order."""
    best = islice(first_of_each(terms, *keys), count)
    return sorted(best, key=lambda term: (term.line, term.indices))


def single_table(shares: tuple[float, ...], rows: Iterable[Question]) -> tuple[QuestionTable]:
    return (QuestionTable((0.07, *shares), numbered(rows)),)


def numbered(rows: Iterable[Question], first: int = 1) -> tuple[Question, ...]:
    return tuple((Compartment(f"{number}."), *row) for number, row in enumerate(rows, first))
