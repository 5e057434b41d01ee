"""Works the window as a person would: by typing, clicking and reading."""

import json
import threading
from contextlib import nullcontext
from functools import partial

from PySide6.QtCore import QEvent, QMimeData, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QInputMethodEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QDialog,
    QFileDialog,
    QLabel,
    QLineEdit,
)

from taigilex.errors import PlaybackError
from taigilex.gui.application import open_window
from taigilex.gui.background import Worker
from taigilex.gui.columns.arrangement import Place
from taigilex.gui.columns.style import Row
from taigilex.speech.playback import Player

LEFT = Qt.MouseButton.LeftButton
PATIENCE_MS = 180_000


class Loudspeaker:
    """Keeps what it is given. While `held` is set, it stays `at` seconds into the sound."""

    def __init__(self):
        self.played = []
        self.broken = False
        self.held = False
        self.at = 0.0

    def devices(self):
        return ["Headphones"]

    def connect(self, device):
        return nullcontext(partial(self.play, device))

    def play(self, device, samples, rate, watch):
        if self.broken:
            raise PlaybackError("no sound output was found")
        self.played.append((len(samples) / rate, device))
        while watch(self.at) and self.held:
            threading.Event().wait(0.005)


class User:
    def __init__(self, qtbot, home, settings=None):
        self.qtbot, self.home = qtbot, home
        if settings is not None:
            home.root.mkdir(exist_ok=True)
            home.settings.write_text(json.dumps({"language": "en", **settings}), encoding="utf-8")
        self.start()

    def start(self):
        self.loudspeaker = Loudspeaker()
        self.window = open_window(self.home, Player(outputs=[self.loudspeaker]))
        self.window.resize(1024, 640)
        self.asked_for = []
        speak = self.session.speaker.speak

        def noting(sentences, *rest):
            self.asked_for = list(sentences)
            speak(sentences, *rest)

        self.session.speaker.speak = noting
        self.wait()
        if self.window.ready:  # its shortcuts work only once the menu bar has appeared
            self.until(self.window.menuBar().isVisible)
        self.activate()

    @property
    def session(self):
        return self.window.session

    def leave(self):
        self.window.close_without_asking()
        self.window.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def restart(self):
        self.leave()
        self.start()

    def activate(self, window=None):
        """The offscreen platform has no window manager to do this."""
        window = window or self.window
        window.activateWindow()
        self.until(window.isActiveWindow)

    def until(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def wait(self):
        """Until no work, and no short pause after typing, is pending."""

        def idle():
            QApplication.processEvents()
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            workers = self.window.findChildren(Worker) + self.session.findChildren(Worker)
            pauses = [t for t in self.window.findChildren(QTimer) if 0 < t.interval() < 200]
            return not any(w.busy for w in workers) and not any(t.isActive() for t in pauses)

        self.until(idle)

    def type(self, widget, text):
        """Replaces its text. What a keyboard lacks arrives as it does from an input method."""
        widget.setFocus()
        QTest.keySequence(widget, QKeySequence.StandardKey.SelectAll)
        QTest.keyClick(widget, Qt.Key.Key_Delete)
        if text.isascii() and text.isprintable():
            QTest.keyClicks(widget, text)
        else:
            event = QInputMethodEvent()
            event.setCommitString(text)
            QApplication.sendEvent(widget, event)
        self.wait()

    def press(self, keys):
        if QApplication.activeWindow() is None:
            self.activate()
        target = QApplication.focusWidget() or QApplication.activeWindow()
        QTest.keySequence(target, QKeySequence(keys))
        self.wait()

    def button(self, name, within=None):
        buttons = (within or self.window).findChildren(QAbstractButton)
        found = [b for b in buttons if b.isVisible() and name in (b.accessibleName(), b.text())]
        assert found, f"no button {name!r} in {[b.accessibleName() for b in buttons]}"
        return found[0]

    def click(self, button, within=None):
        QTest.mouseClick(self.button(button, within) if isinstance(button, str) else button, LEFT)
        self.wait()

    def click_syllable(self, columns, word, syllable=0, row=Row.HAN, sentence=0):
        place = Place(sentence, word, syllable)
        QTest.mouseClick(columns, LEFT, pos=columns.area(place, row).center().toPoint())
        self.wait()

    def click_row(self, view, number):
        place = view.visualRect(view.model().index(number, 0)).center()
        QTest.mouseClick(view.viewport(), LEFT, pos=place)
        self.wait()

    def choose(self, choice, text):
        choice.showPopup()
        view = choice.view()
        view.setCurrentIndex(view.model().index(choice.findText(text), 0))
        QTest.keyClick(view, Qt.Key.Key_Return)
        self.wait()
        self.activate(choice.window())

    def pick(self, menu, beginning):
        menu.popup(self.window.pos())
        action = next(each for each in menu.actions() if each.text().startswith(beginning))
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())
        self.wait()

    def dialog(self, kind=QDialog):
        shown = [w for w in QApplication.topLevelWidgets() if isinstance(w, kind) and w.isVisible()]
        assert len(shown) == 1, shown
        return shown[0]

    def fill_in(self, *texts):
        form = self.dialog()
        for box, text in zip(form.boxes, texts, strict=False):
            self.type(box, text)
        self.click("Save", form)
        return form

    def name_file(self, path):
        dialog = self.dialog(QFileDialog)
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()
        self.wait()

    def drop(self, path, onto=None):
        onto = onto or self.window
        dropped = QMimeData()
        dropped.setUrls([QUrl.fromLocalFile(path)])
        rest = Qt.DropAction.CopyAction, dropped, LEFT, Qt.KeyboardModifier.NoModifier
        point = QPointF(onto.rect().center())
        QApplication.sendEvent(onto, QDragEnterEvent(point.toPoint(), *rest))
        QApplication.sendEvent(onto, QDropEvent(point, *rest))
        self.wait()

    def sees(self, within=None):
        within = within or self.window
        widgets = within.findChildren(QLabel) + within.findChildren(QAbstractButton)
        return "\n".join(widget.text() for widget in widgets if widget.isVisible())

    def hears(self):
        """What was last played to the end, in numbered Tâi-lô as spoken."""
        self.until(lambda: self.loudspeaker.played and not self.session.speaker.playing)
        return spoken(*self.asked_for)

    def look_up(self, query):
        tab = self.window.dictionary()
        self.type(tab.box, query)
        return tab

    def write(self, text):
        tab = self.window.sentences()
        self.type(tab.editor, text)
        return tab


def spoken(*sentences):
    return " ".join(s.spoken.numbered for one in sentences for *_, s in one.syllables() if s.spoken)
