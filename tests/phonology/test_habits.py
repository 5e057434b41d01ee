import pytest

from taigilex.phonology import convert


@pytest.mark.parametrize(
    ("source", "target", "text", "expected"),
    [
        ("tailo", "poj", "tsi̍t-puànn", "chi̍t-pòaⁿ"),
        ("tailo", "poj", "--honnh", "--hohⁿ"),
        ("tailo", "poj", "tsuí", "chúi"),
        ("tailo", "poj", "Ooh!", "O͘h!"),
        ("tailo", "poj", "kik-tōng", "kek-tōng"),
        ("tailo", "poj", "khuai3", "khoài"),
        ("poj", "tailo", "thô͘", "thôo"),
        ("poj", "tailo", "só.-chāi", "sóo-tsāi"),
        ("poj", "tailo", "hoaN-hi2", "huann-hí"),
        ("poj", "tailo", "chia̍h-pn\u035eg", "tsia̍h-pn̄g"),
        ("poj", "tailo", "hn\u0361g", "hn̂g"),
        ("poj", "tailo", "saᶰ", "sann"),
        ("poj", "tailo", "kȯ", "koo"),
        ("poj", "tailo", "kakī", "ka-kī"),
        ("zhuyin", "tailo", "ㄍㆦㆻ", "kok"),
        ("zhuyin", "tailo", "ㄏㄚㆻ\u0307", "ha̍k"),
        ("zhuyin", "tailo", "ㄏㄚㄍ˙", "ha̍k"),
        ("zhuyin", "tailo", "ㄉㄧㆭˊ", "tîng"),
        ("zhuyin", "tailo", "ㄙㄧˉ", "si"),
    ],
)
def test_other_ways_of_writing(source, target, text, expected):
    assert convert(text, source, target) == expected
