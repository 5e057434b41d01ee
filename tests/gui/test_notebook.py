import zipfile

from PySide6.QtWidgets import QMessageBox, QWidget

from taigilex.notebook import Item, Notebook


def test_words_and_sentences_are_starred_into_lists(user):
    user.look_up("今天")
    user.click("Star this word")
    assert user.button("Starred in the notebook")
    tab = user.window.notebook()
    user.click("New list…")
    user.fill_in("R&B <i>")
    lesson = user.write("伊心情真好。")
    user.click_syllable(lesson.columns, 0)
    user.press("Ctrl+B")
    user.click("Star this sentence")
    user.pick(lesson.toolbar.star.lists_menu, "R&&B")
    user.click("Notebook")
    user.click_row(tab.rows, 0)
    assert user.hears().startswith("i1 sim7")
    user.click_row(tab.lists, 1)
    assert [item.han for item in tab.items] == ["今仔日"]
    user.click("Open")
    assert user.window.dictionary().entry_page.entry.han == "今仔日"


def test_an_own_word_is_used_everywhere_and_its_removal_undone(user):
    tab = user.window.notebook()
    user.click("Add a word…")
    assert "2 syllables" in user.sees(user.fill_in("蜜豆奶", "bit8-tau7", "甜豆漿"))
    user.fill_in("蜜豆奶", "bit8-tau7-ling1")
    assert user.look_up("甜豆漿").entries[0].han == "蜜豆奶"
    lesson = user.write("我們喝甜豆漿")
    assert "蜜豆奶" in lesson.columns.sentences[0].han
    user.click("Notebook")
    user.click("Remove")
    assert "蜜豆奶" not in lesson.columns.sentences[0].han
    user.click("Undo")
    user.click("Edit…")
    user.fill_in("蜜豆奶", "bit8-tau7-ni1")
    assert [item[:3] for item in tab.items] == [("蜜豆奶", "bit8-tau7-ni1", "甜豆漿")]


def test_a_list_is_imported_exported_renamed_and_deleted(user, tmp_path):
    rows = "漢字,羅馬字,華語\n食飯,tsia̍h-pn̄g,吃飯\n壞,qqq,壞\n"
    (tmp_path / "第一課.csv").write_text(rows, encoding="utf-8")
    user.drop(tmp_path / "第一課.csv")
    assert "row 3" in user.dialog(QMessageBox).text()
    user.dialog().accept()
    tab = user.window.notebook()
    for kind, name in (("Export a spreadsheet", "out.csv"), ("Export to Anki", "out.apkg")):
        user.pick(tab.more.menu(), kind)
        user.name_file(tmp_path / name)
    assert "吃飯" in (tmp_path / "out.csv").read_text(encoding="utf-8")
    with zipfile.ZipFile(tmp_path / "out.apkg") as deck:
        assert b".mp3" in deck.read("media")
    user.click("Rename…")
    user.fill_in("第二課")
    assert tab.title.text() == "第二課"
    user.click("Delete…")
    user.click("Delete", user.dialog())
    user.pick(tab.more.menu(), "Import")
    user.name_file(tmp_path / "out.csv")
    assert [word.han for word in user.session.engine.notebook.own_words()] == ["食飯"]
    assert user.session.engine.notebook.lists() == []


def test_ctrl_z_puts_removed_items_back_in_their_places(user):
    notebook = user.session.engine.notebook
    words = [Item("一", "it4"), Item("二", "ji7"), Item("三", "sann1")]
    notebook.add_items(notebook.add_list("數"), words)
    user.write("食飯")  # whose own Ctrl+Z must stand aside
    tab = user.window.notebook()
    user.wait()
    user.click("Remove")
    user.click("Remove")
    assert [item.han for item in tab.items] == ["三"]
    for _ in range(3):
        user.press("Ctrl+Z")
    assert [item.han for item in tab.items] == ["一", "二", "三"]


def test_what_another_window_wrote_is_seen_on_coming_back(user, qtbot):
    tab = user.window.notebook()
    elsewhere = QWidget()
    qtbot.addWidget(elsewhere)
    elsewhere.show()
    user.activate(elsewhere)
    other = Notebook(user.home.notebook)
    other.add_item(other.add_list("別的"), Item("好", "ho2"))
    other.close()
    user.activate()
    assert tab.lists.item(1).text() == "別的  (1)"


def test_a_long_report_of_an_import_keeps_every_line_under_its_details(user, tmp_path):
    rows = "漢字,羅馬字,備註\n柑仔,,水果\n" + "壞,qqq\n" * 40
    (tmp_path / "a.csv").write_text(rows, encoding="utf-8")
    user.drop(tmp_path / "a.csv")
    report = user.dialog(QMessageBox)
    assert "Rows left out: 40" in report.text()
    assert all(part in report.detailedText() for part in ("備註", "row 42", "柑仔 kam-á"))
    report.accept()
