import math

import pytest

from taigilex.english.build.alignment import align
from taigilex.english.decoder.features import Route
from taigilex.english.decoder.language_model import END, Trigrams
from taigilex.english.tokens.agreement import Tense, mended
from taigilex.english.tokens.english import english_text, english_tokens
from taigilex.english.tokens.mandarin_order import in_mandarin_order
from taigilex.english.tokens.word_order import in_english_order
from taigilex.english.translating.translator import PairTranslator


@pytest.fixture(scope="module")
def translator(english_home):
    return PairTranslator(english_home.english)


def keys(tokens):
    return " ".join(token.filling or token.key for token in tokens)


@pytest.mark.parametrize(
    ("cantonese", "mandarin"),
    [
        ("佢哋冇錢", "他們沒有錢."),
        ("你去唔去呀？", "你去嗎?"),
        ("我本書喺呢度。", "我的書在這裡."),
        ("佢食緊飯。", "他正在吃飯."),
        ("你可唔可以返屋企？", "你可以回家嗎?"),
        ("佢喺度食緊飯。", "他正在吃飯."),
        ("你食咗飯未？", "你吃了飯嗎?"),
    ],
)
def test_cantonese_is_rewritten_as_mandarin(translator, cantonese, mandarin):
    assert keys(translator.tokens(cantonese, Route.FROM_CANTONESE)).replace(" ", "") == mandarin


@pytest.mark.parametrize(
    ("text", "filling"),
    [
        ("我有三十五本書", "thirty-five"), ("一共1,200塊", "1,200"),
        ("他賺了3萬塊", "30,000"),
        ("八分之七", "7/8"), ("百分之三十", "30%"), ("他住五樓", "fifth"),
        ("兩點半見", "2:30"), ("他是第三個", "third"),
        ("二〇二四年", "2024"), ("陳先生來了", "Mr. Chen"),
        ("阿明來了", "A-Ming"), ("我叫林美玲", "Lin Meiling"),
        ("Mary Ann來了", "Mary Ann"),
    ],
)  # fmt: skip
def test_numbers_and_names_become_slots(translator, text, filling):
    assert filling in [token.filling for token in translator.tokens(text, Route.FROM_MANDARIN)]


@pytest.mark.parametrize(
    ("text", "ordered"),
    [
        ("我明天在學校吃飯。", "我吃飯在學校明天."),
        ("你要什麼？", "什麼你要?"),
        ("他比我高。", "他高比我."),
        ("你知道他要什麼嗎？", "嗎你知道什麼他要?"),
        ("你喜歡嗎？", "嗎你喜歡?"),
    ],
)
def test_mandarin_is_put_in_english_order(translator, text, ordered):
    tokens = in_english_order(translator.tokens(text, Route.FROM_MANDARIN))
    assert keys(tokens).replace(" ", "") == ordered


@pytest.mark.parametrize(
    ("text", "ordered"),
    [
        ("where do you live", "you do live where ?"),
        ("I won't eat at home tonight!", "i tonight will not at home eat ."),
        ("Where can I wash my hands?", "i can where wash my hands ?"),
        ("It hurts when I walk.", "i walk when it hurts ."),
        ("There is no salt in the soup.", "in the soup there is no salt ."),
        ("The cat is under the chair.", "the cat is the chair under ."),
        ("Who is coming?", "who is coming ?"),
        ("She has two hundred and five.", "she has 205 ."),
    ],
)
def test_english_is_put_in_mandarin_order(text, ordered):
    assert keys(in_mandarin_order(english_tokens(text, lambda *_: False))) == ordered


@pytest.mark.parametrize(
    ("words", "tense", "text"),
    [
        ("he go home .", Tense.UNMARKED, "He goes home."),
        ("they is here .", Tense.PAST, "They were here."),
        ("she buy a egg .", Tense.PAST, "She bought an egg."),
        ("he not like it .", Tense.UNMARKED, "He doesn't like it."),
        ("I have two knife .", Tense.UNMARKED, "I have two knives."),
        ("where she lives ?", Tense.UNMARKED, "Where does she live?"),
        ("you can swim ?", Tense.UNMARKED, "Can you swim?"),
        ("my father do not drink coffee .", Tense.UNMARKED, "My father doesn't drink coffee."),
        ("the children is here .", Tense.UNMARKED, "The children are here."),
        ("do your mother likes tea ?", Tense.UNMARKED, "Does your mother like tea?"),
        ("the bus stop is far .", Tense.UNMARKED, "The bus stop is far."),
        ("I saw it fall .", Tense.UNMARKED, "I saw it fall."),
    ],
)
def test_english_is_mended(words, tense, text):
    assert english_text(mended(words.split(), tense)) == text


def test_words_are_aligned_across_a_change_of_order():
    pairs = [("a b", "B A"), ("a c", "C A"), ("b c", "C B"), ("a", "A"), ("b", "B"), ("c", "C")] * 4
    found = align([(one.split(), other.split()) for one, other in pairs], lambda *_: False)
    assert found[0].links == [(0, 1), (1, 0)]


@pytest.mark.parametrize("context", [(3, 4), (4, 3), (5, 5)])
def test_the_language_models_chances_sum_to_one(context):
    model = Trigrams.unpacked(Trigrams.learn([[3, 4, 5], [3, 4, 3], [4, 5]]).packed())
    assert sum(math.exp(model.score(*context, word)) for word in (END, 3, 4, 5)) == pytest.approx(
        1, abs=0.03
    )


@pytest.mark.parametrize(
    ("english", "words", "written"),
    [
        ("5 students", "5 學生", "5個學生"),
        ("three apples", "三 個 蘋果", "三顆蘋果"),
        ("this book", "這個 書", "這本書"),
        ("in 1998", "1998 歲", "1998年"),
        ("six kilos", "6 公斤", "6公斤"),
    ],
)
def test_a_number_gets_its_measure(translator, english, words, written):
    tokens = translator.tokens(english, Route.FROM_ENGLISH)
    mended_words = translator.mended(words.split(), tokens, Route.FROM_ENGLISH)
    assert translator.written(mended_words, Route.FROM_ENGLISH) == written
