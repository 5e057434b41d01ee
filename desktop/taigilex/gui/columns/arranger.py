"""Keeps the arrangements of the last few widths, and lays out only the sentences that are new."""

from collections.abc import Hashable, Sequence
from dataclasses import replace

from taigilex.gui.columns.arrangement import Arrangement
from taigilex.gui.columns.layout import Block, lay_out
from taigilex.gui.columns.style import Metrics
from taigilex.sentence import Sentence

_WIDTHS_KEPT = 3  # a scroll area asks by turns for its widths with and without the scroll bar


class Arranger:
    def __init__(self, metrics: Metrics, margin: int) -> None:
        self._metrics, self._margin = metrics, margin
        self._sentences: Sequence[Sentence] = ()
        self._arranged: dict[int, Arrangement] = {}
        self._blocks: dict[int, dict[Hashable, Block]] = {}

    def set_sentences(self, sentences: Sequence[Sentence]) -> None:
        """Sentences whose words are the same objects as before keep their layout."""
        self._sentences = sentences
        self._arranged.clear()

    def at(self, width: int) -> Arrangement:
        if width not in self._arranged:
            self._arranged[width] = Arrangement(self._lay_out(width), width, self._margin)
            for oldest in list(self._blocks)[:-_WIDTHS_KEPT]:
                del self._blocks[oldest]
                self._arranged.pop(oldest, None)
        return self._arranged[width]

    def _lay_out(self, width: int) -> list[Block]:
        earlier, kept = self._blocks.pop(width, {}), self._blocks.setdefault(width, {})
        blocks: list[Block] = []
        for sentence in self._sentences:
            indent = blocks[-1].indent if blocks and not sentence.starts_paragraph else 0.0
            key = id(sentence.words), sentence.mandarin, sentence.role, indent
            if key in earlier and earlier[key].sentence == sentence:
                kept[key] = earlier[key]
            elif key in earlier:
                kept[key] = replace(earlier[key], sentence=sentence)  # its gaps may have changed
            else:
                kept[key] = lay_out(sentence, self._metrics, width - 2 * self._margin, indent)
            blocks.append(kept[key])
        return blocks
