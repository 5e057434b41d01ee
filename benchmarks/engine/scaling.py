"""Time and peak memory of each job, also with ten times the lexicon and ten times the text.

python -m benchmarks.engine.scaling [--book]

Each job runs in a new process, through the command line. Needs Linux or macOS, for os.wait4.
"""

import argparse
import multiprocessing
import os
import random
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from itertools import accumulate, takewhile
from pathlib import Path

from training.corpora import builds

_TEXT = 10_000  # characters
_BOOK = 1_000_000
_BYTES_IN_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


def measured(home: Path, *arguments: str | Path) -> str:
    """Seconds on the clock and peak megabytes of one command, as a table cell."""
    command = [sys.executable, "-m", "taigilex", "--home", home, *arguments]
    with tempfile.TemporaryFile() as errors:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        if status:
            errors.seek(0)
            raise SystemExit(f"{arguments} failed: {errors.read().decode()}")
    return f"{seconds:.1f} s, {usage.ru_maxrss * _BYTES_IN_RSS_UNIT / 1e6:.0f} MB"


def write_text(path: Path, sentences: list[str], length: int) -> Path:
    """About `length` characters of shuffled sentences, five to a line."""
    chooser = random.Random(0)
    drawn = chooser.choices(sentences, k=length // 5)
    count = len(list(takewhile(lambda total: total <= length, accumulate(map(len, drawn)))))
    lines = ("".join(drawn[start : min(start + 5, count)]) for start in range(0, count, 5))
    path.write_text("\n".join(lines), "utf-8")
    return path


def enlarge(home: Path, larger: Path) -> None:
    """A home with ten times the entries, and the models built again from them."""
    import sqlite_utils

    from benchmarks.lexicon.search import enlarged
    from taigilex.install.lexicon_db import add_models
    from taigilex.progress import no_progress

    shutil.copytree(home, larger)
    enlarged(home / "lexicon.db", larger / "lexicon.db", 10)
    with closing(sqlite3.connect(larger / "lexicon.db")) as connection, connection:
        add_models(sqlite_utils.Database(connection), no_progress)


def _row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def _build_homes(folder: Path, sources: Path) -> tuple[Path, Path]:
    home, larger = folder / "home", folder / "larger"
    _row("first run, built-in data", measured(folder / "builtin", "lookup", "今天"))
    _row("setup, default packs", measured(home, "setup", "--sources", sources))
    packs = [f"--pack={pack}" for pack in ("dictionary", "voice", "noncommercial")]
    _row("setup, all packs", measured(folder / "all", "setup", "--sources", sources, *packs))
    # In a process of its own, because a child's peak memory starts from its parent's.
    builder = multiprocessing.get_context("spawn").Process(target=enlarge, args=(home, larger))
    builder.start()
    builder.join()
    if builder.exitcode:
        raise SystemExit("could not enlarge the lexicon")
    measured(larger, "info")  # the first use of changed data checks all of it
    return home, larger


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    parser.add_argument("--book", action="store_true", help="also read a million characters")
    options = parser.parse_args()
    pairs = [p for split in ("test", "dev") for p in builds.moe_examples(split, options.sources)]
    texts = {"read": [p.han for p in pairs], "translate": [p.mandarin for p in pairs]}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        home, larger = _build_homes(folder, options.sources)
        print()
        _row("job", "default packs", "10 × lexicon", "10 × text")
        speech = ["--language=taiwanese", f"--out={folder / 'speech.wav'}"]
        for job, arguments in (
            ("start and look up a word", ["lookup", "今天"]),
            ("start, translate and speak a line", ["say", "他今天心情很好", speech[1]]),
        ):
            _row(job, measured(home, *arguments), measured(larger, *arguments), "")
        for command, extra in (("read", []), ("translate", []), ("say", speech)):
            runs = [(home, _TEXT), (larger, _TEXT), (home, 10 * _TEXT)]
            runs += [(home, _BOOK)] if options.book and command == "read" else []
            cells = []
            for data, length in runs:
                text = write_text(folder / "text.txt", texts.get(command, texts["read"]), length)
                cells.append(measured(data, command, "--json", "--file", text, *extra))
            _row(f"{command} {_TEXT:,} characters", *cells)


if __name__ == "__main__":
    main()
