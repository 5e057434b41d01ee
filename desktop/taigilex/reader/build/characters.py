"""Each character's literary readings, and its readings in names."""

import re
import sqlite3
from collections import Counter
from collections.abc import Iterator
from math import log
from operator import itemgetter
from typing import NamedTuple

from taigilex.phonology import parse_syllable
from taigilex.reader.tables import LITERARY, table_pairs
from taigilex.reader.tokens import SOUND
from taigilex.text.names import common_surnames

# Scores in nats; chosen, not tuned.
_RARE_SURNAME = -11.0
# A second reading is literary too if it scores above the first of these, and within the second
# of the best.
_CLEARLY_LITERARY, _NEAR_BEST = 1.0, 2.0
_PINYIN = re.compile("([^aeiou]*)([a-z:]*)([0-9]?)")


class Candidate(NamedTuple):
    """One reading of a character."""

    sound: str
    register: str
    """As the MOE marks it; mostly empty."""
    uses: int
    features: dict[str, float]
    """What the model of literary readings sees."""


def character_rows(connection: sqlite3.Connection) -> Iterator[tuple[str, str, str]]:
    weights: dict[str, float] = LITERARY.json()
    written = dict(table_pairs("literary.txt"))
    in_names: dict[str, list[str]] = {}
    query = "SELECT han, reading FROM names WHERE kind = 'given' AND register != 'colloquial'"
    for han, reading in connection.execute(query + " ORDER BY rank"):
        in_names.setdefault(han, []).append(reading)
    query = "SELECT han, reading FROM names WHERE kind = 'given' ORDER BY rank DESC"
    first_in_names = dict(connection.execute(query))
    for han, options in candidates(connection).items():
        marked = [option.sound for option in options if option.register == "literary"]
        preferred = in_names.get(han, [])
        if marked:
            literary = sorted(marked, key=lambda sound: sound not in preferred[:1])
        elif preferred:
            literary = preferred[:1] + [
                s for s in preferred[1:] if _is_other_sense(s, preferred[0])
            ]
        else:
            literary = (
                written[han].split("/") if han in written else likely_literary(options, weights)
            )
        yield han, " ".join(literary), first_in_names.get(han, literary[0])


def _is_other_sense(sound: str, first: str) -> bool:
    """A second reading that differs in tone alone, as 好 hó and hònn do not and 中 does."""
    return sound[:-1] == first[:-1]


def likely_literary(options: list[Candidate], weights: dict[str, float]) -> list[str]:
    """The readings that look literary, commonest first; at least the one that looks most so."""
    if len(options) == 1:
        return [options[0].sound]
    scores = [
        sum(weights.get(f, 0.0) * x for f, x in option.features.items()) for option in options
    ]
    best = max(scores)
    enough = max(_CLEARLY_LITERARY, best - _NEAR_BEST)
    kept = [
        (score + log(1 + option.uses), option.sound)
        for option, score in zip(options, scores, strict=True)
        if score == best or score > enough
    ]
    return [sound for _, sound in sorted(kept, key=itemgetter(0), reverse=True)]


def candidates(connection: sqlite3.Connection) -> dict[str, list[Candidate]]:
    """Readings of the common accent, by character."""
    found: dict[str, list[Candidate]] = {}
    query = (
        "SELECT han, reading, register, uses FROM characters WHERE variant_of = '' ORDER BY rowid"
    )
    for han, reading, register, uses in connection.execute(query):
        if SOUND.fullmatch(reading):
            found.setdefault(han, []).append(Candidate(reading, register, uses, {}))
    for han, reading in table_pairs("characters.txt"):
        found.setdefault(han, [Candidate(reading, "", 0, {})])
    query = (
        "SELECT word, lower(pinyin) FROM mandarin_words WHERE length(word) = 1 ORDER BY rowid DESC"
    )
    pinyin = dict(connection.execute(query))
    shared = _uses_in_mandarin_words(connection)
    for han, options in found.items():
        if len(options) > 1:
            most = max(shared[han, option.sound] for option in options)
            busiest = max(option.uses for option in options)
            for option in options:
                option.features.update(_sound_features(option.sound, pinyin.get(han, "")))
                count = shared[han, option.sound]
                option.features["shared"] = (count + 0.5) / (option.uses + 1)
                option.features["rare"] = float(option.uses * 10 < busiest)
                option.features["most shared"] = (count + 0.5) / (most + 1)
    return found


def _uses_in_mandarin_words(connection: sqlite3.Connection) -> Counter[tuple[str, str]]:
    """Words that Mandarin has too mostly take literary readings."""
    query = "SELECT han, reading FROM entries WHERE aligned AND length(han) > 1 AND sources LIKE ?"
    return Counter(
        pair
        for han, reading in connection.execute(query, ("%cedict%",))
        for pair in zip(han, SOUND.findall(reading), strict=False)
    )


def _sound_features(sound: str, pinyin: str) -> dict[str, float]:
    """Literary readings keep to certain finals, and follow Mandarin more regularly."""
    syllable, mandarin = parse_syllable(sound), _PINYIN.match(pinyin)
    if syllable is None or mandarin is None:
        return {}
    initial, final, tone = syllable
    mandarin_initial, mandarin_final, mandarin_tone = mandarin.groups()
    names = [
        f"final {final}",
        f"initial {initial}",
        f"finals {final} {mandarin_final}",
        f"initials {initial} {mandarin_initial}",
        f"tones {tone} {mandarin_tone}",
        f"nasal {'nn' in final or initial in ('m', 'n', 'ng')} glottal {final.endswith('h')}",
    ]
    return dict.fromkeys(names, 1.0)


def surname_rows(connection: sqlite3.Connection) -> Iterator[tuple[str, str, float]]:
    """The MOE's reading where there is one, scored by how common the surname is."""
    common = common_surnames()
    query = "SELECT han, reading FROM names WHERE kind = 'surname' ORDER BY rank DESC"
    readings = common | dict(connection.execute(query))
    # Zipf's law fits Taiwan's surnames well: the first, 陳, is about one in nine.
    scores = {han: -log(7 * (rank + 1.3)) for rank, han in enumerate(common)}
    for han, reading in readings.items():
        if len(SOUND.findall(reading)) == len(han):
            yield han, reading.replace(" ", "-"), round(scores.get(han, _RARE_SURNAME), 2)
