from contextlib import closing
from datetime import datetime, timedelta, timezone

import pytest

from taigilex import Taigilex
from taigilex.notebook import Item, Notebook
from taigilex.notebook.flashcards import CardMode, Flashcard
from taigilex.phonology import Spelling
from taigilex.practice.decks import CardBox, can_be_asked, lesson_items, with_meanings
from taigilex.practice.scheduling import Grade, Sitting, after_answer, is_due
from taigilex.practice.typed_answers import Typing, mark_typing

EVENING = datetime(2027, 3, 1, 21, tzinfo=timezone(timedelta(hours=8)))
ITEMS = [Item(f"詞{number}", "su5", "詞") for number in range(12)]


@pytest.fixture
def store(tmp_path):
    with closing(Notebook(tmp_path / "notebook.db")) as book:
        yield book.flashcards


@pytest.fixture(scope="module")
def engine(builtin_home):
    with Taigilex(builtin_home) as opened:
        yield opened


def sitting_over(store, items, now=EVENING, mode=CardMode.LISTEN):
    return Sitting(CardBox(store.answered()).cards(items, mode), store, now)


def test_ten_new_cards_are_each_asked_twice_and_come_first_when_due(store):
    sitting, answers = sitting_over(store, ITEMS), 0
    while sitting.waiting:
        sitting.answer(Grade.GOOD, EVENING)
        answers += 1
    assert (answers, sitting.finished) == (20, 10)
    assert [card.item for card in sitting_over(store, ITEMS).waiting] == ITEMS[10:]
    later = sitting_over(store, ITEMS[::-1], EVENING + timedelta(days=30))
    assert [card.memory is None for card in later.waiting] == [False] * 10 + [True] * 2
    assert sitting_over(store, ITEMS, mode=CardMode.SAY).card == Flashcard(ITEMS[0], CardMode.SAY)


def test_a_forgotten_card_comes_back_soon_and_a_button_keeps_its_promise(store):
    sitting = sitting_over(store, ITEMS)
    sitting.answer(Grade.AGAIN, EVENING)
    assert sitting.waiting[3].item == ITEMS[0]
    promised = sitting.waits(EVENING)[Grade.EASY]
    sitting.answer(Grade.EASY, EVENING)
    assert store.answered()[-1].memory.due == EVENING + promised


def test_waits_grow_with_each_success_and_shrink_after_a_lapse():
    memory, waits = after_answer(None, Grade.EASY, EVENING), []
    for grade in (Grade.GOOD, Grade.GOOD, Grade.AGAIN, Grade.GOOD):
        memory = after_answer(memory, grade, memory.due)
        waits.append(memory.due - memory.last_review)
    assert waits[2] < waits[3] < waits[0] < waits[1]
    assert after_answer(memory, Grade.GOOD, EVENING).due > memory.last_review  # a clock set back


def test_a_card_is_due_from_the_start_of_its_local_day():
    card = Flashcard(ITEMS[0], CardMode.LISTEN, after_answer(None, Grade.EASY, EVENING))
    midnight = card.memory.due.astimezone(EVENING.tzinfo).replace(hour=0)
    assert is_due(card, midnight)
    assert not is_due(card, midnight - timedelta(minutes=1))


@pytest.mark.parametrize(
    ("typed", "mark"),
    [
        ("tsia̍h-pá--buē", Typing.RIGHT),
        ("Chiah8 pa2 boe?", Typing.RIGHT),
        ("ｔｓｉａｈ８pa2bue7", Typing.RIGHT),
        ("tsia3 pa2 bue0", Typing.AS_SPOKEN),
        ("tsiah pa bue", Typing.WRONG_TONE),
        ("tsiah8-pa2", Typing.WRONG),
        ("tshiah8-pa2--bue7", Typing.WRONG),
        ("食飽未", Typing.WRONG),
        ("", Typing.WRONG),
    ],
)
def test_typing_is_marked(engine, typed, mark):
    answer = engine.headword("食飽未", "tsiah8-pa2--bue7")
    assert mark_typing(typed, answer, Spelling.TAILO) == mark


def test_a_lesson_gives_its_own_meanings_and_no_doubtful_reading(engine):
    text = "1. 柑仔(kam-á) 橘子\n2. 弓蕉(king-tsio) 香蕉\n3. 王梨(ông-lâi) 鳳梨"
    assert lesson_items(engine.passage(text, "taiwanese"))[0] == Item("柑仔", "kam1-a2", "橘子")
    sentence = engine.read("學校")
    assert with_meanings(lesson_items([sentence])[0], engine.lexicon).english == "school"
    assert lesson_items([sentence._replace(words=(sentence.words[0]._replace(guess=True),))]) == []


def test_a_card_with_no_meaning_can_only_be_typed():
    cards = [Flashcard(Item("阿狗", "a1-kau2"), mode) for mode in CardMode]
    assert [card.mode for card in cards if can_be_asked(card)] == [CardMode.TYPE]
