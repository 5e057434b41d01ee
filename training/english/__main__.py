"""Tunes english/data/decoder.json on the dev splits.

python -m training.english --sources MIRROR
"""

import argparse

from taigilex.english.decoder.features import WEIGHTS, Route, shipped_weights
from taigilex.english.store.records import Corpus
from taigilex.english.translating.translator import PairTranslator
from training.corpora.builds import add_arguments
from training.corpora.english_pairs import held_out_english, read_packs, split_pairs
from training.english.trust import fit_trust
from training.english.tuning import Sample, tune

_LONGEST = 16  # tokens; longer sentences take most of the time, and teach no more


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_arguments(parser)
    parser.add_argument(
        "--rounds", type=int, default=2, help="0 keeps all but the weights of trust"
    )
    parser.add_argument("--route", type=Route, action="append", help="by default, all")
    options = parser.parse_args()
    path = held_out_english(options.sources, dev=True, cache=options.cache)
    packs, reader, saved = read_packs(options.sources), PairTranslator(path), WEIGHTS.json()
    for route in options.route or Route:
        corpus = Corpus.CANTONESE if route == Route.FROM_CANTONESE else Corpus.EVERYDAY
        texts = [(pair.chinese, pair.english) for pair in split_pairs(packs, "dev", corpus)]
        texts = [(b, a) if route == Route.FROM_ENGLISH else (a, b) for a, b in texts]
        samples = [Sample(reader.tokens(source, route), target) for source, target in texts]
        samples = [sample for sample in samples if len(sample.tokens) <= _LONGEST]
        weights = (
            tune(path, route, samples, options.rounds) if options.rounds else shipped_weights(route)
        )
        trust = fit_trust(PairTranslator(path, {route: weights}), route, samples)
        saved[route] = {
            "option": weights.option._asdict(),
            "path": weights.path._asdict(),
            "trust": trust._asdict(),
        }
        WEIGHTS.save_json(saved)


if __name__ == "__main__":
    main()
