"""What the Taiwanese words add to their Mandarin."""

import pytest

from taigilex.english.build.sources import BASIC_CREDIT, BASIC_VOCABULARY, read_sources
from taigilex.english.store.records import Corpus
from taigilex.english.store.tables import Tables
from taigilex.english.tokens.slips import has_wrong_mood
from taigilex.english.tokens.word_lists import MODEL_WRITTEN
from taigilex.english.translating.pivot import explicit_mandarin
from taigilex.english.translating.taiwanese import TaiwaneseSenses, mandarin_shares
from taigilex.lexicon import Lexicon
from taigilex.sentence import Word


def words(text):
    """Each is written as characters/Mandarin/tag/gloss."""
    rows = (each.split("/") for each in text.split())
    return [
        Word(han, han, mandarin=share, pos=tag, english=gloss) for han, share, tag, gloss in rows
    ]


@pytest.mark.parametrize(
    ("taiwanese", "explicit"),
    [
        ("你/你/Nh/ 愛/要/D/must 去/去/VCL/", "你必須去"),
        ("你/你/Nh/ 愛/要/VK/want 啥/什麼/Nep/", "你要什麼"),
        ("伊/他/Nh/ 袂/不/D/ 來/來/VA/", "他不會來"),
        ("咱/我們/Nh/ 來去/去/VCL/", "我們去吧。"),
        ("阮/我們/Nh/ 來去/去/VCL/", "我們去"),
    ],
)
def test_mandarin_is_made_as_explicit_as_the_taiwanese(taiwanese, explicit):
    given = words(taiwanese)
    assert explicit_mandarin(given, "".join(word.mandarin for word in given))[1] == explicit


def test_a_sense_does_not_stand_for_the_words_translated_with_it(english_home):
    with Lexicon(english_home.lexicon) as lexicon:
        senses = TaiwaneseSenses(lexicon, Tables(english_home.english))
        hints = senses.hints(
            mandarin_shares(words("去/去廁所/VCL/go 便所//Nc/toilet 冊/書/Na/book"))
        )
    assert {mandarin: found[0].text for mandarin, found in hints.items()} == {"書": "book"}


def test_a_remark_in_brackets_is_kept_apart_and_is_not_sure(english_engine):
    sentence = english_engine.translate("我欲買魚（狗）。", source="taiwanese", to="english")
    assert sentence.text.endswith("fish. (dog)")
    assert not sentence.english.sure


@pytest.mark.parametrize(
    ("english", "is_wrong"),
    [
        ("do you go .", True),
        ("you go ?", True),
        ("hey , do you go ?", False),
        ("do not go .", False),
    ],
)
def test_a_statement_must_not_begin_like_a_question(english, is_wrong):
    assert has_wrong_mood(english.split()) == is_wrong


def test_only_basic_vocabularys_rows_of_several_examples_are_learnt_from(tmp_path):
    rows = [
        "KipInput,EngBun,LekuPoj,LekuEngbun,LekuHoabun",
        "lai5,to come,I lâi.,He comes.,他來",
        "khi3,to go,I khì./Góa khì.,He goes (away).\\I go.,他去/我去",
    ]
    (tmp_path / BASIC_VOCABULARY).write_text("\n".join(rows), "utf-8")
    sources = read_sources([tmp_path / BASIC_VOCABULARY])
    learnt = [pair[1:] for pair in sources.pairs if pair.credit != MODEL_WRITTEN]
    assert learnt == [("他去", "He goes.", BASIC_CREDIT), ("我去", "I go.", BASIC_CREDIT)]
    assert sources.basic_words == [("lai5", "to come"), ("khi3", "to go")]
    assert Corpus.CANTONESE not in {pair.corpus for pair in sources.pairs}
