"""Makes the controls follow the text size."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QAbstractButton, QApplication, QWidget

_UNLIMITED = (1 << 24) - 1  # Qt's QWIDGETSIZE_MAX
_scale = 1.0


def control_scale(text_size: int) -> float:
    """Controls grow half as fast as the text, or they would leave no room for it."""
    return 1 + (text_size / 100 - 1) / 2


def icon_size(pixels: int) -> QSize:
    return QSize(pixels, pixels) * _scale


def scale_controls(text_size: int) -> None:
    """Resizes the application's font, and every font, icon and size that was made from it."""
    global _scale
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    ratio, _scale = control_scale(text_size) / _scale, control_scale(text_size)
    if ratio == 1:
        return
    application.setFont(_scaled(application.font(), ratio))
    for widget in application.allWidgets():
        _scale_sizes(widget, ratio)
    set_style_sheet(application, application.styleSheet(), ratio)


def set_style_sheet(application: QApplication, sheet: str, font_ratio: float = 1.0) -> None:
    """Keeps each widget's own font, which Qt would put back to the first that it ever had."""
    fonts = [
        (widget, _scaled(widget.font(), font_ratio))
        for widget in application.allWidgets()
        if widget.testAttribute(Qt.WidgetAttribute.WA_SetFont)
    ]
    application.setStyleSheet(sheet)
    # A new style brings back the system's own fonts for menus and lists, and this drops them.
    application.setFont(application.font())
    for widget, font in fonts:
        widget.setFont(font)


def _scaled(font: QFont, ratio: float) -> QFont:
    result = QFont(font)
    if font.pointSizeF() > 0:  # else it is in pixels, as a few of Qt's own are
        result.setPointSizeF(font.pointSizeF() * ratio)
    return result


def _scale_sizes(widget: QWidget, ratio: float) -> None:
    if isinstance(widget, QAbstractButton):
        widget.setIconSize(widget.iconSize() * ratio)
    if not widget.isWindow():
        least, most = widget.minimumSize(), (widget.maximumWidth(), widget.maximumHeight())
        widget.setMaximumSize(*(n if n == _UNLIMITED else round(n * ratio) for n in most))
        widget.setMinimumSize(least * ratio)
