"""Everyday Mandarin sentences by Tatoeba's contributors."""

from pathlib import Path

from taigilex.lexicon import to_traditional

_FILE = "13luoyu/Transformer-machine-translation/cmn.txt"


def read_tatoeba_mandarin(sources: Path) -> list[str]:
    """In Traditional characters; the file mixes both."""
    lines = (sources / _FILE).read_text(encoding="utf-8-sig").splitlines()
    mandarin = (line.split("\t")[1] for line in lines if "\t" in line)
    return to_traditional("\n".join(mandarin)).split("\n")
