"""Reads the phrasebook's files."""

from collections import Counter
from functools import cache
from typing import NamedTuple

from taigilex.lexicon.entries import Entry
from taigilex.lexicon.schema import Source
from taigilex.lexicon.topics import PHRASE_TOPICS
from taigilex.paths import shipped

FIRST_ID = 1_000_000_000
"""Phrases' ids start here, beyond those of any dictionary."""


class Phrase(NamedTuple):
    id: int
    """Its id as an `Entry`. Ids change between releases: store `han` and `reading`."""
    topic: str
    """A key of `PHRASE_TOPICS`."""
    han: str
    """The MOE's characters, with punctuation."""
    reading: str
    """Numbered Tâi-lô, with a space between words and no punctuation."""
    mandarin: str
    english: tuple[str, ...]
    """The closest wording, then others that mean the same."""

    @property
    def entry(self) -> Entry:
        """As a headword, which has no closing punctuation."""
        han, mandarin = self.han.rstrip("。？！"), self.mandarin.rstrip("。？！")
        english = tuple(wording.removesuffix(".") for wording in self.english)
        sources = (Source.PHRASEBOOK.value,)
        return Entry(self.id, han, self.reading, (mandarin,), english, sources, model_written=True)


@cache
def phrases() -> tuple[Phrase, ...]:
    """All of them, topic by topic."""
    found: list[Phrase] = []
    for topic in PHRASE_TOPICS:
        path = shipped("lexicon") / "phrasebook" / f"{topic}.tsv"
        for line in path.read_text("utf-8").splitlines()[1:]:
            han, reading, mandarin, english = line.split("\t")
            wordings = tuple(english.split(" / "))
            found.append(Phrase(FIRST_ID + len(found), topic, han, reading, mandarin, wordings))
    return tuple(found)


def phrases_in(topic: str) -> list[Phrase]:
    """`topic` is a key of `PHRASE_TOPICS`, or the `Topic.name` that it is shown under."""
    keys = {key for key, (_, name) in PHRASE_TOPICS.items() if topic in (key, name)}
    return [phrase for phrase in phrases() if phrase.topic in keys]


def phrase_topic_sizes() -> dict[str, int]:
    """By `Topic.name`."""
    return Counter(PHRASE_TOPICS[phrase.topic][1] for phrase in phrases())


def phrase_with_id(entry_id: int) -> Phrase | None:
    is_a_phrase = entry_id >= FIRST_ID and entry_id - FIRST_ID < len(phrases())
    return phrases()[entry_id - FIRST_ID] if is_a_phrase else None
