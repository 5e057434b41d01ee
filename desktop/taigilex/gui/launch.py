"""The way in from the command line."""

import gc
from pathlib import Path

from taigilex.gui.diagnosis import check_window_can_open
from taigilex.paths import Home


def run(home: Home, file: Path | None = None) -> int:
    """Open the window and return its exit code. Whatever keeps it from opening is logged too."""
    try:
        check_window_can_open()
        gc.disable()  # modules are never garbage, and searching them is a tenth of the launch
        from taigilex.gui.application import run_application  # imports Qt, so only after the check

        gc.freeze()
        gc.enable()
        return run_application(home, file)
    except Exception as error:
        gc.enable()
        from taigilex.gui.error_log import LOG_NAME, log_error

        log = home.logs / LOG_NAME
        log_error(log, error)
        if log.is_file():
            error.add_note(f"The details are in {log}")
        raise
