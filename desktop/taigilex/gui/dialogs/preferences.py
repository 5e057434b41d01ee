"""Settings. Each takes effect as it is chosen."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from PySide6.QtWidgets import QDialog, QFormLayout, QWidget

from taigilex.gui.i18n import tr
from taigilex.gui.names import accent_names, spelling_names, voice_name
from taigilex.gui.session import Session
from taigilex.gui.settings import LEAD_INS, SPEEDS, TEXT_SIZES
from taigilex.gui.widgets.basics import Choice, button, column, heading, label, row


def choices(session: Session) -> dict[str, tuple[str, Mapping[Any, str]]]:
    """For each setting, its name and what it can be."""
    system, device = tr("Follow the system"), session.settings.device
    seconds = {each: tr("{count} seconds").format(count=each) for each in LEAD_INS}
    return {
        "spelling": (tr("Romanisation"), spelling_names()),
        "numbers": (tr("Tones"), {False: tr("Tone marks"), True: tr("Tone digits")}),
        "accent": (tr("Accent"), accent_names()),
        "text_size": (tr("Text size"), {size: f"{size}%" for size in TEXT_SIZES}),
        "theme": (tr("Theme"), {"system": system, "light": tr("Light"), "dark": tr("Dark")}),
        "language": ("Language 語言", {"system": system, "zh_TW": "繁體中文", "en": "English"}),
        "voice": (tr("Voice"), {name: voice_name(name) for name in session.engine.voices}),
        "speed": (tr("Speed"), {each: tr("Speed {speed}×").format(speed=each) for each in SPEEDS}),
        "by_syllable": (
            tr("Manner"),
            {False: tr("Flowing speech"), True: tr("Syllable by syllable")},
        ),
        "device": (tr("Output"), {"": system} | ({device: device} if device else {})),
        "lead_in": (tr("Lead-in silence"), seconds | {0.0: tr("none")}),
    }


class SettingChoice(Choice):
    """Shows one setting, wherever it is changed."""

    def __init__(self, session: Session, key: str) -> None:
        name, options = choices(session)[key]
        super().__init__(name, options, partial(_change, session, key))
        self._session, self._key = session, key
        session.settings_changed.connect(self.follow)
        self.follow()

    def follow(self) -> None:
        self.show_value(getattr(self._session.settings, self._key))


def _change(session: Session, key: str, value: object) -> None:
    session.change(**{key: value})


class Preferences(QDialog):
    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Settings"))
        self._session = session
        self.choices = {key: SettingChoice(session, key) for key in choices(session)}
        self.choices["device"].setFixedWidth(11 * self.fontMetrics().height())
        shown = self._form("spelling", "numbers", "accent", "text_size", "theme", "language")
        heard = self._form("voice", "speed", "by_syllable", "device", "lead_in")
        why = tr("Bluetooth speakers can swallow the start of a word. A lead-in wakes them first.")
        try_it = button(tr("Try the voice"), self._try_voice, "", "speaker")
        close = button(tr("Close"), self.accept, "primary")
        close.setDefault(True)
        halves = row(
            column(heading(tr("Text")), shown, None),
            column(heading(tr("Speech")), heard, label(why, "muted", 0.92, True), None),
            gap=32,
        )
        self.setLayout(column(halves, row(None, try_it, close), gap=14, margin=20))
        self.setMinimumWidth(36 * self.fontMetrics().height())
        self.finished.connect(self.deleteLater)
        player = session.speaker.player
        session.worker(self).run(lambda _: player.devices(), self._show_devices)

    def _form(self, *keys: str) -> QFormLayout:
        form = QFormLayout(horizontalSpacing=12, verticalSpacing=8)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for key in keys:
            form.addRow(self.choices[key].accessibleName(), self.choices[key])
        return form

    def _show_devices(self, devices: list[str]) -> None:
        _, options = choices(self._session)["device"]
        self.choices["device"].set_options({**options, **{name: name for name in devices}})
        self.choices["device"].follow()

    def _try_voice(self) -> None:
        self._session.say_word("逐家好", "tak8-ke1 ho2", recorded=False)
