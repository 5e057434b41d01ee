from datetime import timedelta

import pytest

from taigilex.gui.practice import review_page
from taigilex.gui.practice.drill_wording import drill_names
from taigilex.notebook import Item
from taigilex.practice.drills import DrillKind
from taigilex.practice.scheduling import present_time
from tests.gui.user import spoken


@pytest.fixture
def review(user):
    notebook = user.session.engine.notebook
    items = [Item("食飯", "tsiah8-png7", "吃飯", "<b>eat</b>"), Item("多謝", "to1-sia7")]
    notebook.add_items(notebook.add_list("第一課"), items)
    user.press("Ctrl+5")
    return user.window.practice().review


@pytest.fixture
def drill(user):
    tab = user.window.practice()
    tab.pages.setCurrentIndex(1)
    return tab.drill


def choose_deck(user, review, name):
    names = [review.decks.item(number).text() for number in range(review.decks.count())]
    user.click_row(review.decks, names.index(name))


def test_a_list_is_learnt_and_falls_due_on_a_later_day(user, review, monkeypatch):
    assert review.summary.text() == "0 due  ·  2 new"
    user.click("Start")
    assert user.hears() == "tsia3 png7"
    assert "eat" not in user.sees(review)
    user.press("4")  # not yet: the answer has not been seen
    user.press("Space")
    assert "<b>eat</b>" in user.sees(review)
    user.press("4")
    user.press("Return")
    assert "thank you" in user.sees(review)  # the dictionary's, since the list gave no meaning
    user.click("Easy")
    assert "next on" in review.summary.text()
    assert not review.start.isEnabled()
    user.restart()
    monkeypatch.setattr(review_page, "present_time", lambda: present_time() + timedelta(days=40))
    review = user.window.practice().review
    user.wait()
    assert review.decks.currentItem().text() == "Due today  (2)"
    user.click("Stop reviewing this card")
    assert [card.item.han for card in review.cards] == ["多謝"]


def test_saying_it_keeps_silent_until_the_answer(user, review):
    user.choose(review.mode, "See the meaning, and say it")
    user.click("Start")
    user.press("R")
    assert "eat" in user.sees(review)
    assert not user.asked_for
    user.click("Show the answer")
    assert user.hears() == "tsia3 png7"


def test_a_typed_answer_is_marked_and_a_wrong_one_comes_back(user, review):
    user.choose(review.mode, "Hear it, and type the romanisation")
    user.click("Start")
    view = review.card_view
    for typed, verdict in (("chiah8 png2", "× The letters"), ("to-siā", "✓ Right")):
        user.press("Ctrl+1")
        user.press("Ctrl+5")
        assert view.box.hasFocus()
        user.type(view.box, typed)
        user.press("Return")
        assert view.verdict.text().startswith(verdict)
        user.press("Return")
    assert (view.sitting.card.item.han, view.box.text()) == ("食飯", "")


def test_a_lesson_and_a_topic_are_decks_and_play_through(user, review):
    user.write("伊去學校。伊去學校。")
    user.press("Ctrl+5")
    choose_deck(user, review, "The open lesson")
    assert [card.item.han for card in review.cards] == ["伊", "去", "學校"]
    user.click("Play all")
    assert user.hears() == "i1 khi3 hak4 hau7"
    choose_deck(user, review, "Greetings")
    assert "食飽未" in [card.item.han for card in review.cards]
    assert "model-written" in review.summary.text()


def test_the_drill_marks_answers_and_keeps_its_keys_after_another_tab(user, drill):
    user.press("Ctrl+3")
    user.press("Ctrl+5")
    user.click("Start")
    assert user.hears() == drill.question.syllable.numbered
    user.press(str(drill.question.right[0]))
    assert drill.verdict.text().startswith("✓ Right")
    user.press("Return")
    (right,) = drill.question.right
    wrong = 1 if right != 1 else 2
    user.click(drill.tones[wrong])
    assert drill.verdict.text().startswith("× Not")
    marks = {
        key.title: key.property("mark") for key in drill.tones.values() if key.property("mark")
    }
    assert marks == {f"✓ {right}": "right", f"× {wrong}": "wrong"}
    user.click(drill.tones[right])
    assert drill.score.text() == "1 right out of 2"


@pytest.mark.parametrize("kind", list(DrillKind)[1:])
def test_each_drill_of_words_ends_by_showing_and_saying_its_word(user, drill, kind):
    user.choose(drill.kind, drill_names()[kind])
    user.press("Return")
    question = drill.question
    alone = kind == DrillKind.CHANGES
    assert user.hears() == (question.syllable.numbered if alone else spoken(question.word.said))
    user.press(str(question.right[0]))
    assert drill.verdict.text().startswith("✓ Right")
    assert question.word.entry.han in user.sees(drill)
    assert user.hears() == spoken(question.word.said)
