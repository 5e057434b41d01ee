"""The splits of the sentence pairs, and builds of english.db that have not seen them."""

import hashlib
import os
import re
import zlib
from pathlib import Path

from taigilex.english.build.database import build_english
from taigilex.english.build.sources import (
    BASIC_VOCABULARY,
    TATOEBA,
    BasicExample,
    Sources,
    basic_pair,
    grouped_examples,
    read_sources,
)  # fmt: skip
from taigilex.english.store.records import Corpus, SentencePair
from taigilex.english.tokens.word_lists import MODEL_WRITTEN, read_folder
from taigilex.install.manifest import pack_files
from taigilex.lexicon.importers.files import csv_records
from taigilex.paths import shipped
from training.corpora.builds import CACHE, Split, mirror_files

PACKS = ("english", "cantonese")
_WRITTEN_PER_DEV = 8


def read_packs(sources: Path) -> Sources:
    return read_sources([file.inside(sources) for pack in PACKS for file in pack_files(pack)])


def cantonese_pairs(packs: Sources, split: Split) -> list[SentencePair]:
    """Tatoeba's."""
    divisor, remainder = (5, 0) if split == "test" else (10, 1)
    return [
        pair
        for pair in packs.pairs
        if pair.corpus == Corpus.CANTONESE
        and pair.credit != MODEL_WRITTEN
        and zlib.crc32(pair.english.encode()) % divisor == remainder
    ]


def written_dev(folder: str) -> list[list[str]]:
    """The dev split of a folder of model-written rows, whose last column is English."""
    rows = read_folder(folder)
    return [row for row in rows if zlib.crc32(row[-1].encode()) % _WRITTEN_PER_DEV == 1]


def basic_examples(sources: Path, split: Split) -> list[BasicExample]:
    """Basic Vocabulary's rows with one example are the test set, and those with several, dev."""
    path = mirror_files(["dictionary"], sources)[BASIC_VOCABULARY]
    columns = "LekuPoj", "LekuHoabun", "LekuEngbun"
    rows = (BasicExample(*(row[name].strip() for name in columns)) for row in csv_records(path))
    test = [
        row
        for row in rows
        if row.romanisation
        and row.english
        and not {"/", "\\"} & set(row.romanisation + row.english)
    ]
    if split == "test":
        return test
    tested = {_bare(text) for row in test for text in (row.romanisation, row.english)}
    return [row for row in grouped_examples(path) if tested.isdisjoint(map(_bare, row))]


def _bare(text: str) -> str:
    return re.sub(r"\W", "", text.lower())


def without_held_out(packs: Sources, sources: Path, dev: bool) -> Sources:
    """No pair has a held-out sentence's English. Nor, but for Tatoeba's, has it its source."""
    splits: list[Split] = ["test", "dev"] if dev else ["test"]
    hidden = [pair[1:3] for split in splits for pair in cantonese_pairs(packs, split)]
    examples = [each for split in splits for each in basic_examples(sources, split)]
    hidden += [(each.mandarin, each.english) for each in examples]
    hidden += [basic_pair(each)[1:3] for each in examples]
    for folder in ("everyday-cantonese", "everyday-taiwanese") if dev else ():
        hidden += [(row[-2], row[-1]) for row in written_dev(folder)]
    path = mirror_files(["dictionary"], sources)[BASIC_VOCABULARY]
    repeating_a_test = set(grouped_examples(path)).difference(basic_examples(sources, "dev"))
    hidden += [basic_pair(each)[1:3] for each in repeating_a_test]
    english = {english for _, english in hidden}
    either = {_bare(text) for pair in hidden for text in pair}
    return packs._replace(
        pairs=[
            pair
            for pair in packs.pairs
            if pair.english not in english
            and (pair.credit.startswith(TATOEBA) or either.isdisjoint(map(_bare, pair[1:3])))
        ]
    )


def held_out_english(sources: Path, dev: bool = False, cache: Path = CACHE) -> Path:
    """Without any pair whose English is in a test set, nor with `dev` in a dev set."""
    name = "english.dev" if dev else "english.test"
    path = cache / f"{name}.{_fingerprint()}.db"
    if not path.exists():
        cache.mkdir(parents=True, exist_ok=True)
        unfinished = cache / f"unfinished.{os.getpid()}"
        try:
            build_english(unfinished, PACKS, without_held_out(read_packs(sources), sources, dev))
            for stale in cache.glob(f"{name}.*.db"):
                stale.unlink()
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)
    return path


def _fingerprint() -> str:
    """Changes with the code and tables that a build uses."""
    component = shipped("english").parent
    patterns = ("build/*.py", "tokens/*.py", "store/*.py", "data/every*/*", "data/*-words.tsv")
    paths = sorted(path for pattern in patterns for path in component.glob(pattern))
    return hashlib.sha256(b"".join(map(Path.read_bytes, paths))).hexdigest()[:12]
