"""The microphone button beside a word, an example or a sentence."""

from collections.abc import Callable

from PySide6.QtWidgets import QPushButton

from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import icon_button
from taigilex.sentence import Sentence

RANGE_EXERCISE = "衫，短，褲，人，鼻。", "sann, té, khòo, lâng, phīnn."
"""The five long tones, by the words with which they are usually taught."""


def say_button(session: Session, sentence_of: Callable[[], Sentence]) -> QPushButton:
    """`sentence_of` runs on a worker, so it must not touch a widget."""
    button = icon_button("microphone", tr("Say it and compare"))
    worker = session.worker(button)

    def prepare(_: object) -> tuple[Sentence, Sentence]:
        from taigilex.practice.compare.comparison import check_text

        sentence = sentence_of()
        check_text(sentence)
        return sentence, session.engine.example(*RANGE_EXERCISE)

    def show(sentences: tuple[Sentence, Sentence]) -> None:
        from taigilex.gui.recording.compare_dialog import CompareDialog

        CompareDialog(button.window(), session, *sentences).begin()

    button.clicked.connect(lambda: worker.run(prepare, show))
    return button
