"""The one way in for users' text files."""

import os
from pathlib import Path
from typing import BinaryIO

from taigilex.documents.archives import is_archive
from taigilex.documents.decoding import decode
from taigilex.documents.docx import docx_text
from taigilex.documents.paragraphs import Paragraph, paragraphs_of_text
from taigilex.errors import Code, InputError
from taigilex.text.cleaning import clean_text

MOST_BYTES = 50_000_000
MOST_CHARACTERS = 10_000_000

_OTHER_FORMATS = (
    (b"%PDF-", "a PDF"),
    (b"{\\rtf", "an RTF document"),
    (b"\xd0\xcf\x11\xe0", "an old or password-protected Office file"),
)


def read_text(path: str | os.PathLike[str], encoding: str | None = None) -> str:
    """The clean text of a text file or a .docx."""
    return text_of(read_bytes(path), Path(path).name, encoding)


def read_paragraphs(path: str | os.PathLike[str], encoding: str | None = None) -> list[Paragraph]:
    return paragraphs_of(read_bytes(path), Path(path).name, encoding)


def paragraphs_of(data: bytes, name: str, encoding: str | None = None) -> list[Paragraph]:
    return paragraphs_of_text(text_of(data, name, encoding))


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    try:
        with Path(path).open("rb") as file:
            return read_stream(file, Path(path).name)
    except OSError as error:
        raise InputError(
            f"cannot read {path}: {error.strerror or error}", code=Code.CANNOT_READ
        ) from None


def read_stream(stream: BinaryIO, name: str) -> bytes:
    data = stream.read(MOST_BYTES + 1)
    if len(data) > MOST_BYTES:
        raise InputError(
            f"{name} is over the limit of {MOST_BYTES // 10**6} MB; split it",
            code=Code.FILE_TOO_LARGE,
        )
    return data


def text_of(data: bytes, name: str, encoding: str | None = None) -> str:
    text = docx_text(data, name) if is_archive(data) else plain_text(data, name, encoding)
    if len(text) > MOST_CHARACTERS:
        raise InputError(
            f"{name} is over the limit of {MOST_CHARACTERS:,} characters; split it",
            code=Code.FILE_TOO_LARGE,
        )
    return clean_text(text)


def plain_text(data: bytes, name: str, encoding: str | None) -> str:
    """The decoded text, not yet cleaned."""
    for signature, kind in _OTHER_FORMATS:
        if data.startswith(signature):
            raise InputError(
                f"{name} is {kind}; copy its text, or save it in a newer format",
                code=Code.FILE_KIND,
            )
    return decode(data, name, encoding)
