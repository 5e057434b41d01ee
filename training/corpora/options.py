"""The command-line options that say where the corpora are."""

import argparse
import os
from pathlib import Path


def add_sources(parser: argparse.ArgumentParser) -> None:
    _add_folder(parser, "--sources", "TAIGILEX_SOURCES", "a mirror of the public data")


def add_labelled(parser: argparse.ArgumentParser) -> None:
    _add_folder(parser, "--labelled", "TAIGILEX_LABELLED", "the folder of labelled sets")


def _add_folder(parser: argparse.ArgumentParser, flag: str, variable: str, what: str) -> None:
    given = os.environ.get(variable) or None
    description = f"{what}; by default ${variable}"
    parser.add_argument(flag, type=Path, default=given, required=not given, help=description)
