import csv

import openpyxl
import pytest

from taigilex.errors import InputError
from taigilex.notebook import Item
from taigilex.notebook.word_lists import RemarkKind, export_words, import_words

WORDS = (Item("食飯", "tsiah8-png7", "吃飯", "eat, dine"), Item("矣", "--ah4", "了", ""))
ROWS = [["食飯", "tsia̍h-pn̄g", "吃飯", "eat, dine"], ["矣", "--ah", "了", ""]]
HEADINGS = ["han", "tailo", "mandarin", "english"]


def saved(tmp_path, rows, separator=",", encoding="utf-8"):
    path = tmp_path / "words.csv"
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=separator).writerows(rows)
    return path


def imported(path):
    """The items, and what is said of anything but titles and columns told by their content."""
    words, remarks = import_words(path)
    plain = (RemarkKind.TITLE_ROW, RemarkKind.GUESSED_COLUMN)
    said = tuple(str(remark) for remark in remarks if remark.kind not in plain)
    return tuple(word.item for word in words), said


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize(
    "above",
    [
        [HEADINGS],
        [[" HAN", "Tâi-lô ", "MANDARIN", "English"]],
        [["台語"], [], ["", "", "", ""], ["漢字", "羅馬字", "華語", "英文"], []],
        [["漢字 (Han)", "白話字", "國語", "英語"]],
        [["台語(漢字)", "台語(羅馬字)", "華語解釋", "英文翻譯"]],
        [["HanLoTaibunKip", "KipUnicode", "HoaBun", "EngBun"]],
        [["詞 彙", "怎麼說", "意思", "Meaning"]],
        [],
    ],
)
def test_a_spreadsheet_imports_as_the_clean_list_does(tmp_path, above, separator):
    path = saved(tmp_path, [*above, ROWS[0], [""] * 4, ROWS[1]], separator, "utf-16")
    assert imported(path) == (WORDS, ())


def test_a_workbook_with_its_columns_in_another_order(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.create_sheet()
    for row in [HEADINGS, *ROWS]:
        sheet.append([None, *reversed(row)])
    book.save(tmp_path / "words.xlsx")
    assert imported(tmp_path / "words.xlsx") == (WORDS, ())


def test_bad_rows_are_named_and_the_rest_kept(tmp_path):
    path = saved(tmp_path, [HEADINGS, ["貓", "cat"], ROWS[0], ["矣", "#NAME?"]])
    items, problems = imported(path)
    assert items == WORDS[:1]
    assert [str(problem)[:6] for problem in problems] == ["row 2:", "row 4:"]


@pytest.mark.parametrize(
    "rows", [[["date", "price"], ["1", "2"]], [["姓名", "分數"], ["王明", "9"]]]
)
def test_a_table_of_something_else_is_refused(tmp_path, rows):
    with pytest.raises(InputError, match="no row of headings"):
        import_words(saved(tmp_path, rows))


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
    assert imported(path) == (items, ())


def test_every_sheet_is_imported_or_named(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "封面"
    book.active.append(["三年級上學期"])
    for name, row in zip("一二三", [*ROWS, ROWS[0]], strict=True):
        sheet = book.create_sheet(name)
        sheet.append([*HEADINGS, "備註"])
        sheet.append([*row, "重要" * (name == "一")])
    sheet.sheet_state = "hidden"
    book["二"]["A1048576"].number_format = "0"
    book.save(tmp_path / "words.xlsx")
    assert imported(tmp_path / "words.xlsx") == (
        WORDS,
        (
            "sheet 封面: skipped, as it has no column of Taiwanese",
            "sheet 一, column E: not used: “備註”",
            "sheet 三: skipped, as it is hidden",
        ),
    )


@pytest.mark.parametrize(
    "cell", ["ke/kue", "ke, kue", "ke(kue)", "ke、kue", "ke kue", "ke(漳) kue(泉)"]
)
def test_the_first_of_two_readings_is_kept(tmp_path, cell):
    assert imported(saved(tmp_path, [HEADINGS, ["雞", cell]])) == (
        (Item("雞", "ke1"),),
        (f"row 2: kept only the first of “{cell}”",),
    )


@pytest.mark.parametrize("cell", ["hué/hé-tshia", "hué(hé)-tshia", "hué-tshia/hé-tshia"])
def test_one_syllable_may_have_two_readings(tmp_path, cell):
    assert imported(saved(tmp_path, [HEADINGS, ["火車", cell]]))[0] == (
        Item("火車", "hue2-tshia1"),
    )


def test_lists_side_by_side_and_one_under_another(tmp_path):
    rows = [
        ["漢字", "台羅", "漢字", "台羅"],
        ["雞", "ke", "鴨", "ah"],
        ["第二課"],
        ["羅馬字", "華語", "漢字"],
        ["káu", "小狗", "狗"],
    ]
    items, _ = imported(saved(tmp_path, rows))
    assert items == (Item("雞", "ke1"), Item("鴨", "ah4"), Item("狗", "kau2", "小狗"))


def test_words_that_look_like_headings_are_words(tmp_path):
    rows = [["漢字", "華語"], ["台語", "閩南語"], ["中文", "華語"], ["英語", "英文"]]
    assert [item.han for item in imported(saved(tmp_path, rows))[0]] == ["台語", "中文", "英語"]
