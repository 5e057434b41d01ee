"""Builds of english.db that need no pack, and take a second or two."""

from unittest.mock import patch

from taigilex.english.build import database
from taigilex.english.build.sources import Sources, everyday_pairs
from taigilex.english.store.records import Corpus, SentencePair
from taigilex.lexicon.importers.cedict import Cedict

CREDIT = "a tester"
CANTONESE = {
    "佢唔食魚。": "He doesn't eat fish.",
    "我哋聽日去睇戲。": "We are going to a movie tomorrow.",
    "你鍾唔鍾意飲茶呀？": "Do you like tea?",
}
OTHER_WORDS = "無花果 陳 林 阿 明 美 玲 北京 香港 倫敦 老師 學生 學習 英語 瀑布"


def build(path, pairs, packs=("english", "cantonese")):
    """With only as much of CC-CEDICT as the tests' words need."""
    text = OTHER_WORDS + "".join(pair.chinese for pair in pairs)
    cedict = Cedict()
    characters = set(text + "他她")
    cedict.rows = [
        row
        for row in cedict.rows
        if characters.issuperset(row[0]) and (len(row[0]) == 1 or row[0] in text)
    ]
    with patch.object(database, "Cedict", lambda: cedict):
        database.build_english(path, packs, Sources(pairs, [("雪糕", "ice cream")]))
    return path


def everyday(path):
    cantonese = [SentencePair(Corpus.CANTONESE, *pair, CREDIT) for pair in CANTONESE.items()]
    tatoeba = SentencePair(
        Corpus.MANDARIN, "他不吃魚，只吃菜。", "He eats no fish, only greens.", CREDIT
    )
    return build(path, [*everyday_pairs(), *cantonese, tatoeba])
