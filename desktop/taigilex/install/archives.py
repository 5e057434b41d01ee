"""Takes listed files out of a repository's .tar.gz as it streams past, and stores nothing else.

GitHub makes the archive afresh, so its own bytes vary: each file is checked by its own checksum.
"""

import gzip
import hashlib
import io
import tarfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

from taigilex.install.fetch import keep
from taigilex.install.manifest import PackFile


class OversizeError(Exception):
    """The archive is far larger than the published one."""


class _Stream(io.RawIOBase):
    """Chunks as a file, which counts them and refuses more than `limit` bytes."""

    def __init__(
        self, chunks: Iterator[bytes], limit: int, report: Callable[[int], None] = lambda _: None
    ) -> None:
        self._chunks, self._limit, self._report = chunks, limit, report
        self._rest = memoryview(b"")
        self._count = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if not self._rest:
            self._rest = memoryview(next(self._chunks, b""))
            self._count += len(self._rest)
            if self._count > self._limit:
                raise OversizeError
            self._report(self._count)
        size = min(len(buffer), len(self._rest))
        buffer[:size], self._rest = self._rest[:size], self._rest[size:]
        return size


def unpack(
    chunks: Iterator[bytes],
    wanted: dict[str, PackFile],
    store: Path,
    limit: int,
    report: Callable[[int], None],
) -> None:
    """Removes from `wanted`, which is by path, each file that it stores.

    A file is stored under its listed name, never under the archive's.
    """
    unzipped = gzip.GzipFile(fileobj=io.BufferedReader(_Stream(chunks, limit, report)))
    plain = _Stream(iter(partial(unzipped.read, io.DEFAULT_BUFFER_SIZE), b""), limit)
    with tarfile.open(fileobj=plain, mode="r|") as archive:
        for member in archive:
            file = wanted.get(member.name.partition("/")[2])  # below the folder REPO-COMMIT
            if not file or not member.isfile() or member.size != file.size:
                continue
            content = archive.extractfile(member)
            data = content.read() if content else b""
            if hashlib.sha256(data).hexdigest() == file.sha256:
                keep(file.inside(store), partial(Path.write_bytes, data=data))
                del wanted[file.path]
            if not wanted:
                return
