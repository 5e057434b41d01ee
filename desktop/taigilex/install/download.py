"""Downloads one file at a time, trying again after the faults that pass."""

from collections.abc import Callable
from pathlib import Path
from time import sleep
from urllib.parse import quote

import requests

from taigilex.errors import Code, DataError
from taigilex.install.manifest import PackFile

BASE_URL = "https://raw.githubusercontent.com"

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
        pauses = iter(_PAUSES)
        while True:
            try:
                return self._try(file, target, report)
            except _TransientError as fault:
                pause = next(pauses, None)
                if pause is None or fault.pause > _LONGEST_PAUSE:
                    raise DataError(
                        f"Could not download {file.name}: {fault}. {_REMEDY}",
                        code=Code.DOWNLOAD_FAILED,
                    ) from fault
                for _ in range(4 * max(pause, fault.pause)):
                    report(0)  # which lets the user cancel
                    sleep(0.25)

    def _try(self, file: PackFile, target: Path, report: Callable[[int], None]) -> None:
        received = 0
        try:
            with self._session.get(url_of(file), stream=True, timeout=_TIMEOUT) as response:
                _check_status(file, response)
                with target.open("wb") as output:
                    for chunk in response.iter_content(_CHUNK):
                        received += output.write(chunk)
                        if received > file.size:
                            break
                        report(received)
        except requests.RequestException as error:
            raise _TransientError(_cause(error)) from error
        if received < file.size:
            raise _TransientError(f"it was cut short at {received:,} of {file.size:,} bytes")
        if not file.matches(target):
            raise _TransientError("its checksum is wrong, so it is not the published file")


def _check_status(file: PackFile, response: requests.Response) -> None:
    status = response.status_code
    if status == 429:
        wait = response.headers.get("Retry-After", "")
        pause = int(wait) if wait.isdecimal() else 0
        raise _TransientError("the server is limiting requests (HTTP 429)", pause)
    if status >= 500 or status == 408:
        raise _TransientError(f"the server failed (HTTP {status})")
    if status != 200:
        raise DataError(
            f"Could not download {file.name}: the server answered HTTP {status} for"
            f" {url_of(file)}. Give setup a mirror with --sources, or update Taigilex.",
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
