import csv

import openpyxl
import pytest

from taigilex.errors import InputError
from taigilex.notebook import Item
from taigilex.notebook.word_lists import export_words, import_words

WORDS = (Item("食飯", "tsiah8-png7", "吃飯", "eat, dine"), Item("矣", "--ah4", "了", ""))
ROWS = [["食飯", "tsia̍h-pn̄g", "吃飯", "eat, dine"], ["矣", "--ah", "了", ""]]
HEADINGS = ["han", "tailo", "mandarin", "english"]


def saved(tmp_path, rows, separator=",", encoding="utf-8"):
    path = tmp_path / "words.csv"
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=separator).writerows(rows)
    return path


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize(
    "above",
    [
        [HEADINGS],
        [[" HAN", "Tâi-lô ", "MANDARIN", "English"]],
        [["台語"], [], ["", "", "", ""], ["漢字", "羅馬字", "華語", "英文"], []],
        [["漢字 (Han)", "白話字", "國語", "英語"]],
        [],
    ],
)
def test_a_spreadsheet_imports_as_the_clean_list_does(tmp_path, above, separator):
    path = saved(tmp_path, [*above, ROWS[0], [""] * 4, ROWS[1]], separator, "utf-16")
    assert import_words(path) == (WORDS, ())


def test_a_workbook_with_its_columns_in_another_order(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.create_sheet()
    for row in [HEADINGS, *ROWS]:
        sheet.append([None, *reversed(row)])
    book.save(tmp_path / "words.xlsx")
    assert import_words(tmp_path / "words.xlsx") == (WORDS, ())


def test_bad_rows_are_named_and_the_rest_kept(tmp_path):
    path = saved(tmp_path, [HEADINGS, ["貓", "cat"], ROWS[0], ["矣", "#NAME?"]])
    items, problems = import_words(path)
    assert items == WORDS[:1]
    assert [str(problem)[:6] for problem in problems] == ["row 2:", "row 4:"]


def test_a_table_of_something_else_is_refused(tmp_path):
    with pytest.raises(InputError, match="no row of headings"):
        import_words(saved(tmp_path, [["date", "price"], ["1", "2"]]))


def test_no_exported_cell_is_a_formula_and_all_come_back(tmp_path):
    items = (
        *WORDS,
        Item("=1+1", "a1", "+886", "@home"),
        Item("-x", "a1", "'=quoted", '="text"'),
        Item("好，好。", "ho2, ho2.", "a;=1", "line\nbreak"),
    )
    path = tmp_path / "out.csv"
    export_words(items, path)
    with path.open(encoding="utf-8-sig", newline="") as file:
        cells = [cell for row in csv.reader(file) for cell in row]
    assert [cell for cell in cells if cell.startswith(tuple("=+-@\t\r"))] == []
    assert import_words(path) == (items, ())
