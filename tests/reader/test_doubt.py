from math import inf

import pytest

from taigilex.lexicon import UserWord
from taigilex.reader.paths import best_path
from taigilex.reader.reader import Reader
from taigilex.reader.tokens import Token
from taigilex.sentence import Doubt, word_reading

CLOSE_CALL = "伊 ti7 hia 用手指指天"


def doubts(words):
    return [syllable.doubt for word in words for syllable in word.syllables]


def test_a_rival_is_the_closest_path_that_sounds_otherwise():
    def edge(han, reading, score):
        return Token(han, reading, score, "h"), 0.0

    lattice = [
        [edge("大", "tua7", -5), edge("大", "tai7", -8), edge("大人", "tai7-jin5", -11.5)],
        [edge("人", "lang5", -5), edge("人", "jin5", -20)],
        [edge("來", "lai5", -5), edge("來", "lai5", -6)],
    ]
    path, rivals = best_path(lattice, [0.0] * 7, Token("|", "", 0.0, "e"))
    assert [token.reading for token in path] == ["tua7", "lang5", "lai5"]
    assert {index: rival[:2] for index, rival in rivals.items()} == {
        0: (1.5, "tai7"),
        1: (1.5, "jin5"),
    }
    path, _ = best_path(lattice, [0, 0, 2, 0, 0, 0, -inf], Token("|", "", 0.0, "e"))
    assert [token.reading for token in path] == ["tai7-jin5", "lai5"]


def test_plain_text_has_no_doubts(reader):
    assert not any(doubts(reader.divide("我明仔載欲去學校讀冊。")))


@pytest.mark.parametrize("accent", ["common", "quanzhou"])
def test_a_doubted_reading_has_its_rival_first(reader, accent):
    words = [w for w in reader.divide(CLOSE_CALL, accent) if Doubt.READING in doubts([w])]
    assert words
    for word in words:
        assert word.alternatives[0].han == word.han
        assert word.alternatives[0].reading != word_reading(word).numbered
        assert len(set(word.alternatives)) == len(word.alternatives)


@pytest.mark.parametrize("register", ["colloquial", "literary"])
def test_an_unknown_character_is_a_doubted_word(reader, register):
    assert doubts(reader.divide("我，𪚥", register=register)) == [None, Doubt.WORD]


def test_what_was_typed_with_its_tone_is_never_doubted(reader):
    assert not any(doubts(reader.divide("I tī hia iōng chhiú-cháiⁿ kí thiⁿ, phiauh8 e0.")))


def test_a_users_word_is_never_doubted(any_lexicon):
    reader = Reader(any_lexicon)
    doubted = [word for word in reader.divide(CLOSE_CALL) if any(doubts([word]))]
    reader.set_user_words(UserWord(word.han, word_reading(word).numbered) for word in doubted)
    own = [w for w in reader.divide(CLOSE_CALL) if w.han in {word.han for word in doubted}]
    assert own and not any(doubts(own))


def test_a_batch_reads_as_its_texts_do_alone(reader):
    texts = [CLOSE_CALL, "", "。", "好", "gua beh khi", "陳先生來矣，2號的行李咧？"]
    together = reader.divider.divide_all(texts, "common", "colloquial", False)
    assert together == [reader.divide(text) for text in texts]
