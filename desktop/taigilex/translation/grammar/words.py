"""The words of a source sentence, as the grammar constrains, moves and adds to them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from taigilex.translation.symbols import Span
from taigilex.translation.word_classes import word_class

USER = "user"
NAME = "name"
QUESTION = "question"
NUMBER_RULE = "number"
SENSE = "sense"


class TargetChoice(NamedTuple):
    target: str
    reading: str = ""
    is_rival: bool = False
    """It means something else, which the sentence does not rule out."""


@dataclass(slots=True)
class SourceWord:
    text: str
    tags: str
    spans: list[Span]
    """Where each of its symbols came from; an added word points at what called for it."""
    choices: tuple[TargetChoice, ...] = ()
    """The only translations allowed, best first."""
    negates: bool = False
    """Any translation will do, as long as it is negative."""
    is_added: bool = False
    is_moved: bool = False
    droppable: bool = False
    is_opaque: bool = False
    """Its characters do not mean in it what they mean alone, as in 馬拉松."""
    ruled_out: str = ""
    """Parts of speech that it cannot have here."""
    role: str = ""
    """The parts of speech that its neighbours suggest, if it has several."""
    rule: str = ""
    """The name of the rule that constrained it."""
    other_senses: tuple[TargetChoice, ...] = ()
    """For the user to fall back on, should the rule have mistaken its sense."""

    @property
    def tag(self) -> str:
        return self.tags[0]

    @property
    def is_ruled(self) -> bool:
        return bool(self.choices) or self.negates

    @property
    def stands_alone(self) -> bool:
        """A moved word's new neighbours were never a phrase, and a name is not part of one."""
        return self.is_moved or self.rule in (USER, NAME)

    def among(self, class_name: str) -> bool:
        return self.text in word_class(class_name)

    def allow(self, rule: str, choices: str | Sequence[TargetChoice]) -> None:
        """The first rule to speak wins."""
        if choices and not self.choices:
            given = parse_choices(choices) if isinstance(choices, str) else choices
            self.choices = tuple([choice for choice in given if not choice.is_rival])
            self.other_senses = tuple([choice for choice in given if choice.is_rival])
            self.rule = rule

    def rank_of(self, target: str, exact: bool) -> int | None:
        """From 1, which choice `target` is or, if it is not `exact`, holds; None if it is none."""
        for rank, choice in enumerate(self.choices, 1):
            if target == choice.target or (not exact and choice.target and choice.target in target):
                return rank
        if self.negates and not word_class("negator").isdisjoint(target):
            return len(self.choices) + 1
        return None


@cache
def parse_choices(written: str) -> tuple[TargetChoice, ...]:
    """As in "毋:m7 _ / 無欲:bo5+beh4": _ is nothing, + is a space and / starts another meaning."""
    return tuple(
        TargetChoice(target, reading.replace("+", " "), meaning > 0)
        for meaning, synonyms in enumerate(written.split("/"))
        for target, _, reading in (choice.strip("_").partition(":") for choice in synonyms.split())
    )


class SourceClause:
    """The words between two punctuation marks. Past either end there is an empty word."""

    def __init__(self, words: list[SourceWord], mark: SourceWord, is_last: bool) -> None:
        self.words = words
        self.mark = mark.text
        """The punctuation that ends it."""
        self.mark_typed = bool(mark.spans)
        self.is_last = is_last

    def __getitem__(self, index: int) -> SourceWord:
        return self.words[index] if 0 <= index < len(self.words) else SourceWord("", "w", [])

    def __len__(self) -> int:
        return len(self.words)

    def find(self, *texts: str) -> list[int]:
        """Where these words stand, last first, so that an edit does not move those to come."""
        return [index for index, word in enumerate(self.words) if word.text in texts][::-1]

    def join(self, start: int, end: int, tags: str) -> SourceWord:
        parts = self.words[start:end]
        spans = [span for part in parts for span in part.spans]
        self.words[start:end] = [SourceWord("".join(part.text for part in parts), tags, spans)]
        return self.words[start]

    def split(self, index: int, *parts: tuple[int, str]) -> None:
        """Cuts a word into parts of the given lengths and tags."""
        word, done, cut_words = self.words[index], 0, []
        for length, tags in parts:
            part = slice(done, done + length)
            cut_words.append(SourceWord(word.text[part], tags, word.spans[part]))
            done += length
        self.words[index : index + 1] = cut_words

    def add(self, index: int, cause: SourceWord, rule: str, choices: str) -> None:
        """Inserts a function word that `cause` calls for."""
        word = SourceWord(parse_choices(choices)[0].target, "u", [], is_added=True)
        word.spans = [(cause.spans[0][0], cause.spans[-1][1])] * len(word.text)
        word.allow(rule, choices)
        self.words.insert(index, word)

    def move(self, index: int, before: int) -> None:
        word = self.words.pop(index)
        word.is_moved = True
        self.words.insert(before - 1 if before > index else before, word)
