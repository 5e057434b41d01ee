"""Tunes english/data/decoder.json on the dev splits.

python -m training.english --sources MIRROR
"""

import argparse
from collections.abc import Mapping

from taigilex.english.decoder.features import (
    CHOICE_FEATURES,
    WEIGHTS,
    Route,
    Weights,
    shipped_weights,
)
from taigilex.english.decoder.trust import Evidence
from taigilex.english.translating.translator import PairTranslator
from taigilex.lexicon import Lexicon
from training.corpora.builds import add_arguments, held_out_lexicon
from training.corpora.english_pairs import held_out_english
from training.english.samples import DevTranslator, dev_texts
from training.english.trust import fit_trust, judged_attempts
from training.english.tuning import TuningSample, tune


def save_weights(routes: Mapping[Route, Weights]) -> None:
    WEIGHTS.save_json(
        {
            route: {
                "option": weights.option._asdict(),
                "path": weights.path._asdict(),
                "choice": dict(zip(CHOICE_FEATURES, weights.choice, strict=True)),
                "guess": dict(zip(CHOICE_FEATURES, weights.guess, strict=True)),
                "trust": dict(zip(Evidence._fields, weights.trust, strict=True)),
            }
            for route, weights in routes.items()
        }
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_arguments(parser)
    parser.add_argument(
        "--rounds", type=int, default=2, help="0 keeps all but the weights of trust"
    )
    parser.add_argument("--route", type=Route, action="append", help="by default, all")
    options = parser.parse_args()
    path = held_out_english(options.sources, dev=True, cache=options.cache)
    lexicon = Lexicon(held_out_lexicon(sources=options.sources, cache=options.cache))
    weights = {route: shipped_weights(route) for route in Route}
    translator = DevTranslator(lexicon, PairTranslator(path, weights))
    for route in options.route or Route:
        if options.rounds:
            texts = dev_texts(route, options.sources)
            samples = [TuningSample(translator.source(text, route), ref) for text, ref in texts]
            weights[route] = tune(path, route, samples, options.rounds)
        trust = fit_trust(list(judged_attempts(translator, route)))
        weights[route] = weights[route]._replace(trust=trust)
        save_weights(weights)


if __name__ == "__main__":
    main()
