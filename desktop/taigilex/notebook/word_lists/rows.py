"""One row's cells as a word."""

import re

from taigilex.errors import Code, InputError
from taigilex.notebook.records import Item
from taigilex.notebook.word_lists.headings import Column
from taigilex.phonology import Spelling, convert, parse_reading, scan
from taigilex.text.han import HAN, han_characters, has_han, is_han

_SPREADSHEET_ERROR = re.compile(r"#(NAME\?|N/A|VALUE!|REF!)")
_NOTHING = re.compile(r"[-—–?？/無×]*|[Nn]/[Aa]")
_LABEL = re.compile(rf"[(（【\[][{HAN}]{{1,4}}[)）】\]]|[文白漳泉俗][讀音腔]?[:：]")
_BETWEEN_READINGS = re.compile(r"[/／、,，;；|~～()（）\[\]\n]|或是?|又[唸音]?|\bor\b")
_OTHER_SYLLABLE = re.compile(r"[/／][^-\s]+|[(（][^-\s()（）]+[)）]")  # hué/hé-tshia
_WORD_AND_READING = re.compile(rf"([{HAN}]+) ?[(（\[ ] ?([^{HAN}]+?)[)）\]]?")
_LONGEST_READING = 2000  # characters


def item_of(cells: dict[Column, str]) -> tuple[Item, str]:
    """The word, with its characters or its reading empty if the row has none.

    And the cell, if it gave several readings.
    """
    given = {column: "" if _NOTHING.fullmatch(text) else text for column, text in cells.items()}
    han = given.get(Column.HAN, "")
    typed = given.get(Column.READING) or given.get(Column.POJ, "")
    if _SPREADSHEET_ERROR.fullmatch(typed):
        raise InputError(f"the spreadsheet turned the reading into {typed}; type ' before a --")
    if not (han or typed):
        raise InputError("it has neither characters nor a reading", code=Code.EMPTY_WORD)
    if is_han(typed) and is_romanised(han):
        han, typed = typed, han
    elif not typed and (both := _WORD_AND_READING.fullmatch(han)) and is_romanised(both[2]):
        han, typed = both.groups()
    elif not typed and is_romanised(han):
        han, typed = "", han
    readings = alternatives(typed, _syllables_in(han))
    reading = _numbered(readings[0]) if typed else ""
    item = Item(han, reading, cells.get(Column.MANDARIN, ""), cells.get(Column.ENGLISH, ""))
    return item, typed if len(readings) > 1 else ""


def alternatives(typed: str, characters: int = 0) -> list[str]:
    """The readings of "ke/kue" or "hué(hé)". A phrase with a comma in it stays whole."""
    parts = [p.strip() for p in _BETWEEN_READINGS.split(_LABEL.sub("/", typed)) if p.strip()]
    if len(parts) == 1 and characters and _size(parts[0]) > characters:
        words = parts[0].split()
        parts = words if all(_size(word) == characters for word in words) else parts
    sizes = [_size(part) for part in parts]
    if not parts or not all(sizes):
        return [typed]
    if characters:
        whole = [part for part, size in zip(parts, sizes, strict=True) if size == characters]
        shortened = _OTHER_SYLLABLE.sub("", typed)
        if sizes[0] != characters and shortened != typed and _size(shortened) == characters:
            return [shortened, typed]
        return [*whole, *parts][: len(parts)] if whole else [typed]
    are_unlike = len(set(sizes)) > 1 or " " in parts[0] or typed.endswith(".")
    is_phrase = re.search("[,，;；]", typed) and are_unlike
    return [typed] if is_phrase else parts


def is_romanised(cell: str) -> bool:
    if len(cell) > _LONGEST_READING:
        return False
    first = alternatives(cell)[0]
    return not has_han(first) and _size(re.sub("[,.!?]", " ", first).strip()) > 0


def _syllables_in(han: str) -> int:
    """Of its first spelling; 0 where letters or digits leave that open."""
    first = re.split("[/／(（]", han)[0]
    return 0 if re.search("[A-Za-z0-9]", first) else len(han_characters(first))


def _size(typed: str) -> int:
    reading = parse_reading(typed) if len(typed) <= _LONGEST_READING else None
    return len(reading.syllables) if reading else 0


def _numbered(typed: str) -> str:
    if reading := parse_reading(typed):
        return reading.numbered
    # A sentence may hold punctuation and names, but a lone word must be all syllables.
    if (" " not in typed and not re.search("[,.!?]", typed)) or not any(scan(typed)):
        raise InputError(f"“{typed}” is not a reading in POJ or Tâi-lô", code=Code.NOT_A_READING)
    return convert(typed, Spelling.POJ, Spelling.TAILO, numbers=True)
