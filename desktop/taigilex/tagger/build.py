"""The `word_tags` table: each word's likely parts of speech, from all the dictionaries at hand."""

import re
from collections import defaultdict
from collections.abc import Iterable

from sqlite_utils import Database

from taigilex.progress import Progress, no_progress
from taigilex.tagger.guessing import form_cues, shipped_guesser

_STAGE = "Parts of speech"
# Both were chosen, not tuned.
_MOST_EQUIVALENTS = 4
_MOST_TAGS = 3
_ENGLISH_ENDING = re.compile(r"(ly|ous|ful|ive|less|ble|al|ic|ed|ing|ion|ment|ness|ity|er|y)$")
_BRACKETS = re.compile(r"\([^)]*\) *")


def build(db: Database, progress: Progress = no_progress) -> None:
    progress(_STAGE, 0.0)
    cues = dictionary_cues(db)
    progress(_STAGE, 0.5)
    tags = dict(zip(cues, shipped_guesser().guess(list(cues.values())), strict=True))
    for han, own in core_tags(db).items():
        # The core table lists only the senses it translates. Guesses at one character are poor.
        guessed = tags.get(han, "").split() if len(han) > 1 else []
        tags[han] = " ".join([*dict.fromkeys(own + guessed)][:_MOST_TAGS])
    table = db.create_table(
        "word_tags", {"han": str, "tags": str}, pk="han", not_null={"han", "tags"}, replace=True
    )
    rows = sorted((_other_spellings(db, tags) | tags).items())
    table.insert_all({"han": han, "tags": likely} for han, likely in rows)
    progress(_STAGE, 1.0)


def _other_spellings(db: Database, tags: dict[str, str]) -> dict[str, str]:
    """Each other spelling takes the tags of the commonest word that is written so."""
    spellings = db.execute(
        """SELECT spellings.han, entries.han FROM spellings JOIN entries ON entries.id = entry_id
        WHERE spellings.han NOT IN (entries.han, '') ORDER BY entry_id DESC"""
    )
    return {written: tags[han] for written, han in spellings if han in tags}


def core_tags(db: Database) -> dict[str, list[str]]:
    """The core table's tags for each single Taiwanese word, the most often given first."""
    return _grouped(
        db.execute(
            """SELECT han, pos FROM core WHERE han NOT LIKE '% %' AND pos != ''
            GROUP BY han, pos ORDER BY count(*) DESC, min(position)"""
        )
    )


def dictionary_cues(db: Database) -> dict[str, list[str]]:
    """What the guesser may know of each headword, taken from its commonest entry.

    Besides `form_cues`, a cue's first sign says what it is: M and m, the MOE's first and every
    class; E, the class of its English gloss. Of each Mandarin equivalent: =, the word; ( and ), its
    first and last characters; c, its tag in the core table; e, the class of its English gloss.
    """
    equivalents = _grouped(
        db.execute("SELECT entry_id, text FROM glosses WHERE language = 'mandarin' ORDER BY rowid")
    )
    mandarin_tags = dict(db.execute("SELECT mandarin, pos FROM core ORDER BY position DESC"))
    english = dict(db.execute("SELECT word, english FROM mandarin_words ORDER BY rowid DESC"))
    cues: dict[str, list[str]] = {}
    entries = db.execute("SELECT id, han, pos, proper FROM entries WHERE han != '' ORDER BY id")
    for entry, han, moe_classes, proper in entries:
        if han in cues:
            continue
        own = cues[han] = form_cues(han)
        if moe_classes:
            classes = moe_classes.split(",")
            own += [f"M{classes[0]}", *(f"m{each}" for each in classes)]
        if proper:
            own.append("proper")
        if han in english:
            own.append(f"E{_english_class(english[han])}")
        for word in equivalents.get(entry, [])[:_MOST_EQUIVALENTS]:
            if word in mandarin_tags:
                own.append(f"c{mandarin_tags[word]}")
            if word != han:
                own += [f"={word}", f"({word[:1]}", f"){word[-1:]}"]
                if word in english:
                    own.append(f"e{_english_class(english[word])}")
    return cues


def _english_class(senses: str) -> str:
    """What the wording of a CC-CEDICT definition gives away about the word's class."""
    if "CL:" in senses:
        return "counted"
    first = senses.lstrip("/").partition("/")[0].partition(";")[0]
    if "(" in first:
        first = _BRACKETS.sub("", first).strip()
    if first.startswith("to "):
        return "to be" if first.startswith("to be") else f"to {min(first.count(' '), 3)}"
    if first[:1].isupper():
        return "capital"
    ending = _ENGLISH_ENDING.search(first[-4:])
    return (ending[0] if ending else "") + ("+" if " " in first else "")


def _grouped(pairs: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    """Each key's distinct values, in their order."""
    groups: dict[str, list[str]] = defaultdict(list)
    for key, value in pairs:
        if value not in groups[key]:
            groups[key].append(value)
    return groups
