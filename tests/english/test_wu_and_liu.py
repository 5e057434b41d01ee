"""The example engine, on model-written sentences shaped like those of Wu and Liu (1999)."""

import pytest

from taigilex.english.decoder.features import Route
from taigilex.english.examples.parsing import parse
from taigilex.english.examples.similarity import sentence_similarity, word_similarity
from taigilex.english.store.records import Corpus, SentencePair
from taigilex.english.tokens.source_text import SourceText
from taigilex.english.tokens.token import plain
from taigilex.english.translating.translator import PairTranslator
from tests.english import small_builds

EXAMPLES = {
    "她是一個醫生": "she is a doctor",
    "我們去過日本": "we have gone to Japan",
    "醫生們住在德國": "doctors live in Germany",
    "你學習法語": "you learn French",
}


@pytest.fixture(scope="module")
def translator(tmp_path_factory):
    pairs = [SentencePair(Corpus.CANTONESE, *pair, "Taigilex") for pair in EXAMPLES.items()]
    return PairTranslator(small_builds.build(tmp_path_factory.mktemp("paper") / "db", pairs))


@pytest.mark.parametrize(
    ("text", "example", "english"),
    [
        ("他是一個老師", "她是一個醫生", "He is a teacher."),
        ("她去過倫敦", "我們去過日本", "She has gone to London."),
        ("她住在日本", "醫生們住在德國", "She lives in Japan."),
        ("他學習法語", "你學習法語", "He learns French."),
    ],
)
def test_the_words_that_differ_are_replaced_and_agree(translator, text, example, english):
    tokens = translator.tokens(text, Route.FROM_CANTONESE)
    attempt = translator.attempt(SourceText(tokens, {}), Route.FROM_CANTONESE, by_examples=True)
    assert (attempt.basis.chinese, attempt.text) == (example, english)


def phrases(tagged):
    return parse([plain(*word.split("/")) for word in tagged.split()])


def test_a_verb_phrase_takes_in_its_object():
    parsed = phrases("他/r 是/v 一/m 個/q 老師/n")
    assert [(each.category, len(each.tokens)) for each in parsed] == [("NP", 1), ("VP", 4)]


@pytest.mark.parametrize(
    ("one", "other", "score"),
    [
        ("書/n", "書/n", 1),
        ("書/n", "狗/n", 0.8),
        ("書/n", "他/r", 0.5),
        ("學得會/v", "學會/n", 0.4),
        ("學習/v", "學生/n", 0.25),
        ("跑/v", "書/n", -1),
    ],
)
def test_the_papers_weights(one, other, score):
    assert word_similarity({}.get, plain(*one.split("/")), plain(*other.split("/"))) == score


def test_a_sentence_scores_the_sum_of_its_words():
    one, other = phrases("他/r 是/v 一/m 個/q 老師/n"), phrases("她/r 是/v 一/m 個/q 醫生/n")
    assert sentence_similarity({}.get, one, other) == pytest.approx(4.6)
