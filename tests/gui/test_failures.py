"""Real errors of the lower layers, as the Chinese interface explains them."""

import zipfile

import pytest
from PySide6.QtWidgets import QMessageBox

from taigilex.documents import read_text
from taigilex.errors import Code, InputError, TaigilexError
from taigilex.gui.failures import advice_for, explained
from taigilex.gui.i18n import install_language
from taigilex.install.setup import run_setup
from taigilex.lexicon import Lexicon
from taigilex.notebook import OwnWord, checked_own_word
from taigilex.notebook.lessons import Lesson, load_lesson, save_lesson
from taigilex.notebook.word_lists import import_words
from taigilex.paths import Home
from taigilex.progress import no_progress

NEWER_LESSON = b'{"format": "taigilex-lesson", "version": 99}'


def file(folder, name, content):
    (folder / name).write_bytes(content)
    return folder / name


def empty_zip(folder):
    with zipfile.ZipFile(folder / "a.docx", "w") as archive:
        archive.writestr("nothing", "")
    return folder / "a.docx"


@pytest.mark.parametrize(
    ("provoke", "advice"),
    [
        (lambda at: read_text(at / "gone.txt"), "無法開啟檔案"),
        (lambda at: read_text(file(at, "a.txt", b"{\\rtf1")), "無法讀取這種檔案"),
        (lambda at: read_text(empty_zip(at)), "無法讀取這種檔案"),
        (lambda at: read_text(file(at, "a.docx", b"PK\3\4cut")), "重新存檔"),
        (lambda at: load_lesson(file(at, "a.taigi", b"{")), "不是 Taigilex 的課文檔"),
        (lambda at: load_lesson(file(at, "a.taigi", NEWER_LESSON)), "請升級"),
        (lambda at: save_lesson(Lesson("", "", ()), at / "gone" / "a.taigi"), "無法存到"),
        (lambda at: import_words(file(at, "a.csv", b"a,b\n1,2\n")), "欄位名稱"),
        (lambda at: checked_own_word(OwnWord("飯", "xyz")), "不是白話字或台羅"),
        (lambda at: checked_own_word(OwnWord("食飯", "png7")), "音節數"),
        (lambda at: checked_own_word(OwnWord("", "")), "要有漢字或讀音"),
        (lambda at: Lexicon(file(at, "a.db", b"not data" * 99)).count(), "資料損壞"),
        (lambda at: run_setup(Home(at / "h"), ["voice"], at, no_progress), "缺少資料包"),
    ],
)
def test_common_errors_are_explained_in_chinese(qapp, tmp_path, provoke, advice):
    with pytest.raises(TaigilexError) as raised:
        provoke(tmp_path)
    message = str(raised.value)
    install_language("zh_TW")
    chinese, english = explained(raised.value).split("\n")
    install_language("en")
    assert advice in chinese
    assert english == explained(raised.value)
    assert english.lower() == message.lower()


def test_the_code_chooses_the_advice_whatever_the_message_says(qapp):
    install_language("zh_TW")
    message = "cannot read No space left.txt"
    advice = {code: advice_for(InputError(message, code=code)) for code in Code}
    install_language("en")
    assert advice.pop(Code.OTHER) == ""
    assert not any(text.isascii() for text in advice.values())
    assert len(set(advice.values())) == len(advice)


def test_a_bad_file_is_explained_in_the_chinese_window(user_of, builtin_home, tmp_path):
    user = user_of(builtin_home, language="zh_TW")
    user.drop(file(tmp_path, "&lt;課.txt", b"{\\rtf1.4"))
    assert "無法讀取這種檔案" in user.dialog(QMessageBox).text()
    assert "&lt;課.txt" in user.dialog(QMessageBox).text()
