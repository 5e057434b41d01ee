"""The CPU time of `taigilex read` on a long text beside taibun's, each as a whole process.

python -m benchmarks.engine.whole_process HOME --sources MIRROR

Needs Linux or macOS, for os.wait4.
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from training.corpora.essays import TRAINING_YEARS, read_essays
from training.corpora.options import add_sources

_LENGTH = 60_000  # characters
_SENTENCES_A_LINE = 5
_TAIBUN = """import sys, taibun
converter = taibun.Converter(sandhi="auto")
for line in open(sys.argv[1], encoding="utf-8"):
    print(converter.get(line))
"""


def essay_text(sources: Path) -> str:
    """Real prose, in which no sentence comes twice for a cache to gain by."""
    essays = read_essays(sources, TRAINING_YEARS[-2:])
    sentences = list(dict.fromkeys(each.text.strip() for each in essays))
    starts = range(0, len(sentences), _SENTENCES_A_LINE)
    return "\n".join("".join(sentences[at : at + _SENTENCES_A_LINE]) for at in starts)[:_LENGTH]


def cpu_seconds(arguments: list[str | Path], bytecode: Path) -> float:
    """With compiled bytecode and buffered output, as an installed program has."""
    unwanted = ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED")
    environment = {name: value for name, value in os.environ.items() if name not in unwanted}
    process = subprocess.Popen(
        [sys.executable, "-X", f"pycache_prefix={bytecode}", *arguments],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=environment,
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{arguments} failed")
    return usage.ru_utime + usage.ru_stime


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("home", type=Path, help="a home that is already set up")
    add_sources(parser)
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        text, bytecode = Path(folder, "text.txt"), Path(folder, "bytecode")
        read = ["-m", "taigilex", "--home", options.home, "read", "--file", text]
        jobs: dict[str, list[str | Path]] = {
            "taibun": ["-c", _TAIBUN, text],
            "read": read,
            "read --json": [*read, "--json"],
        }
        whole = essay_text(options.sources)
        text.write_text(whole[:500], "utf-8")
        for arguments in jobs.values():
            cpu_seconds(arguments, bytecode)
        text.write_text(whole, "utf-8")
        # They take turns, so that a busy machine slows them alike.
        runs = [[cpu_seconds(job, bytecode) for job in jobs.values()] for _ in range(options.runs)]
    seconds = [median(column) for column in zip(*runs, strict=True)]
    for name, own in zip(jobs, seconds, strict=True):
        print(f"{name:12}{own:6.2f} s{own / seconds[0]:6.2f} × taibun")


if __name__ == "__main__":
    main()
