"""The Sounds tab's three pages."""

from PySide6.QtWidgets import QTabWidget

from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.sounds.circle import ToneChange
from taigilex.gui.sounds.drill import Drill
from taigilex.gui.sounds.explorer import Explorer
from taigilex.gui.widgets.basics import column, frame
from taigilex.gui.widgets.tab import Tab


class SoundsTab(Tab):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.explorer = Explorer(session)
        self.tone_change = ToneChange(session)
        self.drill = Drill(session)
        self.pages = QTabWidget()
        self.pages.tabBar().setAccessibleName(tr("Sounds"))
        for page, name in (
            (self.explorer, tr("Syllables")),
            (self.tone_change, tr("Tone change")),
            (self.drill, tr("Listening drill")),
        ):
            padded = column(page)
            padded.setContentsMargins(0, 12, 0, 0)
            self.pages.addTab(frame(padded), name)
        self.setLayout(column(self.pages, margin=14))
        self.first = self.explorer.box

    def play(self) -> None:
        (self.explorer, self.tone_change, self.drill)[self.pages.currentIndex()].play()
