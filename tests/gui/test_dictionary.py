import pytest
from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QApplication

from taigilex.gui.columns.style import Row
from taigilex.gui.widgets.entry_list import Listed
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


def test_english_comes_first_and_says_where_it_is_from(user):
    tab = user.look_up("咱")
    entry = tab.entry_page.entry
    assert tab.results.rows[0].meaning.startswith(entry.english[0])
    seen = user.sees(tab.entry_page).splitlines()
    top = seen.index("; ".join(entry.english))
    assert seen[top + 1 : top + 3] == [entry.note, "model-written"]
    assert top < seen.index("Mandarin")
    user.look_up("*機")
    borrowed = next(n for n, each in enumerate(tab.entries) if each.via_mandarin)
    assert tab.results.rows[borrowed].meaning.endswith("(via Mandarin)")


def test_the_chinese_interface_keeps_mandarin_first(user_of, builtin_home):
    row = user_of(builtin_home, language="zh_TW").look_up("今仔日").results.rows[0]
    assert "今天" in row.meaning
    assert "today" in row.aside


def test_a_long_meaning_makes_its_row_taller(user):
    results = user.look_up("今天").results
    results.set_rows([Listed("字", "jī", "word"), Listed("字", "jī", "a long meaning " * 8)])
    user.wait()
    short, long = (results.visualRect(results.model().index(n, 0)).height() for n in range(2))
    assert long > short + results.fontMetrics().height()


def test_rows_say_when_they_only_sound_like_the_query(user):
    tab = user.look_up("pie say")
    assert next(row for row in tab.results.rows if row.title == "歹勢").tag == "sounds like"
    assert user.look_up("歹勢").results.rows[0].tag == ""
    assert user.look_up("could you speak a bit slower").results.rows[0].tag == "close to"


@pytest.mark.parametrize(
    "text", ["我明天想去看電影", "guá beh khì tsia̍h-pn̄g", "where is my toilet"]
)
def test_a_sentence_offers_to_be_read_as_one(user, text):
    assert not user.look_up("今仔日").as_sentence.isVisible()
    user.look_up(text)
    user.click("Read it as a sentence")
    assert user.window.sentences().editor.toPlainText() == text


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
