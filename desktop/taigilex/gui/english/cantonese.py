"""A Cantonese text: characters, Jyutping and glosses, then the English and its nearest example."""

from collections.abc import Sequence

from taigilex.gui.english.parts import english_result, example_rows, gloss_columns
from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import (
    BoxContent,
    ScrollPage,
    button,
    column,
    frame,
    paragraph,
    row,
)
from taigilex.sentence import Sentence

_AT_A_TIME = 12  # sentences; each is dozens of widgets


def not_spoken() -> str:
    return tr("Cantonese is not spoken: the voice is Taiwanese.")


class CantonesePage(ScrollPage):
    def __init__(self, session: Session) -> None:
        super().__init__(tr("Cantonese"))
        self._session = session
        self._sentences: list[Sentence] = []
        self._first = 0
        session.restyled.connect(self._refresh)

    def show_sentences(self, sentences: Sequence[Sentence]) -> None:
        shown = [sentence for sentence in sentences if sentence.english]
        if shown != self._sentences:
            self._sentences = shown
            self._first *= self._first < len(shown)
            self._refresh()

    def _turn(self, step: int) -> None:
        self._first += step * _AT_A_TIME
        self._refresh()
        self.verticalScrollBar().setValue(0)

    def _refresh(self) -> None:
        session, end = self._session, self._first + _AT_A_TIME
        items: list[BoxContent] = [paragraph(not_spoken(), "muted")]
        for sentence in self._sentences[self._first : end]:
            if translation := sentence.english:
                examples = translation.examples[: 3 if len(self._sentences) == 1 else 1]
                items += (
                    frame(kind="rule"),
                    gloss_columns(session, translation.glosses, han_scale=1.9),
                    english_result(session, translation.text, translation.sure),
                    *example_rows(session, examples),
                )
        earlier = [button(tr("Earlier sentences"), lambda: self._turn(-1))] if self._first else []
        has_more = end < len(self._sentences)
        later = [button(tr("Later sentences"), lambda: self._turn(1))] if has_more else []
        self.set_content(column(*items, row(*earlier, *later, None), None, gap=10, margin=14))
