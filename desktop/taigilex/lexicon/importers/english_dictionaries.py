"""The dictionaries that give English and no characters: Basic Vocabulary, Embree and Maryknoll."""

import re
from functools import cache, partial
from pathlib import Path

from taigilex.lexicon.importers.accents import accent_of
from taigilex.lexicon.importers.collection import UNREADABLE, Collection, EntryDraft, Record, sound
from taigilex.lexicon.importers.files import (
    csv_records,
    english_glosses,
    mandarin_glosses,
    sheet_rows,
)
from taigilex.lexicon.importers.merging import Merger
from taigilex.lexicon.importers.romanisation import (
    marked,
    stored_reading,
    stored_readings,
    without_asides,
)
from taigilex.lexicon.keys import syllables_of
from taigilex.lexicon.schema import Source
from taigilex.phonology import Spelling

_MARYKNOLL_SYLLABLE = re.compile(r"[A-Za-z][A-Za-z1-9*+]*")
_PLAIN_NASAL = re.compile(r"(iu|ai|ui|au)n(?![a-z])")  # no syllable ends so: it stands for ⁿ
_SENTENCE = re.compile(r"[,.?!]")
_LONGEST_SUBENTRY = 4


def _with_accents(readings: list[str]) -> list[str]:
    """These sources list synonyms among a word's other readings; keep only the accents."""
    return readings[:1] + [
        each for each in readings[1:] if accent_of(readings[0], each) is not None
    ]


def import_basic(collection: Collection, merger: Merger, path: Path) -> None:
    for row in csv_records(path):
        readings = stored_readings(without_asides(row["KipInput"]))
        if not readings:
            collection.reject(path.name, UNREADABLE)
            continue
        readings = _with_accents(readings + stored_readings(row["KipInputOthers"]))
        english = english_glosses(row["EngBun"])
        draft = merger.add(
            Record(Source.BASIC, "", readings, mandarin_glosses(row["HoaBun"]), english)
        )
        if note := row["KaisoehEngbun"].strip():
            collection.rows["senses"].append((None, draft, "", note, Source.BASIC))
        _basic_examples(collection, draft, row)


def _basic_examples(collection: Collection, draft: EntryDraft, row: dict[str, str]) -> None:
    sentences = [each.strip() for each in row["LekuPoj"].split("/") if each.strip()]

    def translations(text: str, divider: str) -> list[str]:
        pieces = [piece.strip() for piece in text.split(divider)]
        return pieces if len(pieces) == len(sentences) else [""] * len(sentences)

    mandarin, english = translations(row["LekuHoabun"], "/"), translations(row["LekuEngbun"], "\\")
    for example in zip(sentences, mandarin, english, strict=True):
        collection.rows["examples"].append((None, draft, None, "", *example, Source.BASIC))


def embree_readings(printed: str) -> list[str]:
    """A slash divides whole words (a-b/a-c) or only the syllables beside it (a-b/c)."""
    text = without_asides(printed.replace("*", "")) or printed.strip("*()")
    text = _PLAIN_NASAL.sub(r"\1nn", text)
    whole = [syllables_of(reading) for reading in stored_readings(text)]
    if len(whole) > 1 and all(
        len(other) == len(whole[0]) and any(a == b for a, b in zip(whole[0], other, strict=True))
        for other in whole[1:]
    ):
        return stored_readings(text)
    first = re.sub(r"/[^-\s]*", "", text)
    last = re.sub(r"[^-\s]*/", "", text)
    return list(dict.fromkeys(filter(None, map(stored_reading, (first, last)))))


def import_embree(collection: Collection, merger: Merger, path: Path) -> None:
    classifier = cache(partial(_classifier, collection))
    rows = sheet_rows(path, 8)
    next(rows, None)
    for printed, mandarin, pos, classifiers, _, _, _, english in rows:
        if not (readings := _with_accents(embree_readings(printed))):
            collection.reject(path.name, UNREADABLE)
            continue
        glosses = mandarin_glosses(mandarin), english_glosses(english)
        draft = merger.add(Record(Source.EMBREE, "", readings, *glosses, pos, printed[0].isupper()))
        for reading in stored_readings(classifiers.replace("*", "")):
            if word := classifier(reading):
                collection.rows["classifiers"].append(
                    (draft, word.han, word.reading, Source.EMBREE)
                )


def _classifier(collection: Collection, reading: str) -> EntryDraft | None:
    """Embree gives only its sound: take the classifier with which the examples count most."""
    candidates = [
        draft
        for draft in collection.by_sound.get(sound(reading), ())
        if "量詞" in draft.pos or any(gloss.pos == "Nf" for gloss in draft.mandarin)
    ]
    examples = "".join(str(row[3]) for row in collection.rows["examples"])
    return max(candidates, key=lambda draft: examples.count("一" + draft.han), default=None)


def _maryknoll_syllable(found: re.Match[str]) -> str:
    """Maryknoll types the tone after its vowel, * for ⁿ and + for the dot of o͘."""
    letters = re.sub(r"\d", "", found[0]).replace("*", "nn").replace("o+", "oo").replace("O+", "Oo")
    return letters + "".join(filter(str.isdigit, found[0]))


def _maryknoll_poj(found: re.Match[str]) -> str:
    reading = stored_reading(_maryknoll_syllable(found))
    poj = marked(reading, Spelling.POJ) if reading else found[0]
    return poj[0].upper() + poj[1:] if found[0][0].isupper() else poj


def import_maryknoll(collection: Collection, merger: Merger, path: Path) -> None:
    rows = sheet_rows(path, 4)
    next(rows, None)
    headword = None
    for _, printed, mandarin, english in rows:
        text = printed.lstrip(":")
        plain = _MARYKNOLL_SYLLABLE.sub(_maryknoll_syllable, text)
        reading = stored_reading(without_asides(plain))
        if not reading:
            collection.reject(path.name, UNREADABLE)
            headword = headword if text != printed else None
        elif _is_example(without_asides(text), reading, under_headword=text != printed):
            poj = _MARYKNOLL_SYLLABLE.sub(_maryknoll_poj, text)
            row = (None, headword, None, "", poj, mandarin, english, Source.MARYKNOLL)
            collection.rows["examples"].append(row)
        else:
            others = stored_readings("/".join(re.findall(r"\(([^()]*)\)", plain)))
            glosses = mandarin_glosses(mandarin), english_glosses(english)
            readings = _with_accents([reading, *others])
            draft = merger.add(
                Record(Source.MARYKNOLL, "", readings, *glosses, "", text[0].isupper())
            )
            headword = draft if text == printed else headword


def _is_example(text: str, reading: str, under_headword: bool) -> bool:
    if not under_headword:
        return False
    return (
        " " in text
        or bool(_SENTENCE.search(text))
        or len(syllables_of(reading)) > _LONGEST_SUBENTRY
    )
