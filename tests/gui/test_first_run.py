import pytest

from taigilex.gui.shell.first_run import FirstRun
from taigilex.phonology import Spelling


@pytest.fixture
def newcomer(user):
    user.leave()
    user.home.settings.unlink()
    user.start()
    return user


def is_asked(user):
    return any(dialog.isVisible() for dialog in user.window.findChildren(FirstRun))


def test_the_choices_take_effect_and_are_asked_once(newcomer):
    assert "schools in Taiwan" in newcomer.sees(newcomer.dialog(FirstRun))
    newcomer.button("Tâi-lô").click()
    newcomer.button("繁體中文").click()
    newcomer.wait()
    newcomer.click("開始", newcomer.dialog(FirstRun))
    assert newcomer.window.banner.isVisible()
    newcomer.restart()
    assert not is_asked(newcomer)
    settings = newcomer.session.settings
    assert (settings.language, settings.spelling) == ("zh_TW", Spelling.TAILO)


def test_it_can_be_skipped(newcomer):
    newcomer.click("Skip", newcomer.dialog(FirstRun))
    newcomer.restart()
    assert not is_asked(newcomer)
    assert newcomer.session.settings.language == "system"


def test_someone_with_settings_is_not_asked(user):
    assert not is_asked(user)
