"""An `Item` as a row of the notebook: its first five fields, and any ids after them."""

import json
from typing import Any

from taigilex.notebook.records import Item
from taigilex.notebook.stored_sentences import MALFORMED, dump_sentence, load_sentence
from taigilex.text.cleaning import clean_text


def item_values(item: Item) -> tuple[str | None, ...]:
    sentence = json.dumps(dump_sentence(item.sentence)) if item.sentence else None
    return (*map(clean_text, item[:4]), sentence)


def item_from_row(row: tuple[Any, ...]) -> Item:
    item = Item(*row)
    try:
        return item._replace(sentence=load_sentence(json.loads(row[4])) if row[4] else None)
    except MALFORMED:
        return item._replace(sentence=None)  # its characters and reading still stand
