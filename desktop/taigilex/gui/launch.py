"""The way in from the command line."""

from taigilex.gui.diagnosis import check_window_can_open
from taigilex.paths import Home


def run(home: Home) -> int:
    """Open the window and return its exit code; raise `TaigilexError` if it cannot open."""
    check_window_can_open()
    from taigilex.gui.application import run_application  # imports Qt, so only after the check

    return run_application(home)
