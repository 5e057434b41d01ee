"""Opening Office files, which are zip archives, without unpacking more than a document holds."""

import io
import zipfile

from taigilex.errors import Code, InputError

MOST_UNPACKED_BYTES = 200_000_000


def is_archive(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def open_archive(data: bytes, name: str) -> zipfile.ZipFile:
    """The archive in `data`. zipfile never yields more than the sizes that are checked here."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise InputError(
            f"{name} is damaged or cut short; save it again", code=Code.FILE_DAMAGED
        ) from None
    unpacked = sum(member.file_size for member in archive.infolist())
    if unpacked > MOST_UNPACKED_BYTES:
        raise InputError(
            f"{name} unpacks to {unpacked // 10**6:,} MB, and the limit is "
            f"{MOST_UNPACKED_BYTES // 10**6} MB; save it as plain text",
            code=Code.FILE_TOO_LARGE,
        )
    return archive
