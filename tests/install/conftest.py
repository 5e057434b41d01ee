import shutil

import pytest

from taigilex.install import pacing
from taigilex.install.setup import ensure_data, run_setup
from taigilex.paths import Home
from tests.install import tiny_packs


@pytest.fixture(scope="session")
def tiny_root(tmp_path_factory):
    root = tmp_path_factory.mktemp("tiny")
    tiny_packs.write(root)
    return root


@pytest.fixture
def slept(monkeypatch):
    """The downloader's sleeps, which take no time but move its clock on."""
    sleeps, now = [], [0.0]

    def sleep(seconds):
        sleeps.append(seconds)
        now[0] += seconds

    monkeypatch.setattr(pacing, "sleep", sleep)
    monkeypatch.setattr(pacing, "monotonic", lambda: now[0])
    return sleeps


@pytest.fixture
def mirror(tiny_root, tmp_path, monkeypatch):
    """A mirror of the tiny packs that the test may spoil."""
    tiny_packs.install(tiny_root, monkeypatch)
    return shutil.copytree(tiny_root / "mirror", tmp_path / "隨身碟 mirror")


@pytest.fixture
def home(mirror, tmp_path):
    """A home with built-in data, in a folder whose name is awkward in a URI."""
    home = Home(tmp_path / "陳 老師 #1 100%")
    ensure_data(home)
    return home


@pytest.fixture
def full_home(home, mirror):
    """A home with every pack, whose mirror has since been unplugged."""
    run_setup(home, ["dictionary", "voice", "noncommercial"], mirror)
    shutil.rmtree(mirror)
    return home
