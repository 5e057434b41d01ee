"""The chart of initials, finals and tones, from which a syllable is put together and heard."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QButtonGroup, QPushButton

from taigilex.gui.fonts import font
from taigilex.gui.i18n import tr
from taigilex.gui.sounds.tones import ToneButton
from taigilex.gui.widgets.basics import ScrollPage, add, button, column, heading, row
from taigilex.gui.widgets.flow import Flow
from taigilex.phonology import COMMON_FINALS, INITIALS, Spelling, Syllable, spell, unmarked_tone
from taigilex.practice.recited_tones import TONES, with_tone


def toneless(initial: str, final: str, spelling: Spelling) -> str:
    return spell(Syllable(initial, final, unmarked_tone(final)), spelling, True)[:-1]


def _final_groups() -> dict[str, list[str]]:
    tests: dict[str, Callable[[str], bool]] = {
        tr("Finals with a glottal stop, -h"): lambda final: final.endswith("h"),
        tr("Finals in -p, -t, -k"): lambda final: final[-1] in "ptk",
        tr("Nasal vowels"): lambda final: final.endswith("nn"),
        tr("Finals in -m, -n, -ng"): lambda final: final[-1] in "mng",
        tr("Vowels"): lambda final: True,
    }
    groups: dict[str, list[str]] = {name: [] for name in reversed(tests)}
    for final in COMMON_FINALS:
        groups[next(name for name, test in tests.items() if test(final))].append(final)
    return groups


class Chart(ScrollPage):
    picked = Signal(Syllable)

    def __init__(self) -> None:
        super().__init__(tr("Chart of sounds"))
        self._syllable = Syllable("", "a", 1)
        self.tones = {tone: ToneButton(tone) for tone in (*TONES, 9)}
        self.initials = {each: self._key(partial(self._pick_initial, each)) for each in INITIALS}
        self.finals = {each: self._key(partial(self._pick_final, each)) for each in COMMON_FINALS}
        for tone, key in self.tones.items():
            key.clicked.connect(lambda _=False, tone=tone: self._pick_tone(tone))
        self._groups = [
            self._group(list(keys.values())) for keys in (self.tones, self.initials, self.finals)
        ]
        content = column(heading(tr("Tones")), row(*self.tones.values(), gap=5), gap=6)
        add(content, 8, heading(tr("Initials")), Flow(self.initials.values(), 5))
        for name, finals in _final_groups().items():
            add(content, 8, heading(name), Flow((self.finals[final] for final in finals), 5))
        add(content, None)
        content.setContentsMargins(0, 0, 6, 0)
        self.set_content(content)

    def show_syllable(self, syllable: Syllable, spelling: Spelling, numbers: bool) -> None:
        self._syllable = syllable
        vowel = toneless("", "a", spelling)
        for initial, key in self.initials.items():
            _name(key, toneless(initial, "a", spelling).removesuffix(vowel) or tr("none"))
        for final, key in self.finals.items():
            _name(key, toneless("", final, spelling))
        for tone, tone_key in self.tones.items():
            partner = with_tone(syllable, tone)
            tone_key.setEnabled(partner is not None)
            tone_key.set_caption(spell(partner, spelling, numbers) if partner else "")
        current = (
            self.tones.get(syllable.tone),
            self.initials.get(syllable.initial),
            self.finals.get(syllable.final),
        )
        for group, chosen in zip(self._groups, current, strict=True):
            group.setExclusive(False)  # a rare final has no key, so all may be up
            for each in group.buttons():
                each.setChecked(each is chosen)
            group.setExclusive(True)

    def _key(self, clicked: Callable[[], None]) -> QPushButton:
        key = button("", clicked, "key")
        key.setFont(font(1.15))
        key.setMinimumWidth(round(2.6 * key.fontMetrics().height()))
        return key

    def _group(self, keys: Sequence[QPushButton]) -> QButtonGroup:
        """One stop for Tab; the arrows move within it."""
        group = QButtonGroup(self)
        for key in keys:
            key.setCheckable(True)
            group.addButton(key)
        return group

    def _pick_initial(self, initial: str) -> None:
        self.picked.emit(self._syllable._replace(initial=initial))

    def _pick_final(self, final: str) -> None:
        picked = self._syllable._replace(final=final)
        if picked.checked != self._syllable.checked:
            picked = picked._replace(tone=unmarked_tone(final))
        self.picked.emit(picked)

    def _pick_tone(self, tone: int) -> None:
        self.picked.emit(with_tone(self._syllable, tone) or self._syllable)


def _name(key: QPushButton, text: str) -> None:
    key.setText(text)
    key.setAccessibleName(text)
