import re
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from taigilex.reader.align import align
from taigilex.sentence import Word, WordKind
from taigilex.text.han import (
    HAN,
)

FRAGMENTS = [
    *"我的人行大陳阿姓一二十〇々年仔𪚥 -=，.:/%$\n0129aAi😀\u200d\u0301\u0358\x00（２",
    *("--", "tsia̍h", "ê", "lâi", "to", "kang6", "e0", "先生", "台北", "第", "www.", "o.", "ⁿ"),
]
TEXTS = st.one_of(
    st.text(max_size=30), st.lists(st.sampled_from(FRAGMENTS), max_size=14).map("".join)
)


def foreign(reader, text):
    return [word.han for word in reader.read(text).words if word.kind == WordKind.FOREIGN]


@pytest.mark.parametrize(
    "text", ["I want to go to a shop in town", "Go to it", "He is a man", "So I sing a song"]
)
def test_english_is_not_read_as_taiwanese(reader, text):
    assert foreign(reader, text) == text.split()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("I tī Costco bé in ê hue", ["Costco"]),
        ("伊講 go to bed 啦", ["go", "to", "bed"]),
        ("Guá kóng, I want to go", ["I", "want", "to", "go"]),
        ("我 kah in 去", []),
        ("維他命A佮AI", ["A", "AI"]),
        ("好👨‍👩‍👧，あい", ["👨‍👩‍👧", "あい"]),
        ("寄 a@go.to 抑 https://to.be/a?i=1。", ["a@go.to", "https://to.be/a?i=1"]),
        ("it's", ["it's"]),
    ],
)
def test_foreign_words_pass_through_among_taiwanese(reader, text, expected):
    assert foreign(reader, text) == expected


@given(
    text=TEXTS,
    accent=st.sampled_from(["common", "quanzhou"]),
    register=st.sampled_from(["colloquial", "literary"]),
    segmented=st.booleans(),
)
def test_no_text_raises_or_loses_anything(reader, text, accent, register, segmented):
    words = reader.read(text, accent, register, segmented).words
    spans = [span for word in words for span in word.spans]
    assert [text[start:end] for start, end in spans] == [word.source for word in words]
    assert all(a[1] <= b[0] for a, b in pairwise(spans))
    ignored = "[\\s\\-－‐‑]"
    assert re.sub(ignored, "", "".join(w.source for w in words)) == re.sub(ignored, "", text)
    characters = iter(s.han for word in words for s in word.syllables)
    assert all(character in characters for character in re.findall(f"[{HAN}]", text))


@given(texts=st.lists(TEXTS, max_size=4), pos=st.sampled_from(["", "Nb"]))
def test_read_words_keeps_any_words(reader, texts, pos):
    words = reader.read_words([Word(text, text, pos=pos) for text in texts], "quanzhou")
    assert [word.source for word in words] == texts


@given(first=TEXTS, second=TEXTS)
def test_any_two_texts_align_in_order(reader, first, second):
    pairs = align(reader, first, second)
    for side in (0, 1):
        starts = [pair[side].start for pair in pairs if pair[side]]
        assert starts == sorted(starts)


def test_a_long_text_with_no_punctuation(reader):
    sentence = reader.read("伊欲去學校讀冊" * 1500)
    assert sum(s.citation is not None for _, _, s in sentence.syllables()) == 10_500
