"""Puts phrases, and words that only sound like the query, in their places among its results."""

from taigilex.lexicon.database import Database
from taigilex.lexicon.details import load_entries
from taigilex.lexicon.ear import Heard, sounding_like, transcript_of
from taigilex.lexicon.ear.mandarin import borrowed_sound, is_plain_mandarin
from taigilex.lexicon.entries import Entry, Match
from taigilex.lexicon.index import Index
from taigilex.lexicon.keys import Field, han_key, sound_key
from taigilex.lexicon.phrasebook.book import FIRST_ID, phrase_with_id
from taigilex.lexicon.phrasebook.search import matching_phrases, phrase_database
from taigilex.lexicon.simplified import to_traditional
from taigilex.lexicon.sounds import ANY_TONE, simplest
from taigilex.lexicon.user_words import UserWordIndex
from taigilex.text.han import has_han

# Tuned on the tuning half of benchmarks/lexicon/ear_queries.tsv.
_COMMON_WORDS = 8000  # ids rise as commonness falls
_SAME_SOUND, _RARE_DISTANCE, _OBVIOUS_DISTANCE = 0.5, 2.5, 3
_MOST_HEARD, _FIRST_PLACES = 8, 3
_BEHIND_THE_BEST = 7
_RARE_EXACT_KEPT_FIRST = 2
_OWN_WORD_BONUS = 12
_FEWEST_LETTERS = 3


def blended(
    words: list[Entry], text: str, limit: int, database: Database, user: UserWordIndex | None
) -> list[Entry]:
    """`words` are the plain results for the tidied query `text`, best first."""
    phrases = matching_phrases(text, only_exact=len(words) >= limit)
    if words and words[-1].match is Match.INSIDE:
        # Phrases follow every word, and what begins with the query also contains it.
        phrases = [
            each._replace(match=Match.INSIDE) if each.match is Match.PREFIX else each
            for each in phrases
        ]
    both = words + phrases
    exact = [entry for entry in both if entry.match is Match.EXACT]
    partial = [entry for entry in both if entry.match is not Match.EXACT]
    if not _may_be_by_ear(text, exact, database):
        return _without_repeats(exact + partial)
    known = set(map(_identity, exact))
    heard = [each for each in _heard(text, database, user) if _identity(each[0]) not in known]
    if any(map(_is_common, exact)):
        return _without_repeats(exact + _common_within(heard, _SAME_SOUND)[:1] + partial)
    # What begins a common word is likelier to be that word, half typed.
    begun = [each for each in words[:1] if each.match is Match.PREFIX and _is_common(each)]
    first_results = exact[:_RARE_EXACT_KEPT_FIRST] or begun
    promoted = _common_within(heard, _OBVIOUS_DISTANCE)[: _FIRST_PLACES - len(first_results)]
    plain = {entry.id: entry for entry in partial}
    return _without_repeats(
        _imitated(text, exact, database)
        + first_results
        + [plain.get(entry.id, entry) for entry in promoted]
        + exact
        + partial
        + [entry for entry, distance in heard if _is_common(entry) or distance <= _RARE_DISTANCE]
    )


def _imitated(text: str, exact: list[Entry], database: Database) -> list[Entry]:
    """The word that Mandarin slang is known to imitate; word lists read such slang literally."""
    sound = borrowed_sound(database, to_traditional(text)) if has_han(text) else None
    if sound is None or any(sound_key(entry.reading)[0] == sound.key for entry in exact):
        return []
    hits = Index(database, 1).exact(Field.SOUND, sound.key, sound.unmarked_tones)
    best = load_entries(database, [max(hits)[1]] if hits else [])
    return [entry._replace(match=Match.EAR) for entry in best]


def _is_common(entry: Entry) -> bool:
    """The user's words and phrases are."""
    return not _COMMON_WORDS < entry.id < FIRST_ID


def _common_within(heard: list[tuple[Entry, float]], furthest: float) -> list[Entry]:
    return [entry for entry, distance in heard if distance <= furthest and _is_common(entry)]


def _may_be_by_ear(text: str, exact: list[Entry], database: Database) -> bool:
    common = any(map(_is_common, exact))
    if has_han(text):
        return (
            len(text) > 1 and not common and not is_plain_mandarin(database, to_traditional(text))
        )
    if text.isascii() and len(text) < _FEWEST_LETTERS:
        return not exact and len(text) > 1
    if not common:
        return True
    sound = simplest(text)
    if not sound or sound.tones.strip(ANY_TONE):
        return False  # English, or tones that fit a common word
    # A common word means itself, unless a letter differs by ear: "gong" is gōng, or kóng.
    is_romanised = any(sound.key == sound_key(entry.reading)[0] for entry in exact[:2])
    return is_romanised and any(syllable[0] in "bgj" for syllable in sound.syllables)


def _heard(text: str, database: Database, user: UserWordIndex | None) -> list[tuple[Entry, float]]:
    """The best entries by ear, each with its distance."""
    transcript = transcript_of(text, database)
    if transcript is None:
        return []
    found = sounding_like(transcript, database) + sounding_like(transcript, phrase_database())
    for own in sounding_like(transcript, user.database) if user else ():
        found.append(Heard(own.rank - _OWN_WORD_BONUS, own.distance, -own.entry_id))
    found.sort()
    distances: dict[int, float] = {}
    for each in found:
        if len(distances) == _MOST_HEARD or each.rank > found[0].rank + _BEHIND_THE_BEST:
            break
        distances.setdefault(each.entry_id, each.distance)
    entries = load_entries(database, list(distances)) + (user.entries if user else [])
    entries += [phrase.entry for phrase in map(phrase_with_id, distances) if phrase]
    by_id = {entry.id: entry for entry in entries}
    return [(by_id[key]._replace(match=Match.EAR), distances[key]) for key in distances]


def _identity(entry: Entry) -> tuple[str, tuple[str, str]]:
    return han_key(entry.han), sound_key(entry.reading)


def _without_repeats(entries: list[Entry]) -> list[Entry]:
    """A phrase that is also among them as a word gives way, unless the word has no English."""
    by_id: dict[int, Entry] = {}
    for entry in entries:
        by_id.setdefault(entry.id, entry)
    kept = list(by_id.values())
    for phrase in [entry for entry in kept if entry.id >= FIRST_ID]:
        for word in [each for each in kept if each.han == phrase.han and 0 < each.id < FIRST_ID]:
            if _identity(word) == _identity(phrase):
                earlier, later = sorted([kept.index(word), kept.index(phrase)])
                chosen = word if word.english else phrase
                kept[earlier] = chosen._replace(match=kept[earlier].match)
                del kept[later]
                break
    return kept
