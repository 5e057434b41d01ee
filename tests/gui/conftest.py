"""A real window on real data, with a recorder in place of the loudspeaker."""

import shutil

import pytest

from taigilex.engine import Taigilex
from taigilex.gui.shell import starting
from taigilex.paths import Home
from tests.gui.user import User


@pytest.fixture(scope="session")
def engines(tmp_path_factory):
    """An engine on a copy of each home, shared because loading its models takes a second."""
    made = {}

    def engine(original):
        if original not in made:
            home = Home(tmp_path_factory.mktemp("window") / "我的 home")
            shutil.copytree(original.root, home.root, ignore=shutil.ignore_patterns("sources"))
            made[original] = Taigilex(home)
        return made[original]

    yield engine
    for each in made.values():
        each.close()


@pytest.fixture
def user_of(qtbot, monkeypatch, engines):
    users = []

    def make(original, **settings):
        engine = engines(original)
        _forget_everything(engine)
        monkeypatch.setattr(starting, "open_engine", lambda home, progress: engine)
        users.append(User(qtbot, engine.home, {"packs_offered": True, **settings}))
        return users[-1]

    yield make
    for each in users:
        each.leave()


@pytest.fixture
def user(user_of, builtin_home):
    return user_of(builtin_home)


@pytest.fixture
def packs_user(user_of, packs_home):
    return user_of(packs_home)


def _forget_everything(engine):
    notebook = engine.notebook
    for each in notebook.lists():
        notebook.remove_list(each.id)
    for word in notebook.own_words():
        notebook.remove_own_word(word.id)
    for card in notebook.flashcards.answered():
        notebook.flashcards.forget(card)
    notebook.clear_history()
    engine.refresh_user_words()
    (engine.home.root / "draft.txt").unlink(missing_ok=True)
