"""One piece of Mandarin may become several words, and "always use this" must keep them all."""

from taigilex.engine.edits import as_correction, choose_throughout
from taigilex.sentence import Language, Sentence, make_word

WANT = make_word("想吃", "想欲", "siunn7-beh4", spans=((0, 2),))
EAT = make_word("想吃", "食", "tsiah8", spans=((0, 2),))
TWO_WORDS = Sentence("想吃", Language.MANDARIN, (WANT, EAT))


def test_the_whole_phrase_is_remembered():
    assert as_correction(TWO_WORDS, 1)[:3] == ("想欲食", "siunn7-beh4 tsiah8", "想吃")


def test_a_part_never_replaces_the_whole_nor_the_whole_each_part():
    one_word = TWO_WORDS._replace(words=(make_word("想吃", "枵", "iau1", spans=((0, 2),)),))
    assert choose_throughout(TWO_WORDS, 1, one_word) == one_word
    assert choose_throughout(one_word, 0, TWO_WORDS) == TWO_WORDS
