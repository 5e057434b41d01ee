"""The decks that Review offers, and the cards of the chosen one."""

from collections.abc import Sequence
from datetime import datetime
from enum import Enum, auto
from typing import NamedTuple

from taigilex.engine import Taigilex
from taigilex.gui.dictionary.words import topic_name
from taigilex.gui.i18n import tr
from taigilex.lexicon.phrasebook import PHRASE_TOPICS
from taigilex.notebook import Item
from taigilex.notebook.flashcards import CardMode, Flashcard
from taigilex.practice.decks import CardBox, can_be_asked, lesson_items, topic_items, with_meanings
from taigilex.practice.scheduling import is_due
from taigilex.sentence import Sentence


class Special(Enum):
    DUE = auto()
    LESSON = auto()
    OWN_WORDS = auto()


DeckKey = Special | int | str
"""A number is a list's id, and a text one of `PHRASE_TOPICS`."""


class Deck(NamedTuple):
    key: DeckKey
    name: str
    due: int


class DeckShelf(NamedTuple):
    decks: list[Deck]
    chosen: Deck
    cards: list[Flashcard]
    left_out: int
    """How many of the chosen deck's items cannot be asked."""
    next_due: datetime | None


def load_shelf(
    engine: Taigilex,
    lesson: Sequence[Sentence],
    chosen: DeckKey | None,
    mode: CardMode,
    now: datetime,
) -> DeckShelf:
    """With no deck chosen, it is the first that has anything in it."""
    box = CardBox(engine.notebook.flashcards.answered())
    names: dict[DeckKey, str] = {Special.DUE: tr("Due today")}
    cards: dict[DeckKey, list[Flashcard]] = {
        Special.DUE: [card for card in box.answered if is_due(card, now)]
    }
    for key, (name, items) in _sources(engine, lesson).items():
        names[key], cards[key] = name, box.cards(items, mode)
    if chosen is None or chosen not in cards:
        chosen = next(key for key in cards if cards[key])
    decks = {
        key: Deck(key, name, sum(is_due(card, now) for card in cards[key]))
        for key, name in names.items()
    }
    filled = [
        each._replace(item=with_meanings(each.item, engine.lexicon)) for each in cards[chosen]
    ]
    asked = list(filter(can_be_asked, filled))
    scheduled = box.answered if chosen == Special.DUE else asked
    next_due = min((card.memory.due for card in scheduled if card.memory), default=None)
    return DeckShelf(list(decks.values()), decks[chosen], asked, len(filled) - len(asked), next_due)


def _sources(engine: Taigilex, lesson: Sequence[Sentence]) -> dict[DeckKey, tuple[str, list[Item]]]:
    notebook = engine.notebook
    sources: dict[DeckKey, tuple[str, list[Item]]] = {
        each.id: (each.name, notebook.items(each.id)) for each in notebook.lists()
    }
    if own := [Item(*word[:4]) for word in notebook.own_words()]:
        sources[Special.OWN_WORDS] = tr("My words"), own
    sources[Special.LESSON] = tr("The open lesson"), lesson_items(lesson)
    for key, (_, name) in PHRASE_TOPICS.items():
        sources[key] = topic_name(name), topic_items(key)
    return sources
