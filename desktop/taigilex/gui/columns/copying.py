"""Copies what the columns show, as plain text."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu, QWidget

from taigilex.gui.columns.arrangement import Place
from taigilex.gui.columns.style import ColumnStyle, Row
from taigilex.gui.i18n import tr
from taigilex.gui.widgets.basics import action
from taigilex.sentence import Gap, Sentence, romanise

Run = tuple[Place, Place]
"""The first and last of the selected syllables."""
BOTH = Row.HAN, Row.CITATION


def copy_names() -> dict[Row, str]:
    return {
        Row.HAN: tr("Copy the characters"),
        Row.CITATION: tr("Copy the romanisation"),
        Row.SPOKEN: tr("Copy it as spoken"),
    }


def copy_menu(
    parent: QWidget, sentences: Sequence[Sentence], run: Run | None, style: ColumnStyle
) -> QMenu:
    menu = QMenu(parent)
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    selected = within(sentences, run)
    action(menu, tr("Copy"), partial(copy, selected, style, *BOTH), "Ctrl+C")
    for row, name in copy_names().items():
        action(menu, name, partial(copy, selected, style, row))
    if run:
        menu.addSeparator()
        whole = sentences[run[0].sentence : run[1].sentence + 1]
        action(menu, tr("Copy the whole sentence"), partial(copy, whole, style, *BOTH))
    return menu


def within(sentences: Sequence[Sentence], run: Run | None) -> list[Sentence]:
    """The selected words, or all when none is. A sentence that is whole keeps its punctuation."""
    if run is None:
        return list(sentences)
    first, last = run
    selected = []
    for number in range(first.sentence, last.sentence + 1):
        words = sentences[number].words
        start = first.word if number == first.sentence else 0
        end = last.word + 1 if number == last.sentence else len(words)
        is_whole = not any(word.syllables for word in (*words[:start], *words[end:]))
        selected.append(sentences[number]._replace(words=words if is_whole else words[start:end]))
    return selected


def copy(sentences: Sequence[Sentence], style: ColumnStyle, *rows: Row) -> None:
    """Each line of the text in each of these rows, with an empty line between blocks."""
    paragraphs: list[list[Sentence]] = []
    for sentence in (each for each in sentences if each.role.is_spoken):
        if sentence.starts_paragraph or not paragraphs:
            paragraphs.append([])
        paragraphs[-1].append(sentence)
    lines = []
    for paragraph in paragraphs:
        lines += [_written(paragraph, style, row) for row in rows]
        lines += [""] * (paragraph[-1].gap_after == Gap.BLOCK)
    QGuiApplication.clipboard().setText("\n".join(lines).strip())


def _written(paragraph: Sequence[Sentence], style: ColumnStyle, row: Row) -> str:
    if row == Row.HAN:
        return "".join(sentence.han for sentence in paragraph)
    spoken = row == Row.SPOKEN
    return " ".join(romanise(each, style.spelling, style.numbers, spoken) for each in paragraph)
