"""Starts Qt and the window."""

import signal
import sys
from pathlib import Path

from PySide6.QtCore import QEvent, Signal
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from taigilex.gui.crash import CrashReporter
from taigilex.gui.fonts import install_fonts
from taigilex.gui.i18n import install_language
from taigilex.gui.session import Session
from taigilex.gui.sizing import scale_controls
from taigilex.gui.theme import apply_theme, pixmap
from taigilex.gui.window import MainWindow
from taigilex.paths import Home
from taigilex.speech.playback import Player


class Application(QApplication):
    file_opened = Signal(object)
    """With its path. On macOS a double-clicked file comes as an event, not as an argument."""

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and event.file():
            self.file_opened.emit(Path(event.file()))
            return True
        return super().event(event)


def open_window(home: Home, player: Player | None = None) -> MainWindow:
    """Dress the running application as the user likes it, and show a window."""
    session = Session(home, player)
    install_language(session.settings.language)
    install_fonts()
    scale_controls(session.settings.text_size)
    apply_theme(session.settings.theme)
    window = MainWindow(session)
    window.show()
    return window


def make_application() -> Application:
    application = Application(sys.argv[:1])
    application.setApplicationName("Taigilex")
    application.setStyle("Fusion")
    application.setDesktopFileName("taigilex")
    application.setWindowIcon(QIcon(pixmap("taigilex", "", 256)))
    # Each of Qt's calls into Python waits this long behind a busy worker; 5 ms makes typing lag.
    sys.setswitchinterval(0.0005)
    return application


def run_application(home: Home, file: Path | None = None) -> int:
    application = make_application()
    reporter = CrashReporter(home.logs)
    reporter.install()
    window = open_window(home)
    application.file_opened.connect(window.open_file)
    if file:
        window.open_file(file)
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would sit on Ctrl-C
    code = application.exec()
    window.deleteLater()
    return code
