"""Users' files: decoding, reading and saving."""

from taigilex.documents.decoding import AmbiguousEncoding
from taigilex.documents.reading import read_bytes, read_stream, read_text, text_of
from taigilex.documents.saving import replacing, safe_file_name, set_aside
from taigilex.documents.tables import guard_cell, read_table

__all__ = [
    "AmbiguousEncoding", "guard_cell", "read_bytes", "read_stream", "read_table",
    "read_text", "replacing", "safe_file_name", "set_aside", "text_of",
]  # fmt: skip
