"""Flashcards from a list, a lesson or a topic of the phrasebook."""

from collections.abc import Iterable, Sequence

from taigilex.lexicon import Entry, Lexicon
from taigilex.lexicon.phrasebook import phrases, phrases_in
from taigilex.notebook import Item
from taigilex.notebook.flashcards import CardMode, Flashcard
from taigilex.sentence import Doubt, Sentence, Use, Word, word_reading
from taigilex.text.cleaning import clean_text
from taigilex.text.han import has_han

_MOST_SENSES = 4


def entry_item(entry: Entry) -> Item:
    """With its first few meanings."""
    mandarin, english = entry.mandarin[:_MOST_SENSES], entry.english[:_MOST_SENSES]
    return Item(entry.han, entry.reading, "、".join(mandarin), "; ".join(english))


def topic_items(topic: str) -> list[Item]:
    return [entry_item(phrase.entry) for phrase in phrases_in(topic)]


def lesson_items(sentences: Iterable[Sentence]) -> list[Item]:
    """Its words, once each. A reading that may be wrong is not given to be learnt."""
    items: dict[tuple[str, str], Item] = {}
    for sentence in (each for each in sentences if each.role.is_spoken):
        words = [word for word in sentence.words if word.syllables and word.use == Use.TEXT]
        given = " ".join(word.han for word in sentence.words if word.use == Use.GLOSS)
        for word in filter(_is_sure, words):
            if reading := word_reading(word):
                item = Item(word.han, reading.numbered)
                if given and len(words) == 1:  # the lesson's own word list says what it means
                    meaning = (given, "") if has_han(given) else ("", given)
                    items[item[:2]] = Item(*item[:2], *meaning)
                items.setdefault(item[:2], item)
    return list(items.values())


def _is_sure(word: Word) -> bool:
    doubts = {syllable.open_doubt for syllable in word.syllables}
    return not word.guess and doubts.isdisjoint({Doubt.WORD, Doubt.READING})


def entry_of(item: Item, lexicon: Lexicon) -> Entry | None:
    """In this very reading. Of a word that is also a phrase, the one whose English it has."""
    entries = lexicon.find(item.han, item.reading, only_so_read=True)[:1]
    alike = (phrase.entry for phrase in phrases() if phrase.reading == item.reading)
    entries += [entry for entry in alike if entry.han == item.han]
    as_given = (each for each in entries if entry_item(each).english == item.english)
    return next(as_given, entries[0] if entries else None)


def with_meanings(item: Item, lexicon: Lexicon) -> Item:
    """The dictionary's meanings for an item that has none. A starred sentence gains its glosses."""
    if item.sentence and not item.english:
        return item._replace(
            english=" · ".join(w.english for w in item.sentence.words if w.english)
        )
    if item.mandarin or item.english or not (entry := entry_of(item, lexicon)):
        return item
    known = entry_item(entry)
    return item._replace(mandarin=known.mandarin, english=known.english)


class CardBox:
    """The cards that have been answered, from which any deck takes its progress."""

    def __init__(self, answered: Sequence[Flashcard]) -> None:
        self.answered = answered
        self._memories = {card.key: card.memory for card in answered}

    def cards(self, items: Iterable[Item], mode: CardMode) -> list[Flashcard]:
        cards = {}
        for item in items:
            key = clean_text(item.han), clean_text(item.reading), mode
            cards[key] = Flashcard(item, mode, self._memories.get(key))
        return list(cards.values())


def can_be_asked(card: Flashcard) -> bool:
    """It needs a reading for every syllable and, unless it is to be typed, a meaning."""
    item = card.item
    if item.sentence and not all(each.citation for *_, each in item.sentence.syllables()):
        return False
    return bool(item.reading and (card.mode == CardMode.TYPE or item.mandarin or item.english))
