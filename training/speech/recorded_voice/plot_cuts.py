"""Draw a random sample of a voice's takes.

python -m training.speech.recorded_voice.plot_cuts VOICE OUT.png
"""

import argparse
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from taigilex.speech.voicebank import Voicebank

_MARKS = {"release": "green", "boundary": "cyan", "coda": "orange", "start": "red", "end": "red"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("voice", type=Path)
    parser.add_argument("out", type=Path)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    voice = Voicebank.open(options.voice)
    random = np.random.default_rng(options.seed)
    figure = Figure(figsize=(20, 13), layout="tight")
    for panel, number in enumerate(random.permutation(len(voice))[:42].tolist(), 1):
        take, axes = voice.take(number), figure.add_subplot(6, 7, panel)
        sound = voice.sound(take)
        samples = sound.samples + 1e-5 * random.standard_normal(len(sound.samples))
        axes.specgram(samples, NFFT=96, noverlap=80, Fs=voice.rate, cmap="gray_r", vmin=-100)
        positions, hertz = sound.pitch(voice.rate)
        axes.plot(positions / voice.rate, 10 * hertz, "y.")
        for name, colour in _MARKS.items():
            axes.axvline(getattr(take, name) / voice.rate, color=colour, linewidth=1)
        axes.set(title=f"({take.before}) {take.toneless} ({take.after}) {take.cost:.1f}", yticks=[])
    figure.savefig(options.out)


if __name__ == "__main__":
    main()
