"""Senses, names, doubled words, conditions, blanks and doubt, with both kinds of data."""

import re

import numpy as np
import pytest

from taigilex.phonology import Accent, parse_reading
from taigilex.sentence import Doubt, Register, Use, WordKind
from taigilex.translation.assembly import assemble
from taigilex.translation.decoder import BestEdges
from taigilex.translation.edges import TranslationEdge
from taigilex.translation.fragments import Fragment, fragments_of
from taigilex.translation.grammar.senses import sense_rows
from taigilex.translation.grammar.words import SourceWord
from taigilex.translation.records import Rendering, TargetSense, WordOrigin

BLANK = "\uf8ff"

# The Mandarin, and syllables that must follow one another in its translation.
SENSES = [
    ("我還沒有還他錢。", "iau2 bue7 hing5 i1"),
    ("書明天要還。", "hing5"),
    ("老闆找我四百五。", "tsau7 gua2"),
    ("薪水不夠花。", "khai1"),
    ("下一場比賽很重要。", "au7 tsit8 tiunn5"),
    ("他會用刀子切水果。", "e7 (ing|iong)7"),
    ("你抓得住嗎？", "tiau5"),
    ("過期不還要罰錢。", "hing5 ai3"),
    ("他還在睡覺。", "(iau2|koh4) [tl]eh4"),
    ("火車已經進站了。", "jip8 tsam7"),
    ("我在這一站下車。", "tsam7 loh8"),
    ("請站在門口。", "khia7 ti7"),
    ("他找了很久，還沒到。", "bue7 kau3"),
    ("從第一課到第五課。", "kho3 kau3 te7"),
    ("叫到名字的人請過來。", "kio3 tioh8"),
    ("後面的人聽不到。", "thiann1 (bo5$|be7 tioh8)"),
    ("考試中不可以講話。", "tshi3 tiong1"),
    ("他中了大獎。", "i1 tioh8"),
    ("今天就上到這裡。", "siong7 kau3"),
    ("名字寫在考卷上。", "ting2"),
    ("買票要排隊。", "ai3 pai5"),
    ("藥要按時吃。", "ai3"),
    ("我要去日本。", "beh4"),
    ("要下雨了。", "beh4 loh8"),
    ("走到學校要十分鐘。", "kiann5 kau3 .* ai3 tsap8"),
    ("過馬路要走斑馬線。", "ai3 kiann5"),
    ("客人都走了。", "long2 tsau2"),
    ("他走了很遠的路。", "i1 kiann5 (tsin1|tsiann5|tsiok4)"),
    ("猴子爬到樹上。", "peh4 kau3"),
    ("螞蟻在地上爬。", "pe5$"),
    ("我們一起去吧。", "lan2"),
    ("我們會跟您聯絡。", "guan2"),
    ("找你二十元。", "tsau7 li2"),
    ("天快黑了。", "beh4"),
    ("頭髮太長了。", "tng5"),
    ("往臺南的車來了。", "^beh4 khi3"),
    ("請在外面等，不要進來。", "tan2"),
    ("三個人中他最高。", "lang5 (tiong1|lai7)"),
    ("他昨天拉了兩次肚子。", "lau3 .*sai2$"),
    ("我洗了兩次澡。", "sin1 khu1$"),
    ("他們吵過一次架。", "uan1 ke1 .*(pai2|pian3|kai2)$"),
    ("謝謝你幫我的忙。", "ka7 gua2 tau3 sann1 kang7$"),
    ("請在五點以前來。", "tsing5 lai5$"),
    ("我們不等他了。", "tan2 i1"),
    ("開門的時候不要太用力。", "(mai3|m7 thang1) siunn1"),
    ("他只好在樓下等。", "tsi2 ho2 ti7"),
    ("數學很難。", "(khun3 lan5|oh4)$"),
    ("你還得吃藥。", "(ai3|tioh8) tsiah8"),
    ("你要找的人在這裡。", "^li2 beh4"),
    ("沒有人要相信他。", "lang5 beh4"),
]

WORDINGS = {
    "a function word is said once": [
        ("他不只會唱歌，而且還會跳舞。", "^[^閣]*閣[^閣]*$"),
        ("我想去上廁所。", "^[^去]*去便所"),
        ("把位子讓給他。", "讓予伊"),
        ("不要把密碼告訴他。", "將密碼共伊講"),
    ],
    "a name is kept": [
        ("小明把功課寫完了。", "^小明"),
        ("小華和小美是同學。", "^小華佮小美"),
        ("怡君的頭髮很長。", "^怡君的"),
        ("張太太來了。", "^張太太"),
    ],
    "若 follows the subject": [
        ("如果明天下雨的話，我們就不去了。", "^明仔載若落雨，"),
        ("如果你有空，就來找我。", "^你若有"),
        ("你累的話，就去休息。", "^你若忝，"),
        ("如果下雨的話就不去。", "^若落雨就"),
        ("他說的話，我都記得。", "^伊講的話，"),
        ("你要聽媽媽的話，不要吵。", "^[^若]*話，"),
    ],
    "a compound is not taken apart": [("他喜歡馬拉松。", "馬拉松"), ("結果明天公布。", "公布")],
}


def spoken(sentence):
    return " ".join(syllable.citation.numbered for _, _, syllable in sentence.syllables())


def doubted(sentence):
    return [word for word in sentence.words if any(s.doubt is Doubt.WORD for s in word.syllables)]


@pytest.mark.parametrize(("mandarin", "pattern"), SENSES)
def test_a_sense_is_told_by_its_neighbours(translator, mandarin, pattern):
    said = spoken(translator.to_taiwanese(mandarin))
    assert re.search(pattern, said), said


@pytest.mark.parametrize(("mandarin", "pattern"), [c for cases in WORDINGS.values() for c in cases])
def test_wording(translator, mandarin, pattern):
    text = translator.to_taiwanese(mandarin).text
    assert re.search(pattern, text), text


def test_each_sense_has_a_syllable_for_each_character():
    choices = {c for rows in sense_rows().values() for row in rows for c in row.choices if c.target}
    assert len(choices) > 100
    assert [c for c in choices if len(parse_reading(c.reading).syllables) != len(c.target)] == []


def test_an_open_sense_is_marked_with_its_rival_first(translator):
    (word,) = doubted(translator.to_taiwanese("我們在下一站下車。"))
    assert {word.han, word.alternatives[0].han} == {"咱", "阮"}


@pytest.mark.parametrize("mandarin", ["我們一起去吧。", "他今天很高興。", "請再說一次。"])
def test_a_settled_sense_or_a_choice_of_synonyms_is_not_marked(translator, mandarin):
    assert doubted(translator.to_taiwanese(mandarin)) == []


def test_a_settled_sense_still_offers_the_others(translator):
    words = translator.to_taiwanese("買票要排隊。").words
    assert "欲" in [other.han for word in words if word.han == "愛" for other in word.alternatives]


@pytest.mark.parametrize(("readings", "doubt"), [("", Doubt.READING), ("kiann5", None)])
def test_the_readers_doubt_stands_unless_the_sense_has_one_reading(
    builtin_translator, readings, doubt
):
    def divide(texts):
        (word,) = builtin_translator.reader.divide(*texts)
        return [[word._replace(syllables=(word.syllables[0]._replace(doubt=Doubt.READING),))]]

    fragment = Fragment([(0, 1)], "行", readings, "", False, lambda _: [], None, float("inf"))
    ((word,),) = assemble([("走", [fragment])], divide, True)
    assert word.syllables[0].doubt is doubt


@pytest.mark.parametrize(
    ("mandarin", "pattern"),
    [
        ("我今天_去學校。", "^我今仔日_去學校"),
        ("_是我的朋友。", "^_是"),
        ("他比我_。", "^伊比我_。"),
        ("如果_下雨的話，我就_。", "^_若落雨，我就_。"),
        ("你是_嗎？", "是_"),
        ("一_雨傘和兩_魚", "^一_雨傘佮兩_魚"),
    ],
)
def test_a_blank_passes_through_in_its_place(translator, mandarin, pattern):
    sentence = translator.to_taiwanese(mandarin.replace("_", BLANK))
    assert re.search(pattern, sentence.text.replace(BLANK, "_")), sentence.text
    blanks = [word for word in sentence.words if word.han == BLANK]
    assert {(word.kind, word.source) for word in blanks} == {(WordKind.FOREIGN, BLANK)}


def test_a_lessons_blank_stays_a_blank(any_engine):
    (sentence,) = any_engine.passage("我今天＿＿＿去學校，他們也要去。", "mandarin")
    assert [word.han for word in sentence.words if word.use is Use.BLANK] == ["＿＿＿"]
    assert sentence.text.startswith("我今仔日＿＿＿去")


def test_two_synonyms_in_a_row_are_not_one_word_twice(translator):
    for mandarin in ("他很忠厚老實。", "小孩孩子都來了。", "白天可以休息睡覺。"):
        assert not re.search(r"(..)\1|睏睏", translator.to_taiwanese(mandarin).text)


@pytest.mark.parametrize(
    ("target", "origin", "times", "guess"),
    [
        ("行情", WordOrigin.MOE, 0, False),
        ("行情", WordOrigin.DEFINITION, 0, True),
        ("行情", WordOrigin.DEFINITION, 1, False),
        ("身", 0, 1, True),
        ("身", 0, 2, False),
    ],
)
def test_a_word_on_thin_evidence_is_a_guess(target, origin, times, guess):
    sense = TargetSense(target, origin, 0, 0, 0, 1, "") if origin else None
    seen = Rendering(target, times, times, b"", 0.0, "") if times else None
    edges = [TranslationEdge(0, 2, "身價", target, sense, seen)]
    word = SourceWord("身價", "n", [(0, 1), (1, 2)])
    (fragment,) = fragments_of([word], BestEdges(edges, np.zeros(1), edges, {0: 0.0}))
    assert fragment.guess is guess


def test_a_batch_gives_what_its_sentences_give_alone(translator):
    texts = ["", *(mandarin for mandarin, _ in SENSES), "好。" * 45]
    together = translator.all_to_taiwanese(texts, Accent.COMMON, Register.COLLOQUIAL)
    assert together == [translator.to_taiwanese(text) for text in texts]
