"""The form for a word of the user's own."""

from PySide6.QtWidgets import QWidget

from taigilex.gui.dialogs.forms import FormDialog
from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.notebook import Item, OwnWord, checked_own_word


def edit_own_word(
    parent: QWidget, session: Session, word: OwnWord, list_id: int | None = None
) -> FormDialog:
    """A word with no id is added; with `list_id`, it also joins that list."""

    def submit(han: str, reading: str, mandarin: str, english: str) -> None:
        checked = checked_own_word(OwnWord(han, reading, mandarin, english, id=word.id))
        session.engine.notebook.add_own_word(checked)
        if list_id is not None:
            session.engine.notebook.add_item(list_id, Item(*checked[:4]))
        session.own_words_changed()

    fields = {
        tr("Characters"): word.han,
        tr("Reading"): session.spell_for_typing(word.reading),
        tr("Mandarin"): word.mandarin,
        tr("English"): word.english,
    }
    advice = tr("Type the reading in POJ or Tâi-lô, with marks or digits: tsiah8-png7.")
    return FormDialog(parent, tr("Your own word"), fields, submit, advice)
