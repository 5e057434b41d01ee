"""Messages that do not interrupt: a banner that waits to be read, and a toast that fades."""

from collections import deque
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent
from PySide6.QtWidgets import QFrame, QLabel, QWidget

from taigilex.gui.i18n import tr
from taigilex.gui.widgets.basics import Handler, button, icon_button, paragraph, pause_timer, row

_TOAST_MS = 3500


def _announce(widget: QWidget, text: str) -> None:
    if QAccessible.isActive():
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(widget, text))


class Offer(NamedTuple):
    text: str
    answer: str = ""
    accepted: Handler | None = None


class Banner(QFrame):
    """Shows the newest offer; the earlier ones come back as it is dismissed."""

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("kind", "banner")
        self._offers: deque[Offer] = deque()
        self.text = paragraph()
        self.answer = button("", self._accept, "primary")
        self.dismiss = icon_button("close", tr("Dismiss"), self._next)
        layout = row(self.answer, self.dismiss)
        layout.insertWidget(0, self.text, 1)
        layout.setContentsMargins(16, 7, 10, 7)
        self.setLayout(layout)
        self.hide()

    def offer(self, offer: Offer) -> None:
        self._offers = deque([offer, *(old for old in self._offers if old.text != offer.text)])
        self._show()

    def withdraw(self, answer: str) -> None:
        self._offers = deque(offer for offer in self._offers if offer.answer != answer)
        self._show()

    def _accept(self) -> None:
        accepted = self._offers[0].accepted
        self._next()
        if accepted is not None:
            accepted()

    def _next(self) -> None:
        self._offers.popleft()
        self._show()

    def _show(self) -> None:
        self.setVisible(bool(self._offers))
        if self._offers:
            text, answer, _ = self._offers[0]
            self.text.setText(text)
            self.answer.setText(answer)
            self.answer.setAccessibleName(answer)
            self.answer.setVisible(bool(answer))
            _announce(self, text)


class Toast(QLabel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, textFormat=Qt.TextFormat.PlainText)
        self.setProperty("kind", "toast")
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._timer = pause_timer(self, _TOAST_MS, self.hide)
        self.hide()

    def say(self, text: str) -> None:
        window = self.window()
        elide = Qt.TextElideMode.ElideMiddle
        self.setText(self.fontMetrics().elidedText(text, elide, window.width() - 80))
        self.adjustSize()
        self.move((window.width() - self.width()) // 2, window.height() - self.height() - 56)
        self.show()
        self.raise_()
        self._timer.start()
        _announce(self, text)
