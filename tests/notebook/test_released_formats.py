"""Files as each format version wrote them. Never regenerate one; a new version adds its own."""

import sqlite3
from contextlib import closing
from pathlib import Path

from taigilex.notebook import Notebook
from taigilex.notebook.lessons import load_lesson

RELEASED = Path(__file__).with_name("released")


def assert_whole(sentence):
    assert (sentence.input, sentence.han) == ("他很好。", "伊真好。")
    assert [s.spoken.numbered for _, _, s in sentence.syllables()] == ["i1", "tsin7", "ho2"]
    assert sentence.words[0].syllables[0].pinned == "citation"


def test_a_lesson_of_version_1():
    lesson = load_lesson(RELEASED / "lesson-1.taigi")
    assert lesson.title == "第一課"
    assert_whole(lesson.sentences[0])


def test_a_notebook_of_version_1(tmp_path):
    with closing(sqlite3.connect(tmp_path / "notebook.db")) as db:
        db.executescript((RELEASED / "notebook-1.sql").read_text("utf-8"))
    with closing(Notebook(tmp_path / "notebook.db")) as book:
        assert book.set_aside is None
        assert [info.name for info in book.lists()] == ["第一課"]
        assert_whole(book.items(1)[0].sentence)
        assert book.own_words()[0][:3] == ("阿狗", "a1-kau2", "小狗")
        assert book.history() == ["今天"]
