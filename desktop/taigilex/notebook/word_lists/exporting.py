"""A word list as a CSV file."""

import csv
import os
from collections.abc import Iterable

from taigilex.documents import guard_cell, replacing
from taigilex.notebook.records import Item, OwnWord
from taigilex.phonology import Spelling, convert


def export_words(items: Iterable[Item | OwnWord], path: str | os.PathLike[str]) -> None:
    """Writes CSV in UTF-8 with the byte-order mark that Excel needs."""
    with replacing(path) as draft, draft.open("w", encoding="utf-8-sig", newline="") as file:
        # Quoting every cell keeps a semicolon from starting a new one where Excel splits there.
        writer = csv.writer(file, quoting=csv.QUOTE_ALL)
        writer.writerow(("han", "tailo", "poj", "mandarin", "english"))
        for item in items:
            tailo = convert(item.reading, Spelling.TAILO, Spelling.TAILO)
            poj = convert(item.reading, Spelling.TAILO, Spelling.POJ)
            writer.writerow(map(guard_cell, (item.han, tailo, poj, item.mandarin, item.english)))
