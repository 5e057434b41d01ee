"""Calibrates the translator's doubt on the MOE dev slice.

python -m benchmarks.translation.doubt --sources MIRROR

A choice is decided when the reference has either it or its rival, and not both. For each band of
margins this prints how often the rival was the one, and then the share of syllables marked.
"""

import argparse
from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence

from benchmarks.translation.quality import Setting, sides, translator_for
from taigilex.phonology import Accent
from taigilex.sentence import Doubt, Language, Register, Sentence
from taigilex.translation import Translator
from training.corpora import builds

_BANDS = (0.0, 0.5, 1.0, 1.5, 2.0, 3.0)


def marked_share(sentences: Sequence[Sentence]) -> float:
    doubts = [syllable.doubt for one in sentences for _, _, syllable in one.syllables()]
    return doubts.count(Doubt.WORD) / len(doubts)


def calibrate(translator: Translator, pairs: Sequence[builds.Pair]) -> None:
    sources, references = sides(pairs, Language.MANDARIN)
    decided: Counter[int] = Counter()
    lost: Counter[int] = Counter()
    for at, fragments, _ in translator.directions[Language.MANDARIN].translate(sources):
        for fragment in fragments:
            if fragment.rival:
                rival_won = fragment.rival.han in references[at]
                if rival_won != (fragment.target in references[at]):
                    band = bisect_right(_BANDS, fragment.margin) - 1
                    decided[band] += 1
                    lost[band] += rival_won
    for band in sorted(decided):
        share = lost[band] / decided[band]
        print(f"  margin from {_BANDS[band]}: the rival won {share:.0%} of {decided[band]}")
    sentences = translator.all_to_taiwanese(sources, Accent.COMMON, Register.COLLOQUIAL)
    print(f"  {marked_share(sentences):.1%} of syllables are marked")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    options = parser.parse_args()
    setting = Setting("dev", options.sources, options.cache)
    for build in ("built-in", "packs"):
        print(build)
        calibrate(translator_for(build, setting), builds.moe_examples("dev", options.sources))


if __name__ == "__main__":
    main()
