"""Users' files: decoding, reading and saving."""

from taigilex.documents.decoding import AmbiguousEncoding
from taigilex.documents.reading import (
    TEXT_SUFFIXES,
    paragraphs_of,
    read_bytes,
    read_paragraphs,
    read_stream,
    read_text,
    text_of,
)
from taigilex.documents.saving import replacing, safe_file_name, set_aside
from taigilex.documents.tables import guard_cell, read_sheets

__all__ = [
    "TEXT_SUFFIXES", "AmbiguousEncoding", "guard_cell", "paragraphs_of", "read_bytes",
    "read_paragraphs", "read_sheets", "read_stream", "read_text", "replacing", "safe_file_name",
    "set_aside", "text_of",
]  # fmt: skip
