from collections import Counter

import pytest

from taigilex.lexicon import Match
from taigilex.lexicon.keys import han_key
from taigilex.lexicon.phrasebook import (
    PHRASE_TOPICS,
    closest_to_english,
    closest_to_mandarin,
    closest_to_taiwanese,
    phrases,
    phrases_in,
)
from taigilex.paths import shipped
from training.lexicon.check_core import form_faults
from training.lexicon.check_phrasebook import word_rows


def is_a_phrase(entry):
    return entry.sources == ("phrasebook",)


def test_every_file_is_a_topic_with_phrases():
    files = {path.stem for path in (shipped("lexicon") / "phrasebook").glob("*.tsv")}
    assert files == set(PHRASE_TOPICS)
    assert len(phrases()) >= 850
    assert min(len(phrases_in(topic)) for topic in PHRASE_TOPICS) >= 20


def test_every_phrase_is_whole_and_given_once():
    assert list(form_faults(word_rows(phrases()))) == []
    assert all(phrase.mandarin and all(phrase.english) for phrase in phrases())
    assert max(Counter(han_key(phrase.han) for phrase in phrases()).values()) == 1


def test_the_checker_sees_a_character_too_many():
    phrase = phrases()[0]._replace(han="你好無？", reading="li2 ho2")
    assert list(form_faults(word_rows([phrase])))


@pytest.mark.parametrize(
    ("query", "meant"),
    [
        ("I love you", "我愛你"), ("where's the bathroom", "便所佇佗位"),
        ("how much is it", "這偌濟錢"), ("im hungry", "我腹肚枵矣"),
        ("I DON’T UNDERSTAND!", "我聽無"), ("where can i find a restroom", "便所佇佗位"),
        ("my head hurts a lot", "我頭殼疼"), ("廁所在哪裡？", "便所佇佗位"),
        ("厕所在哪里", "便所佇佗位"), ("請問廁所在哪裡", "便所佇佗位"), ("便所佇", "便所佇佗位"),
        ("guá ài--lí", "我愛你"), ("goa ai li", "我愛你"), ("我ai你", "我愛你"),
    ],
)  # fmt: skip
def test_search_finds_a_phrase(lexicon, query, meant):
    assert meant in [entry.han for entry in lexicon.search(query)[:3]]


@pytest.mark.parametrize("query", ["hungry", "toilet", "便所", "廁所", "pian7-soo2"])
def test_phrases_that_only_hold_a_word_come_after_every_word(builtin_lexicon, query):
    found = builtin_lexicon.search(query, 500)
    kinds = [is_a_phrase(entry) for entry in found if entry.match is not Match.EAR]
    assert kinds == sorted(kinds)
    assert (kinds[0], kinds[-1]) == (False, True)


def test_a_phrase_that_is_also_a_word_is_listed_once(lexicon):
    found = [(entry.han, entry.reading.replace("-", " ")) for entry in lexicon.search("你好")]
    assert found.count(("你好", "li2 ho2")) == 1


def test_a_phrase_is_an_entry_that_says_it_is_model_written(builtin_lexicon):
    entry = builtin_lexicon.search("I love you")[0]
    assert is_a_phrase(entry)
    assert entry.model_written
    assert builtin_lexicon.entry(entry.id) == entry
    assert "model-written" in builtin_lexicon.details(entry).credits[0].title


def test_topics_begin_with_the_phrasebooks(lexicon):
    topics = lexicon.topics()[: len(PHRASE_TOPICS)]
    assert [(topic.english, topic.name) for topic in topics] == list(PHRASE_TOPICS.values())
    assert all(len(lexicon.in_topic(topic.name)) == topic.size for topic in topics)
    stored = {name for (name,) in lexicon.query("SELECT DISTINCT topic FROM topics")}
    assert stored.isdisjoint(topic.name for topic in topics)


def test_only_the_same_words_are_wholly_similar():
    def similarity(sentence):
        close = closest_to_english(sentence, 50)
        return next(each.similarity for each in close if each.phrase.han == "我愛你。")

    assert similarity("i love you!") == 1
    assert 1 > similarity("you love I") > similarity("I don't love you") > 0
    assert closest_to_english("") == closest_to_english("zebra") == []


def test_closest_in_the_other_languages():
    for close in (
        closest_to_taiwanese("借問便所佇佗位"),
        closest_to_taiwanese("Piān-sóo tī tó-uī?"),
        closest_to_mandarin("厕所在哪儿"),
    ):
        assert close[0].phrase.han == "便所佇佗位？"
        assert close[0].similarity > close[1].similarity
