"""The one way in for users' text files."""

import os
from pathlib import Path
from typing import BinaryIO

from taigilex.documents.archives import Archive, is_archive, locked, too_large
from taigilex.documents.decoding import decode
from taigilex.documents.paragraphs import MOST_CHARACTERS, Paragraph, paragraphs_of_text
from taigilex.errors import Code, InputError
from taigilex.text.cleaning import clean_text

TEXT_SUFFIXES = (".txt", ".docx", ".odt", ".pptx", ".pdf", ".srt", ".vtt", ".lrc", ".md")
"""What to offer in a file dialog. A file's content, not its name, decides how it is read."""
MOST_BYTES = 50_000_000

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_OTHER_FORMATS = (
    (b"%PDF-", "a PDF"),
    (b"{\\rtf", "an RTF document"),
    (_OLD_OFFICE, "an old Office file"),
)


def read_text(path: str | os.PathLike[str], encoding: str | None = None) -> str:
    """The clean text of a file in any format, without its ruby."""
    return text_of(read_bytes(path), Path(path).name, encoding)


def read_paragraphs(path: str | os.PathLike[str], encoding: str | None = None) -> list[Paragraph]:
    return paragraphs_of(read_bytes(path), Path(path).name, encoding)


def paragraphs_of(data: bytes, name: str, encoding: str | None = None) -> list[Paragraph]:
    formatted = _formatted_paragraphs(data, name)
    return paragraphs_of_text(text_of(data, name, encoding)) if formatted is None else formatted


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
    if (formatted := _formatted_paragraphs(data, name)) is not None:
        return "".join(paragraph.text + "\n" for paragraph in formatted)
    text = plain_text(data, name, encoding)
    if len(text) > MOST_CHARACTERS:
        raise too_large(name, f"{MOST_CHARACTERS:,} characters")
    return clean_text(text)


def plain_text(data: bytes, name: str, encoding: str | None) -> str:
    """The decoded text, not yet cleaned."""
    if data.startswith(_OLD_OFFICE) and "EncryptedPackage".encode("utf-16-le") in data:
        raise locked(name)
    for signature, kind in _OTHER_FORMATS:
        if data.startswith(signature):
            raise InputError(
                f"{name} is {kind}; copy its text, or save it in a newer format",
                code=Code.FILE_KIND,
            )
    return decode(data, name, encoding)


def _formatted_paragraphs(data: bytes, name: str) -> list[Paragraph] | None:
    """None for plain text. The readers are loaded late, as most runs need none."""
    if data[:1024].lstrip(b"\xef\xbb\xbf\0\r\n\t ").startswith(b"%PDF-"):
        from taigilex.documents.formats.pdf import pdf_paragraphs

        return _tidied(pdf_paragraphs(data, name))
    return _tidied(_office_paragraphs(Archive(data, name))) if is_archive(data) else None


def _office_paragraphs(archive: Archive) -> list[Paragraph]:
    from taigilex.documents.formats import docx, odt, pptx

    if part := docx.main_part(archive):
        return docx.docx_paragraphs(archive, part)
    if pptx.PRESENTATION in archive.parts:
        return pptx.pptx_paragraphs(archive)
    if (paragraphs := odt.odt_paragraphs(archive)) is not None:
        return paragraphs
    raise InputError(
        f"{archive.name} is not a .docx, .odt or .pptx document; save it as one, or as plain text",
        code=Code.FILE_KIND,
    )


def _tidied(paragraphs: list[Paragraph]) -> list[Paragraph]:
    """With one empty paragraph between blocks, and none at the ends."""
    kept: list[Paragraph] = []
    for paragraph in paragraphs:
        if paragraph.text or (kept and kept[-1].text):
            kept.append(paragraph if paragraph.text else Paragraph(""))
    return kept if not kept or kept[-1].text else kept[:-1]
