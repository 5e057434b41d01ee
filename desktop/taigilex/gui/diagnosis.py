"""Finds out, without importing Qt, why Qt would abort the process on Linux."""

import ctypes
import importlib.util
import os
import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

from taigilex.errors import TaigilexError

# What Qt's wheel expects of the system, with the Debian package of each.
_COMMON = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libfontconfig.so.1": "libfontconfig1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libxkbcommon.so.0": "libxkbcommon0",
}
_BY_PLATFORM = {
    "xcb": {
        "libX11-xcb.so.1": "libx11-xcb1",
        "libxcb-cursor.so.0": "libxcb-cursor0",
        "libxcb-icccm.so.4": "libxcb-icccm4",
        "libxcb-image.so.0": "libxcb-image0",
        "libxcb-keysyms.so.1": "libxcb-keysyms1",
        "libxcb-randr.so.0": "libxcb-randr0",
        "libxcb-render-util.so.0": "libxcb-render-util0",
        "libxcb-shape.so.0": "libxcb-shape0",
        "libxcb-sync.so.1": "libxcb-sync1",
        "libxcb-util.so.1": "libxcb-util1",
        "libxcb-xfixes.so.0": "libxcb-xfixes0",
        "libxcb-xkb.so.1": "libxcb-xkb1",
        "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    },
    "wayland": {
        "libwayland-client.so.0": "libwayland-client0",
        "libwayland-cursor.so.0": "libwayland-cursor0",
    },
}
_OTHER_COMMANDS = "the other commands work without a window (taigilex --help)"


class WindowError(TaigilexError):
    """The window cannot open on this system."""


def check_window_can_open(environment: Mapping[str, str] = os.environ) -> None:
    """Raise `WindowError` unless one of the platforms that Qt will try can start."""
    if not sys.platform.startswith("linux"):
        return
    faults = []
    for platform in _platforms(environment):
        fault = _library_fault(platform) or _display_fault(platform, environment)
        if fault is None:
            return
        faults.append(fault)
    raise WindowError(f"cannot open the window: {faults[-1]}; {_OTHER_COMMANDS}")


def _platforms(environment: Mapping[str, str]) -> Iterator[str]:
    if chosen := environment.get("QT_QPA_PLATFORM"):
        yield from (re.split("[:-]", name)[0].lower() for name in chosen.split(";"))
        return
    if environment.get("WAYLAND_DISPLAY"):
        yield "wayland"
        if not environment.get("DISPLAY"):
            return
    yield "xcb" if environment.get("DISPLAY") else "none"


def _library_fault(platform: str) -> str | None:
    plugins = _plugin_folder()
    if plugins is None or platform == "none":
        return None
    plugin = min(plugins.glob(f"libq{platform}*.so"), default=None)
    if plugin is None:
        return f"QT_QPA_PLATFORM names {platform!r}, which Qt does not have; unset it"
    error = load_error(str(plugin))
    if error is None:
        return None
    # The loader names only the first missing library, and people want to install them all at once.
    needed = _COMMON | _BY_PLATFORM.get(platform, {})
    missing = {name: package for name, package in needed.items() if load_error(name)}
    if not missing:
        return f"Qt could not load a system library ({error}); install the package that has it"
    return (
        f"Qt needs {', '.join(missing)}, which this system lacks; on Debian or Ubuntu run "
        f"`sudo apt install {' '.join(missing.values())}`"
    )


def _display_fault(platform: str, environment: Mapping[str, str]) -> str | None:
    remedy = "start Taigilex from a desktop session, or connect with `ssh -X`"
    if platform == "none" or (platform == "xcb" and not environment.get("DISPLAY")):
        return f"there is no display (DISPLAY is not set); {remedy}"
    if platform == "xcb" and not _x_server_answers(environment["DISPLAY"]):
        return f"the display {environment['DISPLAY']} does not answer; {remedy}"
    if platform == "wayland" and "WAYLAND_SOCKET" not in environment:
        name = environment.get("WAYLAND_DISPLAY") or "wayland-0"
        if not Path(environment.get("XDG_RUNTIME_DIR", ""), name).exists():
            return f"the Wayland display {name} does not exist; {remedy}"
    return None


def _plugin_folder() -> Path | None:
    """None for a distribution's own Qt, whose package manager sees to the libraries."""
    spec = importlib.util.find_spec("PySide6")
    if spec is None or spec.origin is None:
        return None
    folder = Path(spec.origin).parent / "Qt" / "plugins" / "platforms"
    return folder if folder.is_dir() else None


def load_error(library: str) -> str | None:
    try:
        ctypes.CDLL(library)
    except OSError as error:
        return str(error)
    return None


def _x_server_answers(display: str) -> bool:
    if load_error("libxcb.so.1"):
        return False
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # Left open: an X server resets when its last client goes, and would then refuse Qt.
    connection = xcb.xcb_connect(os.fsencode(display), None)
    return not xcb.xcb_connection_has_error(ctypes.c_void_p(connection))
