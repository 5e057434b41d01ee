"""The command-line option that says where weights are written."""

import argparse
from pathlib import Path

from taigilex.models.weights import WeightsFile


def add_out(parser: argparse.ArgumentParser, shipped: WeightsFile) -> None:
    description = "the folder to write to; by default the shipped weights are replaced"
    parser.add_argument("--out", type=Path, default=shipped.path.parent, help=description)
