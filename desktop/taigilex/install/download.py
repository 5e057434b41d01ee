"""Downloads one file or archive at a time, trying again after the faults that pass."""

import gzip
import tarfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from time import sleep
from urllib.parse import quote

import requests

from taigilex.errors import Code, DataError
from taigilex.install.archives import OversizeError, unpack
from taigilex.install.manifest import Archive, PackFile

BASE_URL = "https://raw.githubusercontent.com"
ARCHIVE_URL = "https://codeload.github.com"

_PAUSES = (1, 3, 9)  # seconds before each new try
_LONGEST_PAUSE = 60
_TIMEOUT = (10, 30)  # seconds to connect, and between bytes
_CHUNK = 1 << 16
_REMEDY = "Run setup again later, or give it a mirror with --sources."


class _TransientError(Exception):
    """A fault that another try may not meet."""

    def __init__(self, cause: str, pause: int = 0) -> None:
        super().__init__(cause)
        self.pause = pause


def url_of(file: PackFile) -> str:
    return f"{BASE_URL}/{file.repo}/{file.commit}/{quote(file.path)}"


class Downloader:
    def __init__(self) -> None:
        self._session = requests.Session()

    def close(self) -> None:
        self._session.close()

    def fetch(self, file: PackFile, target: Path, report: Callable[[int], None]) -> None:
        """Leaves a checked copy at `target`. `report` is given the bytes received so far."""
        _retrying(file.name, partial(self._try, file, target, report), report)

    def fetch_archive(
        self,
        archive: Archive,
        files: Iterable[PackFile],
        store: Path,
        report: Callable[[int], None],
    ) -> list[PackFile]:
        """Leaves checked copies of `files` in `store`, and returns those that it lacks."""
        name = f"the archive of {archive.repo}"
        url = f"{ARCHIVE_URL}/{archive.repo}/tar.gz/{archive.commit}"
        wanted = {file.path: file for file in files}

        def attempt() -> None:
            try:
                with self._chunks(name, url) as chunks:
                    unpack(chunks, wanted, store, 2 * archive.size, report)
            except (EOFError, tarfile.TarError, gzip.BadGzipFile, zlib.error) as error:
                raise _TransientError("it was cut short or damaged") from error
            except OversizeError:
                raise _failure(name, "it is far larger than the published one") from None

        _retrying(name, attempt, report)
        return list(wanted.values())

    @contextmanager
    def _chunks(self, name: str, url: str) -> Iterator[Iterator[bytes]]:
        """Every request goes through here."""
        try:
            with self._session.get(url, stream=True, timeout=_TIMEOUT) as response:
                _check_status(name, url, response)
                yield response.iter_content(_CHUNK)
        except requests.RequestException as error:
            raise _TransientError(_cause(error)) from error

    def _try(self, file: PackFile, target: Path, report: Callable[[int], None]) -> None:
        received = 0
        with self._chunks(file.name, url_of(file)) as chunks, target.open("wb") as output:
            for chunk in chunks:
                received += output.write(chunk)
                if received > file.size:
                    break
                report(received)
        if received < file.size:
            raise _TransientError(f"it was cut short at {received:,} of {file.size:,} bytes")
        if not file.matches(target):
            raise _TransientError("its checksum is wrong, so it is not the published file")


def _retrying(name: str, attempt: Callable[[], None], report: Callable[[int], None]) -> None:
    pauses = iter(_PAUSES)
    while True:
        try:
            return attempt()
        except _TransientError as fault:
            pause = next(pauses, None)
            if pause is None or fault.pause > _LONGEST_PAUSE:
                raise _failure(name, str(fault)) from fault
            for _ in range(4 * max(pause, fault.pause)):
                report(0)  # which lets the user cancel
                sleep(0.25)


def _failure(name: str, cause: str) -> DataError:
    return DataError(f"Could not download {name}: {cause}. {_REMEDY}", code=Code.DOWNLOAD_FAILED)


def _check_status(name: str, url: str, response: requests.Response) -> None:
    status = response.status_code
    if status == 429:
        wait = response.headers.get("Retry-After", "")
        pause = int(wait) if wait.isdecimal() else 0
        raise _TransientError("the server is limiting requests (HTTP 429)", pause)
    if status >= 500 or status == 408:
        raise _TransientError(f"the server failed (HTTP {status})")
    if status != 200:
        raise DataError(
            f"Could not download {name}: the server answered HTTP {status} for"
            f" {url}. Give setup a mirror with --sources, or update Taigilex.",
            code=Code.DOWNLOAD_FAILED,
        )


def _cause(error: requests.RequestException) -> str:
    if isinstance(error, requests.exceptions.SSLError):
        return "the server's certificate was not accepted"
    if isinstance(error, requests.exceptions.ChunkedEncodingError):
        return "it was cut short"
    if isinstance(error, requests.Timeout):
        return "the server did not answer in time"
    return "there is no connection to the server"
