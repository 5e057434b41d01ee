"""Sends pages to a printer."""

from collections.abc import Sequence

from PySide6.QtGui import QPageLayout, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from taigilex.exports.pdf.pages import PAGE_HEIGHT, PAGE_WIDTH, Paper
from taigilex.exports.pdf.painting import paint_page
from taigilex.exports.pdf.typeface import Typeface
from taigilex.gui.dialogs.messages import tell
from taigilex.gui.i18n import tr


def ask_to_print(parent: QWidget, pages: Sequence[Paper], face: Typeface, name: str) -> None:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    printer.setDocName(name)
    dialog = QPrintDialog(printer, parent)
    dialog.setMinMax(1, len(pages))
    if dialog.exec() and not print_pages(printer, pages, face):
        tell(parent, tr("That did not work"), tr("The printer did not take the pages."))
    dialog.deleteLater()


def print_pages(printer: QPrinter, pages: Sequence[Paper], face: Typeface) -> bool:
    """Those that were chosen in the dialog, shrunk if the paper is smaller than A4."""
    ranges = printer.pageRanges()
    chosen = [p for number, p in enumerate(pages, 1) if ranges.isEmpty() or ranges.contains(number)]
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        chosen.reverse()
    if not printer.supportsMultipleCopies():
        chosen *= printer.copyCount()
    printer.setFullPage(True)  # the pages have their own margins
    paper = printer.pageLayout().fullRect(QPageLayout.Unit.Inch)
    scale = printer.resolution() * min(paper.width() / PAGE_WIDTH, paper.height() / PAGE_HEIGHT)
    painter = QPainter()
    if not painter.begin(printer):
        return False
    painter.scale(scale, scale)
    for number, page in enumerate(chosen):
        if number:
            printer.newPage()
        paint_page(painter, page, face)
    return painter.end()
