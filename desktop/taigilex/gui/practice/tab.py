"""The Practice tab's two pages."""

from taigilex.gui.i18n import tr
from taigilex.gui.practice.drill import Drill
from taigilex.gui.practice.review_page import ReviewPage
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import column, tabbed
from taigilex.gui.widgets.tab import Tab


class PracticeTab(Tab):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.review, self.drill = ReviewPage(session), Drill(session)
        pages = {tr("Review"): self.review, tr("Listening drill"): self.drill}
        self.pages = tabbed(tr("Practice"), pages)
        self.setLayout(column(self.pages, margin=14))
        self.pages.currentChanged.connect(self._follow_page)
        self.review.turned.connect(self._follow_page)
        self.first = self.review.first

    def play(self) -> None:
        (self.drill if self.pages.currentIndex() else self.review).play()

    def _follow_page(self) -> None:
        """The keys go to the page in sight, and do again after a visit to another tab."""
        self.first = self.drill if self.pages.currentIndex() else self.review.first
        if self.isVisible() and not self.pages.tabBar().hasFocus():
            self.first.setFocus()
