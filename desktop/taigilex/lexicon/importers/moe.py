"""The MOE dictionary's headwords, senses and examples."""

import re
from collections.abc import Callable, Container, Iterator, Mapping
from pathlib import Path

from taigilex.lexicon.importers.collection import (
    NO_HEADWORD,
    NO_READING,
    UNREADABLE,
    Collection,
    EntryDraft,
    sound,
)
from taigilex.lexicon.importers.files import csv_rows
from taigilex.lexicon.importers.romanisation import stored_reading, stored_readings, without_asides
from taigilex.lexicon.keys import syllables_of
from taigilex.lexicon.schema import HeadwordKind, Source
from taigilex.text.han import (
    han_characters,
    is_han,
)

REGISTERS = {"文": "literary", "白": "colloquial", "俗": "popular"}
_KINDS = {
    "主詞目": HeadwordKind.MAIN,
    "臺華共同詞": HeadwordKind.SHARED,
    "附錄": HeadwordKind.APPENDIX,
    "近反義詞不單列詞目者": HeadwordKind.RELATED,
    "單字不成詞者": HeadwordKind.BOUND,
}
_MARK = re.compile("【(.)】")
_EXAMPLE_WORD = re.compile(r"(?:--)?[^\s,.;:!?\"“”‘’()…―─—-]+(?:-[^\s,.;:!?\"“”‘’()…―─—-]+)*")
_DESCRIPTION = re.compile(
    "^(指|比喻|形容|引申|表示|表親|借稱|用[於來在以]|計算|一種|泛指|附錄|姓氏|稱|即)|(名|類|詞|詞尾|綴|之一|單位)$"
)
_PLACE = re.compile("附錄－地名|站名")
_BY_STROKES = re.compile("全部|.*畫")
_LONGEST_GLOSS = 4


class MoeWords:
    """Imports the three main files, and finds entries by the MOE's own ids for the others."""

    def __init__(self, collection: Collection, files: Mapping[str, Path]) -> None:
        self.collection = collection
        self._files = files
        self.entries: dict[str, EntryDraft] = {}
        self.senses: dict[str, EntryDraft] = {}

    def rows(self, file: str) -> Iterator[list[str]]:
        return csv_rows(self._files[file])

    def import_headwords(self) -> None:
        order = list(_KINDS)
        for row in sorted(self.rows("詞目.csv"), key=lambda row: order.index(row[1])):
            moe_id, kind, han, printed, topics = row[:5]
            readings = headword_readings(printed)
            if not readings:
                self.collection.reject("詞目.csv", UNREADABLE if printed else NO_READING)
                continue
            draft = self._headword(headword_han(han), readings, printed, _KINDS[kind])
            self.entries[moe_id] = draft
            self.collection.rows["topics"] += [(topic, draft) for topic in _topics(topics)]

    def _headword(
        self, han: str, readings: list[str], printed: str, kind: HeadwordKind
    ) -> EntryDraft:
        collection = self.collection
        draft = collection.written(han, readings[:1])
        if not draft or draft.han != han or not _same_word(draft.reading, readings[0]):
            proper = _MARK.sub("", printed)[:1].isupper() and is_han(han)
            draft = collection.create(han, readings[0], proper)
            draft.kind = kind
            draft.credit(Source.MOE)
            collection.add_spelling(draft, han, readings[0], "headword", Source.MOE)
        if mark := _MARK.match(printed):
            draft.register = draft.register or REGISTERS.get(mark[1], "")
        if kind is HeadwordKind.SHARED:
            draft.add_mandarin([han], Source.MOE)
        for other in readings[1:]:
            collection.add_reading(draft, other, "accent", Source.MOE, draft.register)
        if len(han) == 1 and len(readings) > 1:
            collection.accent_pairs[han, sound(readings[1])] = sound(readings[0])
        return draft

    def import_senses(self, mandarin_words: Container[str]) -> None:
        for moe_id, sense_id, pos, definition in self.rows("義項.csv"):
            if not (draft := self.entries.get(moe_id)):
                self.collection.reject("義項.csv", NO_HEADWORD)
                continue
            self.senses[sense_id] = draft
            self.collection.rows["senses"].append((sense_id, draft, pos, definition, Source.MOE))
            if pos and pos not in draft.pos:
                draft.pos += (pos,)
            if _PLACE.search(definition):
                row = (draft.han, draft.reading, "place", 0, "", Source.MOE)
                self.collection.rows["names"].append(row)
            else:
                draft.definitions += definition
                draft.add_mandarin(short_glosses(definition, mandarin_words), Source.MOE, pos)

    def import_examples(self, keep: Callable[[str], bool]) -> None:
        for moe_id, sense_id, _, han, reading, mandarin, *_ in self.rows("例句.csv"):
            if keep(han):
                sense = sense_id if sense_id in self.senses else None
                row = (self.entries.get(moe_id), sense, han, reading, mandarin, "", Source.MOE)
                self.collection.rows["examples"].append((None, *row))
                self.collection.uses.update(_example_words(han, reading))


def headword_han(printed: str) -> str:
    return without_asides(_MARK.sub("", printed)).removeprefix("--")


def headword_readings(printed: str) -> list[str]:
    return stored_readings(without_asides(_MARK.sub("", printed)))


def _same_word(one: str, other: str) -> bool:
    return sound(one) == sound(other) and ("--" in one) == ("--" in other)


def _topics(cell: str) -> list[str]:
    """The appendices of surnames and proverbs are filed by stroke count, which is no topic."""
    topics = [topic for topic in cell.split(",") if topic]
    if "全部" in topics:
        topics.append("俗諺" if "首字" in cell else "百家姓")
    return [topic for topic in topics if not _BY_STROKES.fullmatch(topic)]


def short_glosses(definition: str, mandarin_words: Container[str]) -> list[str]:
    """The Mandarin equivalents with which a definition opens, if it opens with any."""
    pieces = re.split("[、，；]", without_asides(definition).split("。")[0])
    glosses: list[str] = []
    for piece in pieces:
        known = piece in mandarin_words and piece not in ("姓氏", "地名", "量詞", "助詞", "人名")
        plain = len(piece) <= _LONGEST_GLOSS and is_han(piece) and not _DESCRIPTION.search(piece)
        if not known and not plain:
            # What comes before a description's first comma is part of the description.
            return glosses if "，" in definition.split(piece or "。")[0] else []
        glosses.append(piece)
    return glosses


def _example_words(han: str, printed: str) -> list[tuple[str, str]]:
    characters = "".join(han_characters(han))
    words, at = [], 0
    for typed in _EXAMPLE_WORD.findall(printed):
        syllables = syllables_of(stored_reading(typed))
        words.append((characters[at : at + len(syllables)], " ".join(syllables)))
        at += len(syllables)
    return words if at == len(characters) else []
