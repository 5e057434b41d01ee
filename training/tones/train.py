"""Train the tone-group network.

python -m training.tones.train PACKS BUILT_IN --sources MIRROR [--stages FOLDER]

Teachers learn the language from prose, and then the labels from the marked sentences. The shipped
network learns from their averaged answers, on those sentences and on many that nobody has marked.
"""

import argparse
import gc
import pickle
import random
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

import torch

from taigilex.tones.features import COLUMNS
from taigilex.tones.scoring import WEIGHTS
from taigilex.tones.slots import LABELS
from training.corpora.options import add_sources
from training.models.export import to_arrays
from training.models.options import add_out
from training.tones.corpus import COLUMN_NAMES, KnownKeys, gather
from training.tones.hard_cases import labelled, read_hard_cases
from training.tones.student import Teachers, studied, train_student
from training.tones.teachers import TUNINGS, pretrained, tuned

_Result = TypeVar("_Result")


def run_stage(
    folder: Path | None, name: str, make: Callable[[], _Result], seed: int = 0
) -> _Result:
    """Each stage has its own seed, so a run that is taken up again goes on as it would have."""
    path = folder / f"{name}.pickle" if folder else None
    if path and path.exists():
        return pickle.loads(path.read_bytes())
    print(name, flush=True)
    random.seed(seed)
    torch.manual_seed(seed)
    result = make()
    if path:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(pickle.dumps(result))
    return result


def train(lexicons: list[Path], sources: Path, stages: Path | None, out: Path) -> None:
    corpus = run_stage(stages, "corpus", lambda: gather(lexicons, sources))
    many = KnownKeys(corpus, len(COLUMN_NAMES), least_pair=3)
    start = run_stage(stages, "pretrained", lambda: pretrained(corpus, many))
    hard_cases = labelled([*corpus.examples, *corpus.prose], read_hard_cases())
    tune = partial(tuned, start, corpus, hard_cases, many)
    models = [
        run_stage(stages, f"teacher{seed}", partial(tune, tuning), seed)
        for seed, tuning in enumerate(TUNINGS)
    ]
    teachers = Teachers(models, many)
    beliefs = run_stage(stages, "beliefs", lambda: teachers.beliefs(studied(corpus)))
    fewer = KnownKeys(corpus, COLUMNS, least_pair=3)
    student = run_stage(stages, "student", lambda: train_student(corpus, teachers, beliefs, fewer))
    WEIGHTS.in_folder(out).save_arrays(to_arrays(student, fewer.keys, LABELS, COLUMNS))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicons", type=Path, nargs="+")
    add_sources(parser)
    add_out(parser, WEIGHTS)
    parser.add_argument(
        "--stages", type=Path, help="keep each stage in this folder, and skip those that are there"
    )
    arguments = parser.parse_args()
    gc.disable()  # millions of small objects live to the end
    torch.set_flush_denormal(True)
    train(arguments.lexicons, arguments.sources, arguments.stages, arguments.out)


if __name__ == "__main__":
    main()
