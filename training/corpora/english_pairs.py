"""The splits of the sentence pairs, and builds of english.db that have not seen them."""

import csv
import hashlib
import os
import zlib
from pathlib import Path
from typing import NamedTuple

from taigilex.english.build.database import build_english
from taigilex.english.build.sources import Sources, read_sources
from taigilex.english.store.records import Corpus, SentencePair
from taigilex.install.manifest import pack_files
from taigilex.paths import shipped
from training.corpora.builds import CACHE, Split, mirror_files

PACKS = ("english", "cantonese")
_BASIC_VOCABULARY = "ChhoeTaigi_TaioanPehoeKichhooGiku.csv"


class BasicExample(NamedTuple):
    romanisation: str
    english: str


def read_packs(sources: Path) -> Sources:
    return read_sources([file.inside(sources) for pack in PACKS for file in pack_files(pack)])


def split_pairs(packs: Sources, split: Split, corpus: Corpus) -> list[SentencePair]:
    """Cantonese has a test split and a dev split, and the model-written pairs only a dev split."""
    divisor, remainder = (
        (5, 0) if split == "test" else (10, 1) if corpus == Corpus.CANTONESE else (6, 1)
    )
    return [
        pair
        for pair in packs.pairs
        if pair.corpus == corpus and zlib.crc32(pair.english.encode()) % divisor == remainder
    ]


def basic_examples(sources: Path) -> list[BasicExample]:
    """Basic Vocabulary's rows with one example, which are the test set for Taiwanese."""
    path = mirror_files(["dictionary"], sources)[_BASIC_VOCABULARY]
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = [(row["LekuPoj"].strip(), row["LekuEngbun"].strip()) for row in csv.DictReader(file)]
    single = (row for row in rows if all(row) and not {"/", "\\"} & set("".join(row)))
    return [BasicExample(*row) for row in single]


def held_out_english(sources: Path, dev: bool = False, cache: Path = CACHE) -> Path:
    """Without any pair whose English is in a test set, nor with `dev` in a dev set."""
    name = "english.dev" if dev else "english.test"
    path = cache / f"{name}.{_fingerprint()}.db"
    if not path.exists():
        packs = read_packs(sources)
        hidden = split_pairs(packs, "test", Corpus.CANTONESE)
        for corpus in (Corpus.CANTONESE, Corpus.EVERYDAY) if dev else ():
            hidden += split_pairs(packs, "dev", corpus)
        english = {each.english for each in hidden} | {
            each.english for each in basic_examples(sources)
        }
        cache.mkdir(parents=True, exist_ok=True)
        unfinished = cache / f"unfinished.{os.getpid()}"
        try:
            kept = [pair for pair in packs.pairs if pair.english not in english]
            build_english(unfinished, PACKS, packs._replace(pairs=kept))
            for stale in cache.glob(f"{name}.*.db"):
                stale.unlink()
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)
    return path


def _fingerprint() -> str:
    """Changes with the code and tables that a build uses."""
    component = shipped("english").parent
    patterns = ("build/*.py", "tokens/*.py", "store/*.py", "data/everyday/*", "data/*-words.tsv")
    paths = sorted(path for pattern in patterns for path in component.glob(pattern))
    return hashlib.sha256(b"".join(map(Path.read_bytes, paths))).hexdigest()[:12]
