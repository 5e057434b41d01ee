"""Fixtures that all tests share. Each home is built once a run, and tests must not write to it."""

import os
import shutil
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from taigilex.paths import Home

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=100,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")

SOURCES = os.environ.get("TAIGILEX_SOURCES")


def pytest_runtest_setup(item):
    if item.get_closest_marker("packs") and not SOURCES:
        pytest.skip("TAIGILEX_SOURCES is not set")


@pytest.fixture(autouse=True)
def _keep_out_of_the_users_home(monkeypatch, tmp_path):
    monkeypatch.setenv("TAIGILEX_HOME", str(tmp_path / "default home"))


@pytest.fixture(scope="session")
def sources():
    """The mirror of the packs."""
    if not SOURCES:
        pytest.skip("TAIGILEX_SOURCES is not set")
    return Path(SOURCES).absolute()


def _home(tmp_path_factory, name):
    """A new folder, or one under TAIGILEX_TEST_HOMES, where built data is kept between runs."""
    kept = os.environ.get("TAIGILEX_TEST_HOMES")
    return Home(Path(kept) / name if kept else tmp_path_factory.mktemp(name) / "台語 home")


@pytest.fixture(scope="session")
def builtin_home(tmp_path_factory):
    home = _home(tmp_path_factory, "builtin")
    if not home.lexicon.exists():
        from taigilex.install.setup import ensure_data

        ensure_data(home)
    return home


@pytest.fixture(scope="session")
def packs_home(tmp_path_factory, sources):
    home = _home(tmp_path_factory, "packs")
    if not home.lexicon.exists():
        from taigilex.install.setup import run_setup

        run_setup(home, ["dictionary", "voice"], sources)
    return home


@pytest.fixture(scope="session", params=["builtin", pytest.param("packs", marks=pytest.mark.packs)])
def any_home(request):
    """Built-in data, then the packs."""
    return request.getfixturevalue(f"{request.param}_home")


@pytest.fixture
def own_home(builtin_home, tmp_path):
    """A copy of the built-in home that the test may change."""
    home = Home(tmp_path / "我的 home")
    shutil.copytree(builtin_home.root, home.root)
    return home


@pytest.fixture(scope="session")
def engine(builtin_home):
    from taigilex import Taigilex

    with Taigilex(builtin_home) as engine:
        yield engine


@pytest.fixture(scope="session")
def any_engine(any_home):
    from taigilex import Taigilex

    with Taigilex(any_home) as engine:
        yield engine


@pytest.fixture(scope="session")
def english_home(builtin_home, tmp_path_factory):
    """Built-in data, and in place of the English packs a build from the model-written pairs."""
    from tests.english import small_builds

    home = Home(tmp_path_factory.mktemp("english") / "home")
    shutil.copytree(builtin_home.root, home.root)
    small_builds.everyday(home.english)
    return home


@pytest.fixture(scope="session")
def english_engine(english_home):
    from taigilex import Taigilex

    with Taigilex(english_home) as engine:
        yield engine
