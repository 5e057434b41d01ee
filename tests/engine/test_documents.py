"""Whole documents through the engine: what each line is, and what is said of it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from taigilex.documents.paragraphs import as_typed, paragraphs_of_runs
from taigilex.engine.languages import Choices
from taigilex.sentence import Doubt, Role, Use, silent_parts

LESSON = """第五課　阮的學校

一、課文
阮的學校佇山跤，運動埕真大。下課的時，逐家攏去遐𨑨迌。

二、對話
老師：你今仔日有紮冊無？
阿華：有啦，佇我的桌頂。

三、唸謠
月娘光光
秀才郎騎白馬
山上的花朵
你敢有看著

四、語詞
1. 教室
(2) 烏枋
請同學們回家以後，把這一課的生詞寫三遍。
我欲去（　　）讀＿＿＿。"""


def said(engine, text, **options):
    """The citation forms of what is spoken, in order."""
    sentences = [s for s in engine.passage(text, **options) if s.role.is_spoken]
    return " ".join(s.citation.numbered for one in sentences for *_, s in one.syllables())


def roles(engine, text):
    return " ".join(line.role for line in engine.document(text).lines)


def test_a_lesson_keeps_its_structure_and_its_words(any_engine):
    assert roles(any_engine, LESSON) == (
        "title heading text heading speech speech heading verse verse verse verse"
        " heading item item text text"
    )
    sentences = list(any_engine.passage(LESSON))
    (translated,) = (s for s in sentences if s.language == "mandarin")
    assert translated.input.startswith("請同學們")
    assert all(s.text == s.input.strip() for s in sentences if s is not translated)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("阮兜有五个人。\n阮蹛佇臺南。", "text text"),
        ("一、蘋果\n二、弓蕉", "item item"),
        ("1 阮兜\n2 學校", "item item"),
        ("2 个人來。\n3 台車去。", "text text"),
        ("3、4个人來。\n1.5公斤。\n三、四十歲。", "text text text"),
        ("• 阮兜\n- 學校\n① 病院\nb) 車頭", "item item item item"),
        ("伊講：我毋去。\n我問：是按怎？", "text text"),
        ("A: Lí hó.\nB: Lí hó.", "speech speech"),
        ("Tē 3 Khò: Guán Tau\n\nA: Lí hó.\nB: Lí hó.", "title speech speech"),
        ("第3課 果子\n課文\n弓蕉真甜。\n語詞\n弓蕉\nQ1. 啥物甜？",
         "title heading text heading text item"),
        ("我來矣。\n\n發音\npa pha ba", "text heading text"),
        ("學校\n練習\n老師", "text text text"),
        ("注意：毋通遲到。", "text"),
        ("# 故鄉\n## 頭段\n我佇遮大漢。\n---\n# 尾聲", "title heading text markup heading"),
        ("床前明月光，疑是地上霜。\n舉頭望明月，低頭思故鄉。", "verse verse"),
        ("柑仔\n\n弓蕉\n\n王梨", "text text text"),
        ("1\n00:00:01,000 --> 00:00:03,500\n2\n\n2\n00:00:04,000 --> 00:00:05,000\n<i>好</i>",
         "markup markup text markup markup text"),
        ("WEBVTT\n\nNOTE a\nb\n\nfirst\n00:01.000 --> 00:02.000\n好", "markup " * 5 + "text"),
        ("[ar:無名]\n[00:01.00]月娘光光\n[00:09.00]", "markup verse markup"),
    ],
)  # fmt: skip
def test_roles(engine, text, expected):
    assert roles(engine, text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1. 學校\n2. 學校\n12、學校", "it4 hak8 hau7 ji7 hak8 hau7 tsap8 ji7 hak8 hau7"),
        ("(A) 狗 (B) 牛", "kau2 gu5"),
        ("Góa lâi.[1]", "gua2 lai5"),
        ("我來【註2】矣。", "gua2 lai5 ah4"),
        ("我買雞(kue)。", "gua2 be2 kue1"),
        ("我買雞（ㄍㄨㆤ）。", "gua2 be2 kue1"),
        ("柑仔(kam-a)", "kam1 a2"),
        ("柑(kam)仔(á)", "kam1 a2"),
        ("Tâi-lâm (臺南) súi.", "tai5 lam5 sui2"),
        ("你好！(Lí hó!)", "li2 ho2"),
        ("買雞 bué kue", "bue2 kue1"),
        ("bué kue：買雞", "bue2 kue1"),
        ("柑仔 kam-á 橘子\n王梨 ông-lâi 鳳梨", "kam1 a2 ong5 lai5"),
        ("柑仔 kim-á 橘子\n王梨 ông-lâi 鳳梨", "kim1 a2 ong5 lai5"),
        ("我欲買雞。\nGuá bueh bué kue.", "gua2 bueh4 bue2 kue1"),
        ("Guá bueh bué kue.\n我欲買雞。", "gua2 bueh4 bue2 kue1"),
        ("買雞\n食飯\n\nbué kue\ntsia̍h-pn̄g", "bue2 kue1 tsiah8 png7"),
        ("我欲食飯。\nLí beh khì toh?", "gua2 beh4 tsiah8 png7 li2 beh4 khi3 toh4"),
        ("我 beh 去，人 lâng 好。", "gua2 beh4 khi3 lang5 lang5 ho2"),
    ],
)
def test_what_is_said(engine, text, expected):
    assert said(engine, text) == expected


def test_plain_says_everything(engine):
    assert said(engine, "1. 雞(kué)", plain=True) == "tsit8 ke1 kue2"


def test_a_number_is_its_own_tone_group_even_after_a_correction(engine):
    sentence, _ = engine.passage("一、課文\n我來矣。")
    for each in (sentence, engine.pin(sentence, 1, 1, None)):
        (number,) = each.words[0].syllables
        assert (number.spoken.numbered, number.ends_group) == ("it4", True)


def test_a_word_leans_on_the_blank_after_it(engine):
    sentence = engine.analyse("我欲買（　　　）。")
    assert [word.use for word in sentence.words[-3:-1]] == [Use.TEXT, Use.BLANK]
    assert sentence.words[-2].han == "（　　　）"
    assert sentence.words[-3].syllables[-1].sandhi == "changed"
    assert not list(silent_parts(sentence))


@pytest.mark.parametrize(
    "text", ["a, i, u, e, oo, o", "ka ki ku", "例：tong tóng tòng tok", "pá phá bá"]
)
def test_a_drill_keeps_each_tone(engine, text):
    drilled = [word for word in engine.analyse(text).words if word.use == Use.DRILL]
    assert len(drilled) == len(text.split())
    assert all(word.syllables[0].spoken == word.syllables[0].citation for word in drilled)


def test_a_given_reading_is_used_and_checked(engine):
    sentence = engine.read("我去銀行。\nGuá khí gîn-kiânn.")
    assert [each[:2] for each in sentence.mismatches] == [("tone", "去"), ("word", "行")]
    doubted = [s.citation.numbered for *_, s in sentence.syllables() if s.doubt == Doubt.READING]
    assert doubted == ["khi2", "kiann5"]
    assert ("銀行", "gin5-hang5") in sentence.words[2].alternatives


def test_a_given_contraction_is_one_syllable(engine):
    sentence = engine.read("伊昨昏(tsa̋ng)來。")
    assert [s.citation.numbered for *_, s in sentence.syllables()] == ["i1", "tsang9", "lai5"]
    assert not sentence.mismatches


def test_the_writers_hyphens_divide_the_words(engine):
    sentence = engine.read("伊走去矣(i tsáu--khì--ah)")
    assert [word.han for word in sentence.words] == ["伊", "走去矣"]
    assert [s.sandhi for s in sentence.words[1].syllables[:2]] == ["citation", "neutral"]


def test_ruby_says_the_same_from_a_file_and_from_the_editor(engine):
    paragraphs = paragraphs_of_runs([("我欲", ""), ("買", "bué"), ("雞", "kue"), ("。", "")])
    (from_file,) = engine.sentences(engine.document(paragraphs), Choices())
    assert from_file.input == from_file.text == "我欲買雞。"
    assert said(engine, as_typed(paragraphs)) == "gua2 beh4 bue2 kue1"
    assert [s.citation.numbered for *_, s in from_file.syllables()][2:] == ["bue2", "kue1"]


def test_mandarin_ruby_is_no_reading(engine):
    paragraphs = paragraphs_of_runs([("學", "ㄒㄩㄝˊ"), ("校", "ㄒㄧㄠˋ")])
    assert not engine.document(paragraphs).lines[0].wording.readings


@pytest.mark.parametrize(
    ("text", "languages"),
    [
        ("學生e5生活", "t"),
        (
            "伊今仔日欲轉去。\n阮兜佇遐，毋是遮。\n恁欲佗位𨑨迌？\n請大家下課以後，到操場集合排隊。",
            "tttm",
        ),
        ("今天天氣很好。\n1. 蘋果\n2. 學校", "mmm"),
        ("伊今仔日欲轉去。\n1. 蘋果\n2. 學校", "ttt"),
        ("阮佇溪仔邊咧等你\n春風像流水\n朋友啊！\n山上的花朵", "tttt"),
        ("阮佇溪仔邊咧等你\n你敢會記得阮\n\n我們在這裡等你回來\n你還記得我們嗎", "ttmm"),
        ("床前明月光，疑是地上霜。舉頭望明月，低頭思故鄉。", "tt"),
    ],
)
def test_the_document_decides_a_doubtful_line(engine, text, languages):
    assert "".join(sentence.language[0] for sentence in engine.passage(text)) == languages


PIECES = [
    *"我欲食雞。！，：\n\n （）()＿_#*-[]1２一、①•", "kue", "Guá beh", "阿明：",
    "(kam-á)", "（　）", "[1]",
    "1. ", "00:01.000 --> 00:02.000", "<rt>", "ㄍㄨㆤ", "ka ki ku", "**", "[00:01.00]", "他們",
]  # fmt: skip


@given(
    st.lists(st.sampled_from(PIECES), max_size=16).map("".join),
    st.sampled_from(["taiwanese", "mandarin"]),
)
def test_every_line_comes_out_once_with_its_characters(engine, text, to):
    document = engine.document(text)
    sentences = list(engine.passage(text, to=to))
    assert "".join(s.input for s in sentences) == "".join(
        line.wording.text for line in document.lines
    )
    assert sum(s.starts_paragraph for s in sentences) == len(document.lines)
    for sentence in sentences:
        assert "\uf8ff" not in sentence.text + sentence.han
        assert all(0 <= a < b <= len(sentence.input) for w in sentence.words for a, b in w.spans)
        if sentence.language == "taiwanese" and sentence.role != Role.MARKUP and "<rt>" not in text:
            assert sentence.han.count("雞") >= sentence.input.count("雞")
