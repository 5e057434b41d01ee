import pytest
from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QApplication

from taigilex.gui.columns.style import Row
from taigilex.gui.widgets.example import ExampleRow


def test_a_mandarin_word_is_found_shown_and_spoken(user_of, any_home):
    user = user_of(any_home)
    tab = user.look_up("今天")
    assert user.window.windowTitle() == "Taigilex"
    assert tab.results.rows[0][:2] == ("今仔日", "kin-á-ji̍t")
    assert "CC BY" in user.sees(tab.entry_page)
    user.press("Return")
    assert user.hears() == "kin7 a1 jit8"
    user.click_syllable(tab.entry_page.headword, 0, 0, Row.CITATION)
    assert user.hears() == "kin1"
    user.click_syllable(tab.entry_page.headword, 0, 0, Row.SPOKEN)
    assert user.hears() == "kin7"


def test_results_follow_the_last_keystroke_and_the_arrows(user):
    tab = user.look_up("tsiah png")
    assert tab.entry_page.entry.han == "食飯"
    user.look_up("食*")
    assert len(tab.entries) > 20
    user.press("Down")
    assert tab.entry_page.entry == tab.entries[1]
    user.click_row(tab.results, 2)
    assert user.hears()
    assert user.asked_for[0].han == tab.entries[2].han


def test_back_forward_and_history(user):
    tab = user.look_up("今天")
    user.press("Return")
    user.look_up("teacher")
    user.press("Down")
    second = tab.entry_page.entry
    user.press("Alt+Left")
    assert (tab.box.text(), tab.entry_page.entry.han) == ("今天", "今仔日")
    user.click("Forward")
    assert tab.entry_page.entry == second
    assert user.session.engine.notebook.history() == ["teacher", "今天"]
    user.pick(tab.history.menu(), "今天")
    assert tab.entry_page.entry.han == "今仔日"
    user.pick(tab.history.menu(), "Clear history")
    assert user.session.engine.notebook.history() == []


def test_a_misspelling_gets_near_matches_and_nonsense_gets_advice(user):
    tab = user.look_up("kin-a-jitt")
    assert "come close" in tab.summary.text()
    assert "今仔日" in [entry.han for entry in tab.entries]
    user.look_up("<b>%%%</b>")
    assert "Nothing found" in user.sees()
    user.click("Read it as a sentence")
    assert user.window.sentences().editor.toPlainText() == "<b>%%%</b>"


def test_a_suggestion_starts_a_search_and_the_entry_copies(user):
    user.click("今天")
    user.click("Copy")
    assert QApplication.clipboard().text() == "今仔日 kin-á-ji̍t"


def test_topics_without_the_pack_are_the_phrasebooks(user):
    topic = user.session.engine.lexicon.topics()[0]
    user.click("Topics")
    user.click(f"Greetings  {topic.size}")
    assert "食飽未" in [entry.han for entry in user.window.dictionary().entries]


@pytest.mark.packs
def test_an_entry_has_examples_localities_and_links(packs_user):
    user = packs_user
    tab = user.look_up("雞")
    assert "Lukang" in user.sees(tab.entry_page)
    user.click("雞  koe")
    assert user.hears() == "kue1"
    user.look_up("歡喜")
    example = tab.entry_page.findChild(ExampleRow)
    user.click(example)
    assert user.hears()
    assert example.columns.isVisible()
    assert "歡喜" in user.asked_for[0].han
    details = user.session.engine.lexicon.details(tab.entry_page.entry)
    link = next(each for part in (details, *details.senses) for each in part.synonyms)
    user.click(f"{link.han} {user.session.spell(link.reading)}")
    assert tab.entry_page.entry.han == link.han
    user.click("Back")
    assert tab.entry_page.entry.han == "歡喜"


@pytest.mark.packs
def test_browsing_by_topic(packs_user):
    topic = packs_user.session.engine.lexicon.topics()[0]
    packs_user.click("Topics")
    packs_user.click(f"{topic.english}  {topic.size}")
    assert len(packs_user.window.dictionary().entries) == topic.size


def test_an_example_opens_no_window_that_would_steal_typed_keys(user):
    """A widget that is shown before it has a parent flashes up as a window of its own."""
    shown = []

    class Watcher(QObject):
        def eventFilter(self, watched, event):
            if event.type() == QEvent.Type.Show:
                shown.append(type(watched).__name__)
            return False

    watcher = Watcher()
    QApplication.instance().installEventFilter(watcher)
    ExampleRow(user.session, "食飯", "tsiah8-png7", "吃飯")
    QApplication.instance().removeEventFilter(watcher)
    assert shown == []
