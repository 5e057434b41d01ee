import pytest

from taigilex.lexicon import Lexicon
from taigilex.reader.reader import Reader
from taigilex.sentence import word_reading


@pytest.fixture(scope="session")
def any_lexicon(any_home):
    with Lexicon(any_home.lexicon) as lexicon:
        yield lexicon


@pytest.fixture(scope="session")
def reader(any_lexicon):
    return Reader(any_lexicon)


@pytest.fixture(scope="session")
def said(reader):
    """The citation reading of a text, with a space between words."""

    def said(text, **options):
        readings = map(word_reading, reader.divide(text, **options))
        return " ".join(reading.numbered for reading in readings if reading)

    return said


@pytest.fixture(scope="session")
def sounds(said):
    """Only its syllables, however they are joined."""
    return lambda text, **options: " ".join(said(text, **options).replace("-", " ").split())
