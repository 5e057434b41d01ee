"""The parts of a translation: glosses, examples, and a result that may be folded away."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from taigilex.english.tokens.word_lists import MODEL_WRITTEN
from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import (
    BoxContent,
    button,
    column,
    frame,
    heading,
    label,
    paragraph,
    row,
)
from taigilex.gui.widgets.example import ExampleRow
from taigilex.gui.widgets.flow import Flow
from taigilex.sentence import EnglishExample, Language


def gloss_columns(session: Session, glosses: Sequence[EnglishExample], han_scale: float) -> Flow:
    """Characters over their reading, over their English."""

    def one(gloss: EnglishExample) -> QWidget:
        is_taiwanese = gloss.language == Language.TAIWANESE
        reading = session.spell(gloss.reading) if is_taiwanese else gloss.reading
        rows = (
            (gloss.han, "", han_scale),
            (reading, "accent", 1.05),
            (gloss.english or "?", "muted", 1),
        )
        labels = [label(text, kind, size * session.scale) for text, kind, size in rows]
        for each in labels:
            each.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        return frame(column(*labels, gap=0))

    return Flow(map(one, glosses), 14)


def example_rows(session: Session, examples: Sequence[EnglishExample]) -> list[BoxContent]:
    rows: list[BoxContent] = [heading(tr("Nearest examples"))] if examples else []
    for example in examples:
        credit = tr("Written by a model") if example.credit == MODEL_WRITTEN else example.credit
        if example.language == Language.TAIWANESE:
            body: BoxContent = ExampleRow(session, example.han, example.reading, example.english)
            source = f"{tr('Phrasebook')}  ·  {credit}"
        else:
            body = paragraph(f"{example.han}  {example.english}", scale=1.05 * session.scale)
            language = tr("Cantonese") if example.language == Language.CANTONESE else tr("Mandarin")
            source = f"{language}  ·  {credit}"
        rows.append(column(body, paragraph(source, "muted", 0.85), gap=0))
    return rows


def pack_offer(session: Session, text: str) -> BoxContent:
    offer = button(tr("Get it…"), session.packs_wanted.emit, "link")
    return column(paragraph(text, "warning"), row(offer, None), gap=0)


def english_result(session: Session, text: str, sure: bool) -> BoxContent:
    """Plain when it is sure, and otherwise hidden until it is asked for."""
    if sure:
        return paragraph(text, scale=1.3 * session.scale)
    guess = paragraph(
        tr("Rough guess, which may be wrong: {text}").format(text=text), "warning", session.scale
    )
    unfold = button(tr("Show a rough guess"), guess.show, "link")
    unfold.clicked.connect(unfold.hide)
    folded = frame(column(row(unfold, None), guess, gap=0))
    guess.hide()
    return folded
