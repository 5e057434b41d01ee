"""Tells of a failure through the system's own dialog, in a program with no console and no Qt."""

import ctypes
import shutil
import subprocess
import sys
from pathlib import Path

from taigilex.paths import system_environment

_TITLE = "Taigilex could not start · Taigilex 無法啟動"  # the language setting may be what failed
_ERROR_ICON_IN_FRONT = 0x10 | 0x10000  # MB_ICONERROR | MB_SETFOREGROUND
_APPLESCRIPT = "on run argv\ndisplay alert (item 1 of argv) message (item 2 of argv)\nend run"


def is_windowed() -> bool:
    """Whether this is the program that a double-click starts, whose output nobody sees."""
    return Path(sys.executable).stem.lower() in ("taigilexw", "pythonw")


def show_alert(message: str) -> None:
    """Returns when it is dismissed, or at once on a desktop that has no way to show it."""
    if sys.platform == "win32":
        ctypes.windll.user32.MessageBoxW(None, message, _TITLE, _ERROR_ICON_IN_FRONT)
        return
    commands = (
        ["osascript", "-e", _APPLESCRIPT, _TITLE, message],
        ["zenity", "--error", "--no-markup", f"--title={_TITLE}", f"--text={message}"],
        ["kdialog", f"--title={_TITLE}", f"--error={message}"],
        ["notify-send", "--", _TITLE, message],
        ["xmessage", "-center", f"Taigilex: {message}"],
    )
    if command := next((each for each in commands if shutil.which(each[0])), None):
        subprocess.run(command, env=system_environment(), check=False)
