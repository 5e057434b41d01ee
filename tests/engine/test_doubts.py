"""Marks, their two versions, and what settles them."""

import pytest

from taigilex.engine.carrying import in_accent, in_register, in_retyped
from taigilex.engine.doubts import Mark, count_unchecked, mark_at, marks, stretch_around, versions
from taigilex.notebook.stored_sentences import dump_sentence, load_sentence
from taigilex.phonology import Sandhi
from taigilex.sentence import Alternative, Doubt, Role, word_reading


def doubted(sentence, han, doubt, alternatives=(), **fields):
    """With that doubt on each syllable of one word, and no other."""
    words = []
    for word in sentence.words:
        changes = {"doubt": doubt, **fields} if word.han == han else {"doubt": None}
        syllables = tuple(syllable._replace(**changes) for syllable in word.syllables)
        words.append(word._replace(syllables=syllables, alternatives=alternatives))
    return sentence._replace(words=tuple(words))


def marked(sentence):
    return [sentence.words[mark.word].han for mark in marks(sentence)]


def test_a_tone_is_offered_as_it_stands_and_as_its_rival(engine):
    sentence = doubted(engine.read("我欲食飯。"), "我", Doubt.TONE, rival=Sandhi.CITATION)
    (mark,) = marks(sentence)
    offered = versions(engine, sentence, mark)
    assert [one.words[0].syllables[0].spoken.numbered for one in offered] == ["gua1", "gua2"]
    assert not any("我" in marked(one) for one in offered)


def test_a_doubted_word_is_one_mark_however_long(engine):
    other = Alternative("學堂", "oh8-tng5")
    sentence = doubted(engine.read("學校真大。"), "學校", Doubt.WORD, (other,))
    assert list(marks(sentence)) == [mark_at(sentence, 0, 1)] == [Mark(0, 0, Doubt.WORD)]
    offered = versions(engine, sentence, mark_at(sentence, 0, 1))
    assert [one.words[0].han for one in offered] == ["學校", "學堂"]
    assert not any(mark_at(one, 0, 0) for one in offered)
    assert count_unchecked([sentence, sentence._replace(role=Role.READING), sentence]) == 2


def test_with_no_alternative_there_is_one_version(engine):
    sentence = doubted(engine.read("學校真大。"), "學校", Doubt.READING)
    assert len(versions(engine, sentence, next(marks(sentence)))) == 1


def test_only_a_few_words_of_the_same_clause_are_played(engine):
    sentence = doubted(engine.read("好，雞佇學校的後壁食米。"), "雞", Doubt.READING)
    assert stretch_around(sentence, next(marks(sentence))).han == "雞佇學校"


@pytest.mark.parametrize("version", [0, 1])
def test_a_check_outlasts_what_comes_after_it(engine, version):
    def read(text, **options):
        others = (Alternative("雞", "ki1"),)
        return doubted(engine.read(text, **options), "雞", Doubt.READING, others)

    automatic = read("我有雞，伊有狗。")
    kept = versions(engine, automatic, next(marks(automatic)))[version]
    for later in (
        engine.pin(kept, 0, 0, Sandhi.CITATION),
        in_accent(kept, automatic, read("我有雞，伊有狗。", accent="quanzhou")),
        in_retyped(kept, automatic, read("我有雞，伊嘛有貓。")),
        load_sentence(dump_sentence(kept)),
    ):
        assert "雞" in later.han
        assert "雞" not in marked(later)


def test_a_checked_reading_still_goes_over_to_the_literary_one(engine):
    automatic = doubted(engine.read("水，狗"), "水", Doubt.READING)
    (kept,) = versions(engine, automatic, next(marks(automatic)))
    literary = in_register(kept, automatic, engine.read("水，狗", reading="literary"))
    assert word_reading(literary.words[0]).numbered == "sui2"


def test_a_correction_leaves_a_number_and_a_speaker_what_they_are(engine):
    for sentence in engine.passage(
        "1. 我欲買（　）佮雞。\n2. 狗\n\n阿明：你好。\n美玲：多謝。", "taiwanese"
    ):
        reading = word_reading(sentence.words[0]).numbered
        corrected = engine.choose(sentence, 0, Alternative("", reading))
        assert [word.use for word in corrected.words] == [word.use for word in sentence.words]
        tones = [[s.spoken for *_, s in one.syllables()] for one in (sentence, corrected)]
        assert tones[0] == tones[1]
