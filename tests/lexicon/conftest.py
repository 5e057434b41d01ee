import pytest

from taigilex.lexicon import Lexicon
from tests.install.conftest import full_home, home, mirror, tiny_root  # noqa: F401


@pytest.fixture
def lexicon(any_home):
    with Lexicon(any_home.lexicon) as lexicon:
        yield lexicon


@pytest.fixture
def builtin_lexicon(builtin_home):
    with Lexicon(builtin_home.lexicon) as lexicon:
        yield lexicon


@pytest.fixture
def packs_lexicon(packs_home):
    with Lexicon(packs_home.lexicon) as lexicon:
        yield lexicon
