import json

import pytest

from taigilex.cli import main
from taigilex.reader.align import align
from taigilex.reader.align.matching import pair_up


def findings(reader, hanlo, romanisation):
    return [
        (pair.verdict, *(item.text if item else None for item in pair[:2]))
        for pair in align(reader, hanlo, romanisation)
        if pair.verdict != "agree"
    ]


@pytest.mark.parametrize(
    ("hanlo", "romanisation"),
    [
        ("我 beh4 去食飯。", "Góa beh khì chia̍h-pn̄g."),
        ("買火雞", "bué hé-kue"),
        ("2个人開 Costco 的卡", "nn̄g ê lâng khui Costco ê khah"),
        ("一个人，1945年", "1 e5 lang5, 1945 ni5"),
        ("新的", "sin e0"),
    ],
)
def test_texts_that_agree(reader, hanlo, romanisation):
    assert findings(reader, hanlo, romanisation) == []


@pytest.mark.parametrize(
    ("romanisation", "finding"),
    [
        ("guá beh khí gîn-hâng", ("tone", "去", "khí")),
        ("guá beh khì gîn-kiânn", ("word", "行", "kiânn")),
        ("lí beh khì gîn-hâng", ("different", "我", "lí")),
        ("guá behh khì gîn-hâng", ("different", "欲", "behh")),
        ("guá khì gîn-hâng", ("missing", "欲", None)),
        ("guá beh lâi khì gîn-hâng", ("extra", None, "lâi")),
    ],
)
def test_each_kind_of_slip_is_placed(reader, romanisation, finding):
    assert findings(reader, "我欲去銀行", romanisation) == [finding]


def test_an_unknown_character_is_not_called_right_or_wrong(reader):
    assert findings(reader, "𪚥", "tia̍t") == [("unknown", "𪚥", "tia̍t")]


def test_a_long_missing_passage_does_not_derail_the_rest():
    first = [str(n) for n in range(900)]
    second = first[:100] + first[500:]
    links = list(pair_up(first, second, lambda i, j: 1.3 * (first[i] != second[j])))
    assert [i for i, j in links if j is None] == list(range(100, 500))


def test_repeated_text_pairs_with_no_anchors():
    first = list("ab" * 150)
    links = list(pair_up(first, first[2:], lambda i, j: 1.3 * (first[i] != first[j])))
    assert sum(None in link for link in links) == 2


def test_the_command_names_line_column_and_fault(builtin_home, tmp_path, capsys):
    hanlo, romanisation = tmp_path / "漢羅.txt", tmp_path / "lô.txt"
    hanlo.write_text("你好\n食飯", encoding="utf-8")
    romanisation.write_text("lí hó\ntsia̍h-pńg", encoding="utf-8")
    command = ["--home", str(builtin_home.root), "align", str(hanlo), str(romanisation)]
    assert main([*command, "--files"]) == 0
    assert capsys.readouterr().out.splitlines() == [
        "2:2  食[飯]  飯 is pn̄g; pńg has another tone",
        "3 of 4 syllables agree.",
    ]
    assert main([*command, "--files", "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["disagreements"] == 1
    assert result["pairs"][3]["romanisation"] == {
        "text": "pńg",
        "tailo": "png2",
        "line": 2,
        "column": 8,
    }
    assert main(command) == 2
    assert "--files" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("hanlo", "romanisation"),
    [
        ("昨昏", "tsa̋ng"),
        ("啥人", "siáng"),
        ("伊是啥人的查某囝", "i sī siáng ê tsa̋u-kiánn"),
        ("拍毋見矣", "phàng-kìnn--ah"),
        ("差不多", "tsha̋u"),
    ],
)
def test_a_contraction_agrees(reader, hanlo, romanisation):
    assert findings(reader, hanlo, romanisation) == []


def test_another_words_contraction_does_not(reader):
    assert len(findings(reader, "昨昏", "siáng")) == 2
