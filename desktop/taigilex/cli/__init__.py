"""The command line, a thin layer over the engine."""

from taigilex.cli.program import main

__all__ = ["main"]
