"""The status bar: which data and voice are in use, and the settings changed most often."""

from PySide6.QtWidgets import QStatusBar

from taigilex.gui.dialogs.packs import pack_title
from taigilex.gui.dialogs.preferences import SettingChoice
from taigilex.gui.fonts import font
from taigilex.gui.i18n import tr
from taigilex.gui.names import voice_name
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import label
from taigilex.install.packs import PACKS


class Status(QStatusBar):
    def __init__(self, session: Session) -> None:
        super().__init__(sizeGripEnabled=False)
        self._session = session
        self.in_use = label(kind="muted", scale=0.92)
        self.in_use.setIndent(8)
        self.in_use.setMinimumWidth(1)
        self.addPermanentWidget(self.in_use, 1)
        keys = "spelling", "numbers", "accent", "by_syllable", "speed"
        self.choices = {key: SettingChoice(session, key) for key in keys}
        for choice in self.choices.values():
            choice.setProperty("kind", "quiet")
            choice.setFont(font(0.92))
            self.addPermanentWidget(choice)
        session.settings_changed.connect(self.refresh)
        session.data_changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        packs = [name for name in self._session.engine.data.packs if name != "voice"]
        data = " + ".join(pack_title(PACKS[name]) for name in packs) or tr("Built-in data")
        self.in_use.setText(f"{data}  ·  {voice_name(self._session.voice)}")

    def show_setup(self, _: str, share: float) -> None:
        self.refresh()
        self.in_use.setText(f"{self.in_use.text()}  ·  {tr('Getting packs')} {share:.0%}")
