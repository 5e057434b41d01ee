"""When a flashcard comes back, by FSRS, and the order of the cards in one sitting."""

from collections import deque
from collections.abc import Sequence
from datetime import UTC, datetime, time, timedelta
from enum import IntEnum

from taigilex.notebook.flashcards import Flashcard, Flashcards, Memory

NEW_AT_A_TIME = 10
_STILL_LEARNING = timedelta(hours=1)  # a card that is due sooner comes back in the same sitting
_CARDS_BEFORE_A_RETRY = 3


class Grade(IntEnum):
    AGAIN = 1
    HARD = 2
    GOOD = 3
    EASY = 4


def present_time() -> datetime:
    """In the computer's zone."""
    return datetime.now().astimezone()


def after_answer(memory: Memory | None, grade: Grade, now: datetime) -> Memory:
    import fsrs

    card = fsrs.Card(card_id=0)
    if memory:
        card = fsrs.Card(0, fsrs.State(memory.state), *memory[1:])
        now = max(now, memory.last_review)  # the clock may have been set back
    # Unfuzzed, so that the wait which a button promises is the one that it gives.
    scheduler = fsrs.Scheduler(enable_fuzzing=False)
    card, _ = scheduler.review_card(card, fsrs.Rating(grade), now.astimezone(UTC))
    assert card.stability is not None
    assert card.difficulty is not None
    return Memory(card.state.value, card.step, card.stability, card.difficulty, card.due, now)


def is_due(card: Flashcard, now: datetime) -> bool:
    """At any time today, so that what was learnt one evening is ready the next morning."""
    return card.memory is not None and card.memory.due <= datetime.combine(
        now.date(), time.max, now.tzinfo
    )


class Sitting:
    """What is due, longest waiting first, then a few new cards. Each stays until it is learnt."""

    def __init__(self, cards: Sequence[Flashcard], store: Flashcards, now: datetime) -> None:
        due = [card for card in cards if is_due(card, now)]
        due.sort(key=lambda card: card.memory.due if card.memory else now)
        new = [card for card in cards if card.memory is None]
        self.waiting = deque(due + new[:NEW_AT_A_TIME])
        self.finished = 0
        self._store = store

    @property
    def card(self) -> Flashcard:
        return self.waiting[0]

    def waits(self, now: datetime) -> dict[Grade, timedelta]:
        """How long each answer would put the card away."""
        memories = {grade: after_answer(self.card.memory, grade, now) for grade in Grade}
        return {grade: memory.due - memory.last_review for grade, memory in memories.items()}

    def answer(self, grade: Grade, now: datetime) -> None:
        """Stored before it returns. If that fails, the card is still the one being asked."""
        memory = after_answer(self.card.memory, grade, now)
        self._store.keep(self.card.item, self.card.mode, memory)
        card = self.waiting.popleft()._replace(memory=memory)
        if memory.due - memory.last_review >= _STILL_LEARNING:
            self.finished += 1
        elif grade == Grade.AGAIN:
            self.waiting.insert(_CARDS_BEFORE_A_RETRY, card)
        else:
            self.waiting.append(card)
