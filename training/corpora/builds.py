"""The held-out lexicons and the test and dev splits that training and the benchmarks share.

python -m training.corpora.builds --sources MIRROR       makes the held-out lexicons ahead of time
"""

import argparse
import hashlib
import os
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import Literal, NamedTuple

from taigilex.install import lexicon_db
from taigilex.install.manifest import pack_files
from taigilex.lexicon.importers.files import csv_rows
from taigilex.lexicon.importers.gather import HeldOut, news_lines
from training.corpora.options import add_sources

CACHE = Path(os.environ.get("TAIGILEX_BENCHMARK_CACHE") or "build/benchmarks")
NEWS_DEV_FROM, NEWS_TEST_FROM = 55_156, 57_156

Split = Literal["test", "dev"]


class Pair(NamedTuple):
    han: str
    reading: str
    mandarin: str


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_sources(parser)
    parser.add_argument("--cache", type=Path, default=CACHE, help="where built lexicons are kept")


def split_of(han: str) -> str:
    """Which split a MOE example belongs to: test, dev or train."""
    return {0: "test", 1: "dev"}.get(zlib.crc32(han.encode()) % 10, "train")


def mirror_files(packs: Iterable[str], sources: Path) -> dict[str, Path]:
    files = {file.name: file.inside(sources) for pack in packs for file in pack_files(pack)}
    for path in files.values():
        if not path.is_file():
            raise SystemExit(f"{path} is missing; give a mirror of the packs with --sources.")
    return files


def moe_examples(split: Split, sources: Path) -> list[Pair]:
    """The split's whole sentences, with the reading as the MOE prints it."""
    rows = csv_rows(mirror_files(["dictionary"], sources)["例句.csv"])
    return [
        Pair(*row[3:6])
        for row in rows
        if split_of(row[3]) == split and row[3].endswith(("。", "！", "？"))
    ]


def news_clauses(split: Split, sources: Path) -> list[Pair]:
    """The split's clauses, with spaces between the words as iCorpus has them."""
    lines = news_lines(mirror_files(["noncommercial"], sources))
    chosen = lines[NEWS_TEST_FROM:] if split == "test" else lines[NEWS_DEV_FROM:NEWS_TEST_FROM]
    return [Pair(han, reading, mandarin) for mandarin, han, reading in chosen]


def held_out(dev: bool) -> HeldOut:
    splits = ("test", "dev") if dev else ("test",)
    return HeldOut(lambda han: split_of(han) in splits, NEWS_DEV_FROM if dev else NEWS_TEST_FROM)


def held_out_lexicon(
    packs: Iterable[str] = ("dictionary",),
    dev: bool = False,
    sources: Path | None = None,
    cache: Path = CACHE,
) -> Path:
    """A lexicon that has not seen the test splits, nor with `dev` the dev splits."""
    packs = sorted(packs)
    if packs and not sources:
        raise SystemExit("Give a mirror of the packs with --sources.")
    name = "+".join(packs or ["builtin"]) + (".dev" if dev else ".test")
    path = cache / f"{name}.{_fingerprint()}.db"
    if not path.exists():
        cache.mkdir(parents=True, exist_ok=True)
        unfinished = cache / f"unfinished.{os.getpid()}"
        try:
            files = mirror_files(packs, sources) if sources else {}
            lexicon_db.build_lexicon(unfinished, packs, files, held_out=held_out(dev))
            for stale in cache.glob(f"{name}.*.db"):
                stale.unlink()
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)
    return path


def builtin_lexicon(cache: Path = CACHE) -> Path:
    return held_out_lexicon((), cache=cache)


def _fingerprint() -> str:
    """Changes with any code or table that a build uses, so that no figure is of a stale build."""
    package = Path(lexicon_db.__file__).parents[1]
    used = ("phonology", "text", "models", "lexicon", "reader", "tagger", "translation", "install")
    paths = [path for component in used for path in (package / component).rglob("*.*")]
    paths = [path for path in paths if path.suffix != ".pyc"]
    digest = hashlib.sha256()
    for path in sorted(paths):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:12]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_arguments(parser)
    parser.add_argument("--dev", action="store_true", help="leave out the dev splits too")
    options = parser.parse_args()
    print(builtin_lexicon(options.cache))
    for packs in (["dictionary"], ["dictionary", "noncommercial"]):
        print(held_out_lexicon(packs, options.dev, options.sources, options.cache))


if __name__ == "__main__":
    main()
