"""An offline talking dictionary and sentence translator for Taiwanese.

The names here, as docs/library.md describes them, are the whole public surface.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from taigilex.errors import DataError, InputError, PlaybackError, TaigilexError
from taigilex.version import __version__

if TYPE_CHECKING:
    from taigilex.engine import Taigilex
    from taigilex.phonology import convert
    from taigilex.sentence import romanise, to_json

__all__ = [
    "DataError", "InputError", "PlaybackError", "Taigilex", "TaigilexError", "__version__",
    "convert", "romanise", "to_json",
]  # fmt: skip

# Loaded when first named, so that importing one layer does not load them all.
_LAYER_OF = {
    "Taigilex": "engine", "convert": "phonology", "romanise": "sentence", "to_json": "sentence",
}  # fmt: skip


def __getattr__(name: str) -> object:
    if name not in _LAYER_OF:
        raise AttributeError(f"module 'taigilex' has no attribute {name!r}")
    return getattr(import_module(f"taigilex.{_LAYER_OF[name]}"), name)
