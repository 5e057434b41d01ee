"""The column of tabs at the window's edge."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QButtonGroup, QFrame, QSizePolicy, QToolButton

from taigilex.gui.fonts import font
from taigilex.gui.i18n import tr
from taigilex.gui.sizing import icon_size
from taigilex.gui.theme import set_icon
from taigilex.gui.widgets.basics import column


def tab_names() -> dict[str, str]:
    return {
        "dictionary": tr("Dictionary"),
        "sentences": tr("Sentences"),
        "sounds": tr("Sounds"),
        "notebook": tr("Notebook"),
        "practice": tr("Practice"),
    }


class Rail(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setProperty("kind", "rail")
        self.tabs = {key: _rail_button(key, name) for key, name in tab_names().items()}
        self.data = _rail_button("data", tr("Data"))
        self.settings = _rail_button("settings", tr("Settings"))
        group = QButtonGroup(self)
        for tab in self.tabs.values():
            tab.setCheckable(True)
            group.addButton(tab)
        layout = column(6, *self.tabs.values(), None, self.data, self.settings, gap=4, margin=7)
        self.setLayout(layout)
        self.setFixedWidth(max(layout.sizeHint().width(), 80))


def _rail_button(icon: str, name: str) -> QToolButton:
    result = QToolButton()
    result.setText(name)
    result.setAccessibleName(name)
    result.setProperty("kind", "rail")
    result.setFont(font(0.92))
    result.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
    result.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Maximum)
    result.setIconSize(icon_size(24))
    # Its padding gives way, so that large text fits a small screen.
    result.setMinimumHeight(result.iconSize().height() + result.fontMetrics().height() + 8)
    result.setCursor(Qt.CursorShape.PointingHandCursor)
    set_icon(result, icon)
    return result
