"""Wraps a frozen folder in the NSIS installer."""

import os
import shutil
import subprocess
from pathlib import Path

from taigilex.version import __version__

_SCRIPT = Path(__file__).with_name("installer.nsi")


def make_windows_installer(bundle: Path, stage: Path, dist: Path) -> Path:
    for program in bundle.glob("*.exe"):
        _sign(program)
    output = dist / f"Taigilex-{__version__}-windows-x64.exe"
    removals = stage / "removals.nsh"
    removals.write_text(_removals(bundle), "utf-8")
    values = {
        "VERSION": __version__,
        "BUNDLE": bundle,
        "ICON": stage / "taigilex.ico",
        "REMOVALS": removals,
        "OUTPUT": output,
    }
    defines = [f"-D{name}={value}" for name, value in values.items()]
    makensis = _tool("makensis", "NSIS/makensis.exe")
    subprocess.run([makensis, "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defines, _SCRIPT], check=True)
    _sign(output)
    return output


def _removals(bundle: Path) -> str:
    lines = []
    for path in sorted(bundle.rglob("*"), reverse=True):  # a folder comes after what it holds
        inside = "\\".join(path.relative_to(bundle).parts).replace("$", "$$")
        lines.append(f'{"RMDir" if path.is_dir() else "Delete"} "$INSTDIR\\{inside}"\n')
    return "".join(lines)


def _sign(program: Path) -> None:
    """By any service or token: `{file}` in the command stands for the quoted path."""
    command = os.environ.get("WINDOWS_SIGN_COMMAND")
    if not command:
        return
    if "{file}" not in command:
        raise SystemExit("WINDOWS_SIGN_COMMAND must say where the path goes, with {file}")
    # Not check=True, whose message would print the command's secrets.
    if subprocess.run(
        command.replace("{file}", f'"{program}"'), shell=True, check=False
    ).returncode:
        raise SystemExit(f"could not sign {program.name}")


def _tool(name: str, under_program_files: str) -> str:
    program_files = Path(os.environ.get("PROGRAMFILES(X86)", "."))
    found = shutil.which(name) or max(program_files.glob(under_program_files), default=None)
    if found is None:
        raise SystemExit(f"{name} is not installed, or not on the path")
    return str(found)
