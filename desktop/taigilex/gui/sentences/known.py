"""What the dictionary says of a word in a sentence, for the side panel."""

from typing import NamedTuple

from taigilex.lexicon import EntryDetails, Lexicon
from taigilex.sentence import Alternative, Word, word_reading

_MOST_ALTERNATIVES = 10


class Known(NamedTuple):
    """What the dictionary says of a word."""

    details: EntryDetails | None
    alternatives: list[Alternative]


def look_up(lexicon: Lexicon, word: Word) -> Known:
    reading = numbered_reading(word)
    entries = lexicon.find(word.han, reading)
    details = lexicon.details(entries[0]) if entries else None
    readings = [entry.reading for entry in lexicon.find(word.han)]
    readings += [other.reading for other in details.readings] if details else []
    options = dict.fromkeys([*word.alternatives, *(Alternative(word.han, r) for r in readings)])
    options.pop(Alternative(word.han, reading), None)
    return Known(details, list(options)[:_MOST_ALTERNATIVES])


def numbered_reading(word: Word) -> str:
    reading = word_reading(word)
    return reading.numbered if reading else ""
