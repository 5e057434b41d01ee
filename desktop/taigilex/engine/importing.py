"""Bringing a spreadsheet's words into the notebook, and guessing what its rows leave out."""

from pathlib import Path
from typing import NamedTuple

from taigilex.engine.facade import Taigilex
from taigilex.errors import Code, InputError
from taigilex.notebook import Item, OwnWord, checked_own_word
from taigilex.notebook.word_lists import Remark, RemarkKind, WordRow, import_words
from taigilex.phonology import Spelling, convert, parse_reading
from taigilex.sentence import WordKind, romanise
from taigilex.sentence.words import word_reading
from taigilex.text.han import has_han


class Imported(NamedTuple):
    added: int
    remarks: list[Remark]

    def count_of(self, *kinds: RemarkKind) -> int:
        return sum(remark.kind in kinds for remark in self.remarks)

    @property
    def left_out(self) -> int:
        return self.count_of(RemarkKind.ROW_LEFT_OUT)

    @property
    def guessed(self) -> int:
        return self.count_of(RemarkKind.GUESSED_READING, RemarkKind.GUESSED_CHARACTERS)


def import_word_list(
    engine: Taigilex, path: Path, list_name: str | None = None, encoding: str | None = None
) -> Imported:
    """Adds the rows to a list, or else to the user's own words."""
    rows, remarks = import_words(path, encoding, engine.languages.agreement)
    items: list[Item] = []
    for row in rows:
        try:
            item, guess = completed(engine, row)
            if list_name is None:
                checked_own_word(OwnWord(*item[:4]))
        except InputError as error:
            remarks.append(Remark.left_out(row.place, error))
            continue
        items.append(item)
        remarks += [guess] if guess else []
    if list_name is None:
        engine.notebook.add_own_words(OwnWord(*item[:4]) for item in items)
        engine.refresh_user_words()
    else:
        engine.notebook.add_items(engine.notebook.add_list(list_name), items)
    kinds = list(RemarkKind)
    return Imported(len(items), sorted(remarks, key=lambda remark: kinds.index(remark.kind)))


def completed(engine: Taigilex, row: WordRow) -> tuple[Item, Remark | None]:
    """The row with both characters and a reading, and a remark if either is a guess."""
    item = row.item
    if item.han and item.reading:
        return item, None
    if item.han:
        kind, item = RemarkKind.GUESSED_READING, item._replace(reading=_reading(engine, item))
    else:
        kind, item = RemarkKind.GUESSED_CHARACTERS, item._replace(han=_characters(engine, item))
    spelt = convert(item.reading, Spelling.TAILO, Spelling.TAILO)
    if not item.han:
        return item._replace(han=spelt), Remark(RemarkKind.NO_CHARACTERS, row.place, spelt)
    return item, Remark(kind, row.place, f"{item.han} {spelt}")


def _reading(engine: Taigilex, item: Item) -> str:
    entries = [entry for entry in engine.lookup(item.han) if entry.han == item.han]
    meant = [entry for entry in entries if _shares_a_meaning(item, entry.mandarin + entry.english)]
    if len({entry.reading for entry in meant}) == 1:
        return meant[0].reading
    read = engine.example(item.han, "")
    readings = [word_reading(word) for word in read.words if word.kind != WordKind.PUNCTUATION]
    if not readings or not all(readings):
        raise InputError(
            f"{item.han} has no reading, and none could be guessed", code=Code.NOT_A_READING
        )
    return romanise(read, Spelling.TAILO, numbers=True)


def _characters(engine: Taigilex, item: Item) -> str:
    """Empty where the dictionaries have several words of that sound and nothing chooses one."""
    reading = parse_reading(item.reading)
    entries = [
        entry
        for entry in engine.lookup(item.reading)
        if reading
        and has_han(entry.han)
        and (other := parse_reading(entry.reading))
        and other.syllables == reading.syllables
    ]
    meant = [entry for entry in entries if _shares_a_meaning(item, entry.mandarin + entry.english)]
    if meant:
        return meant[0].han
    if reading and len(reading.syllables) == 1 and len({entry.han for entry in entries}) != 1:
        return ""
    if entries:
        return entries[0].han
    han = engine.example("", item.reading).han if " " in item.reading else ""
    return han if has_han(han) else ""


def _shares_a_meaning(item: Item, glosses: tuple[str, ...]) -> bool:
    word = OwnWord(*item[:4]).as_user_word()
    given = {gloss.lower().removeprefix("to ") for gloss in (*word.mandarin, *word.english)}
    return any(gloss.lower().removeprefix("to ") in given for gloss in glosses)
