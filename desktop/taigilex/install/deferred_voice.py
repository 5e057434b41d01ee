"""The built-in voice of an installed app, which is rendered only when someone asks for it."""

from pathlib import Path

from taigilex.install.installed import Installed
from taigilex.install.parts import replace_parts
from taigilex.install.workshop import explaining_disk_faults, lock
from taigilex.paths import Home
from taigilex.progress import no_progress


def ensure_builtin_voice(home: Home) -> Path:
    """Its folder, after a second or two if it has to be rendered."""
    with explaining_disk_faults(home), lock(home, no_progress):
        installed = Installed(home)
        if "builtin" not in installed.sound:
            replace_parts(installed, ["builtin"], {}, no_progress)
        return installed.slots["builtin"].current
