"""Trains the reader's weights on the MOE's examples, less the test split, and on prose.

python -m training.reader --built-in BUILT_IN --packs PACKS --sources MIRROR

`python -m training.corpora.builds --sources MIRROR` makes both lexicons.
"""

import argparse
import gc
import sqlite3
from collections import Counter
from pathlib import Path

from taigilex.reader.build.listing import Listing, WordKey, list_words
from taigilex.reader.tables import LITERARY, PROSE, USAGE, WEIGHTS, packed
from training.corpora.builds import split_of
from training.corpora.essays import split_essays
from training.corpora.options import add_sources
from training.models.options import add_out
from training.reader.accents import OtherAccents
from training.reader.literary import train_literary
from training.reader.prose import hashed, prose_counts
from training.reader.romanising import romanised, spelt_essays, spelt_survey
from training.reader.samples import (
    DividedExample,
    divider_of,
    example_samples,
    read_examples,
    survey_samples,
    usage,
)
from training.reader.spellings import MoeCharacters
from training.reader.stages import train_weights
from training.reader.survey import aligned_survey


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--built-in", type=Path, required=True, help="a lexicon with no packs")
    parser.add_argument("--packs", type=Path, required=True, help="one with the dictionary pack")
    add_sources(parser)
    add_out(parser, WEIGHTS)
    options = parser.parse_args()
    gc.disable()  # millions of lattice edges stay alive, and none is garbage
    built_in, packs = dictionaries = _copy(options.built_in), _copy(options.packs)
    listings = list_words(built_in), list_words(packs)
    examples = [e for e in read_examples(packs) if split_of(e.han) != "test"]
    texts = list(aligned_survey(options.sources))
    counted = (text for text in texts if not text.held_out)
    prose = prose_counts(counted, listings, usage(examples, listings[1]))
    LITERARY.in_folder(options.out).save_json(train_literary(built_in, packs))
    USAGE.in_folder(options.out).save_json(hashed(_usage(examples, listings[0])))
    PROSE.in_folder(options.out).save_json(hashed(prose))

    accents = OtherAccents(packs)
    pairs = zip(dictionaries, listings, strict=True)
    dividers = [divider_of(dictionary, listing, examples, prose) for dictionary, listing in pairs]
    samples = list(survey_samples(dividers, texts, accents))
    samples += romanised(dividers, spelt_survey(texts, MoeCharacters(listings[1])))
    essays, _ = split_essays(options.sources)
    samples += romanised(dividers, spelt_essays(essays, dividers[1], len(texts) + 1))
    for dictionary in dictionaries:
        samples += example_samples(dictionary, examples, prose, accents)
    WEIGHTS.in_folder(options.out).save_arrays(packed(train_weights(samples)))


def _copy(path: Path) -> sqlite3.Connection:
    """In memory, since training rewrites the reader's tables."""
    connection = sqlite3.connect(":memory:")
    connection.deserialize(path.read_bytes())
    return connection


def _usage(examples: list[DividedExample], built_in: Listing) -> Counter[WordKey]:
    """The core table may come to list a common word, so those are kept too."""
    counts = usage(examples, built_in).items()
    return Counter({key: count for key, count in counts if key in built_in.words or count > 2})


if __name__ == "__main__":
    main()
