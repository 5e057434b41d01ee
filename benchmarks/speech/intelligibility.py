"""How many of each voice's syllables a recogniser mishears, on MOE example sentences.

python -m benchmarks.speech.intelligibility --sources DIR --ear PATH/ear.py

The syllables are the dictionary's own, so that reading errors do not count against a voice.
Look for faults with --split dev, which lists the commonest; keep the test split for the figure.
"""

import argparse
import difflib
import runpy
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from benchmarks.speech import voices
from taigilex.sentence import Sentence
from training.corpora import builds


def sentences(split: builds.Split, sources: Path, count: int) -> list[Sentence]:
    """Spread evenly over the split, which is in the order of the headwords."""
    read = (voices.sentence_from(pair.reading) for pair in builds.moe_examples(split, sources))
    usable = [sentence for sentence in read if sentence]
    return list(islice(usable, 0, None, max(len(usable) // count, 1)))[:count]


def toneless(sentence: Sentence) -> list[str]:
    return [s.citation.toneless for _, _, s in sentence.syllables() if s.citation]


def mishearings(heard: list[str], said: list[str]) -> Iterator[str]:
    folded = [[s.removesuffix("h").replace("j", "l") for s in own] for own in (said, heard)]
    for kind, a, b, c, d in difflib.SequenceMatcher(None, folded[0], folded[1]).get_opcodes():
        if kind != "equal":
            yield f"{' '.join(said[a:b])} > {' '.join(heard[c:d])}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    voices.add_arguments(parser)
    parser.add_argument(
        "--ear", type=Path, required=True, help="a Python file that defines hear and error_rate"
    )
    parser.add_argument("--split", choices=["test", "dev"], default="test")
    parser.add_argument("--sentences", type=int, default=200)
    parser.add_argument("--speed", type=float, default=1.0)
    options = parser.parse_args()
    if not options.ear.is_file():
        raise SystemExit(f"{options.ear} is missing; give the recogniser's path with --ear.")
    ear = runpy.run_path(str(options.ear))
    chosen = sentences(options.split, options.sources, options.sentences)
    said = [toneless(sentence) for sentence in chosen]
    different = {s.citation for one in chosen for _, _, s in one.syllables() if s.citation}
    alone = [voices.lone(syllable) for syllable in sorted(different)]
    with voices.synthesisers(options.voice, options.sources) as synthesisers:
        for synthesiser in synthesisers:
            spoken = (synthesiser.speak(sentence, options.speed) for sentence in chosen)
            heard = [ear["hear"](audio.samples, audio.rate) for audio in spoken]
            print(
                f"{synthesiser.voicebank.info.name}: {ear['error_rate'](heard, said):.1f}% of "
                f"{sum(map(len, said))} syllables misheard in {len(said)} {options.split} sentences"
            )
            lone = [synthesiser.speak(sentence) for sentence in alone]
            rate = ear["error_rate"](
                [ear["hear"](audio.samples, audio.rate) for audio in lone], [*map(toneless, alone)]
            )
            print(f"  {rate:.1f}% of their {len(alone)} different syllables, each spoken alone")
            if options.split == "dev":
                pairs = zip(heard, said, strict=True)
                faults = Counter(fault for pair in pairs for fault in mishearings(*pair))
                print("; ".join(f"{fault} ({n})" for fault, n in faults.most_common(60)))


if __name__ == "__main__":
    main()
