"""Real examples that resemble the selected sentence, against which a translation can be checked."""

from collections.abc import Sequence

from PySide6.QtWidgets import QFrame

from taigilex.gui.dictionary.words import source_title
from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import ScrollPage, column, heading
from taigilex.gui.widgets.example import ExampleRow
from taigilex.lexicon import CREDITS
from taigilex.sentence import SimilarExample


class SimilarExamples(QFrame):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._examples: Sequence[SimilarExample] = ()
        self._page = ScrollPage(tr("Similar real examples"))
        self.setProperty("kind", "card")
        self.setLayout(column(self._page, margin=2))
        session.restyled.connect(self._refresh)
        self.hide()

    def show_examples(self, examples: Sequence[SimilarExample]) -> None:
        if examples != self._examples:
            self._examples = examples
            self._refresh()

    def _refresh(self) -> None:
        rows = [ExampleRow(self._session, *example[:3]) for example in self._examples]
        keys = dict.fromkeys(example.source for example in self._examples)
        sources = [source_title(CREDITS[key]) for key in keys if key in CREDITS]
        title = heading("  ·  ".join([tr("Similar real examples"), *sources]))
        title.setWordWrap(True)
        self._page.set_content(column(title, *rows, None, gap=6, margin=10))
        self.setVisible(bool(rows))
