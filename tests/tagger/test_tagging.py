import pytest
from sqlite_utils import Database

from taigilex.lexicon import Lexicon
from taigilex.lexicon.importers.store import create_tables
from taigilex.models.network import Network, feature_key, shipped_network
from taigilex.reader.reader import Reader
from taigilex.sentence import make_word
from taigilex.sentence.surface import sentences
from taigilex.tagger import Tagger, plain_name
from taigilex.tagger import build as tag_model
from taigilex.tagger.features import sentence_features
from taigilex.tagger.guessing import form_cues, shipped_guesser
from taigilex.tagger.likely import LikelyTags
from taigilex.tagger.tagger import WEIGHTS


@pytest.fixture(scope="module")
def lexicon(any_home):
    with Lexicon(any_home.lexicon) as lexicon:
        yield lexicon


def tags(lexicon, text):
    return [word.pos for word in Reader(lexicon).read(text, segmented=True).words]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("伊 今仔日 心情 真 好 。", "Nh Nd Na Dfa VH "),
        ("i kin-á-ji̍t sim-tsîng tsin hó .", "Nh Nd Na Dfa VH "),
        ("我 欲 買 兩 本 冊", "Nh D VC Neu Nf Na"),
        ("這 是 我 的 iPhone", "Nep SHI Nh DE FW"),
        ("政府 已經 修改 法律", "Na D VC Na"),
    ],
)
def test_tags(lexicon, text, expected):
    assert tags(lexicon, text) == expected.split(" ")


def test_context_decides_between_a_words_tags(lexicon):
    assert tags(lexicon, "伊 佇 學校 讀冊")[1] == "P"
    assert tags(lexicon, "伊 佇 遮")[1] == "VCL"


def test_the_network_is_given_the_features_that_it_was_trained_on(lexicon, monkeypatch):
    texts = ["伊真好。你咧？Costco 😀", "食飽--ah, guá beh khì 3 pái", "伊真好"]
    divided = [Reader(lexicon).divide(text) for text in texts]
    cut = [sentence for words in divided for sentence in sentences(words)]
    features = [sentence_features(words, LikelyTags(lexicon).of(words)) for words in cut]
    given, score_keys = [], Network.score_keys

    def noting(network, keys, owners):
        given.append(keys.ravel().tolist())
        return score_keys(network, keys, owners)

    monkeypatch.setattr(Network, "score_keys", noting)
    tagger = Tagger(lexicon)
    assert tagger.tag_all(divided) == tagger.tag_all(divided)
    assert given == [[feature_key(each) for own in features for each in own]] * 2


def test_a_tag_that_is_given_is_kept(lexicon):
    words = [make_word("水", "水", "tsui2", pos="Nb"), make_word("來", "來", "lai5")]
    tagged = Tagger(lexicon).tag(words)
    assert tagged[0] == words[0]
    assert tagged[1].pos.startswith("V")
    assert Tagger(lexicon).tag([]) == []


def test_words_in_no_dictionary_are_guessed_from_their_form():
    guesses = shipped_guesser().guess([form_cues(han) for han in ("麒麟車", "麒麟店", "挲起來")])
    assert [guess[:2] for guess in guesses] == ["Na", "Nc", "VB"]


def test_the_builder_tags_a_word_through_its_mandarin_equivalent():
    db = Database(memory=True)
    create_tables(db)
    for entry, (han, mandarin) in enumerate([("𠀀𠀁", "醫院"), ("𠀂𠀃", "美麗")]):
        db.execute("INSERT INTO entries VALUES (?, ?, '', 1, '', '', '', 0, 0, '')", (entry, han))
        db.execute("INSERT INTO glosses VALUES (?, 'mandarin', ?, '', 0, '')", (entry, mandarin))
    db.execute("INSERT INTO spellings VALUES (1, '𠀄𠀃', '', 'variant', '')")
    db.execute("INSERT INTO core VALUES (0, '美麗', 'VH', '媠', 'sui2', 2)")
    db.execute("INSERT INTO mandarin_words VALUES ('美麗', '', 'beautiful')")
    tag_model.build(db)
    found = {han: tags.split()[0] for han, tags in db.execute("SELECT * FROM word_tags")}
    assert found["𠀀𠀁"].startswith("N")
    assert found["𠀂𠀃"] == found["𠀄𠀃"] == "VH"


def test_plain_names():
    names = [plain_name(tag, "en") for tag in ("Na", "VC", "VH", "Nf", "Neqa", "DE", "D", "")]
    assert names == [
        "noun", "verb", "adjective", "measure word", "quantity word", "linking particle", "adverb",
        "",
    ]  # fmt: skip
    assert plain_name("Na", "zh_TW") == "名詞"
    assert all(plain_name(tag, "zh_TW") for tag in shipped_network(WEIGHTS).labels)
