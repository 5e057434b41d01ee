"""A text as the items that are paired: characters, syllables, digits as said, and Latin words."""

from collections.abc import Iterator
from typing import NamedTuple

from taigilex.phonology import Accent
from taigilex.reader.divider import Divider
from taigilex.reader.lattice import Lattice
from taigilex.reader.stretches import MOST_UNMARKED_BY_CHANCE, Atom, Stretch, cut
from taigilex.reader.tokens import STANDARD_ORIGINS, Token, TokenOrigin, split_reading
from taigilex.sentence import WordKind

# Words that these vouch for are not read in any other way by mistake.
_TRUSTED = (
    *STANDARD_ORIGINS,
    TokenOrigin.DICTIONARY,
    TokenOrigin.DICTIONARY_ONLY,
    TokenOrigin.USER,
)


class TextItem(NamedTuple):
    text: str
    """As it is written; each syllable of a number has all its digits."""
    start: int
    end: int
    sound: str
    """Its likeliest reading in numbered Tâi-lô; a Latin word's own letters; empty if unknown."""
    fitting: frozenset[str]
    """The readings that are right here, in any accent."""
    possible: frozenset[str]
    """Those, and the character's readings in other words."""


def items_of(divider: Divider, text: str) -> list[TextItem]:
    chunks = cut(
        text,
        divider.vocabulary.fold,
        False,
        divider.user_words.atoms(text),
        divider.vocabulary.is_word,
    )
    decoded = divider.decode(c for c in chunks if isinstance(c, Stretch) and _has_characters(c))
    items: list[TextItem] = []
    for chunk in chunks:
        if isinstance(chunk, Stretch):
            lattice, path = next(decoded) if _has_characters(chunk) else ([], [])
            items += _syllables(divider, text, chunk, lattice, path)
        elif chunk.kind != WordKind.PUNCTUATION:
            items += _spoken(divider, text, chunk)
    return items


def _has_characters(stretch: Stretch) -> bool:
    return len(stretch.typed) < len(stretch.keys)


def _spoken(divider: Divider, text: str, atom: Atom) -> Iterator[TextItem]:
    written = text[atom.start : atom.end]
    if not atom.readings:
        letters = frozenset([written.casefold()])
        yield TextItem(written, atom.start, atom.end, written.casefold(), letters, letters)
        return
    options = [
        split_reading(divider.varieties.in_accent(han, reading, accent))[1]
        for han, reading in atom.readings
        for accent in Accent
    ]
    for index, sound in enumerate(options[0]):
        fitting = frozenset(o[index] for o in options if len(o) == len(options[0]))
        yield TextItem(written, atom.start, atom.end, sound, fitting, fitting)


def _syllables(
    divider: Divider, text: str, stretch: Stretch, lattice: Lattice, path: list[Token]
) -> Iterator[TextItem]:
    chosen = [(token, offset) for token in path for offset in range(token.size)]
    in_words = _sounds_in_words(divider, lattice)
    for index, (start, end) in enumerate(zip(stretch.starts, stretch.ends, strict=True)):
        if typed := stretch.typed.get(index):
            sound = typed.syllable.numbered
            any_tone = not typed.tone_typed and (
                index in stretch.zeros or stretch.untoned > MOST_UNMARKED_BY_CHANCE
            )
            tones = "123456789" if any_tone else "67" if sound[-1] == "6" else sound[-1]
            sounds = frozenset(sound[:-1] + tone for tone in tones)
            yield TextItem(text[start:end], start, end, sound, sounds, sounds)
            continue
        token, offset = chosen[index]
        sound = split_reading(token.reading)[1][offset] if token.reading else ""
        own = {t.reading for t in divider.vocabulary.head(stretch.keys[index]).singles}
        fitting = in_words[index] | _in_each_accent(divider, token, offset)
        possible = frozenset(fitting | own)
        in_word = token.size > 1 and token.origin in _TRUSTED
        is_certain = in_word or token.origin == TokenOrigin.USER
        yield TextItem(
            text[start], start, end, sound, frozenset(fitting) if is_certain else possible, possible
        )


def _in_each_accent(divider: Divider, token: Token, offset: int) -> set[str]:
    readings = (divider.varieties.in_accent(token.han, token.reading, accent) for accent in Accent)
    return {split_reading(reading)[1][offset] for reading in readings if reading}


def _sounds_in_words(divider: Divider, lattice: Lattice) -> list[set[str]]:
    """For each character, its sound in every listed word that could stand over it."""
    sounds: list[set[str]] = [set() for _ in lattice]
    for start, edges in enumerate(lattice):
        surfaces = {token.surface for token, _ in edges if token.size > 1}
        for surface in surfaces:
            for token in divider.vocabulary.same_spelling(surface):
                for index, sound in enumerate(split_reading(token.reading)[1], start):
                    sounds[index].add(sound)
    return sounds
