"""Word lists in and out of spreadsheets."""

from taigilex.notebook.word_lists.exporting import export_words
from taigilex.notebook.word_lists.remarks import Remark, RemarkKind
from taigilex.notebook.word_lists.sheets import WordList, WordRow, import_words

__all__ = ["Remark", "RemarkKind", "WordList", "WordRow", "export_words", "import_words"]
