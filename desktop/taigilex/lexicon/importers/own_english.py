"""Our own English senses, from the tables that lexicon/data/english/README.md describes."""

from taigilex.lexicon.importers import builtin
from taigilex.lexicon.importers.collection import Collection, EntryDraft, Gloss, Record, sound
from taigilex.lexicon.importers.files import own_rows
from taigilex.lexicon.schema import Source

_EVERYDAY_TOPICS = "everyday-topics"
_PLACE_OF_A_TOPIC_WORD = 4000  # chosen: a learner wants them sooner than running text has them
_FULL_DICTIONARIES = (Source.EMBREE, Source.MARYKNOLL)


def add_own_english(collection: Collection) -> None:
    place = 0
    for path in sorted((builtin.FOLDER / "english").glob("*.tsv")):
        by_topic = path.stem == _EVERYDAY_TOPICS
        for han, reading, english, *note in own_rows(path):
            place += 1
            drafts = _entries_of(collection, han, reading)
            if by_topic and not drafts:
                drafts = [collection.create(han, reading)]
                collection.absorb(drafts[0], Record(Source.SENSES, han, [reading]))
            for draft in drafts:
                # Its own row overrules one that it had through another of its readings.
                if draft not in collection.places or _is_just(draft, han, reading):
                    _replace_english(collection, draft, english.split("; "))
                    draft.note = "".join(note)
                    collection.places.setdefault(
                        draft, _PLACE_OF_A_TOPIC_WORD if by_topic else place
                    )


def _entries_of(collection: Collection, han: str, reading: str) -> list[EntryDraft]:
    """A variant spelling will not do: 欵 is listed under 款, and may be another word too."""
    return [
        draft
        for draft in collection.by_sound.get(sound(reading), ())
        if draft.han == han and _neutral_inside(draft.reading) == _neutral_inside(reading)
    ] or [draft for draft in [collection.written(han, [reading])] if draft and draft.han == han]


def _neutral_inside(reading: str) -> bool:
    return "--" in reading.lstrip("-")


def _is_just(draft: EntryDraft, han: str, reading: str) -> bool:
    return (draft.han, draft.reading) == (han, reading)


def _replace_english(collection: Collection, draft: EntryDraft, senses: list[str]) -> None:
    """What Embree and Maryknoll say stays in the entry, among its definitions."""
    for source in _FULL_DICTIONARIES:
        if theirs := dict.fromkeys(gloss.text for gloss in draft.english if gloss.source is source):
            collection.rows["senses"].append((None, draft, "", "; ".join(theirs), source))
    draft.credit(Source.SENSES)
    draft.english = tuple(Gloss(text, Source.SENSES, "") for text in senses)
