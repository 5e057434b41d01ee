from functools import cache

import pytest

from taigilex.lexicon import Lexicon
from taigilex.reader.reader import Reader
from taigilex.translation import Translator


@cache
def _translator(path):
    lexicon = Lexicon(path)
    return Translator(lexicon, Reader(lexicon))


@pytest.fixture(scope="session")
def translator(any_home):
    return _translator(any_home.lexicon)


@pytest.fixture(scope="session")
def builtin_translator(builtin_home):
    return _translator(builtin_home.lexicon)


@pytest.fixture(scope="session")
def packs_translator(packs_home):
    return _translator(packs_home.lexicon)
