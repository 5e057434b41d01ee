"""The flashcards that the user has answered, and when each is due again."""

from datetime import UTC, datetime
from enum import StrEnum
from typing import Any, NamedTuple

from taigilex.notebook.database import NotebookFile
from taigilex.notebook.records import Item
from taigilex.notebook.stored_items import item_from_row, item_values


class CardMode(StrEnum):
    """What a card asks. Each is a skill of its own, and is scheduled apart."""

    LISTEN = "listen"  # hear it, and recall the meaning
    SAY = "say"  # see the meaning, and say it
    TYPE = "type"  # type the romanisation


class Memory(NamedTuple):
    """How well a card is known, in the terms of FSRS. Times have their zone."""

    state: int
    step: int | None
    stability: float
    difficulty: float
    due: datetime
    last_review: datetime


class Flashcard(NamedTuple):
    item: Item
    mode: CardMode
    memory: Memory | None = None
    """None until it is first answered."""

    @property
    def key(self) -> tuple[str, str, CardMode]:
        """A word is one card, in however many lists and lessons it comes."""
        return self.item.han, self.item.reading, self.mode


_COLUMNS = f"han, reading, mandarin, english, sentence, mode, {', '.join(Memory._fields)}"


class Flashcards:
    """A card keeps a copy of its item, and so outlasts the list or lesson that it came from."""

    def __init__(self, file: NotebookFile) -> None:
        self._file = file

    def answered(self) -> list[Flashcard]:
        """Soonest due first."""
        self._file.require_current()
        rows = self._file.query(f"SELECT {_COLUMNS} FROM flashcards ORDER BY due")
        return list(map(_flashcard, rows))

    def keep(self, item: Item, mode: CardMode, memory: Memory) -> None:
        times = memory.due.timestamp(), memory.last_review.timestamp()
        values = *item_values(item), mode.value, *memory[:4], *times
        with self._file.transaction() as db:
            marks = ", ".join("?" * len(values))
            db.execute(f"INSERT OR REPLACE INTO flashcards ({_COLUMNS}) VALUES ({marks})", values)

    def forget(self, card: Flashcard) -> None:
        with self._file.transaction() as db:
            db.execute("DELETE FROM flashcards WHERE (han, reading, mode) = (?, ?, ?)", card.key)


def _flashcard(row: tuple[Any, ...]) -> Flashcard:
    mode, state, step, stability, difficulty, *times = row[5:]
    due, last_review = (datetime.fromtimestamp(seconds, UTC) for seconds in times)
    memory = Memory(state, step, stability, difficulty, due, last_review)
    return Flashcard(item_from_row(row[:5]), CardMode(mode), memory)
