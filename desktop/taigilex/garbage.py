"""Spares work that makes many small objects, and no cycles, from Python's garbage collector."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collection_paused() -> Iterator[None]:
    """Searching such objects for cycles can take as long as making them.

    Of threads that overlap, the one that paused the collector starts it again.
    """
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()
