"""Makes every weights file in translation/data/. The test splits are never read.

python -m training.translation --sources MIRROR [--out FOLDER] [--from LANGUAGE] [PART ...]

The parts are prose, which the others need, builtin, everyday and news.
"""

import argparse
import gc
from pathlib import Path

from taigilex.sentence import MANDARIN_AND_TAIWANESE, Language
from taigilex.translation.weights import FOLDER, Domain
from training.corpora import builds
from training.translation import prose, tuning
from training.translation.data import TuningData

_PROSE = "prose"


def make_prose(data: TuningData) -> None:
    taiwanese = prose.taiwanese_prose(data.sources, data.lexicon(Domain.EVERYDAY), data.examples)
    prose.save_prose(Language.TAIWANESE, taiwanese, data.out)
    prose.save_prose(Language.MANDARIN, prose.mandarin_prose(data.sources), data.out)


def tune_domain(data: TuningData, language: Language, domain: Domain) -> None:
    folds = {Domain.BUILTIN: data.builtin_cases, Domain.EVERYDAY: data.everyday_cases}
    training = list(folds[domain](language)) if domain in folds else []
    dev = data.dev_cases(language, domain)
    weights = tuning.tune(training or dev, domain)
    tuning.save(weights, dev[0], domain, data.out)
    score, seen = tuning.bleu(dev, weights), "not tuned on it" if training else "tuned on it"
    print(f"from {language}, {domain}: dev BLEU {score:.2f} ({seen})", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    parser.add_argument("parts", nargs="*", default=[_PROSE, *Domain])
    parser.add_argument("--out", type=Path, default=FOLDER, help="by default, the shipped folder")
    parser.add_argument("--sample", type=int, help="for a trial, use only so many sentences")
    parser.add_argument("--from", dest="language", type=Language, help="only this source language")
    options = parser.parse_args()
    if unknown := set(options.parts) - {_PROSE, *Domain}:
        parser.error(f"there is no part called {', '.join(sorted(unknown))}")
    if options.sample is not None and options.out == FOLDER:
        parser.error("a trial with --sample needs --out, or it would replace the shipped weights")
    gc.disable()  # millions of edges stay alive, and searching them would double the time
    data = TuningData(options.sources, options.cache, options.out, options.sample)
    if _PROSE in options.parts:
        make_prose(data)
    for language in [options.language] if options.language else MANDARIN_AND_TAIWANESE:
        for domain in Domain:
            if domain in options.parts:
                tune_domain(data, language, domain)


if __name__ == "__main__":
    main()
