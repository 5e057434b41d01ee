"""Writing files so that a failure loses nothing."""

import os
import re
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from taigilex.errors import Code, DataError, write_failure

_FORBIDDEN_IN_NAMES = re.compile(r'[<>:"/\\|?*\x00-\x1f]')
_WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


@contextmanager
def replacing(path: str | os.PathLike[str], make_folder: bool = False) -> Iterator[Path]:
    """Yields a new file beside `path`, which takes its place only if the block succeeds."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{uuid.uuid4().hex[:12]}{target.suffix}")
    try:
        if target.exists() and not target.is_file():
            raise DataError(f"cannot write {path}: it is not a file", code=Code.CANNOT_WRITE)
        if make_folder:
            target.parent.mkdir(parents=True, exist_ok=True)
        draft.touch()
        yield draft
        with draft.open("rb+") as written:
            os.fsync(written.fileno())
        draft.replace(target)
    except BrokenPipeError:
        raise  # standard output's, not this file's
    except OSError as error:
        raise DataError(
            f"cannot write {path}: {error.strerror or error}", code=write_failure(error)
        ) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def set_aside(path: Path) -> Path:
    """Renames a damaged file to a name that nothing else has, and returns that."""
    stamp = time.strftime("%Y%m%d-%H%M%S")
    kept = path.with_name(f"{path.name}.damaged-{stamp}-{uuid.uuid4().hex[:4]}")
    try:
        path.rename(kept)
    except OSError as error:
        raise DataError(f"{path} is damaged and cannot be set aside: {error.strerror}") from None
    return kept


def safe_file_name(text: str, fallback: str = "taigilex") -> str:
    """`text` as a file name that every platform accepts."""
    name = _FORBIDDEN_IN_NAMES.sub("_", text)[:60].strip(" .")
    return "_" + name if _WINDOWS_DEVICES.match(name) else name or fallback
