"""The star that puts a word or sentence into the notebook's lists."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QPushButton

from taigilex.gui.dialogs.forms import ask_name
from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.sizing import icon_size
from taigilex.gui.theme import set_icon
from taigilex.gui.widgets.basics import action, literal
from taigilex.notebook import Item


class StarButton(QPushButton):
    """With one list a click stars and unstars; with more, it asks which."""

    def __init__(self, session: Session, item: Item, name: str = "") -> None:
        super().__init__()
        self._session, self._item, self._name = session, item, name or tr("Star this word")
        self.lists_menu = QMenu(self)
        self.setProperty("kind", "quiet")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setIconSize(icon_size(20))
        self.clicked.connect(self._clicked)
        session.notebook_changed.connect(self._refresh)
        self._refresh()

    def set_item(self, item: Item) -> None:
        self._item = item
        self._refresh()

    def _holders(self) -> dict[int, int]:
        """The item's id in each list that has it."""
        found = self._session.engine.notebook.find_items(self._item.han, self._item.reading)
        return {item.list_id: item.id for item in found}

    def _refresh(self) -> None:
        starred = bool(self._holders())
        set_icon(self, "starred" if starred else "star")
        self.setAccessibleName(tr("Starred in the notebook") if starred else self._name)
        self.setToolTip(self.accessibleName())

    def _clicked(self) -> None:
        lists = self._session.engine.notebook.lists()
        if len(lists) <= 1:
            self._toggle(lists[0].name if lists else tr("Starred"))
            return
        self.lists_menu.clear()
        holders = self._holders()
        for each in lists:
            choice = action(self.lists_menu, literal(each.name), partial(self._toggle, each.name))
            choice.setCheckable(True)
            choice.setChecked(each.id in holders)
        self.lists_menu.addSeparator()
        new_list = partial(ask_name, self, tr("New list"), "", self._toggle)
        action(self.lists_menu, tr("New list…"), new_list)
        self.lists_menu.popup(self.mapToGlobal(self.rect().bottomLeft()))

    def _toggle(self, name: str) -> None:
        notebook = self._session.engine.notebook
        list_id = notebook.add_list(name)
        if item_id := self._holders().get(list_id):
            notebook.remove_item(item_id)
            self._session.notice.emit(tr("Removed from “{name}”").format(name=name))
        else:
            notebook.add_item(list_id, self._item)
            self._session.notice.emit(tr("Added to “{name}”").format(name=name))
        self._session.notebook_changed.emit()
