import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from taigilex.errors import DataError, InputError
from taigilex.notebook import Item, Notebook, OwnWord
from taigilex.sentence import Language, Sentence, make_word


@pytest.fixture
def path(tmp_path):
    return tmp_path / "王 老師" / "notebook.db"


@pytest.fixture
def book(path):
    with closing(Notebook(path)) as book:
        yield book


def test_everything_is_there_after_reopening(book, path):
    sentence = Sentence("好", Language.TAIWANESE, (make_word("好", "好", "ho2"),))
    lesson = book.add_list("第一課'; DROP TABLE items; --")
    book.add_item(lesson, Item("好", "ho2", sentence=sentence))
    book.add_own_word(OwnWord("阿狗", "A-káu", "小狗、狗狗"))
    for query in ("a", "b", "a"):
        book.add_history(query)
    with closing(Notebook(path)) as again:
        assert [(info.name[:3], info.size) for info in again.lists()] == [("第一課", 1)]
        assert again.items(lesson)[0].sentence == sentence
        assert again.own_words()[0].as_user_word() == ("阿狗", "a1-kau2", ("小狗", "狗狗"), ())
        assert again.history() == ["a", "b"]


def test_starring_twice_keeps_one_item_and_its_meanings(book):
    words = book.add_list("words")
    book.add_item(words, Item("貓", "niau1", "貓"))
    book.add_item(words, Item("貓", "niau1", "", "cat"))
    assert [item[:4] for item in book.find_items("貓", "niau1")] == [("貓", "niau1", "貓", "cat")]
    book.remove_list(words)
    assert book.find_items("貓", "niau1") == []
    with pytest.raises(InputError, match="deleted"):
        book.add_item(words, Item("貓", "niau1"))


def test_a_new_correction_ends_the_old_one_but_not_an_own_word(book):
    book.add_own_word(OwnWord("誠", "tsiann5", "很", "very"))
    for han, reading in (("足", "tsiok4"), ("誠", "tsiann5"), ("真", "tsin1")):
        book.add_own_word(OwnWord(han, reading, "很", correction=True))
    assert [(w.han, w.english) for w in book.own_words()] == [("真", ""), ("誠", "very")]


@pytest.mark.parametrize(
    ("word", "cause"),
    [
        (("", "a"), "needs its characters"),
        (("貓", "cat"), "not a reading"),
        (("貓仔", "niau"), "2 char"),
    ],
)
def test_a_wrong_own_word_is_refused_whole(book, word, cause):
    with pytest.raises(InputError, match=cause):
        book.add_own_words([OwnWord("狗", "kau2"), OwnWord(*word)])
    assert book.own_words() == []


def test_two_windows_write_at_once_and_see_each_other(book, path):
    with closing(Notebook(path)) as other:
        assert not book.changed_elsewhere()

        def star(window, mark):
            for number in range(15):
                window.add_item(window.add_list("shared"), Item(f"{mark}{number}", ""))

        with ThreadPoolExecutor() as pool:
            list(pool.map(star, (book, other), "ab"))
    assert book.changed_elsewhere()
    assert [info.size for info in book.lists()] == [30]


def test_a_kill_in_mid_write_loses_only_that_write(book, path):
    book.add_item(book.add_list("kept"), Item("好", "ho2"))
    size = path.stat().st_size
    script = """if True:
        import os, pathlib, sys
        from taigilex.notebook import Item, Notebook
        def items():
            yield from (Item(str(n), "", "x" * 50_000) for n in range(100))
            os._exit(9)
        Notebook(pathlib.Path(sys.argv[1])).add_items(1, items())"""
    assert subprocess.run([sys.executable, "-c", script, path]).returncode == 9
    assert path.stat().st_size > size  # the kill came after pages had reached the file
    with closing(Notebook(path)) as again:
        assert again.set_aside is None
        assert [item.han for item in again.items(1)] == ["好"]


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"not a database" * 99,
        lambda data: data[:6000],
        lambda d: d[:8192].ljust(len(d), b"x"),
    ],
)
def test_a_damaged_file_is_set_aside_unchanged(book, path, damage):
    book.add_list("old")
    book.close()
    damaged = damage(path.read_bytes())
    path.write_bytes(damaged)
    with closing(Notebook(path)) as fresh:
        assert fresh.set_aside.read_bytes() == damaged
        assert fresh.lists() == []


def test_a_newer_file_is_left_alone(book, path):
    with closing(sqlite3.connect(path)) as db:
        db.execute("PRAGMA user_version = 99")
    before = path.read_bytes()
    with pytest.raises(DataError, match="newer Taigilex"):
        Notebook(path)
    assert path.read_bytes() == before
