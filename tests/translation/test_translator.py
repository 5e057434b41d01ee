import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from taigilex.lexicon import UserWord
from taigilex.phonology import Accent
from taigilex.reader.reader import Reader
from taigilex.sentence import Language, WordKind, word_reading
from taigilex.translation import Translator
from taigilex.translation.edges import TranslationEdge
from taigilex.translation.fragments import offered_rivals
from taigilex.translation.records import Rendering
from taigilex.translation.symbols import symbolise
from taigilex.translation.weights import Domain, weights_file

MANDARIN_SCRAPS = [
    *"我你他不沒別了得把被比嗎呢會要在是有的個一三點很去吃高家陳明上跟多著，。？「」 ",
    *["爸爸", "雨傘", "告訴", "一點", "還是", "沒有", "不要", "3", "ok", "😀", "懂", "到"],
]
TAIWANESE_SCRAPS = [*"我伊阮毋袂無未敢是有較比聽食矣咧，。？ ", "阿母", "3", "ok", "tsia̍h", "--ah"]


def readings(sentence):
    return {word.han: word_reading(word).numbered for word in sentence.words if word.syllables}


def covered(sentence):
    return {at for word in sentence.words for span in word.spans for at in range(*span)}


def test_a_sentence_is_translated_and_given_its_tones(translator):
    sentence = translator.to_taiwanese("他今天心情很好")
    assert sentence.language is Language.MANDARIN
    assert [(word.source, word.han) for word in sentence.words if word.source != "很"] == [
        ("他", "伊"),
        ("今天", "今仔日"),
        ("心情", "心情"),
        ("好", "好"),
    ]
    spoken = [syllable.spoken.numbered for _, _, syllable in sentence.syllables()]
    assert spoken[:6] == ["i7", "kin7", "a1", "jit8", "sim7", "tsing5"]


def test_simplified_gives_the_same_and_keeps_its_source(translator):
    simplified = translator.to_taiwanese("这个问题他们不会说。")
    assert simplified.text == translator.to_taiwanese("這個問題他們不會說。").text
    assert "问题" in [word.source for word in simplified.words]


def test_the_reading_is_that_of_the_chosen_sense(translator):
    assert readings(translator.to_taiwanese("他還我錢。"))["還"] == "hing5"
    assert readings(translator.to_taiwanese("他比我高三公分。"))["公分"] == "kong1-hun1"
    assert readings(translator.to_taiwanese("一把雨傘"))["支"] == "ki1"


def test_a_prohibition_takes_the_rules_reading(translator):
    sentence = translator.to_taiwanese("你不要去。")
    syllables = [syllable.citation.numbered for _, _, syllable in sentence.syllables()]
    assert (sentence.text, syllables[1:-1]) in [
        ("你莫去。", ["mai3"]),
        ("你毋通去。", ["m7", "thang1"]),
    ]


def test_the_accent_changes_the_reading(packs_translator):
    def chicken(accent):
        return packs_translator.to_taiwanese("三隻雞", accent).words[-1].syllables[0].citation

    assert chicken(Accent.ZHANGZHOU).numbered == "ke1"
    assert chicken(Accent.QUANZHOU).numbered == "kue1"


def test_names_keep_their_characters_and_take_a_names_reading(translator):
    name = translator.to_taiwanese("林大海是我的朋友。").words[0]
    assert (name.han, name.pos) == ("林大海", "Nb")
    assert name.syllables[0].citation.numbered == "lim5"
    assert "高小美" in translator.to_taiwanese("我叫高小美。").text


def test_numbers_foreign_words_and_marks_pass_through(translator):
    sentence = translator.to_taiwanese("Tom 買了 3.5 公斤, a lot 😀！")
    kinds = {word.han: word.kind for word in sentence.words}
    assert kinds["Tom"] == kinds["a"] == kinds["😀"] == WordKind.FOREIGN
    assert kinds[","] == kinds["！"] == WordKind.PUNCTUATION
    assert "3.5" in sentence.text
    assert "三分之二" in translator.to_taiwanese("三分之二的學生來了。").text
    assert "三百二十五" in translator.to_taiwanese("一共三百二十五元。").text


def test_a_moved_or_added_word_points_at_its_cause(translator):
    sources = {word.han[0]: word.source for word in translator.to_taiwanese("他比我高嗎？").words}
    assert sources["較"] == "比"
    assert translator.to_taiwanese("你要不要茶？").words[0].source == "你"
    question = translator.to_taiwanese("你可以去嗎？")
    assert [word.source for word in question.words if "敢" in word.han] in (["嗎"], ["可以嗎"])


def test_words_carry_ranked_alternatives(translator):
    very = translator.to_taiwanese("他很高。").words[1]
    others = [alternative.han for alternative in very.alternatives]
    assert {"真", "誠", "足"} <= {very.han, *others}
    assert very.han not in others[:2]
    he = translator.to_taiwanese("他很高。").words[0]
    assert he.han == "伊"
    assert [other.han for other in he.alternatives if len(other.han) > 1] == []


def test_a_translation_padded_with_a_neighbour_is_not_offered():
    def edge(target):
        return TranslationEdge(0, 1, "他", target, everyday=Rendering(target, 9, 9, b"", 0.0, ""))

    assert [rival.han for rival in offered_rivals([edge("伊"), edge("伊就"), edge("𪜶")])] == [
        "伊",
        "𪜶",
    ]


def test_a_word_put_together_from_characters_is_a_guess(translator):
    words = translator.to_taiwanese("他喜歡饕餮紋。").words
    assert not words[0].guess
    assert any(word.guess for word in words[2:])


def test_into_mandarin_each_word_has_its_share(translator):
    sentence = translator.to_mandarin("I kin-á-ji̍t bô lâi, Tom mā bô lâi.")
    assert sentence.language is Language.TAIWANESE
    assert {word.han: word.mandarin for word in sentence.words}["今仔日"] == "今天"
    assert "".join(word.mandarin for word in sentence.words) == sentence.text


def test_into_mandarin_a_foreign_name_is_not_taken_for_a_syllable(translator):
    assert translator.to_mandarin("Tom今年20歲。").text == "Tom今年20歲。"


def test_into_mandarin_a_variant_spelling_is_understood(packs_translator):
    assert packs_translator.to_mandarin("伊的目珠真大。").text.startswith("他的眼睛")


def test_examples_come_from_the_packs(packs_translator, builtin_translator):
    examples = packs_translator.to_taiwanese("他今天心情很不好。").examples
    assert len(examples) == 3
    assert "今天" in examples[0].mandarin or "心情" in examples[0].mandarin
    assert [e.similarity for e in examples] == sorted(
        (e.similarity for e in examples), reverse=True
    )
    assert builtin_translator.to_taiwanese("他今天心情很不好。").examples == ()


def test_a_users_word_wins_both_ways_until_it_is_removed(translator):
    own = Translator(translator.lexicon, Reader(translator.lexicon))
    own.set_user_words([UserWord("走跳機", "tsau2-thiau3-ki1", ("雨傘", "今天"))])
    assert readings(own.to_taiwanese("他今天來。"))["走跳機"] == "tsau2-thiau3-ki1"
    assert own.to_mandarin("走跳機").text == "雨傘"
    own.set_user_words([])
    assert "今仔日" in own.to_taiwanese("他今天來。").text


def test_a_users_word_may_be_partly_romanised(builtin_translator):
    own = Translator(builtin_translator.lexicon, builtin_translator.reader)
    own.set_user_words([UserWord("oo-tóo-bái車", "oo1-too2-bai2-tshia1", ("機車",))])
    word = own.to_taiwanese("他的機車").words[-1]
    assert (word.source, word.han, len(word.syllables)) == ("機車", "oo-tóo-bái車", 4)


@pytest.mark.parametrize(
    "text", ["", "  \n", "。", "了", "嗎", "\x00\x02\ud800", "的的的", "一" * 450]
)
def test_degenerate_input(builtin_translator, text):
    forward = builtin_translator.to_taiwanese(text)
    backward = builtin_translator.to_mandarin(text)
    assert forward.input == backward.input == text
    assert bool(forward.text) == bool(backward.text) == bool(text.strip())


@pytest.mark.parametrize("language", [Language.MANDARIN, Language.TAIWANESE])
@pytest.mark.parametrize("domain", Domain)
def test_each_weight_has_a_named_feature(builtin_translator, language, domain):
    direction = builtin_translator.directions[language]
    (source,) = direction.prepare([symbolise("我有錢。")])
    (lattice,) = direction.decoder.lattices([source._replace(domain=domain)])
    tuned = weights_file(language, domain).arrays()["features"]
    assert tuple(tuned) == lattice.feature_names
    lengths = lattice.features[:, lattice.feature_names.index("target length")]
    assert list(2 * lengths) == [len(edge.target) for edge in lattice.edges]


def test_a_long_text_with_no_punctuation_is_translated_to_its_end(builtin_translator):
    sentence = builtin_translator.to_taiwanese("他今天吃飯" * 100)
    assert sentence.text.count("今仔日") == 100


@settings(max_examples=100)
@given(st.lists(st.sampled_from(MANDARIN_SCRAPS), max_size=10).map("".join))
def test_nothing_is_invented_or_lost(translator, text):
    sentence = translator.to_taiwanese(text)
    assert all(word.spans and word.han for word in sentence.words)
    assert covered(sentence) >= {at for at, symbol in enumerate(text) if not symbol.isspace()}
    for literal in ("3", "ok", "😀", "，", "？"):
        assert sentence.text.count(literal) == text.count(literal)


@pytest.mark.parametrize("negator", ["不", "沒", "沒有", "不會", "不要", "不能", "不想", "還沒"])
@pytest.mark.parametrize("rest", ["去", "買三本書", "給他錢", "跟老師說話"])
def test_negation_survives(translator, negator, rest):
    assert set("毋袂無莫免未") & set(translator.to_taiwanese(f"他{negator}{rest}。").text)
    assert not set("毋袂無莫免未") & set(translator.to_taiwanese(f"他{rest}。").text)


@settings(max_examples=60)
@given(st.text(max_size=30) | st.lists(st.sampled_from(TAIWANESE_SCRAPS), max_size=9).map("".join))
def test_no_text_raises(builtin_translator, text):
    assert builtin_translator.to_taiwanese(text).input == text
    assert builtin_translator.to_mandarin(text).input == text
