"""Bringing a spreadsheet's words into the notebook."""

from pathlib import Path

from taigilex.engine.facade import Taigilex
from taigilex.errors import InputError
from taigilex.notebook import OwnWord, checked_own_word
from taigilex.notebook.word_lists import import_words


def import_word_list(
    engine: Taigilex, path: Path, list_name: str | None = None, encoding: str | None = None
) -> tuple[int, list[InputError]]:
    """Adds the rows to a list, or else to the user's own words.

    Returns how many were added, and the fault of each that was left out.
    """
    items, unreadable = import_words(path, encoding)
    problems = list(unreadable)
    if list_name is not None:
        engine.notebook.add_items(engine.notebook.add_list(list_name), items)
        return len(items), problems
    words = []
    for item in items:
        try:
            words.append(checked_own_word(OwnWord(*item[:4])))
        except InputError as error:
            problems.append(error)
    engine.notebook.add_own_words(words)
    engine.refresh_user_words()
    return len(words), problems
