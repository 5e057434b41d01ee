"""What the user stores: lists, own words, history, flashcards, settings and lessons."""

from taigilex.notebook.records import Item, OwnWord, WordListInfo
from taigilex.notebook.store import Notebook, checked_own_word

__all__ = ["Item", "Notebook", "OwnWord", "WordListInfo", "checked_own_word"]
