"""An entry for any number, which no dictionary could list."""

from taigilex.english.numbers import Number, parse_number
from taigilex.lexicon import Entry, Lexicon, Match, Source
from taigilex.lexicon.keys import syllables_of
from taigilex.lexicon.queries import tidy
from taigilex.reader.numbers.numerals import Spoken, joined, label, quantity

_ORDINAL = Spoken("第", "te7")


def with_number(lexicon: Lexicon, query: str, found: list[Entry]) -> list[Entry]:
    """What a search found, after the number that the query is, if it is one."""
    text = tidy(query)
    if (number := parse_number(text)) is None:
        return found
    own = [_entry(lexicon, number, spoken) for spoken in _ways_to_say(number)]
    # In characters it may be another word first, as 空 is "hole".
    if found and found[0].match is Match.EXACT and found[0].han == text and found[0].english:
        own.insert(0, found[0])
    first = {(entry.han, entry.reading): entry for entry in own}
    return [*first.values(), *(each for each in found if (each.han, each.reading) not in first)]


def _ways_to_say(number: Number) -> list[Spoken]:
    if number.ordinal:
        return [joined(_ORDINAL, label(number.value), join="-")]
    return list(dict.fromkeys([quantity(number.value), label(number.value)]))


def _entry(lexicon: Lexicon, number: Number, spoken: Spoken) -> Entry:
    listed = [
        entry
        for entry in lexicon.find(*spoken, only_so_read=True)
        if entry.han == spoken.han and syllables_of(entry.reading) == syllables_of(spoken.reading)
    ]
    if listed and listed[0].model_written:
        return listed[0]
    entry = listed[0] if listed else Entry(0, *spoken, sources=(Source.SENSES.value,))
    return entry._replace(english=(number.words, number.digits), via_mandarin=False)
