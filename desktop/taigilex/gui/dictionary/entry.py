"""The page of one entry."""

from collections.abc import Iterable, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QGridLayout, QLayout, QPushButton, QWidget

from taigilex.gui.columns.spoken import HeadwordColumns
from taigilex.gui.columns.style import Row
from taigilex.gui.dictionary import words
from taigilex.gui.dictionary.meaning import english_lines
from taigilex.gui.fonts import STAND_IN, legible
from taigilex.gui.i18n import locale, tr
from taigilex.gui.names import register_name
from taigilex.gui.recording.say_button import say_button
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import (
    BoxContent,
    add,
    button,
    column,
    frame,
    grid,
    heading,
    icon_button,
    label,
    paragraph,
    row,
)
from taigilex.gui.widgets.example import ExampleRow
from taigilex.gui.widgets.flow import Flow
from taigilex.gui.widgets.recorded import RecordedNote
from taigilex.gui.widgets.star import StarButton
from taigilex.lexicon import EntryDetails, Example, Link, LocalForm, Sense
from taigilex.practice.decks import entry_item
from taigilex.sentence import Sentence
from taigilex.speech.recordings import Recording

Fact = tuple[str, QWidget | QLayout | None]


class EntryPage(QWidget):
    def __init__(
        self,
        session: Session,
        details: EntryDetails,
        headword: Sentence,
        recording: Recording | None = None,
    ) -> None:
        super().__init__()
        self.entry = entry = details.entry
        self._session, self._details = session, details
        rows = frozenset({Row.CITATION, Row.SPOKEN} | ({Row.HAN} if entry.han else set()))
        phrase = entry.reading.count(" ") >= 2
        if len(headword.words) > 1:
            rows |= session.shown_rows & {Row.ENGLISH}
        scale = min(session.scale, 1.3) if phrase else 1.25 * session.scale
        style = session.column_style(scale=scale, han_scale=2.5, rows=rows, brackets=False)
        self.headword = HeadwordColumns(session.speaker, style)
        self.headword.shows_selection = False
        self.headword.tooltip_of = session.word_tooltip if len(headword.words) > 1 else None
        self.headword.set_sentences([headword])
        self.headword.recording = recording
        self.play_button = button(tr("Play"), self.play, "primary", "play")
        self.say_button = say_button(session, lambda: headword)
        self.star = StarButton(session, entry_item(entry))
        self._page = column(self._head(), gap=10, margin=20)
        if locale() == "en":
            add(self._page, column(*english_lines(entry, 1.45 * session.scale), gap=2))
        if recording:
            add(self._page, RecordedNote(self.headword.play_synthesised))
        add(self._page, frame(kind="rule"))
        add(self._page, self._facts(self._meanings()))
        self._section(tr("Senses"), [self._sense(*pair) for pair in enumerate(details.senses, 1)])
        self._section(tr("Examples"), self._examples(details.examples))
        self._section(tr("Pronunciation around Taiwan"), self._local(details.local_readings))
        for local in details.local_words:
            title = tr("Words for {thing} around Taiwan").format(thing=local.mandarin)
            self._section(title, self._local(local.forms))
        add(self._page, None, paragraph(words.credit(details), "muted", 0.85))
        self.setLayout(self._page)

    def play(self) -> None:
        self.headword.play_from(0)

    def _head(self) -> QLayout:
        copy = icon_button("copy", tr("Copy"), self._copy)
        actions = column(row(self.play_button, self.say_button, self.star, copy, gap=2))
        if name := register_name(self.entry.register):
            tag = label(tr("{register} reading").format(register=name), "muted")
            tag.setAlignment(Qt.AlignmentFlag.AlignRight)
            add(actions, tag)
        add(actions, None)
        head = row()
        head.addWidget(self.headword, 1)
        head.addLayout(actions)
        return head

    def _copy(self) -> None:
        text = f"{self.entry.han} {self._session.spell(self.entry.reading)}".strip()
        QGuiApplication.clipboard().setText(text)
        self._session.notice.emit(tr("Copied"))

    def _meanings(self) -> list[Fact]:
        entry, details, session = self.entry, self._details, self._session
        readings = [
            self._spoken(entry.han, other.reading, note=words.reading_note(other))
            for other in details.readings
        ]
        variants = [
            self._spoken(han, entry.reading, shown=han)
            for han in details.variants
            if STAND_IN not in legible(han)
        ]
        topics = [
            button(words.topic_name(name), partial(session.topic_wanted.emit, name), "link")
            for name in details.topics
        ]
        english = [] if locale() == "en" else english_lines(entry, 1.1 * session.scale)
        return [
            (tr("Mandarin"), self._text("、".join(entry.mandarin), 1.25)),
            (tr("English"), column(*english, gap=2) if english else None),
            (tr("Also read"), _flow(readings)),
            (tr("Also written"), _flow(variants)),
            (tr("Classifier"), self._links(details.classifiers)),
            (tr("Synonyms"), self._links(details.synonyms)),
            (tr("Opposites"), self._links(details.opposites)),
            (tr("Topics"), _flow(topics, 0)),
        ]

    def _sense(self, number: int, sense: Sense) -> QLayout:
        kind = words.part_of_speech(sense.pos)
        body = column(gap=6)
        if kind:
            add(body, label(kind, "accent", 0.95 * self._session.scale))
        add(body, paragraph(sense.definition, scale=1.12 * self._session.scale))
        add(body, *self._examples(sense.examples))
        related = [(tr("Synonyms"), sense.synonyms), (tr("Opposites"), sense.opposites)]
        add(body, self._facts([(name, self._links(links)) for name, links in related]))
        numbered = row(column(label(f"{number}.", "muted", self._session.scale), None))
        numbered.addLayout(body, 1)
        return numbered

    def _examples(self, examples: Sequence[Example]) -> list[BoxContent]:
        return [
            ExampleRow(self._session, han, reading, "  ·  ".join(filter(None, (mandarin, english))))
            for han, reading, mandarin, english, _ in examples
        ]

    def _local(self, forms: Sequence[LocalForm]) -> list[BoxContent]:
        places: dict[tuple[str, str], list[str]] = {}
        for form in forms:
            places.setdefault((form.han, form.reading), []).append(words.locality(form.locality))
        table = grid(12, 5)
        for line, ((han, reading), names) in enumerate(places.items()):
            shown = f"{han}  {self._session.spell(reading)}"
            table.addWidget(self._spoken(han, reading, shown), line, 0, Qt.AlignmentFlag.AlignLeft)
            separator = "、" if locale() == "zh_TW" else ", "
            where = paragraph(separator.join(names), "muted", self._session.scale)
            table.addWidget(where, line, 1)
        return [table] if places else []

    def _section(self, title: str, items: Sequence[BoxContent]) -> None:
        if items:
            add(self._page, 4, frame(kind="rule"), heading(title), *items)

    def _facts(self, facts: Iterable[Fact]) -> QGridLayout:
        table = grid(14, 6)
        for line, (name, value) in enumerate(fact for fact in facts if fact[1] is not None):
            title = label(name, "muted", 0.92)
            title.setMinimumHeight(round(1.4 * self._session.scale * title.fontMetrics().height()))
            table.addWidget(title, line, 0, Qt.AlignmentFlag.AlignTop)
            if isinstance(value, QLayout):
                table.addLayout(value, line, 1)
            elif value is not None:
                table.addWidget(value, line, 1)
        return table

    def _text(self, text: str, size: float) -> QWidget | None:
        return paragraph(text, scale=size * self._session.scale) if text else None

    def _spoken(self, han: str, reading: str, shown: str = "", note: str = "") -> QPushButton:
        text = "  ·  ".join(filter(None, (shown or self._session.spell(reading), note)))
        say = partial(self._session.say_word, han, reading)
        return button(text, say, "chip", "speaker", 1.05 * self._session.scale)

    def _links(self, links: Sequence[Link]) -> QLayout | None:
        return _flow(
            [
                button(
                    f"{link.han} {self._session.spell(link.reading)}".strip(),
                    partial(self._follow, link),
                    "link",
                    scale=1.08 * self._session.scale,
                )
                for link in links
            ],
            2,
        )

    def _follow(self, link: Link) -> None:
        entry = None if link.entry_id is None else self._session.engine.lexicon.entry(link.entry_id)
        if entry is None:
            self._session.query_wanted.emit(link.han)
        else:
            self._session.say_entry(entry)
            self._session.entry_wanted.emit(entry)


def _flow(widgets: Sequence[QWidget], gap: int = 6) -> QLayout | None:
    return Flow(widgets, gap) if widgets else None
