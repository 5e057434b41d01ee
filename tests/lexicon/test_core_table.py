"""The model-written word tables: their form, and their readings against the MOE dictionary."""

import csv
import re

import pytest

from taigilex.paths import shipped
from taigilex.text.han import (
    HAN,
)
from training.lexicon.check_core import (
    MOE_FOLDER,
    CheckedRow,
    Confirmation,
    Dictionary,
    DisagreementError,
    check,
    classifier_rows,
    core_rows,
    form_faults,
)

CORE_FILES = sorted((shipped("lexicon") / "core").glob("*.tsv"))
CKIP_TAGS = {
    "Caa", "Cbb", "D", "DE", "Dfa", "Di", "I", "Na", "Nb", "Nc", "Ncd", "Nd", "Nep", "Neqa", "Nes",
    "Neu", "Nf", "Ng", "Nh", "P", "SHI", "T", "VA", "VC", "VCL", "VD", "VE", "VG", "VH", "VJ", "VK",
    "V_2", "VF", "A",
}  # fmt: skip


@pytest.mark.parametrize("path", CORE_FILES, ids=lambda path: path.stem)
def test_every_line_has_its_four_columns(path):
    header, *lines = path.read_text(encoding="utf-8").splitlines()
    assert header == "mandarin\tpos\than\ttailo"
    for line in lines:
        mandarin, tag, han, _ = line.split("\t")
        assert re.fullmatch(f"[{HAN}]+", mandarin), line
        assert re.fullmatch(f"[{HAN}]+( [{HAN}]+)*", han), line
        assert tag in CKIP_TAGS, line


@pytest.mark.parametrize("rows", [core_rows, classifier_rows])
def test_rows_are_well_formed(rows):
    assert list(form_faults(rows())) == []


def test_the_tables_are_broad():
    defaults = {row.key: row.han.replace(" ", "") for row in reversed(core_rows())}
    assert sum(mandarin != han for mandarin, han in defaults.items()) >= 5000
    assert len(classifier_rows()) >= 500


@pytest.mark.packs
def test_the_moe_dictionary_confirms_every_row(sources):
    _, faults = check(core_rows() + classifier_rows(), Dictionary(sources / MOE_FOLDER))
    assert faults == []


@pytest.mark.parametrize(
    ("rows", "fault"),
    [
        ([("吃", "食", "tsiah")], "digit on every syllable"),
        ([("吃", "食", "chiah8")], "Tâi-lô"),
        ([("吃飯", "食飯", "tsiah8")], "differ in number"),
        ([("吃飯", "食飯", "tsiah8 png7")], "differ in number"),
        ([("吃", "食", "tsiah8")] * 2, "duplicate"),
        ([("走", "行", "kiann5"), ("吃", "食", "tsiah8"), ("走", "走", "tsau2")], "stands apart"),
    ],
)
def test_the_checker_finds_faults_of_form(rows, fault):
    ((_, reason),) = form_faults([CheckedRow("made-up.tsv", *row) for row in rows])
    assert fault in reason


@pytest.fixture
def dictionary(tmp_path):
    tables = {
        "詞目": [
            ("漢字", "羅馬字"),
            ("雞", "【白】ke/kue"),
            ("雞卵", "ke-nn̄g"),
            ("後日", "āu--ji̍t"),
        ],
        # The second sentence's checksum puts it in the test split.
        "例句": [("漢字", "羅馬字"), ("阮飼雞。", "Guán tshī ke."), ("咱顧鵝。", "Lán kòo gô.")],
        "異用字": [("漢字", "異用字"), ("雞卵", "雞蛋")],
    }
    for name, rows in tables.items():
        with (tmp_path / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
    return Dictionary(tmp_path)


@pytest.mark.parametrize(
    ("han", "tailo", "evidence"),
    [
        ("雞卵", "ke1-nng7", Confirmation.HEADWORD),
        ("飼 雞", "tshi7 ke1", Confirmation.EXAMPLE),
        ("飼雞", "tshi7-ke1", Confirmation.CHARACTERS),
    ],
)
def test_the_checker_names_its_evidence(dictionary, han, tailo, evidence):
    assert dictionary.confirm(han, tailo) is evidence


@pytest.mark.parametrize(
    ("han", "tailo", "reason"),
    [
        ("雞卵", "ke1-nng2", "reads 雞卵 as ke1-nng7"),
        ("雞", "kue1", "reads 雞 as ke1"),
        ("後日", "au7-jit8", "reads 後日 as au7--jit8"),
        ("雞蛋", "ke1-nng7", "writes 雞蛋 as 雞卵"),
        ("鵝", "go5", "reads 鵝 as nothing"),
    ],
)
def test_the_checker_reports_disagreements(dictionary, han, tailo, reason):
    with pytest.raises(DisagreementError, match=reason):
        dictionary.confirm(han, tailo)
