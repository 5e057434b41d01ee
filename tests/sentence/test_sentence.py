import pytest
from hypothesis import given
from hypothesis import strategies as st

from taigilex.phonology import Spelling
from taigilex.sentence import (
    Alternative,
    Language,
    Sentence,
    SpokenSyllable,
    Word,
    WordKind,
    join_sentences,
    make_word,
    romanise,
    sentence_spans,
    to_json,
    word_reading,
)


def sentence(*parts):
    words = [
        make_word(part[0], *part)
        if isinstance(part, tuple)
        else Word(part, part, kind=WordKind.FOREIGN if part.isalpha() else WordKind.PUNCTUATION)
        for part in parts
    ]
    return Sentence("".join(word.han for word in words), Language.TAIWANESE, tuple(words))


def test_romanisation_is_spaced_and_capitalised_as_latin_script_is():
    said = sentence(
        ("伊", "i1"), ("講", "kong2"), "：", "「", ("好", "ho2"), ("矣", "--ah4"), "！", "」",
        ("用", "iong7"), "Line", "。",
    )  # fmt: skip
    assert romanise(said, Spelling.POJ) == "I kóng: “Hó--ah!” Iōng Line."


def test_a_lone_word_takes_no_capital():
    assert romanise(sentence(("食飯", "tsiah8-png7")), Spelling.POJ) == "chia̍h-pn̄g"


def test_an_unknown_character_is_shown_and_null_in_json():
    said = sentence(("龘", None))
    assert romanise(said, Spelling.TAILO) == "[龘]"
    assert word_reading(said.words[0]) is None
    syllable = to_json(said)["words"][0]["syllables"][0]
    assert (syllable["han"], syllable["tailo"], syllable["spoken"]) == ("龘", None, None)


def test_characters_go_to_their_syllables_in_han_lo():
    assert [s.han for s in make_word("", "a2無", "a2-bo5").syllables] == ["", "無"]


@pytest.mark.parametrize(
    ("text", "pieces"),
    [
        ("伊講：「好！」我就行。\n\n3.5斤", ["伊講：「好！」", "我就行。", "3.5斤"]),
        ("Lí hó. Thô. ê sek.", ["Lí hó.", "Thô. ê sek."]),
    ],
)
def test_sentences_end_where_a_reader_would_end_them(text, pieces):
    assert [
        piece for start, end in sentence_spans(text) if (piece := text[start:end].strip())
    ] == pieces


@given(st.text("好，。 a.」\n", max_size=40), st.integers(1, 60))
def test_spans_cover_the_text_in_bounded_pieces(text, times):
    text *= times
    pieces = [text[start:end] for start, end in sentence_spans(text)]
    assert "".join(pieces) == text
    assert all(0 < len(piece) <= 401 for piece in pieces)


def test_joining_moves_spans_along():
    one = Sentence("好", Language.TAIWANESE, (make_word("好", "好", "ho2", spans=((0, 1),)),))
    assert [word.spans for word in join_sentences([one, one]).words] == [((0, 1),), ((1, 2),)]


@given(st.text())
def test_any_text_in_a_word_survives_as_json(text):
    syllables = (SpokenSyllable(text, None, None),)
    others = (Alternative(text, text),)
    word = Word(text, text, syllables, alternatives=others, mandarin=text, english=text)
    (record,) = to_json(Sentence(text, Language.TAIWANESE, (word,)))["words"]
    assert record["source"] == record["han"] == record["syllables"][0]["han"] == text
    assert record["alternatives"] == [{"han": text, "tailo": text or None}]
    assert record["english"] == record.get("mandarin") == (text or None)
