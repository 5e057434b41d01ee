"""The Sounds tab's two pages."""

from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.sounds.circle import ToneChange
from taigilex.gui.sounds.explorer import Explorer
from taigilex.gui.widgets.basics import column, tabbed
from taigilex.gui.widgets.tab import Tab


class SoundsTab(Tab):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.explorer = Explorer(session)
        self.tone_change = ToneChange(session)
        pages = {tr("Syllables"): self.explorer, tr("Tone change"): self.tone_change}
        self.pages = tabbed(tr("Sounds"), pages)
        self.setLayout(column(self.pages, margin=14))
        self.pages.currentChanged.connect(self._follow_page)
        self._follow_page()

    def play(self) -> None:
        (self.tone_change if self.pages.currentIndex() else self.explorer).play()

    def _follow_page(self) -> None:
        """A box that is out of sight must not take the keys."""
        self.first = self.pages.tabBar() if self.pages.currentIndex() else self.explorer.box
