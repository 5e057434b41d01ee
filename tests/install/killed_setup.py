"""Runs a setup and, before each step, copies the home as a kill at that moment would leave it.

At the last step it really dies, holding the lock.
"""

import os
import shutil
import sys
from pathlib import Path

import pytest

from taigilex.install.setup import run_setup
from taigilex.paths import Home
from tests.install import tiny_packs

root, home, copies = map(Path, sys.argv[1:])
tiny_packs.install(root, pytest.MonkeyPatch())
stages = set()


def copy_home():
    target = copies / str(len(list(copies.iterdir())))
    shutil.copytree(home, target, ignore=shutil.ignore_patterns("lock"))


def at_each_stage(stage, _):
    if stage not in stages:
        stages.add(stage)
        copy_home()


def at_each_rename(event, arguments):
    if event == "os.rename" and "Swapping in the new data" in stages:
        copy_home()
        if Path(arguments[1]).name == "recorded":
            os._exit(9)


sys.addaudithook(at_each_rename)
run_setup(Home(home), ["dictionary", "voice", "noncommercial"], root / "mirror", at_each_stage)
