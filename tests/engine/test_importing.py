import pytest

from taigilex import Taigilex
from taigilex.engine.importing import import_word_list
from taigilex.notebook.word_lists import RemarkKind


@pytest.fixture
def engine(own_home):
    with Taigilex(own_home) as opened:
        yield opened


@pytest.mark.parametrize(
    ("content", "word", "kind"),
    [
        ("漢字,華語\n柑仔,橘子", ("柑仔", "kam1-a2", "橘子"), RemarkKind.GUESSED_READING),
        ("華語,台語\n狗,káu", ("狗", "kau2", "狗"), RemarkKind.GUESSED_CHARACTERS),
        ("羅馬字\nkau", ("kau", "kau1", ""), RemarkKind.NO_CHARACTERS),
        ("橘子,柑仔,kam-á", ("柑仔", "kam1-a2", "橘子"), RemarkKind.GUESSED_COLUMN),
    ],
)
def test_what_a_list_leaves_unsaid_is_guessed_and_reported(engine, tmp_path, content, word, kind):
    (tmp_path / "a.csv").write_text(content, "utf-8")
    added, remarks = import_word_list(engine, tmp_path / "a.csv")
    assert added == 1
    assert {remark.kind for remark in remarks} == {kind}
    assert [own[:3] for own in engine.notebook.own_words()] == [word]
