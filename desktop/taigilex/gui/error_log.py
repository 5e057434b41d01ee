"""The file in which unexpected errors are kept. It needs no Qt, which may be what failed."""

import logging
import platform
import traceback
from logging.handlers import RotatingFileHandler
from pathlib import Path

from taigilex.version import __version__

LOG_NAME = "taigilex.log"
_LOG_BYTES = 500_000


def log_error(log: Path, error: BaseException) -> str:
    """Returns the details, whether or not they could be written."""
    details = f"Taigilex {__version__}, Python {platform.python_version()}, {platform.platform()}\n"
    details += "".join(traceback.format_exception(error))
    try:
        log.parent.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(
            log, "a", _LOG_BYTES, 1, encoding="utf-8", errors="backslashreplace"
        )
    except OSError:
        return details
    handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
    handler.emit(logging.makeLogRecord({"msg": details}))
    handler.close()
    return details
