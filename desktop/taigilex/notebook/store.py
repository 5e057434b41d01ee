"""The user's lists, own words and search history."""

from collections.abc import Iterable
from pathlib import Path

from taigilex.errors import Code, InputError
from taigilex.notebook.database import NotebookFile
from taigilex.notebook.flashcards import Flashcards
from taigilex.notebook.records import Item, OwnWord, WordListInfo
from taigilex.notebook.stored_items import item_from_row, item_values
from taigilex.phonology import parse_reading
from taigilex.text.cleaning import clean_text
from taigilex.text.han import (
    is_han,
)

_HISTORY_LENGTH = 500
_ITEM_COLUMNS = "han, reading, mandarin, english, sentence, id, list_id"


class Notebook:
    """Every change is stored before its call returns. Failures raise DataError."""

    def __init__(self, path: Path) -> None:
        self._file = NotebookFile(path)
        self.set_aside = self._file.set_aside
        """Where a damaged file was moved to when this one was opened."""
        self.flashcards = Flashcards(self._file)
        self._seen_version = self._file.query("PRAGMA data_version")

    def close(self) -> None:
        self._file.close()

    def changed_elsewhere(self) -> bool:
        """Whether another window has written since the last call."""
        seen, self._seen_version = self._seen_version, self._file.query("PRAGMA data_version")
        return seen != self._seen_version

    def lists(self) -> list[WordListInfo]:
        rows = self._file.query(
            "SELECT lists.id, name, count(items.id) FROM lists"
            " LEFT JOIN items ON list_id = lists.id GROUP BY lists.id ORDER BY lists.id"
        )
        return [WordListInfo(*row) for row in rows]

    def add_list(self, name: str) -> int:
        """The id of the list of that name, which is made if there is none."""
        name = _list_name(name)
        with self._file.transaction() as db:
            db.execute("INSERT OR IGNORE INTO lists (name) VALUES (?)", (name,))
            return int(db.execute("SELECT id FROM lists WHERE name = ?", (name,)).fetchone()[0])

    def rename_list(self, list_id: int, name: str) -> None:
        name = _list_name(name)
        with self._file.transaction() as db:
            if any(info.name == name and info.id != list_id for info in self.lists()):
                raise InputError(f"there is already a list named {name}", code=Code.LIST_NAME)
            db.execute("UPDATE lists SET name = ? WHERE id = ?", (name, list_id))

    def remove_list(self, list_id: int) -> None:
        self._write("DELETE FROM lists WHERE id = ?", list_id)

    def items(self, list_id: int) -> list[Item]:
        sql = f"SELECT {_ITEM_COLUMNS} FROM items WHERE list_id = ? ORDER BY id"
        return list(map(item_from_row, self._file.query(sql, list_id)))

    def find_items(self, han: str, reading: str) -> list[Item]:
        """The word or sentence in each list that has it."""
        sql = f"SELECT {_ITEM_COLUMNS} FROM items WHERE han = ? AND reading = ? ORDER BY id"
        return list(map(item_from_row, self._file.query(sql, clean_text(han), clean_text(reading))))

    def add_item(self, list_id: int, item: Item) -> None:
        self.add_items(list_id, [item])

    def add_items(self, list_id: int, items: Iterable[Item]) -> None:
        """An item that the list already has keeps its place, and takes whatever is newly given."""
        with self._file.transaction() as db:
            if not db.execute("SELECT 1 FROM lists WHERE id = ?", (list_id,)).fetchone():
                raise InputError("that list has been deleted")
            db.executemany(
                "INSERT INTO items (list_id, han, reading, mandarin, english, sentence)"
                " VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (han, reading, list_id) DO UPDATE SET"
                " mandarin = coalesce(nullif(excluded.mandarin, ''), mandarin),"
                " english = coalesce(nullif(excluded.english, ''), english),"
                " sentence = coalesce(excluded.sentence, sentence)",
                ((list_id, *item_values(item)) for item in items),
            )

    def remove_item(self, item_id: int) -> None:
        self._write("DELETE FROM items WHERE id = ?", item_id)

    def restore_item(self, item: Item) -> None:
        """Puts a removed item back in its old place, if its list is still there."""
        self._write(
            f"INSERT OR IGNORE INTO items ({_ITEM_COLUMNS})"
            " SELECT ?, ?, ?, ?, ?, ?, id FROM lists WHERE id = ?",
            *item_values(item),
            item.id,
            item.list_id,
        )

    def own_words(self) -> list[OwnWord]:
        """Newest first."""
        rows = self._file.query(
            "SELECT han, reading, mandarin, english, correction, id FROM own_words ORDER BY id DESC"
        )
        return [OwnWord(*row)._replace(correction=bool(row[4])) for row in rows]

    def add_own_word(self, word: OwnWord) -> None:
        self.add_own_words([word])

    def add_own_words(self, words: Iterable[OwnWord]) -> None:
        """The reading may be in POJ or Tâi-lô. A word with an `id` replaces that word."""
        with self._file.transaction() as db:
            for word in map(checked_own_word, words):
                db.execute("DELETE FROM own_words WHERE id = ?", (word.id,))
                if word.correction:
                    # A new choice for the same Mandarin, or the same characters, ends the old one.
                    db.execute(
                        "DELETE FROM own_words WHERE correction AND mandarin = ?"
                        " AND (mandarin != '' OR han = ?)",
                        (word.mandarin, word.han),
                    )
                db.execute(
                    "INSERT INTO own_words (han, reading, mandarin, english, correction)"
                    " VALUES (?, ?, ?, ?, ?) ON CONFLICT (han, reading, mandarin) DO UPDATE SET"
                    " english = coalesce(nullif(excluded.english, ''), english),"
                    " correction = correction AND excluded.correction,"
                    " id = (SELECT max(id) + 1 FROM own_words)",
                    word[:5],
                )

    def remove_own_word(self, word_id: int) -> None:
        self._write("DELETE FROM own_words WHERE id = ?", word_id)

    def history(self, limit: int = _HISTORY_LENGTH) -> list[str]:
        """Newest first."""
        rows = self._file.query("SELECT query FROM history ORDER BY id DESC LIMIT ?", limit)
        return [query for (query,) in rows]

    def add_history(self, query: str) -> None:
        if query := clean_text(query).strip():
            with self._file.transaction() as db:
                db.execute("INSERT OR REPLACE INTO history (query) VALUES (?)", (query,))
                db.execute(
                    "DELETE FROM history WHERE id NOT IN"
                    " (SELECT id FROM history ORDER BY id DESC LIMIT ?)",
                    (_HISTORY_LENGTH,),
                )

    def clear_history(self) -> None:
        self._write("DELETE FROM history")

    def _write(self, sql: str, *values: object) -> None:
        with self._file.transaction() as db:
            db.execute(sql, values)


def checked_own_word(word: OwnWord) -> OwnWord:
    """The word as it is stored. Raises InputError if its reading cannot be right."""
    han, typed, mandarin, english = (clean_text(text).strip() for text in word[:4])
    if not han:
        raise InputError(
            "a word needs its characters, or its romanisation in their place", code=Code.EMPTY_WORD
        )
    reading = parse_reading(typed)
    if reading is None:
        raise InputError(
            f"{han}: “{typed}” is not a reading in POJ or Tâi-lô", code=Code.NOT_A_READING
        )
    if is_han(han) and len(han) != len(reading.syllables):
        raise InputError(
            f"{han} has {len(han)} characters,"
            f" but “{typed}” has {len(reading.syllables)} syllables",
            code=Code.SYLLABLE_COUNT,
        )
    return word._replace(han=han, reading=reading.numbered, mandarin=mandarin, english=english)


def _list_name(name: str) -> str:
    if name := " ".join(clean_text(name).split()):
        return name
    raise InputError("a list needs a name", code=Code.LIST_NAME)
