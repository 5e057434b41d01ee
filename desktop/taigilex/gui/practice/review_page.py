"""Review: the decks, what is due in each, and a sitting over the chosen one."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QDate, QLocale, Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QLayout, QListWidget, QListWidgetItem, QStackedWidget, QWidget

from taigilex.gui.columns.arrangement import Place
from taigilex.gui.dictionary.meaning import own_language_first
from taigilex.gui.exporting import counted
from taigilex.gui.i18n import locale, tr
from taigilex.gui.practice.card_view import CardView, mode_names
from taigilex.gui.practice.shelf import Deck, DeckKey, DeckShelf, Special, load_shelf
from taigilex.gui.session import Session
from taigilex.gui.speaker import Follower
from taigilex.gui.theme import set_icon
from taigilex.gui.widgets.basics import Choice, ScrollPage, button, column, frame, paragraph, row
from taigilex.gui.widgets.empty import empty_state
from taigilex.gui.widgets.entry_list import EntryList, Listed
from taigilex.gui.widgets.flow import Flow
from taigilex.notebook.flashcards import CardMode, Flashcard
from taigilex.practice.scheduling import Sitting, is_due, present_time
from taigilex.progress import Progress
from taigilex.sentence import Gap, Sentence


class ReviewPage(QStackedWidget):
    turned = Signal()
    """A sitting began or ended, so `first` is another widget."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.cards: Sequence[Flashcard] = ()
        self._session = session
        self._key: DeckKey | None = None
        self._mode = CardMode.LISTEN
        self._follower: Follower | None = None
        self._loader, self._reader = session.worker(self), session.worker(self)
        self.decks = QListWidget()
        self.decks.setAccessibleName(tr("What to review"))
        self.decks.ensurePolished()  # or its first rows are measured without their padding
        self.decks.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._keys: list[DeckKey | None] = []
        self.title, self.summary = paragraph(scale=1.35), paragraph(kind="muted")
        self.start = button(tr("Start"), self._start, "primary")
        self.mode = Choice(tr("What a card asks"), mode_names(), self._choose_mode)
        self.play_all = button(tr("Play all"), self.play, "quiet", "play")
        self.forget = button(tr("Stop reviewing this card"), self._forget, "quiet")
        self.rows = EntryList(tr("Words and sentences"))
        self.card_view = CardView(session)
        self._lay_out()
        self.decks.currentRowChanged.connect(self._choose_deck)
        self.rows.chosen.connect(self._play_one)
        self.card_view.ended.connect(self._end)
        session.speaker.playing_changed.connect(self._show_playing)
        for signal in (session.notebook_changed, session.restyled, session.lesson_changed):
            signal.connect(self._refresh)

    @property
    def first(self) -> QWidget:
        return self.card_view if self.currentWidget() is self.card_view else self.decks

    def play(self) -> None:
        """The card that is being asked; or else the whole deck, or stop."""
        if self.currentWidget() is self.card_view:
            self.card_view.play()
        elif self._is_playing_all():
            self._session.speaker.stop()
        elif cards := self.cards:
            self._reader.run(partial(self._sentences, cards), self._play_all)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _lay_out(self) -> None:
        self.decks.setFixedWidth(12 * self.fontMetrics().height())
        self._empty, self._body = ScrollPage(tr("Review")), QStackedWidget()
        self._body.addWidget(self._empty)
        self._body.addWidget(self.rows)
        self._controls = frame(Flow([self.start, self.mode, self.play_all]))
        head = column(self.title, self.summary, self._controls, gap=6, margin=8)
        card = column(head, frame(kind="rule"), margin=10)
        card.addWidget(self._body, 1)
        card.addWidget(self.forget, 0, Qt.AlignmentFlag.AlignRight)
        self.addWidget(frame(row(self.decks, frame(card, "card"), gap=10)))
        self.addWidget(self.card_view)

    def _refresh(self) -> None:
        if self.isVisible():
            session = self._session
            choices = session.engine, session.lesson, self._key, self._mode, present_time()
            self._loader.run(lambda _: load_shelf(*choices), self._show)

    def _show(self, shelf: DeckShelf) -> None:
        self._reader.cancel()
        if self._is_playing_all():
            self._session.speaker.stop()
        self._key, self.cards, now = shelf.chosen.key, shelf.cards, present_time()
        self._show_decks(shelf.decks)
        self.title.setText(shelf.chosen.name)
        self.summary.setText(_summary(shelf))
        self.start.setEnabled(any(is_due(card, now) or not card.memory for card in self.cards))
        self.play_all.setEnabled(bool(self.cards))
        self.mode.setHidden(self._key == Special.DUE)
        self.forget.setVisible(self._key == Special.DUE and bool(self.cards))
        self.rows.set_rows(list(map(self._listed, self.cards)), self._session.scale)
        self.rows.go_to(0)
        self._body.setCurrentIndex(bool(self.cards))
        self._empty.set_content(_advice(self._key))

    def _show_decks(self, decks: Sequence[Deck]) -> None:
        scrolled = self.decks.verticalScrollBar().value()
        self.decks.blockSignals(True)
        self.decks.clear()
        self._keys = []
        for deck in decks:
            if isinstance(deck.key, str) and None not in self._keys:
                heading = QListWidgetItem(tr("Phrasebook"), self.decks)
                heading.setFlags(Qt.ItemFlag.NoItemFlags)
                self._keys.append(None)
            self.decks.addItem(f"{deck.name}  ({deck.due})" if deck.due else deck.name)
            self._keys.append(deck.key)
        self.decks.doItemsLayout()
        self.decks.verticalScrollBar().setValue(scrolled)
        self.decks.setCurrentRow(self._keys.index(self._key))
        self.decks.blockSignals(False)

    def _listed(self, card: Flashcard) -> Listed:
        item, reading = card.item, self._session.spell(card.item.reading)
        if self._key == Special.DUE:  # with no meaning, which would give the answers away
            return Listed(item.han, reading, "", tag=mode_names()[card.mode])
        return Listed(item.han, reading, *own_language_first(item.mandarin, item.english))

    def _choose_deck(self, number: int) -> None:
        self._key = self._keys[number]
        self._refresh()

    def _choose_mode(self, mode: CardMode) -> None:
        self._mode = mode
        self._refresh()

    def _start(self) -> None:
        if not self._loader.busy:
            self._session.speaker.stop()
            store = self._session.engine.notebook.flashcards
            self.card_view.begin(Sitting(self.cards, store, present_time()))
            self.setCurrentWidget(self.card_view)
            self.turned.emit()

    def _end(self) -> None:
        self.setCurrentIndex(0)
        self.turned.emit()
        self._refresh()

    def _forget(self) -> None:
        if self.rows.current_row >= 0 and not self._loader.busy:
            self._session.engine.notebook.flashcards.forget(self.cards[self.rows.current_row])
            self._refresh()

    def _play_one(self, number: int) -> None:
        item = self.cards[number].item
        if item.sentence:
            self._session.speaker.say(item.sentence)
        else:
            self._session.say_word(item.han, item.reading)

    def _sentences(self, cards: Sequence[Flashcard], progress: Progress) -> list[Sentence]:
        items = (card.item for card in counted(cards, progress))
        said = (item.sentence or self._session.headword(item.han, item.reading) for item in items)
        return [sentence._replace(gap_after=Gap.BLOCK) for sentence in said]

    def _play_all(self, sentences: Sequence[Sentence]) -> None:
        def follow(place: Place | None) -> None:
            if place is not None:
                self.rows.go_to(place.sentence)

        self._follower = follow
        self._session.speaker.speak(sentences, follow)

    def _is_playing_all(self) -> bool:
        return self._follower is not None and self._session.speaker.follower is self._follower

    def _show_playing(self) -> None:
        playing = self._is_playing_all()
        self.play_all.setAccessibleName(tr("Stop") if playing else tr("Play all"))
        self.play_all.setText(f" {self.play_all.accessibleName()}")
        set_icon(self.play_all, "stop" if playing else "play")


def _summary(shelf: DeckShelf) -> str:
    due = sum(is_due(card, present_time()) for card in shelf.cards)
    parts = [tr("{count} due").format(count=due)]
    if new := sum(card.memory is None for card in shelf.cards):
        parts.append(tr("{count} new").format(count=new))
    if shelf.next_due and not due:
        day = QDate(*shelf.next_due.astimezone().timetuple()[:3])
        date = QLocale(locale()).toString(day, QLocale.FormatType.LongFormat)
        parts.append(tr("next on {date}").format(date=date))
    if shelf.left_out:
        parts.append(
            tr("{count} left out, with no meaning or reading").format(count=shelf.left_out)
        )
    if isinstance(shelf.chosen.key, str):
        parts.append(tr("model-written"))
    return "  ·  ".join(parts)


def _advice(key: DeckKey) -> QLayout:
    if key == Special.DUE:
        advice = tr("To learn something new, choose a list or a topic on the left.")
        return empty_state(tr("Nothing is due"), advice)
    if key == Special.LESSON:
        advice = tr("Type or open a text in Sentences, and its words will be here.")
        return empty_state(tr("Nothing to review"), advice)
    advice = tr("Press the star on any word or sentence to keep it here.")
    return empty_state(tr("Nothing to review"), advice)
