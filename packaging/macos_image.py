"""Wraps the app in a disk image, signed and notarised when keys are given."""

import os
import platform
import subprocess
from pathlib import Path

from taigilex.version import __version__


def make_disk_image(app: Path, stage: Path, dist: Path) -> Path:
    contents = stage / "image"
    _run("ditto", app, contents / app.name)
    (contents / "Applications").symlink_to("/Applications")
    output = dist / f"Taigilex-{__version__}-macos-{platform.machine()}.dmg"
    source = ("-volname", "Taigilex", "-srcfolder", contents)
    _run("hdiutil", "create", *source, "-format", "ULMO", "-ov", output)
    if identity := os.environ.get("MACOS_SIGN_IDENTITY"):
        _run("codesign", "--sign", identity, "--timestamp", output)
    if profile := os.environ.get("MACOS_NOTARY_PROFILE"):
        _run("xcrun", "notarytool", "submit", output, "--keychain-profile", profile, "--wait")
        _run("xcrun", "stapler", "staple", output)
    return output


def _run(*command: str | Path) -> None:
    subprocess.run(command, check=True)
