"""The user's lists of starred words and sentences, and their own words."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLayout, QListWidget, QMenu, QStackedWidget

from taigilex.gui.columns.spoken import SpokenColumns
from taigilex.gui.dialogs.forms import ask_name
from taigilex.gui.dialogs.messages import ask
from taigilex.gui.dictionary.meaning import own_language_first
from taigilex.gui.handouts.dialogs import paper_actions
from taigilex.gui.i18n import tr
from taigilex.gui.notebook.own_words import edit_own_word
from taigilex.gui.notebook.transfer import Transfer
from taigilex.gui.session import Session
from taigilex.gui.widgets import basics
from taigilex.gui.widgets.basics import ScrollPage, action, button, column, frame, row
from taigilex.gui.widgets.empty import empty_state
from taigilex.gui.widgets.entry_list import EntryList, Listed
from taigilex.gui.widgets.tab import Tab
from taigilex.notebook import Item, OwnWord, WordListInfo
from taigilex.sentence import Sentence

_OWN = 0
"""Stands for the user's own words where a list's id would."""


class NotebookTab(Tab):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.items: list[Item] = []
        self._session, self._notebook = session, session.engine.notebook
        self._lists: list[WordListInfo] = []
        self._list_id = next((each.id for each in self._notebook.lists()), _OWN)
        self._removed: list[Item | OwnWord] = []
        self._own: dict[int, OwnWord] = {}
        self._play_when_shown = False
        self._loader, self._previewer = session.worker(self), session.worker(self)
        self.transfer = Transfer(self, session)
        self.lists = QListWidget()
        self.lists.setAccessibleName(tr("Lists"))
        self.lists.ensurePolished()  # or its first rows are measured without their padding
        self.lists.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.title = basics.paragraph(scale=1.35)
        self.add = button(tr("Add a word…"), self._add_word, "quiet", "add")
        self.more = button(tr("Import, export"), None, "quiet", "export")
        basics.attach_menu(self.more, self._fill_more)
        self.rename = button(tr("Rename…"), self._ask_for_name, "quiet")
        self.delete = button(tr("Delete…"), self._delete_list, "quiet")
        self.put_back = button(tr("Undo"), self._put_back, "quiet", "undo")
        self.rows = EntryList(tr("Words and sentences"))
        self.preview = SpokenColumns(session.speaker, session.column_style(), margin=8)
        self.preview.shows_selection = False
        self.open = button(tr("Open"), self._open, "quiet")
        self.edit = button(tr("Edit…"), self._edit, "quiet")
        self.remove = button(tr("Remove"), self._remove, "quiet")
        self._empty = ScrollPage(tr("Notebook"))
        self._lay_out()
        delete = action(self.rows, tr("Remove"), self._remove, "Del")
        delete.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action(self, tr("Undo"), self._put_back, "Ctrl+Z")
        self.lists.currentRowChanged.connect(self._choose_list)
        self.rows.moved.connect(self._preview)
        self.rows.chosen.connect(self.play)
        session.notebook_changed.connect(self._refresh)
        session.restyled.connect(self._refresh)
        self.transfer.imported.connect(self._go_to)
        self._refresh()

    def play(self) -> None:
        self._play_when_shown = self._previewer.busy
        if self.items and not self._play_when_shown:
            self.preview.play_from(0)

    def _lay_out(self) -> None:
        new = partial(ask_name, self, tr("New list"), "", self._add_list)
        side = frame(
            column(
                self.lists,
                row(self.rename, self.delete, gap=2),
                button(tr("New list…"), new, "", "add"),
            )
        )
        side.setFixedWidth(11 * self.fontMetrics().height())
        shown = ScrollPage(tr("Preview"))
        shown.set_content(self.preview)
        shown.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._detail = frame(row(shown, column(self.open, self.edit, self.remove, None, gap=2)))
        self._detail.setFixedHeight(9 * self.fontMetrics().height())
        self._body = QStackedWidget()
        self._body.addWidget(self._empty)
        self._body.addWidget(frame(column(self.rows, frame(kind="rule"), self._detail)))
        head = row(8, self.put_back, self.add, self.more, gap=2)
        head.insertWidget(1, self.title, 1)
        card = frame(column(head, frame(kind="rule"), self._body, margin=10), "card")
        self.setLayout(row(side, card, gap=10, margin=14))
        self.first = self.lists

    @property
    def _name(self) -> str:
        return next(each.name for each in self._lists if each.id == self._list_id)

    def _refresh(self) -> None:
        self._own = {word.id: word for word in self._notebook.own_words()}
        self._lists = [WordListInfo(_OWN, tr("My words"), len(self._own)), *self._notebook.lists()]
        ids = [each.id for each in self._lists]
        self._list_id = self._list_id if self._list_id in ids else _OWN
        self.lists.blockSignals(True)
        self.lists.clear()
        self.lists.addItems([f"{each.name}  ({each.size})" for each in self._lists])
        self.lists.setCurrentRow(ids.index(self._list_id))
        self.lists.blockSignals(False)
        self.title.setText(self._name)
        self.put_back.setVisible(bool(self._removed))
        self.rename.setEnabled(self._list_id != _OWN)
        self.delete.setEnabled(self._list_id != _OWN)
        self.edit.setVisible(self._list_id == _OWN)
        list_id, own = self._list_id, [Item(*w[:4], id=w.id) for w in self._own.values()]
        self._loader.run(
            lambda _: own if list_id == _OWN else self._notebook.items(list_id), self._show_items
        )

    def _show_items(self, items: list[Item]) -> None:
        current = max(0, min(self.rows.current_row, len(items) - 1))
        self.items = items
        self.rows.set_rows(list(map(self._listed, items)), self._session.scale)
        self.rows.go_to(current)
        self._body.setCurrentIndex(bool(items))
        self._empty.set_content(self._advice())

    def _listed(self, item: Item) -> Listed:
        meanings = own_language_first(item.mandarin, item.english)
        return Listed(item.han, self._session.spell(item.reading), *meanings)

    def _advice(self) -> QLayout:
        if self._list_id != _OWN:
            advice = tr("Press the star on any word or sentence to keep it here.")
            return empty_state(tr("This list is empty"), advice)
        advice = tr(
            "Add names and local words: search, reading and translation will use them.\n"
            "What you star goes into lists, on the left."
        )
        add = button(tr("Add a word…"), self._add_word, "primary", "add")
        return empty_state(tr("Teach Taigilex your own words"), advice, [add])

    def _preview(self, number: int) -> None:
        item, headword = self.items[number], self._session.headword
        self._previewer.run(
            lambda _: item.sentence or headword(item.han, item.reading), self._show_preview
        )

    def _show_preview(self, sentence: Sentence) -> None:
        self.preview.set_style(self._session.column_style(scale=1.0))
        self.preview.set_sentences([sentence])
        if self._play_when_shown:
            self.play()

    def _choose_list(self, number: int) -> None:
        self._go_to(self._lists[number].id)

    def _go_to(self, list_id: int) -> None:
        self._list_id, self._removed = list_id, []
        self.rows.set_rows([])
        self._refresh()

    def _add_list(self, name: str) -> None:
        self._go_to(self._notebook.add_list(name))

    def _ask_for_name(self) -> None:
        ask_name(self, tr("Rename the list"), self._name, self._rename_list)

    def _rename_list(self, name: str) -> None:
        self._notebook.rename_list(self._list_id, name)
        self._session.notebook_changed.emit()

    def _delete_list(self) -> None:
        def delete(list_id: int) -> None:
            self._notebook.remove_list(list_id)
            self._removed = []
            self._session.notebook_changed.emit()

        text = tr("“{name}” and everything in it will be deleted.").format(name=self._name)
        ask(self, tr("Delete this list?"), text, {tr("Delete"): partial(delete, self._list_id)})

    def _fill_more(self, menu: QMenu) -> None:
        name, items, transfer = self._name, self.items, self.transfer
        target = None if self._list_id == _OWN else name
        action(menu, tr("Import a spreadsheet (CSV)…"), partial(transfer.choose_import, target))
        for text, export in (
            (tr("Export a spreadsheet (CSV)…"), transfer.export_csv),
            (tr("Export to Anki, with audio…"), transfer.export_anki),
        ):
            action(menu, text, partial(export, name, items)).setEnabled(bool(items))
        for text, show in paper_actions().items():
            on_paper = partial(transfer.put_on_paper, show, name, items)
            action(menu, text, on_paper).setEnabled(bool(items))

    def _add_word(self) -> None:
        edit_own_word(self, self._session, OwnWord("", ""), self._list_id or None)

    def _current(self) -> Item | None:
        return self.items[self.rows.current_row] if self.rows.current_row >= 0 else None

    def _edit(self) -> None:
        if (item := self._current()) and item.id in self._own:
            edit_own_word(self, self._session, self._own[item.id])

    def _open(self) -> None:
        if item := self._current():
            if item.sentence:
                self._session.sentence_wanted.emit(item.sentence)
            elif entries := self._session.engine.lexicon.find(item.han, item.reading):
                self._session.entry_wanted.emit(entries[0])
            else:
                self._session.query_wanted.emit(item.han or item.reading)

    def _remove(self) -> None:
        item = self._current()
        if item is None or self._loader.busy:
            return
        if self._list_id == _OWN:
            self._removed.append(self._own[item.id])
            self._notebook.remove_own_word(item.id)
            self._session.own_words_changed()
        else:
            self._removed.append(item)
            self._notebook.remove_item(item.id)
            self._session.notebook_changed.emit()

    def _put_back(self) -> None:
        removed = self._removed.pop() if self._removed else None
        if isinstance(removed, OwnWord):
            self._notebook.add_own_word(removed._replace(id=0))
            self._session.own_words_changed()
        elif removed is not None:
            self._notebook.restore_item(removed)
            self._session.notebook_changed.emit()
