import shutil

import sqlite_utils

from taigilex.lexicon import Lexicon
from taigilex.reader import build as reader_model
from taigilex.reader.build.corpus import example_clauses
from taigilex.reader.reader import Reader
from taigilex.sentence import word_reading


def test_an_example_is_cut_into_clauses_only_if_it_lines_up():
    first, second = example_clauses("天光矣，緊起床。", "Thinn kng--ah, kín khí-tshn̂g.")
    assert (first.reading(0, 3), second.reading(0, 3)) == ("thinn1 kng1--ah4", "kin2 khi2-tshng5")
    assert example_clauses("天光矣", "thinn kng") == []


def test_the_examples_teach_new_words_and_readings_in_context(builtin_home, tmp_path):
    path = shutil.copy(builtin_home.lexicon, tmp_path / "lexicon.db")
    db = sqlite_utils.Database(path)
    taught = [("貓長", "niau tiông"), ("狗長", "káu tn̂g"), ("𪚥龜", "tia̍t-ku")] * 20
    rows = (
        {"han": h, "reading": r, "mandarin": "", "english": "", "source": "moe"} for h, r in taught
    )
    db["examples"].insert_all(rows)
    reader_model.build(db)
    db.close()
    with Lexicon(path) as lexicon:
        words = Reader(lexicon).divide("貓長，狗長，𪚥龜")
    sounds = [s.numbered for word in words if word.syllables for s in word_reading(word).syllables]
    assert sounds == ["niau1", "tiong5", "kau2", "tng5", "tiat8", "ku1"]
