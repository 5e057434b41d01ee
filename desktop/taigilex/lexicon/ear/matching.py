"""Walks a transcript and the dictionary's readings together, keeping the nearest at each place.

The sorted terms serve as a tree of syllables, so there is no index to build or to load.
"""

import json
from collections import defaultdict
from typing import NamedTuple

from taigilex.lexicon.database import Database
from taigilex.lexicon.ear.transcript import EarStep, Transcript
from taigilex.lexicon.keys import Field
from taigilex.phonology import Syllable, change_tone

# Tuned on the tuning half of benchmarks/lexicon/ear_queries.tsv.
_ALLOWED, _ALLOWED_PER_SYLLABLE = 4, 4
_OTHER_TONE = 2
_WORTH_OF_SCORE, _HIGHEST_SCORE = 0.12, 110
_TRIED, _KEPT = 120, 24  # at each place: runs of syllables looked up, and those that go on
_TRIED_AS_WORDS = 400


class Heard(NamedTuple):
    """An entry that sounds like the query."""

    rank: float
    """Its distance less what its commonness is worth; lower is better."""
    distance: float
    """For each syllable."""
    entry_id: int


class _Run(NamedTuple):
    cost: int
    syllables: str
    """Toneless, each with a space after it."""
    tones: tuple[str, ...]
    """For each syllable, those that it may have been spoken in."""


def sounding_like(transcript: Transcript, database: Database) -> list[Heard]:
    """Best first; an entry with several readings may come more than once."""
    arriving: defaultdict[int, list[tuple[list[_Run], EarStep]]] = defaultdict(list)
    runs = [_Run(0, "", ())]
    for place, steps in enumerate(transcript.steps):
        if place and steps:
            runs = _beginning_words(database, _extended(arriving[place], _TRIED))[:_KEPT]
        for step in steps if runs else ():
            arriving[step.end].append((runs, step))
    heard = []
    for place, cost in transcript.endings.items():
        heard += _words(database, _extended(arriving[place], _TRIED_AS_WORDS), cost)
    return sorted(heard)


def _extended(arriving: list[tuple[list[_Run], EarStep]], most: int) -> list[_Run]:
    """The nearest runs that are one syllable longer."""
    by_cost = defaultdict(list)
    for runs, step in arriving:
        for run in runs:
            allowed = _ALLOWED + _ALLOWED_PER_SYLLABLE * (len(run.tones) + 1)
            so_far = run.cost + step.cost
            for cost, syllable in step.syllables:
                if so_far + cost > allowed:
                    break
                by_cost[so_far + cost].append((run, syllable, step))
    longer: dict[str, _Run] = {}
    for cost in sorted(by_cost):
        for run, syllable, step in by_cost[cost]:
            if (key := f"{run.syllables}{syllable} ") not in longer:
                longer[key] = _Run(cost, key, (*run.tones, step.tones))
        if len(longer) >= most:
            break
    return list(longer.values())


def _beginning_words(database: Database, runs: list[_Run]) -> list[_Run]:
    if not runs:
        return []
    # "{" sorts just after the letters.
    rows = database.query(
        "SELECT key FROM json_each(?) WHERE EXISTS (SELECT 1 FROM terms"
        " WHERE field = ? AND term > value AND term < value || '{') ORDER BY key",
        (json.dumps([run.syllables for run in runs]), Field.SOUND.value),
    )
    return [runs[number] for (number,) in rows]


def _words(database: Database, runs: list[_Run], ending_cost: int) -> list[Heard]:
    if not runs:
        return []
    heard = []
    for number, tones, score, entry_id in database.query(
        "SELECT key, tones, score, entry_id FROM json_each(?) CROSS JOIN terms"
        " WHERE field = ? AND term = value",
        (json.dumps([run.syllables.rstrip() for run in runs]), Field.SOUND.value),
    ):
        run = runs[number]
        cost = run.cost + ending_cost + _OTHER_TONE * _other_tones(run, tones)
        rank = cost - _WORTH_OF_SCORE * min(score, _HIGHEST_SCORE)
        heard.append(Heard(rank, cost / len(tones), entry_id))
    return heard


def _other_tones(run: _Run, citation_tones: str) -> int:
    """How many syllables were typed in neither their own tone nor their changed one."""
    if not any(run.tones):
        return 0
    count = 0
    syllables = zip(run.syllables.split(), citation_tones, run.tones, strict=True)
    for number, (letters, tone, typed) in enumerate(syllables, 1):
        if typed and tone not in typed:
            changed = change_tone(Syllable("", letters, int(tone)))
            count += number == len(run.tones) or str(changed.tone) not in typed
    return count
