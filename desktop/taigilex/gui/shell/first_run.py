"""The one question of the first run: which language, and which spelling."""

from collections.abc import Mapping

from PySide6.QtWidgets import QButtonGroup, QDialog, QGridLayout, QRadioButton, QWidget

from taigilex.gui.i18n import locale, tr
from taigilex.gui.names import spelling_names
from taigilex.gui.session import Session
from taigilex.gui.settings import Settings
from taigilex.gui.widgets.basics import button, column, grid, heading, label, row
from taigilex.phonology import Spelling, convert

# Each in its own language, for someone who cannot read the other.
_LANGUAGES = {
    "en": ("English", "Menus in English, and English meanings first."),
    "zh_TW": ("繁體中文", "中文選單，詞義以華語為主。"),
}
_SAMPLE = "tsiah8-png7"


class FirstRun(QDialog):
    """Each choice takes effect as it is made."""

    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Welcome to Taigilex"))
        self._session = session
        self._skip = button(tr("Skip"), self.reject)
        start = button(tr("Start"), self.accept, "primary")
        start.setDefault(True)
        self.setLayout(
            column(
                label(self.windowTitle(), scale=1.45),
                heading("Language 語言"),
                self._options("language", _LANGUAGES, locale()),
                6,
                heading(tr("How Taiwanese is spelled")),
                self._options("spelling", _spellings(), session.settings.spelling),
                6,
                row(
                    label(tr("You can change both in Settings."), "muted"), None, self._skip, start
                ),
                gap=10,
                margin=22,
            )
        )
        start.setFocus()
        self._offer_skip()
        session.settings_changed.connect(self._offer_skip)
        self.finished.connect(self.deleteLater)

    def _options(self, key: str, options: Mapping[str, tuple[str, str]], now: str) -> QGridLayout:
        table, group = grid(14, 8), QButtonGroup(self)
        table.setColumnMinimumWidth(0, 5 * self.fontMetrics().height())
        for line, (value, (name, why)) in enumerate(options.items()):
            option = QRadioButton(name)
            option.setChecked(value == now)
            option.setAccessibleDescription(why)
            option.clicked.connect(lambda _=False, to=value: self._session.change(**{key: to}))
            group.addButton(option)
            table.addWidget(option, line, 0)
            table.addWidget(label(why, "muted"), line, 1)
        return table

    def _offer_skip(self) -> None:
        """Only until something has been chosen."""
        now, usual = self._session.settings, Settings()
        self._skip.setVisible((now.language, now.spelling) == (usual.language, usual.spelling))


def _spellings() -> dict[str, tuple[str, str]]:
    reasons = {
        Spelling.TAILO: tr("{sample}: what schools in Taiwan teach."),
        Spelling.POJ: tr("{sample}: used by churches, older books and many courses abroad."),
        Spelling.ZHUYIN: tr("{sample}: for those who grew up with Bopomofo."),
    }
    return {
        each: (spelling_names()[each], why.format(sample=convert(_SAMPLE, Spelling.TAILO, each)))
        for each, why in reasons.items()
    }
