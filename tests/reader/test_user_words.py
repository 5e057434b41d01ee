import pytest

from taigilex.lexicon import UserWord
from taigilex.reader.reader import Reader
from taigilex.sentence import Word, word_reading


@pytest.fixture
def own(any_lexicon):
    reader = Reader(any_lexicon)
    reader.set_user_words(
        [
            UserWord("行", "hing5"),
            UserWord("雞排妹", "ke1-pai5-me1"),
            UserWord("學校", "oh8-hau7"),
            UserWord("Costco", "khoo1-su1-khoo2"),
            UserWord("壞", "not a reading"),
        ]
    )
    return reader


def readings(words):
    return {word.han: word_reading(word).numbered for word in words if word.syllables}


def test_a_users_word_wins_where_it_stands_as_a_word(own):
    found = readings(own.divide("雞排妹對學校邊的銀行沓沓仔行", accent="quanzhou"))
    assert found["雞排妹"] == "ke1-pai5-me1"
    assert found["行"] == "hing5"
    assert found["學校"] == "oh8-hau7"
    assert found["銀行"].endswith("hang5")


def test_it_is_found_from_its_romanisation_but_does_not_change_a_typed_one(own):
    assert readings(own.divide("ke-pâi-me")) == {"雞排妹": "ke1-pai5-me1"}
    assert readings(own.divide("ha̍k-hāu")) == {"學校": "hak8-hau7"}


def test_a_word_in_latin_letters(own):
    assert readings(own.divide("去Costco")) == {"去": "khi3", "Costco": "khoo1-su1-khoo2"}
    assert readings(own.divide("Costcos")) == {}


def test_read_words_uses_it_and_a_new_list_replaces_the_old(own):
    assert readings(own.read_words([Word("學校", "學校")])) == {"學校": "oh8-hau7"}
    own.set_user_words([])
    assert readings(own.divide("學校")) == {"學校": "hak8-hau7"}
