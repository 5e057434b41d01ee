"""How natural Distill-MOS finds each voice on MOE example sentences, from 1 to 5.

python -m benchmarks.speech.naturalness --sources DIR

It needs the `naturalness` extra. Tune with --split dev; keep the test split for the figure.
"""

import argparse
import importlib.util
import sys
from collections.abc import Iterable
from functools import cache
from types import ModuleType
from typing import Any

import numpy as np
import torch

from benchmarks.speech import voices
from benchmarks.speech.intelligibility import sentences
from taigilex.speech.audio import Audio
from taigilex.speech.filters import resample
from training.corpora import builds
from training.corpora.suisiann import read_clips

_RATE = 16000


@cache
def predictor() -> Any:
    if not importlib.util.find_spec("torchaudio"):  # imported there, but only to read files
        sys.modules["torchaudio"] = ModuleType("torchaudio")
    from distillmos import ConvTransformerSQAModel

    return ConvTransformerSQAModel().eval()


def report(name: str, sounds: Iterable[Audio]) -> None:
    """The predictor brings each sound to one peak level itself."""
    with torch.no_grad():
        inputs = (torch.tensor(resample(one.samples, one.rate, _RATE))[None] for one in sounds)
        scores = [predictor()(samples).item() for samples in inputs]
    error = np.std(scores) / len(scores) ** 0.5
    print(f"{name}: {np.mean(scores):.2f} ± {error:.2f} over {len(scores)} sentences")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    voices.add_arguments(parser)
    parser.add_argument("--split", choices=["test", "dev"], default="test")
    parser.add_argument("--sentences", type=int, default=50)
    parser.add_argument("--speaker", action="store_true", help="score her own clips as well")
    options = parser.parse_args()
    chosen = sentences(options.split, options.sources, options.sentences)
    with voices.synthesisers(options.voice, options.sources) as synthesisers:
        for synthesiser in synthesisers:
            report(synthesiser.voicebank.info.name, map(synthesiser.speak, chosen))
    if options.speaker:
        clips = read_clips(options.sources)
        clips = clips[:: len(clips) // options.sentences][: options.sentences]
        report("the speaker", (Audio(clip.samples(), _RATE) for clip in clips))


if __name__ == "__main__":
    main()
