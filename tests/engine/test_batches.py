import pytest

from taigilex.engine.languages import Choices, placed
from taigilex.phonology import Accent
from taigilex.reader.reader import Reader
from taigilex.sentence import Language, Register

LESSON = """第一課 阮兜

1. 阿母咧煮飯。伊出去買菜，猶未轉來。
2. 我欲去＿＿讀冊。
阿明：你食飽未？
出來
他今天心情很好。
Guá tsia̍h-pá--ah. 伊行出--來矣。「好！」
柑仔(kam-á)真甜。阿母咧煮飯。
"""


@pytest.mark.parametrize(
    "choices",
    [
        Choices(),
        Choices(Language.TAIWANESE, accent=Accent.QUANZHOU, register=Register.LITERARY),
        Choices(Language.TAIWANESE, segmented=True),
    ],
)
def test_batches_give_what_single_sentences_give(engine, choices):
    document = engine.document(LESSON * 3)
    singly = [
        placed(engine.languages.analyse(each.wording, choices._replace(language=language)), each)
        for each, language in engine.languages.told(document, choices.language)
    ]
    assert list(engine.sentences(document, choices)) == singly


def test_the_first_sentence_waits_for_no_other(engine, monkeypatch):
    sizes, read_all = [], Reader.read_all

    def counting(reader, texts, *choices):
        sizes.append(len(texts))
        return read_all(reader, texts, *choices)

    monkeypatch.setattr(Reader, "read_all", counting)
    sentences = engine.passage("阮阿母佇灶跤咧煮飯。" * 400, "taiwanese")
    next(sentences)
    assert sizes == [1]
    assert len(list(sentences)) == 399
    assert max(sizes) == 100


def test_leaving_out_second_thoughts_changes_no_word_or_tone(engine):
    def read(**choices):
        document = engine.document(LESSON + "伊 ti7 hia 用手指指天")
        sentences = engine.sentences(document, Choices(Language.TAIWANESE, **choices))
        return [word for sentence in sentences for word in sentence.words]

    def shown(words):
        return [(w.han, w.pos, w.guess, [s[:5] for s in w.syllables]) for w in words]

    full, brief = read(), read(second_thoughts=False)
    assert shown(brief) == shown(full)
    assert any(word.alternatives for word in full)
    assert not any(word.alternatives for word in brief)
