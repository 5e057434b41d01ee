"""The sentences of TEXT, a document or a saved lesson, for the commands that take any of them."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import click
from click.core import ParameterSource

from taigilex.cli.console import warn
from taigilex.cli.options import given_paragraphs
from taigilex.documents.paragraphs import Paragraph, paragraphs_of_text
from taigilex.documents.wrapping import unwrapped, wrapped_paragraphs
from taigilex.engine import Taigilex
from taigilex.engine.languages import Choices
from taigilex.notebook.lessons import LESSON_SUFFIX, Lesson, load_lesson
from taigilex.sentence import Language, Sentence


class GivenLesson(NamedTuple):
    paragraphs: list[Paragraph]
    saved: Lesson | None = None


def given_lesson(
    text: str | None, file: Path | None, encoding: str | None, join_lines: bool
) -> GivenLesson:
    if text is None and file is not None and file.suffix.lower() == LESSON_SUFFIX:
        lesson = load_lesson(file)
        return GivenLesson(paragraphs_of_text(lesson.text), lesson)
    paragraphs = given_paragraphs(text, file, encoding)
    if join_lines:
        return GivenLesson(unwrapped(paragraphs))
    if wrapped := wrapped_paragraphs(paragraphs):
        warn(
            f"line {wrapped[0].start + 1} seems to break off in mid-sentence, which gives its end "
            "the wrong tone; --join-lines mends such paragraphs"
        )
    return GivenLesson(paragraphs)


def lesson_sentences(
    engine: Taigilex, given: GivenLesson, choices: Choices, plain: bool
) -> Iterator[Sentence]:
    """A saved lesson comes as it was saved, but for the options that were typed."""
    saved = given.saved
    document = engine.document(
        given.paragraphs, plain or choices.segmented or bool(saved and saved.plain)
    )
    if saved is None:
        return engine.sentences(document, choices)
    saved_accent = saved.sentences[0].accent if saved.sentences else choices.accent
    choices = choices._replace(
        language=choices.language
        if was_typed("language") or was_typed("source")
        else saved.language,
        accent=choices.accent if was_typed("accent") else saved_accent,
        register=choices.register if was_typed("reading") else saved.reading,
    )
    sentences = engine.sentences(document, choices, saved.sentences)
    return sentences if choices.to != Language.TAIWANESE else map(_without_mandarin, sentences)


def was_typed(option: str) -> bool:
    return click.get_current_context().get_parameter_source(option) == ParameterSource.COMMANDLINE


def _without_mandarin(sentence: Sentence) -> Sentence:
    """The window stores the Mandarin of every Taiwanese sentence."""
    return sentence._replace(
        mandarin=None, words=tuple(w._replace(mandarin="") for w in sentence.words)
    )
