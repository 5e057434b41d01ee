import os
from pathlib import Path

import pytest
from fontTools.ttLib import TTFont

from taigilex.exports.fonts import font_files
from taigilex.text.han import han_characters
from training.corpora.builds import mirror_files


def undrawn(text):
    ours = set().union(*(TTFont(file, lazy=True).getBestCmap() for file in font_files()))
    return {character for character in han_characters(text) if ord(character) not in ours}


def test_variant_characters_are_drawn():
    assert undrawn("𣍐𢻷𤞚𠕆\U0003fffd") == {"\U0003fffd"}


@pytest.mark.packs
@pytest.mark.parametrize("name", ["詞目.csv", "異用字.csv", "例句.csv", "義項.csv"])
def test_every_character_of_the_moe_dictionary_is_drawn(name):
    path = mirror_files(["dictionary"], Path(os.environ["TAIGILEX_SOURCES"]))[name]
    assert undrawn(path.read_text(encoding="utf-8")) == set()
