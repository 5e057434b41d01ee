"""What a query matches exactly, as a prefix and as a substring, for each kind of query.

Only letters, digits and Han characters of a query ever reach a full-text expression or a GLOB
pattern, so nothing that the user types can be read as their syntax.
"""

import re
import unicodedata
from collections.abc import Iterator

from taigilex.lexicon.english_queries import english_hits
from taigilex.lexicon.entries import Match
from taigilex.lexicon.index import Hit, Index, shifted
from taigilex.lexicon.keys import Field, english_key, han_key
from taigilex.lexicon.simplified import to_traditional
from taigilex.lexicon.sounds import ANY_TONE, Divisions, TypedSound, fragment, simplest
from taigilex.phonology.parsing import parse_typed
from taigilex.text.han import (
    HAN,
    has_han,
    without_repeat_marks,
)

Tier = tuple[Match, list[Hit]]

LONGEST_QUERY = 200
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | dict.fromkeys(
    range(0x2010, 0x2015), ord("-")
)
_AROUND_HAN = re.compile(f"([{HAN}]+)")
_WILDCARD = re.compile(r"([*?])")
# Added to a term's score; chosen, not tuned.
_CONVERTED_HEADWORD = -25  # whoever types Simplified is typing Mandarin
_WHOLE_SYLLABLE = 25
_UNMARKED_TONES, _UNMARKED_AMONG_MARKED = 8, 60
_UNTYPED_BREAK = -15


def tidy(query: str) -> str:
    """The query without invisible characters, in narrow letters; empty when it is too long."""
    text = " ".join(query.split())
    if len(text) > LONGEST_QUERY:
        return ""
    if not text.isprintable():
        text = "".join(c for c in text if unicodedata.category(c) not in ("Cc", "Cf", "Cs"))
    return unicodedata.normalize("NFC", without_repeat_marks(text.translate(_NARROW))).strip()


def tiers(index: Index, text: str) -> Iterator[Tier]:
    """Lazily, so that a search which is already full does no more work."""
    bare = text.removesuffix("?")
    plain = _han_tiers(index, bare) if has_han(text) else _latin_tiers(index, bare)
    if not _WILDCARD.search(text):
        yield from plain
    elif _WILDCARD.search(bare) or len(bare) < 2:
        yield Match.EXACT, _wildcard_hits(index, text)
    else:  # a last ? may be a wildcard or may end a question
        yield next(plain)
        yield Match.EXACT, _wildcard_hits(index, text)
        yield from plain


def han_forms(text: str) -> list[str]:
    """The key as typed, then in Traditional characters if that differs."""
    return list(dict.fromkeys([han_key(text), han_key(to_traditional(text))]))


def _han_tiers(index: Index, text: str) -> Iterator[Tier]:
    forms = han_forms(text)
    for match, find in ((Match.EXACT, index.exact), (Match.PREFIX, index.prefix)):
        hits = []
        for form in forms:
            hits += shifted(find(Field.HEADWORD, form), _CONVERTED_HEADWORD * (form != forms[0]))
            hits += find(Field.MANDARIN, form)
        yield match, hits + (_mixed_hits(index, text) if match is Match.EXACT else [])
    yield Match.INSIDE, index.containing(" OR ".join(map(_han_phrase, forms)))


def _han_phrase(key: str) -> str:
    return f'han : "{" ".join(key)}"'


def _mixed_hits(index: Index, text: str) -> list[Hit]:
    """Han-lo such as m̄知: the words that fit both its characters and its syllables."""
    characters, syllables, tones = "", [], ""
    for run in _AROUND_HAN.split(text):
        if has_han(run):
            characters += han_key(run)
            syllables += ["*"] * len(run)
            tones += ANY_TONE * len(run)
        elif sound := simplest(run):
            characters += "?" * len(sound.syllables)
            syllables += sound.syllables
            tones += sound.tones
    if "?" not in characters:
        return []
    return index.written_and_read(characters, " ".join(syllables), tones)


def _latin_tiers(index: Index, text: str) -> Iterator[Tier]:
    divisions = Divisions(text, index.begins_a_word)
    english = english_key(text) if text.replace("’", "'").isascii() else ""
    hits = []
    typed_syllables = len(text.replace("-", " ").split())
    for sound in divisions.whole:
        breaks = len(sound.syllables) - typed_syllables
        hits += shifted(_exact_sound(index, sound), _UNTYPED_BREAK * breaks)
    hits += index.exact(Field.MANDARIN, han_key(text))  # such as DVD
    yield Match.EXACT, hits + (english_hits(index, text, bool(hits)) if english else [])

    hits = []
    for sound in divisions.whole:
        breaks = len(sound.syllables) - typed_syllables
        found = index.prefix(Field.SOUND, sound.key + " ", sound.tones)
        hits += shifted(found, _WHOLE_SYLLABLE + _UNTYPED_BREAK * breaks)
    for sound in divisions.unfinished:
        breaks = len(sound.syllables) - typed_syllables
        hits += shifted(index.prefix(Field.SOUND, sound.key, sound.tones), _UNTYPED_BREAK * breaks)
    if english:
        hits += shifted(index.prefix(Field.ENGLISH, english + " "), _WHOLE_SYLLABLE)
        hits += index.prefix(Field.ENGLISH, english)
    yield Match.PREFIX, hits

    phrases = [f'english : "{english}"'] if english else []
    if inner := simplest(text):
        phrases.append(f"sound : ({inner.phrase})")
    if phrases:
        yield Match.INSIDE, index.containing(" OR ".join(phrases))


def _exact_sound(index: Index, sound: TypedSound) -> list[Hit]:
    hits = index.exact(Field.SOUND, sound.key, sound.tones)
    if ANY_TONE in sound.tones:
        bonus = _UNMARKED_AMONG_MARKED if sound.tones.strip(ANY_TONE) else _UNMARKED_TONES
        hits += shifted(index.exact(Field.SOUND, sound.key, sound.unmarked_tones), bonus)
    return hits


def _glob(text: str) -> str:
    glob = "".join(each if each in ("*", "?") else han_key(each) for each in _WILDCARD.split(text))
    return re.sub(r"\*+", "*", glob)


def _wildcard_hits(index: Index, text: str) -> list[Hit]:
    if has_han(text) or not text.strip("*? "):
        globs = dict.fromkeys([_glob(text), _glob(to_traditional(text))])
        hits = [hit for glob in globs for hit in index.pattern(Field.HEADWORD, glob)]
        return hits or [hit for glob in globs for hit in index.pattern(Field.MANDARIN, glob)]
    hits = index.pattern(Field.SOUND, *_sound_glob(text))
    if len(hits) < index.limit and text.isascii():
        english = index.pattern(Field.ENGLISH, " ".join(map(_glob, text.split())))
        hits += shifted(english, -1000)
    return hits


def _sound_glob(text: str) -> tuple[str, str]:
    """In romanisation ? is one letter, or standing alone one syllable."""
    syllables, tones = [], ""
    for piece in unicodedata.normalize("NFD", text).replace("-", " ").split():
        if parsed := parse_typed(piece):
            sound = TypedSound().plus_parsed(parsed)
            letters, tone = sound.key, sound.tones
        else:
            letters, tone = fragment(piece)
        syllables.append("*" if letters == "?" else _glob(letters))
        tones += tone if "*" not in piece else "*" if tone == ANY_TONE else f"*{tone}*"
    return " ".join(syllables), tones
