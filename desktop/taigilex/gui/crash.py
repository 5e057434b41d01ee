"""An unexpected error is written to a log file and shown in a dialog; the window carries on."""

import sys
import threading
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, QUrl, Signal
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QApplication, QMessageBox

from taigilex.errors import TaigilexError
from taigilex.gui.dialogs.messages import message_box, tell_failure
from taigilex.gui.error_log import LOG_NAME, log_error
from taigilex.gui.i18n import tr


class CrashReporter(QObject):
    _caught = Signal(object)

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self.log = folder / LOG_NAME
        self._showing = False
        self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self.report
        threading.excepthook = lambda args: self.report(
            args.exc_type, args.exc_value or args.exc_type(), args.exc_traceback
        )

    def report(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        """Safe to call from any thread."""
        if isinstance(error, TaigilexError):
            self._caught.emit(error)
        else:
            self._caught.emit(log_error(self.log, error.with_traceback(trace)))

    def _show(self, fault: TaigilexError | str) -> None:
        """An error raised on purpose, or the details of any other."""
        if self._showing:  # an error in painting would otherwise open dialogs without end
            return
        self._showing = True
        parent = QApplication.activeWindow()
        if isinstance(fault, TaigilexError):
            box = tell_failure(parent, fault)
        else:
            box = message_box(parent, tr("Something went wrong"), self._advice())
            box.setDetailedText(fault)
            box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Close))
            if self.log.exists():
                show = box.addButton(tr("Show the log"), QMessageBox.ButtonRole.ActionRole)
                folder = QUrl.fromLocalFile(self.log.parent)
                show.clicked.connect(lambda: QDesktopServices.openUrl(folder))
            box.open()
        self._box = box  # with no parent, nothing else keeps it alive
        box.finished.connect(self._closed)

    def _advice(self) -> str:
        advice = tr("This is a fault in Taigilex. You can carry on working.")
        if self.log.exists():
            advice += "\n\n" + tr("The details are in {path}").format(path=self.log)
        return advice

    def _closed(self) -> None:
        self._showing = False
