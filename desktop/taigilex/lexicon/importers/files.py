"""Reads the file formats that the sources come in."""

import csv
import gzip
import importlib.util
import re
from collections.abc import Iterator
from pathlib import Path

from python_calamine import CalamineWorkbook

from taigilex.errors import Code, DataError

_MANDARIN_BREAK = re.compile(r"[、，,;；/。！？]")
_MANDARIN_ASIDE = re.compile(r"（[^（）]*）|\([^()]*\)")
_PRIVATE_USE = re.compile("[\ue000-\uf8ff]")
_ENGLISH_BREAK = re.compile(r"(?:;|,(?!\d{3}))(?![^()]*\))")
# Cross-references and examples, which Embree types in numbered POJ among the English.
_ENGLISH_NOTE = re.compile(
    r"\s*(<[^<>]*>|\(\s*(cf|syn|col|lit|ant|phon var)\b[^()]*\d[^()]*\))", re.I
)


def csv_rows(path: Path) -> Iterator[list[str]]:
    """The rows after the header."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = csv.reader(file)
        next(rows, None)
        yield from ([cell.strip() for cell in row] for row in rows if row)


def csv_records(path: Path) -> Iterator[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        yield from csv.DictReader(file, restval="")


def own_rows(path: Path) -> Iterator[list[str]]:
    """The rows after the header of one of our own tab-separated tables."""
    lines = [line for line in path.read_text("utf-8-sig").splitlines() if line.strip()]
    rows = [line.split("\t") for line in lines if not line.startswith("#")]
    return ([cell.strip() for cell in row] for row in rows[1:])


def sheet_rows(path: Path, columns: int) -> Iterator[list[str]]:
    """The first columns of a workbook's first sheet. No other cell leaves this function."""
    with path.open("rb") as file:
        sheet = CalamineWorkbook.from_filelike(file).get_sheet_by_index(0)
    for row in sheet.iter_rows():
        cells = [str(cell).strip() for cell in row[:columns]]
        if any(cells):
            yield cells + [""] * (columns - len(cells))


def package_file(package: str, name: str, folder: str = "data") -> Path:
    """A data file of an installed package, found without running the package."""
    spec = importlib.util.find_spec(package)
    for root in (spec and spec.submodule_search_locations) or ():
        if (path := Path(root) / folder / name).is_file():
            return path
    raise DataError(
        f"The {package} package's {name} is missing; install Taigilex again.",
        code=Code.INSTALLATION_DAMAGED,
    )


def mandarin_glosses(text: str) -> tuple[str, ...]:
    pieces = map(str.strip, _MANDARIN_BREAK.split(_MANDARIN_ASIDE.sub("", text)))
    return tuple(piece for piece in pieces if piece and not _PRIVATE_USE.search(piece))


def whole_gloss(text: str) -> tuple[str, ...]:
    """For sources that give one gloss a row, whose commas are those of a saying."""
    text = _MANDARIN_ASIDE.sub("", text).strip()
    return (text,) if text and not _PRIVATE_USE.search(text) else ()


def english_glosses(text: str) -> tuple[str, ...]:
    pieces = _ENGLISH_BREAK.split(_ENGLISH_NOTE.sub("", text))
    return tuple(filter(None, map(str.strip, pieces)))


def english_forms_table() -> str:
    """LemmInflect's lines of a lemma, its part of speech and its forms, parted by commas."""
    path = package_file("lemminflect", "infl_lu.csv.gz", folder="resources")
    return gzip.decompress(path.read_bytes()).decode()
