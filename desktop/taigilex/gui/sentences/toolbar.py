"""The row of controls between the text and its columns."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu, QWidget

from taigilex.gui.columns.style import Row, row_names
from taigilex.gui.exporting import export_kinds
from taigilex.gui.handouts.dialogs import paper_actions
from taigilex.gui.i18n import tr
from taigilex.gui.sentences.document import OpenLesson
from taigilex.gui.sentences.files import LessonFiles
from taigilex.gui.session import Session
from taigilex.gui.theme import set_icon
from taigilex.gui.widgets.basics import Choice, action, attach_menu, button, icon_button, row
from taigilex.gui.widgets.star import StarButton
from taigilex.notebook import Item
from taigilex.phonology import Spelling
from taigilex.sentence import Language, Register, Sentence, romanise


class Toolbar(QWidget):
    copy_wanted = Signal(str)

    def __init__(self, session: Session, document: OpenLesson, files: LessonFiles) -> None:
        super().__init__()
        self._session, self._document, self._files = session, document, files
        self.play = button(tr("Play"), None, "primary", "play")
        self.play.setMinimumWidth(self.play.sizeHint().width() + 6)
        self.language = Choice(tr("The text's language"), {}, document.set_language)
        registers = {
            Register.COLLOQUIAL: tr("Everyday reading"),
            Register.LITERARY: tr("Literary reading"),
        }
        self.register = Choice(tr("Colloquial or literary"), registers, document.set_register)
        for choice in (self.language, self.register):
            choice.setProperty("kind", "quiet")
        self.undo = icon_button("undo", tr("Undo the correction"), partial(document.step, -1))
        self.star = StarButton(session, Item("", ""), tr("Star this sentence"))
        self.rows = button(tr("Show"), None, "quiet", "rows")
        self.export = button(tr("Export"), None, "quiet", "export")
        self.classroom = button(tr("Classroom"), None, "", "classroom")
        attach_menu(self.rows, self._fill_rows)
        attach_menu(self.export, self._fill_export)
        left = self.play, 6, self.language, self.register
        right = self.undo, self.star, self.rows, self.export, 6, self.classroom
        self.setLayout(row(*left, None, *right, gap=2))

    def show_playing(self, playing: bool) -> None:
        self.play.setText(f" {tr('Stop') if playing else tr('Play')}")
        self.play.setAccessibleName(self.play.text().strip())
        set_icon(self.play, "stop" if playing else "play")

    def show_sentence(self, number: int) -> None:
        """Catch up with the document; `number` is the sentence that the star stands for."""
        document = self._document
        for control in (self.play, self.star, self.export, self.classroom):
            control.setEnabled(bool(document.sentences))
        self.undo.setEnabled(document.can_step(-1))
        self.register.show_value(document.register)
        names: dict[Language | None, str] = {
            Language.MANDARIN: tr("Mandarin"),
            Language.TAIWANESE: tr("Taiwanese"),
        }
        detected = tr("Detect language")
        if document.sentences:
            sentence = document.sentences[number]
            self.star.set_item(_item(sentence))
            if document.language is None:
                detected = tr("Detected: {language}").format(language=names[sentence.language])
        self.language.set_options({None: detected, **names})
        self.language.show_value(document.language)

    def _fill_rows(self, menu: QMenu) -> None:
        shown = self._session.shown_rows
        for each, name in row_names(self._session.settings.spelling).items():
            hidden = " ".join(sorted(set(Row) - (shown ^ {each})))
            choice = action(menu, name, partial(self._session.change, hidden_rows=hidden))
            choice.setCheckable(True)
            choice.setChecked(each in shown)
            choice.setEnabled(shown != {each})

    def _fill_export(self, menu: QMenu) -> None:
        for text, show in paper_actions().items():
            action(menu, text, partial(self._files.put_on_paper, show))
        for suffix, kind in export_kinds().items():
            action(menu, f"{kind} ({suffix[1:].upper()})…", partial(self._files.export, suffix))
        menu.addSeparator()
        action(menu, tr("Copy the characters"), partial(self.copy_wanted.emit, "han"))
        action(menu, tr("Copy the romanisation"), partial(self.copy_wanted.emit, "citation"))
        action(menu, tr("Copy it as spoken"), partial(self.copy_wanted.emit, "spoken"))
        menu.addSeparator()
        action(menu, tr("Save as a lesson…"), self._files.save_as)


def _item(sentence: Sentence) -> Item:
    translated = sentence.language == Language.MANDARIN
    mandarin = sentence.input.strip() if translated else sentence.mandarin or ""
    reading = romanise(sentence, Spelling.TAILO, numbers=True)
    return Item(sentence.han, reading, mandarin, sentence=sentence._replace(examples=()))
