import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from taigilex.errors import DataError
from taigilex.notebook import Notebook, database

OLD = (Path(__file__).parents[1] / "promises/released/notebook-1.sql").read_text("utf-8")


def contents(path):
    with closing(sqlite3.connect(path)) as db:
        return db.execute("PRAGMA user_version").fetchone()[0], set(db.iterdump())


@pytest.fixture
def old(tmp_path):
    with closing(sqlite3.connect(tmp_path / "notebook.db")) as db:
        db.executescript(OLD)
    return tmp_path / "notebook.db"


def test_an_old_notebook_keeps_every_row_and_leaves_one_copy(old):
    before = contents(old)
    for _ in range(2):
        with closing(Notebook(old)) as book:
            assert book.flashcards.answered() == []
    version, rows = contents(old)
    assert version == 2
    assert rows > before[1]
    assert sorted(each.name for each in old.parent.iterdir()) == [old.name, "notebook.db.version-1"]
    assert contents(old.with_name("notebook.db.version-1")) == before


def test_an_earlier_copy_is_not_written_over(old):
    earlier = old.with_name("notebook.db.version-1")
    earlier.write_bytes(b"earlier")
    Notebook(old).close()
    assert earlier.read_bytes() == b"earlier"
    assert contents(old.with_name("notebook.db.version-1-2"))[0] == 1


def test_a_new_notebook_leaves_no_copy(tmp_path):
    Notebook(tmp_path / "notebook.db").close()
    assert [each.name for each in tmp_path.iterdir()] == ["notebook.db"]


def test_with_no_room_for_the_copy_it_opens_as_it_is_and_upgrades_later(old, monkeypatch):
    def full(path):
        raise DataError("the disk is full")

    monkeypatch.setattr(database, "replacing", full)
    with closing(Notebook(old)) as book:
        assert book.history() == ["今天"]
        with pytest.raises(DataError, match="full"):
            book.flashcards.answered()
        assert contents(old)[0] == 1
        monkeypatch.undo()
        assert book.flashcards.answered() == []
