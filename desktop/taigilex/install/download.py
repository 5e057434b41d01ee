"""Downloads one file or archive at a time, trying again after the faults that pass."""

import gzip
import ssl
import tarfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote

import requests
import truststore
from requests.adapters import HTTPAdapter

from taigilex.errors import Code, DataError
from taigilex.install.archives import OversizeError, unpack
from taigilex.install.manifest import PackFile, RepositoryArchive
from taigilex.install.pacing import Pacer, asked_wait

BASE_URL = "https://raw.githubusercontent.com"
ARCHIVE_URL = "https://codeload.github.com"

_PAUSES = (1, 3, 9)  # seconds before each new try
_BLOCKS = (60, 120, 240, 480, 960, 1920)  # seconds to sit out, when the server does not say
_LONGEST_BLOCK = 24 * 3600
_TIMEOUT = (10, 30)  # seconds to connect, and between bytes
_CHUNK = 1 << 16
_REMEDY = "Run setup again later, or give it a mirror with --sources."


class _TransientError(Exception):
    """A fault that another try may not meet."""


class _RateLimitError(Exception):
    def __init__(self, status: int, wait: float | None) -> None:
        super().__init__(f"the server is limiting requests (HTTP {status})")
        self.wait = wait


class _SystemTrust(HTTPAdapter):  # type: ignore[misc, unused-ignore]
    """Trusts the system's certificates, among which a school installs that of its filter."""

    def init_poolmanager(self, *arguments: Any, **options: Any) -> None:
        super().init_poolmanager(*arguments, **options, ssl_context=_system_context())

    def proxy_manager_for(self, proxy: str, **options: Any) -> Any:
        return super().proxy_manager_for(proxy, **options, ssl_context=_system_context())


def _system_context() -> ssl.SSLContext:
    return truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)


def url_of(file: PackFile) -> str:
    return f"{BASE_URL}/{file.repo}/{file.commit}/{quote(file.path)}"


class Downloader:
    def __init__(self, announce: Callable[[str], None]) -> None:
        """`announce` is given the name of the stage during each wait, and cancels by raising."""
        self._pacer = Pacer(announce)
        self._session = requests.Session()  # which finds the system's proxy by itself
        self._session.mount("https://", _SystemTrust())

    def close(self) -> None:
        self._session.close()

    def fetch(self, file: PackFile, target: Path, report: Callable[[int], None]) -> None:
        """Leaves a checked copy at `target`. `report` is given the bytes received so far."""
        self._retrying(file.name, partial(self._try, file, target, report))

    def fetch_archive(
        self,
        archive: RepositoryArchive,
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

        self._retrying(name, attempt)
        return list(wanted.values())

    @contextmanager
    def _chunks(self, name: str, url: str) -> Iterator[Iterator[bytes]]:
        """Every request goes through here."""
        self._pacer.take_turn()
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

    def _retrying(self, name: str, attempt: Callable[[], None]) -> None:
        pauses, blocks = iter(_PAUSES), iter(_BLOCKS)
        while True:
            try:
                return attempt()
            except _TransientError as fault:
                if (pause := next(pauses, None)) is None:
                    raise _failure(name, str(fault)) from fault
                self._pacer.pause(pause)
            except _RateLimitError as limit:
                block = next(blocks, None)
                if block is None or (limit.wait or 0) > _LONGEST_BLOCK:
                    raise _failure(name, str(limit)) from limit
                self._pacer.sit_out(limit.wait or block)


def _failure(name: str, cause: str) -> DataError:
    return DataError(f"Could not download {name}: {cause}. {_REMEDY}", code=Code.DOWNLOAD_FAILED)


def _check_status(name: str, url: str, response: requests.Response) -> None:
    status = response.status_code
    wait = asked_wait(response.headers)
    if status == 429 or (status == 403 and wait is not None):  # GitHub uses both
        raise _RateLimitError(status, wait)
    if status == 407:
        raise _failure(name, "the proxy wants a name and password (HTTP 407)")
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
    if isinstance(error, requests.exceptions.ProxyError):
        return "the system's proxy did not let it through"
    if isinstance(error, requests.exceptions.ChunkedEncodingError):
        return "it was cut short"
    if isinstance(error, requests.Timeout):
        return "the server did not answer in time"
    return "there is no connection to the server"
