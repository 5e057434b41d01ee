"""Under the columns: the English side of the current sentence."""

from collections.abc import Iterable

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QFrame

from taigilex.english.translating.taiwanese import original_words
from taigilex.gui.columns.style import Row
from taigilex.gui.english.parts import english_result, example_rows, gloss_columns, pack_offer
from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import BoxContent, ScrollPage, button, column, paragraph, row
from taigilex.sentence import MANDARIN_AND_TAIWANESE, EnglishTranslation, Language, Sentence


class EnglishCard(QFrame):
    """Always shown for English input, and for Taiwanese or Mandarin while `switch` is on."""

    appeared = Signal()
    unfolded = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.switch = QAction(tr("English translation"), self, checkable=True)
        self._session, self._worker = session, session.worker(self)
        self._sentence: Sentence | None = None
        self._guesses_shown = False
        self._page = ScrollPage(tr("English translation"))
        self.setProperty("kind", "card")
        self.setLayout(column(self._page, margin=2))
        self.switch.toggled.connect(self._refresh)
        session.restyled.connect(self._refresh)
        session.data_changed.connect(self._refresh)
        self.hide()

    def show_sentence(self, sentence: Sentence | None) -> None:
        if sentence != self._sentence:
            self._sentence = sentence
            self._refresh()

    def folded(self, sentences: Iterable[Sentence]) -> list[Sentence]:
        """For the columns: a rough guess gives way to its English original until it is unfolded."""
        return [
            each._replace(
                words=original_words(each.input), language=Language.TAIWANESE, mandarin=None
            )
            if self.is_folded(each)
            else each
            for each in sentences
        ]

    def is_folded(self, sentence: Sentence) -> bool:
        if sentence.language != Language.ENGLISH or not sentence.english or sentence.english.sure:
            return False
        return bool(sentence.english.missing_pack) or not self._guesses_shown

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self.appeared.emit()

    def unfold(self) -> None:
        if not self._guesses_shown:
            self._guesses_shown = True
            self._refresh()
            self.unfolded.emit()

    def fold(self) -> None:
        self._guesses_shown = False

    def _refresh(self) -> None:
        sentence, languages = self._sentence, self._session.engine.languages
        self._worker.cancel()
        if sentence and sentence.language == Language.ENGLISH:
            self._show(sentence)
        elif sentence and sentence.language in MANDARIN_AND_TAIWANESE and self.switch.isChecked():
            self.show()
            self._worker.run(lambda _: languages.in_english(sentence), self._show)
        else:
            self.hide()

    def _show(self, sentence: Sentence) -> None:
        translation, session = sentence.english, self._session
        if translation is None:
            self.hide()
            return
        is_in_columns = translation.text and Row.ENGLISH in session.shown_rows
        glosses = gloss_columns(
            session, () if is_in_columns else translation.glosses, han_scale=1.6
        )
        examples = example_rows(session, translation.examples)
        if translation.sure:
            result = [english_result(session, translation.text, True)] if translation.text else []
            items = [*result, *examples] if result or examples else [glosses]
        else:
            items = [glosses, self._unsure(translation), *examples]
        self._page.set_content(column(*items, None, gap=8, margin=12))
        self.show()

    def _unsure(self, translation: EnglishTranslation) -> BoxContent:
        if translation.missing_pack:
            return pack_offer(self._session, tr("Whole sentences need the English pack."))
        if translation.text:
            return english_result(self._session, translation.text, sure=False)
        if self._guesses_shown:
            return paragraph(
                tr("The Taiwanese above is a rough guess, and may be wrong."), "warning"
            )
        return row(button(tr("Show a rough guess"), self.unfold, "link"), None)
