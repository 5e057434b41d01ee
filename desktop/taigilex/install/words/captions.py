"""What each of the MOE's recordings says, from two files of the `dictionary` pack."""

from collections.abc import Iterator

from taigilex.install.fetch import Fetched
from taigilex.install.manifest import PackFile, left_out_words, pack_files
from taigilex.speech.recordings import Caption

_HEADWORDS, _EXAMPLES = "詞目.csv", "例句.csv"


def caption_files() -> list[PackFile]:
    return [file for file in pack_files("dictionary") if file.name in (_HEADWORDS, _EXAMPLES)]


def read_captions(files: Fetched) -> dict[str, Caption]:
    """By file name, headwords first, without the files that the audit left out."""
    left_out = left_out_words()
    return {each.name: each for each in _captions(files) if each.name not in left_out}


def _captions(files: Fetched) -> Iterator[Caption]:
    from taigilex.lexicon.importers.files import csv_rows
    from taigilex.lexicon.importers.moe import headword_han, headword_readings

    paths = {file.name: path for file, path in files.items()}
    for _, _, han, printed, _, stem in csv_rows(paths[_HEADWORDS]):
        if stem and (readings := headword_readings(printed)):
            # Of a/b she says only a; training/install/audit_words.py shows it.
            yield Caption(f"{stem}.mp3", headword_han(han), readings[0])
    for _, _, _, han, printed, _, stem in csv_rows(paths[_EXAMPLES]):
        if stem:
            yield Caption(f"{stem}.mp3", han, printed)
