"""Asks the system, not the program, which windows a process has on the screen."""

import ctypes
import json
import os
import shutil
import subprocess
import sys

_LIST_ON_MACOS = """
ObjC.import("CoreGraphics");
const windows = $.CGWindowListCopyWindowInfo($.kCGWindowListOptionOnScreenOnly, 0);
JSON.stringify(ObjC.deepUnwrap(ObjC.castRefToObject(windows)));
"""


def window_titles(process: int) -> list[str]:
    """On macOS each title is empty, unless this program may record the screen."""
    if sys.platform == "darwin":
        windows = json.loads(_output("osascript", "-l", "JavaScript", "-e", _LIST_ON_MACOS))
        own = [each for each in windows if each["kCGWindowOwnerPID"] == process]
        return [each.get("kCGWindowName", "") for each in own if each["kCGWindowLayer"] == 0]
    return _on_windows(process) if sys.platform == "win32" else _on_x11(process)


def _on_x11(process: int) -> list[str]:
    if not (os.environ.get("DISPLAY") and shutil.which("xdotool")):
        raise SystemExit("checking for a window needs xdotool and a display; xvfb-run gives one")
    search = "xdotool", "search", "--all", "--onlyvisible", "--pid", str(process), "--name", "."
    return _output(*search, "getwindowname", "%@").splitlines()


def _on_windows(process: int) -> list[str]:
    titles: list[str] = []
    if sys.platform == "win32":
        from ctypes import wintypes

        user32 = ctypes.windll.user32

        def note(number: int, _: int) -> bool:
            window, owner = wintypes.HWND(number), wintypes.DWORD()
            user32.GetWindowThreadProcessId(window, ctypes.byref(owner))
            if owner.value == process and user32.IsWindowVisible(window):
                title = ctypes.create_unicode_buffer(256)
                user32.GetWindowTextW(window, title, len(title))
                titles.append(title.value)
            return True

        callback = ctypes.WINFUNCTYPE(wintypes.BOOL, wintypes.HWND, wintypes.LPARAM)
        user32.EnumWindows(callback(note), 0)
    return titles


def _output(*command: str) -> str:
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False).stdout
