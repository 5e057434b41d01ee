"""The row of controls between the text and its columns."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QEvent, QSize, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QBoxLayout, QMenu, QWidget

from taigilex.gui.columns.copying import copy_names
from taigilex.gui.columns.style import Row, row_names
from taigilex.gui.exporting import export_kinds
from taigilex.gui.handouts.dialogs import paper_actions
from taigilex.gui.i18n import tr
from taigilex.gui.recording.say_button import say_button
from taigilex.gui.sentences.files import LessonFiles
from taigilex.gui.sentences.open_lesson import OpenLesson
from taigilex.gui.session import Session
from taigilex.gui.theme import set_icon
from taigilex.gui.widgets.basics import Choice, action, attach_menu, button, icon_button, row
from taigilex.gui.widgets.star import StarButton
from taigilex.notebook import Item
from taigilex.phonology import Spelling
from taigilex.sentence import Language, Register, Sentence, romanise


class Toolbar(QWidget):
    copy_wanted = Signal(object)
    """With the `Row` to copy."""

    def __init__(
        self, session: Session, lesson: OpenLesson, files: LessonFiles, switches: Sequence[QAction]
    ) -> None:
        super().__init__()
        self._session, self._lesson, self._files = session, lesson, files
        self._switches = switches
        self.play = button(tr("Play"), None, "primary", "play")
        self.play.setMinimumWidth(self.play.sizeHint().width() + 6)
        self._sentence = Sentence("", Language.TAIWANESE, ())
        self.say = say_button(session, lambda: self._sentence)
        self.language = Choice(tr("The text's language"), {}, self._choose_language)
        registers = {
            Register.COLLOQUIAL: tr("Everyday reading"),
            Register.LITERARY: tr("Literary reading"),
        }
        self.register = Choice(tr("Colloquial or literary"), registers, lesson.set_register)
        for choice in (self.language, self.register):
            choice.setProperty("kind", "quiet")
        self.unchecked = button("", None, "count")
        self.unchecked.setToolTip(tr("Check the next doubtful place") + " (F7)")
        self.undo = icon_button("undo", tr("Undo the correction"), partial(lesson.step, -1))
        self.star = StarButton(session, Item("", ""), tr("Star this sentence"))
        self.rows = button(tr("Show"), None, "quiet", "rows")
        self.export = button(tr("Export"), None, "quiet", "export")
        self.classroom = button(tr("Classroom"), None, "", "classroom")
        attach_menu(self.rows, self._fill_rows)
        attach_menu(self.export, self._fill_export)
        left = self.play, self.say, 6, self.language, self.register
        right = self.unchecked, self.undo, self.star, self.rows, self.export, 6, self.classroom
        self._halves = row(*left, None, gap=2), row(None, *right, gap=2)
        self._box = row(*self._halves, gap=2)
        self.setLayout(self._box)

    def minimumSizeHint(self) -> QSize:
        width = max(half.sizeHint().width() for half in self._halves)
        return QSize(width, super().minimumSizeHint().height())

    def event(self, event: QEvent) -> bool:
        """With large text the two halves may not fit side by side."""
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            fits = sum(half.sizeHint().width() for half in self._halves) < self.width()
            directions = QBoxLayout.Direction
            self._box.setDirection(directions.LeftToRight if fits else directions.TopToBottom)
        return super().event(event)

    def show_unchecked(self, count: int) -> None:
        self.unchecked.setText(tr("{count} to check").format(count=count))
        self.unchecked.setAccessibleName(self.unchecked.text())
        self.unchecked.setVisible(count > 0)

    def show_playing(self, playing: bool) -> None:
        self.play.setText(f" {tr('Stop') if playing else tr('Play')}")
        self.play.setAccessibleName(self.play.text().strip())
        set_icon(self.play, "stop" if playing else "play")

    def show_sentence(self, number: int) -> None:
        """Catch up with the lesson; `number` is the sentence that is starred or said."""
        lesson = self._lesson
        for control in (self.play, self.say, self.star, self.export, self.classroom):
            control.setEnabled(bool(lesson.sentences))
        self.undo.setEnabled(lesson.can_step(-1))
        self.register.show_value(lesson.register)
        names: dict[Language | None, str] = {
            Language.MANDARIN: tr("Mandarin"),
            Language.TAIWANESE: tr("Taiwanese"),
            Language.ENGLISH: tr("English"),
            Language.CANTONESE: tr("Cantonese"),
        }
        detected = tr("Detect language")
        if lesson.sentences:
            sentence = self._sentence = lesson.sentences[number]
            self.star.set_item(_item(sentence))
            # Cantonese and rough guesses are nothing to learn Taiwanese from.
            english = sentence.english
            for control in (self.star, self.say):
                control.setEnabled(not english or (english.sure and not english.text))
            if lesson.language is None:
                detected = tr("Detected: {language}").format(language=names[sentence.language])
        if "cantonese" not in self._session.engine.data.packs:
            names[Language.CANTONESE] = tr("Cantonese (needs its pack)…")
        self.language.set_options({None: detected, **names})
        self.language.show_value(lesson.language)

    def _choose_language(self, language: Language | None) -> None:
        if language == Language.CANTONESE and "cantonese" not in self._session.engine.data.packs:
            self.language.show_value(self._lesson.language)
            self._session.packs_wanted.emit()
        else:
            self._lesson.set_language(language)

    def _fill_rows(self, menu: QMenu) -> None:
        shown = self._session.shown_rows
        for each, name in row_names(self._session.settings.spelling).items():
            choice = action(menu, name, partial(self._session.toggle_row, each))
            choice.setCheckable(True)
            choice.setChecked(each in shown)
            choice.setEnabled(shown - {Row.ENGLISH} != {each})  # English alone may be empty
        menu.addSeparator()
        menu.addActions(self._switches)

    def _fill_export(self, menu: QMenu) -> None:
        for text, show in paper_actions().items():
            action(menu, text, partial(self._files.put_on_paper, show))
        for suffix, kind in export_kinds().items():
            action(menu, f"{kind} ({suffix[1:].upper()})…", partial(self._files.export, suffix))
        menu.addSeparator()
        for each, name in copy_names().items():
            action(menu, name, partial(self.copy_wanted.emit, each))
        menu.addSeparator()
        action(menu, tr("Save as a lesson…"), self._files.save_as)


def _item(sentence: Sentence) -> Item:
    translated = sentence.language == Language.MANDARIN
    mandarin = sentence.input.strip() if translated else sentence.mandarin or ""
    reading = romanise(sentence, Spelling.TAILO, numbers=True)
    english = sentence.input.strip() if sentence.language == Language.ENGLISH else ""
    return Item(sentence.han, reading, mandarin, english, sentence=sentence._replace(examples=()))
