"""What a teacher finds in a saved handout."""

import base64
import io
import re

import docx
import numpy as np
import pypdfium2
import pytest
import soundfile

from taigilex.documents import read_paragraphs
from taigilex.engine.languages import Choices
from taigilex.errors import InputError
from taigilex.exports import Style
from taigilex.exports.pdf.handout import handout_pages
from taigilex.exports.pdf.pages import RIGHT, Findable
from taigilex.exports.pdf.typeface import Typeface
from taigilex.sentence import Doubt, Role

LESSON = """第三課　來去菜市仔

一、課文
今仔日是拜六，阿媽𤆬我去菜市仔買菜。菜市仔人真濟，有人賣魚，有人賣果子。

二、對話
阿明：頭家，請問王梨一斤偌濟錢？
頭家：一斤35箍，算你較俗咧！
美玲：我欲愛兩粒，多謝。

三、唸謠
天烏烏，欲落雨
阿公仔攑鋤頭欲掘芋
掘啊掘，掘啊掘
掘著一尾旋鰡鼓

四、語詞
1. 弓蕉
2. 柑仔蜜
3. 菜頭
(4) 高麗菜

五、練習
請小朋友回家以後，跟爸爸媽媽一起唸三遍。
我欲買（　　）佮＿＿＿。
"""


@pytest.fixture(scope="module")
def lesson(engine):
    return list(engine.passage(LESSON))


@pytest.fixture(scope="module")
def face(qapp):
    return Typeface()


@pytest.fixture
def printed(qapp, engine, tmp_path):
    """The text of each page, as another program reads it."""

    def printed(sentences, **style):
        engine.export(sentences, tmp_path / "a.pdf", Style(**style))
        pdf = pypdfium2.PdfDocument((tmp_path / "a.pdf").read_bytes())
        return [page.get_textpage().get_text_bounded() for page in pdf]

    return printed


def findables(page):
    return [mark for mark in page if isinstance(mark, Findable)]


def test_a_lesson_fits_two_pages_whose_text_can_be_searched(printed, lesson):
    first, second = printed(lesson)
    assert first.startswith("第三課") and first.count("第三課") == 1
    assert "今仔日是拜六，阿媽𤆬我去" in first and "chi̍t kin" in first
    assert not re.search("[\u2e80-\u2fdfı]", first + second)
    assert re.search("漢字.*?今仔日.*?白話字.*?kin-á-ji̍t.*?變調後.*?kīn-a-", first, re.S)


def test_an_original_is_printed_and_machine_mandarin_is_marked(printed, engine):
    (page,) = printed(engine.passage("我們今天不回家。", "mandarin"))
    assert page.index("我們今天不回家。") < page.index("今仔日")
    back = list(engine.passage("今仔日真寒。", "taiwanese", to="mandarin"))
    assert f"華語（機器翻譯）：{back[0].mandarin}" in printed(back)[0]


@pytest.mark.parametrize("row", ["mandarin", "characters", "romanisation", "spoken"])
def test_any_row_can_be_left_out(printed, engine, row):
    texts = {"mandarin": "今天", "characters": "今仔日", "romanisation": "kin-á", "spoken": "kīn-a"}
    (page,) = printed(engine.passage("今天", "mandarin"), left_out=frozenset([row]))
    assert {name for name, text in texts.items() if text not in page} == {row}


def test_a_handout_with_no_rows_is_refused(printed, lesson):
    with pytest.raises(InputError, match="at least one"):
        printed(lesson, left_out=frozenset(["characters", "romanisation", "spoken"]))


def test_a_doubt_is_marked_and_explained_only_where_there_is_one(printed, engine):
    sentence = engine.headword("食飯", "tsiah8-png7")
    assert "†" not in printed([sentence])[0]
    (word,) = sentence.words
    doubted = word.syllables[0]._replace(doubt=Doubt.READING), word.syllables[1]
    sentence = sentence._replace(words=(word._replace(syllables=doubted),))
    assert "† 請核對" in printed([sentence])[0]


def test_no_page_ends_with_a_heading_and_no_number_stands_alone(face, lesson):
    heading = next(each for each in lesson if each.role == Role.HEADING)
    item = next(each for each in lesson if each.role == Role.ITEM)
    for before in range(10, 17):
        for page in handout_pages([*[item] * before, heading, item], Style(), face):
            marks = findables(page)
            words = [mark for mark in marks if mark.text in ("課文", "弓蕉")]
            assert words[-1].text == "弓蕉"
            assert {m.y for m in marks if m.text.startswith("1.")} <= {m.y for m in words}


def test_stanza_gaps_and_blanks_keep_their_size(face, engine):
    text = "風微微\n雨微微\n\n花微微\n（　　）佮（　　　　　　）"
    (page,) = handout_pages(engine.passage(text, "taiwanese"), Style(), face)
    wind, rain, flower = (next(m.y for m in findables(page) if c in m.text) for c in "風雨花")
    assert flower - rain > rain - wind + 10
    short, long = (mark.width for mark in findables(page) if mark.text.startswith("（"))
    assert long > short * 1.7


def test_nothing_runs_off_the_page(face, engine):
    text = f"看 https://example.org/{'abc' * 70} 佮 {'7' * 90} 佮 {'-'.join(['tsiah8'] * 40)}"
    for page in handout_pages(engine.passage(text, "taiwanese"), Style(), face):
        assert max(mark.x + mark.width for mark in findables(page)) < RIGHT + 1


def test_readings_and_markup_are_not_printed(printed, engine):
    (page,) = printed(engine.passage("我欲食飯。\nGuá beh tsia̍h-pn̄g.\n-----"))
    assert page.count("chia̍h") == 1 and "Guá" not in page and "---" not in page


def test_a_docx_has_styles_and_ruby_that_read_back(engine, lesson, tmp_path):
    engine.export(lesson, tmp_path / "a.docx")
    styles = {paragraph.style.name for paragraph in docx.Document(tmp_path / "a.docx").paragraphs}
    assert {"Title", "Heading 1", "List Paragraph", "Speech", "Verse"} <= styles
    document = engine.document(read_paragraphs(tmp_path / "a.docx"))
    back = list(engine.sentences(document, Choices(accent="quanzhou")))

    def readings(sentences):
        return [(s.role, [each.citation for *_, each in s.syllables()]) for s in sentences]

    assert readings(back) == readings(lesson)


def test_a_word_of_the_web_page_points_at_its_own_sound(engine, tmp_path):
    sentences = list(engine.passage("我欲食飯。"))
    engine.export(sentences, tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text("utf-8")
    clip, start, end = re.search(
        r'data-clip="(\d+)" data-at="(\S+) (\S+)"[^>]*>食飯', page
    ).groups()
    packed = re.search(f'id="clip{clip}">([^<]+)', page)[1]
    samples, rate = soundfile.read(io.BytesIO(base64.b64decode(packed)))
    (audio,) = engine.stream(sentences)
    assert float(start) == pytest.approx(audio.times[2].start, abs=0.01)
    heard = slice(round(float(start) * rate), round(float(end) * rate))
    assert np.corrcoef(samples[heard], audio.samples[heard])[0, 1] > 0.9


def test_a_web_page_with_nothing_to_speak_is_still_written(engine, tmp_path):
    engine.export(engine.passage("Hello world!", "taiwanese"), tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "world" in page and "<script" not in page


@pytest.mark.parametrize("aloud", [False, True])
def test_a_long_web_page_speaks_only_its_beginning(engine, tmp_path, monkeypatch, aloud):
    for module in ("engine.performing", "exports.web_page"):
        monkeypatch.setattr(f"taigilex.{module}.MOST_PAGE_SECONDS", 2)
    list(engine.perform(engine.passage("我欲食飯。\n" * 6), [tmp_path / "a.html"], aloud=aloud))
    page = (tmp_path / "a.html").read_text("utf-8")
    assert page.count("食飯") == 6 and 0 < page.count('id="clip') < 3
    assert page.count("there is no sound") == 1
