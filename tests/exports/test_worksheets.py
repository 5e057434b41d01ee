"""The questions and keys of worksheets, and the command that saves them."""

import docx
import pypdfium2
import pytest

from taigilex.cli import main
from taigilex.engine.listing import listed_sentences
from taigilex.errors import Code, InputError
from taigilex.exports import Style
from taigilex.exports.worksheets import Exercise, make_sheet, save_worksheet
from taigilex.notebook import Item
from taigilex.phonology import Spelling

LESSON = (
    "第一課　學校\n\n今仔日我去學校讀冊。\n老師教阮唱歌。\n下晡佮朋友去公園。\n阿母佇灶跤煮飯。"
)
FRUIT = [
    Item("柑仔", "kam1-a2", "橘子"),
    Item("弓蕉", "king1-tsio1", "香蕉"),
    Item("王梨", "ong5-lai5", "鳳梨"),
    Item("菝仔", "puat8-a2", "<b>芭樂"),
]
TAILO = Style(Spelling.TAILO)


@pytest.fixture(scope="module")
def lesson(engine):
    return list(engine.passage(LESSON, "taiwanese"))


@pytest.fixture(scope="module")
def fruit(engine):
    return list(listed_sentences(engine, FRUIT, "common"))


def texts(table, column):
    return [row[column].text for row in table.rows]


@pytest.mark.parametrize("exercise", Exercise)
def test_each_has_a_name_line_and_a_key_on_its_own_page(qapp, lesson, tmp_path, exercise):
    for name in ("a.pdf", "b.pdf"):
        save_worksheet(make_sheet(lesson, exercise, TAILO), tmp_path / name, TAILO)
    saved = (tmp_path / "a.pdf").read_bytes()
    assert saved == (tmp_path / "b.pdf").read_bytes()
    sheet, key = (page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(saved))
    assert sheet.startswith("第一課") and "姓名 Name" in sheet and "Answer key" not in sheet
    assert "Answer key" in key


def test_a_cloze_key_restores_its_sentences(lesson):
    sheet = make_sheet(lesson, Exercise.CLOZE, TAILO)
    answers = texts(sheet.key, 1)
    filled = [
        question.replace("　", "").replace("（）", answer)
        for question, answer in zip(texts(sheet.questions[0], 1), answers, strict=True)
    ]
    assert filled == LESSON.split("\n")[2:]
    assert sorted(sheet.bank) == sorted(answers) and all(len(word) > 1 for word in answers)


def test_a_cloze_of_a_list_takes_out_a_character(fruit):
    sheet = make_sheet(fruit, Exercise.CLOZE, TAILO)
    assert texts(sheet.questions[0], 1)[0] == "（　　）仔"
    assert texts(sheet.key, 1)[0] == "柑：柑仔"


@pytest.mark.parametrize(
    ("style", "bare", "answer"),
    [(TAILO, "puat-a", "pua̍t-á"), (Style(Spelling.POJ, numbers=True), "poat__-a__", "poat8-a2")],
)
def test_tones_are_taken_off(fruit, style, bare, answer):
    sheet = make_sheet(fruit, Exercise.TONES, style)
    assert (texts(sheet.questions[0], 2)[3], texts(sheet.key, 2)[3]) == (bare, answer)


def test_a_matching_key_is_right_and_nothing_faces_its_partner(fruit):
    sheet = make_sheet([*fruit, fruit[0]], Exercise.MATCHING, TAILO)
    offered = texts(sheet.questions[0], 4)
    for number, (item, answer) in enumerate(zip(FRUIT, texts(sheet.key, 1), strict=True)):
        assert offered["ABCD".index(answer[0])] == item.mandarin != offered[number]


def test_a_guess_is_flagged_in_the_key_alone_and_an_unknown_word_is_not_asked(fruit):
    word, gloss = fruit[0].words
    unread = tuple(
        each._replace(citation=None, spoken=None) for each in fruit[1].words[0].syllables
    )
    sentences = [
        fruit[0]._replace(words=(word._replace(guess=True), gloss)),
        fruit[1]._replace(words=(fruit[1].words[0]._replace(syllables=unread),)),
        *fruit[2:],
    ]
    sheet = make_sheet(sentences, Exercise.ROMANISE, TAILO)
    assert texts(sheet.questions[0], 1) == ["柑仔", "王梨", "菝仔"]
    assert [bool(flag) for flag in texts(sheet.key, 4)] == [True, False, False]
    assert sheet.remarks[-1].endswith("弓蕉")


@pytest.mark.parametrize("exercise", Exercise)
def test_too_little_to_ask(fruit, exercise):
    with pytest.raises(InputError, match="too little to ask") as error:
        make_sheet(fruit[:1], exercise, TAILO)
    assert error.value.code == Code.TOO_LITTLE_TO_ASK


def test_the_command_takes_a_word_list_or_a_list_of_the_notebook(own_home, tmp_path):
    def run(*arguments):
        return main([*map(str, arguments), "--home", str(own_home.root)])

    words = tmp_path / "words.csv"
    words.write_text("漢字,羅馬字,華語\n柑仔,kam-á,<b>橘子\n學校,,學校\n", "utf-8")
    assert run("worksheet", "--file", words, "--kind", "tones", "--out", tmp_path / "a.html") == 0
    sheet, key = (tmp_path / "a.html").read_text("utf-8").split('<section class="key">')
    assert "&lt;b&gt;橘子" in sheet and "Please check" in key and "Please check" not in sheet
    assert run("notebook", "import", words, "--list", "果子") == 0
    out = tmp_path / "a.docx"
    assert run("worksheet", "--list", "果子", "--kind", "romanise", "--out", out) == 0
    questions, answers = docx.Document(out).tables
    assert questions.cell(0, 1).text.startswith("柑仔") and answers.cell(0, 2).text == "kam-á"
    assert run("worksheet", "--list", "果子", "--kind", "tones", "--out", tmp_path / "a.mp3") == 2


def test_the_key_says_when_the_characters_are_not_the_teachers(engine, lesson):
    romanised = list(engine.passage("Lāu-su khì ha̍k-hāu tha̍k-tsheh."))
    for sentences, expected in ((romanised, True), (lesson, False)):
        remarks = make_sheet(sentences, Exercise.ROMANISE, TAILO).remarks
        assert any("chose the characters" in remark for remark in remarks) == expected


def test_a_long_list_is_matched_in_rounds_whose_letters_run_on(engine):
    items = [
        Item(han, "a1", f"第{number}") for number, han in enumerate("甲乙丙丁戊己庚辛壬癸子丑")
    ]
    sheet = make_sheet(list(listed_sentences(engine, items, "common")), Exercise.MATCHING, TAILO)
    first, second = sheet.questions
    assert texts(second, 3)[0] == "G."
    offered = {row[3].text[0]: row[4].text for row in (*first.rows, *second.rows)}
    assert [offered[answer[0]] for answer in texts(sheet.key, 1)] == [i.mandarin for i in items]
