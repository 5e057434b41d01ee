"""Divides a lesson into what a class sees at a time."""

from collections.abc import Sequence
from typing import NamedTuple

from taigilex.sentence import Role, Sentence, Use

_MOST_SYLLABLES = 28  # of a turn or an item at one go, to stay legible from the back of a room


class Step(NamedTuple):
    start: int
    """The index in the lesson of its first sentence."""
    sentences: list[Sentence]
    heading: str
    """Of the part of the lesson that it is in."""


def steps_of(sentences: Sequence[Sentence]) -> list[Step]:
    """A turn, an item, a heading, a line of verse, or else a sentence."""
    steps: list[Step] = []
    headings = {Role.TITLE: "", Role.HEADING: ""}
    for index, sentence in enumerate(sentences):
        has_content = any(map(str.isalnum, sentence.input)) or _has(sentence, Use.BLANK)
        if not (sentence.role.is_spoken and has_content):
            continue
        if steps and _belongs_to(steps[-1], sentence):
            steps[-1].sentences.append(sentence)
        elif sentence.role in headings:
            headings[Role.HEADING] = ""
            above = headings[Role.TITLE] if sentence.role == Role.HEADING else ""
            steps.append(Step(index, [sentence], above))
        else:
            steps.append(Step(index, [sentence], headings[Role.HEADING] or headings[Role.TITLE]))
        if sentence.role in headings:
            headings[sentence.role] = "".join(each.han for each in steps[-1].sentences)
    if len(steps) > 1 and all(map(_is_only_a_label, steps[-1].sentences)):
        steps.pop()
    return steps


def _belongs_to(step: Step, sentence: Sentence) -> bool:
    if all(map(_is_only_a_label, step.sentences)):
        return True
    if sentence.starts_paragraph or sentence.role == Role.TEXT or _has(sentence, Use.NUMBER):
        return False
    return (
        sum(1 for each in (*step.sentences, sentence) for _ in each.syllables()) <= _MOST_SYLLABLES
    )


def _is_only_a_label(sentence: Sentence) -> bool:
    """A list number or a speaker with nothing after it. With structure off, "1." is a sentence."""
    if sentence.input.strip().rstrip(".．").isdigit() and not sentence.input.strip().isdigit():
        return True
    rest = [word for word in sentence.words if word.use not in (Use.NUMBER, Use.SPEAKER)]
    return not any(
        word.use == Use.BLANK or word.syllables or any(map(str.isalnum, word.han)) for word in rest
    )


def _has(sentence: Sentence, use: Use) -> bool:
    return any(word.use == use for word in sentence.words)
