"""Trains the language models that ship, on prose that is in no pack."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from sqlite_utils import Database

from taigilex.sentence import Language
from taigilex.translation.build.corpus import AlignedExample
from taigilex.translation.fluency import PROSE_STEP, prose_file, prose_model
from taigilex.translation.language_model import hashed, train_one
from taigilex.translation.symbols import BREAK, SENTENCE_ENDS, START, symbol_text
from training.corpora.tatoeba_mandarin import read_tatoeba_mandarin
from training.reader.survey import aligned_survey
from training.translation.respelling import Respeller

_LEAST_COUNTS = (2, 2, 3)
"""For each order from 2; chosen to keep the files small."""
_AFTER_A_SENTENCE = re.compile(f"(?<=[{SENTENCE_ENDS}])")


def taiwanese_prose(sources: Path, db: Database, examples: Sequence[AlignedExample]) -> str:
    respeller = Respeller(db, examples)
    clauses = (clause for text in aligned_survey(sources) for clause in text.clauses)
    return "".join([respeller.clause(clause) for clause in clauses])


def mandarin_prose(sources: Path) -> str:
    return "".join(map(symbol_text, dict.fromkeys(read_tatoeba_mandarin(sources))))


def save_prose(language: Language, text: str, out: Path) -> None:
    model = train_one(_AFTER_A_SENTENCE.sub(BREAK + START, text), _LEAST_COUNTS)
    # Of two n-grams with one hash, the shorter comes first and is kept.
    keys, rows = np.unique(hashed(model.keys), return_index=True)
    steps = np.round(model.values[rows].T / PROSE_STEP).astype(np.uint8, order="C")
    gaps = np.diff(keys.astype(np.intp), prepend=0)
    arrays = {"gaps": gaps.astype(np.min_scalar_type(gaps.max())), "steps": steps}
    prose_file(language).in_folder(out).save_arrays(arrays)
    prose_model.cache_clear()
