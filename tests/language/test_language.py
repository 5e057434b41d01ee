import pytest
from hypothesis import given
from hypothesis import strategies as st

from taigilex.language.detector import LanguageDetector
from taigilex.lexicon import Lexicon
from taigilex.sentence import Language


@pytest.fixture(scope="module")
def detector(any_home):
    with Lexicon(any_home.lexicon) as lexicon:
        yield LanguageDetector(lexicon)


@pytest.mark.parametrize(
    "text",
    [
        *[
            "他今天心情很好",
            "你吃飽了嗎？",
            "廁所在哪裡？",
            "謝謝",
            "太貴了",
            "我要回家",
            "一把雨傘",
        ],
        *["医院", "我们去学校", "这个", "天气真好"],
        *["我用iPhone打電話", "請給我一張A4的紙"],
    ],
)
def test_mandarin(detector, text):
    assert detector.detect(text) is Language.MANDARIN


@pytest.mark.parametrize(
    "text",
    [
        *["伊今仔日心情真好", "食飽未？", "便所佇佗位？", "多謝", "傷貴矣", "椅仔", "紅紅紅"],
        *["我ㄟ朋友", "彼个人", "伊却毋知影"],
        *["Lí-hó", "gua2 si7 hak8-sing1", "li ho", "這是我 ê 書", "他 beh 去 ha̍k-hāu"],
        *["", "2018", "hello"],
    ],
)
def test_taiwanese(detector, text):
    assert detector.detect(text) is Language.TAIWANESE


def test_a_sentence_of_both_languages_gives_little_evidence(detector):
    assert abs(detector.evidence("我是學生。")) < 3 < detector.evidence("我欲去學校讀冊。")


@given(st.text(max_size=20))
def test_any_text_gets_an_answer(detector, text):
    assert detector.detect(text) in list(Language)
