"""Users' files: decoding, cleaning and saving."""

from taigilex.textio.cleaning import clean_text
from taigilex.textio.decoding import AmbiguousEncoding
from taigilex.textio.reading import read_bytes, read_stream, read_text, text_of
from taigilex.textio.saving import replacing, safe_file_name, set_aside
from taigilex.textio.tables import guard_cell, read_table

__all__ = [
    "AmbiguousEncoding", "clean_text", "guard_cell", "read_bytes", "read_stream", "read_table",
    "read_text", "replacing", "safe_file_name", "set_aside", "text_of",
]  # fmt: skip
