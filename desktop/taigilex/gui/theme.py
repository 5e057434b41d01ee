"""Colours, in a light and a dark set that follow the system, and icons tinted to match."""

from dataclasses import asdict, dataclass
from functools import cache
from string import Template

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QAbstractButton, QApplication

from taigilex.gui.sizing import set_style_sheet
from taigilex.paths import RESOURCES

ICONS = RESOURCES / "icons"


@dataclass(frozen=True)
class Colours:
    window: str
    surface: str
    rail: str
    hover: str
    line: str
    text: str
    muted: str
    faint: str
    accent: str
    on_accent: str
    selected: str
    changed: str
    speaking: str
    warning: str
    mistaken: str


LIGHT = Colours(
    window="#f7f5f0", surface="#ffffff", rail="#edeae2", hover="#e9e7df", line="#dad6cb",
    text="#202826", muted="#5b6461", faint="#9aa09c", accent="#14695f", on_accent="#ffffff",
    selected="#dcede8", changed="#a4431a", speaking="#ffeab0", warning="#7d5600",
    mistaken="#fbe3d8",
)  # fmt: skip
DARK = Colours(
    window="#1b1f1f", surface="#242929", rail="#151818", hover="#303736", line="#3a4241",
    text="#e9ebe7", muted="#a8b1ad", faint="#707a77", accent="#74cdbd", on_accent="#0c2420",
    selected="#24423d", changed="#f5ab82", speaking="#473b16", warning="#e8c468",
    mistaken="#4a2c20",
)  # fmt: skip

_current = LIGHT


def colours() -> Colours:
    return _current


def apply_theme(choice: str) -> None:
    """Use "light", "dark" or, for anything else, whichever the system uses."""
    global _current
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    hints = QGuiApplication.styleHints()
    hints.setColorScheme(schemes.get(choice, Qt.ColorScheme.Unknown))  # for the title bar
    system_is_dark = hints.colorScheme() == Qt.ColorScheme.Dark
    _current = {"light": LIGHT, "dark": DARK}.get(choice, DARK if system_is_dark else LIGHT)
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    template = Template((RESOURCES / "window.qss").read_text(encoding="utf-8"))
    sheet = template.substitute(asdict(_current), icons=ICONS.as_posix())
    if sheet == application.styleSheet():
        return
    application.setPalette(_palette(_current))
    set_style_sheet(application, sheet)
    for widget in application.allWidgets():
        if isinstance(widget, QAbstractButton) and (name := widget.property("iconName")):
            set_icon(widget, name)


def set_icon(button: QAbstractButton, name: str) -> None:
    """Give `button` an icon that keeps up with the theme."""
    button.setProperty("iconName", name)
    primary = button.property("kind") == "primary"
    button.setIcon(icon(name, _current.on_accent if primary else _current.muted))


def icon(name: str, colour: str) -> QIcon:
    result = QIcon(pixmap(name, colour))
    result.addPixmap(pixmap(name, _current.accent), QIcon.Mode.Normal, QIcon.State.On)
    result.addPixmap(pixmap(name, _current.faint), QIcon.Mode.Disabled)
    return result


def pixmap(name: str, colour: str, size: int = 72) -> QPixmap:
    result = QPixmap(size, size)
    result.fill(Qt.GlobalColor.transparent)
    with QPainter(result) as painter:
        QSvgRenderer(QByteArray(_drawing(name).replace("currentColor", colour).encode())).render(
            painter
        )
    return result


@cache
def _drawing(name: str) -> str:
    return (ICONS / f"{name}.svg").read_text(encoding="utf-8")


def _palette(chosen: Colours) -> QPalette:
    palette = QPalette(QColor(chosen.surface), QColor(chosen.window))
    role = QPalette.ColorRole
    texts = [role.WindowText, role.Text, role.ButtonText, role.ToolTipText]
    for colour, roles in (
        (chosen.text, texts),
        (chosen.surface, [role.Base, role.ToolTipBase]),
        (chosen.window, [role.AlternateBase]),
        (chosen.muted, [role.PlaceholderText]),
        (chosen.accent, [role.Highlight, role.Link, role.Accent]),
        (chosen.on_accent, [role.HighlightedText]),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(chosen.faint))
    return palette
