"""The dialog that the microphone buttons open. Its recordings go when it closes."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QStackedWidget, QWidget

from taigilex.gui.i18n import tr
from taigilex.gui.recording.pages import ComparePage, RangePage
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import column
from taigilex.sentence import Sentence


class CompareDialog(QDialog):
    def __init__(
        self, parent: QWidget, session: Session, sentence: Sentence, exercise: Sentence
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Say it and compare"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._session = session
        self.comparing, self.ranging = ComparePage(session, sentence), RangePage(session, exercise)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.comparing)
        self._pages.addWidget(self.ranging)
        self.setLayout(column(self._pages, margin=18))
        self.comparing.range_wanted.connect(lambda: self._turn_to(self.ranging))
        self.ranging.finished.connect(lambda: self._turn_to(self.comparing))
        self.finished.connect(session.speaker.stop)
        self._fit(parent)

    def begin(self) -> None:
        """Listens at once, except the first time."""
        is_first = not self._session.settings.range_offered
        self._turn_to(self.ranging if is_first else self.comparing)
        self.open()
        if not is_first:
            self.comparing.recorder.start()

    def _turn_to(self, page: ComparePage | RangePage) -> None:
        self._pages.setCurrentWidget(page)
        page.recorder.button.setFocus()

    def _fit(self, parent: QWidget) -> None:
        line, cards = self.fontMetrics().height(), self.comparing.attempt
        in_a_row = sum(card.sizeHint().width() + 6 for card in cards.cards.values()) + 3 * line
        width = min(max(in_a_row, 32 * line), parent.width())
        pages = self.comparing, self.ranging
        height = max(page.attempt.heightForWidth(width - 3 * line) for page in pages) + 13 * line
        self.resize(width, min(height, parent.height()))
