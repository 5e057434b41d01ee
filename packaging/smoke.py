"""Tries a built or installed Taigilex as a newcomer would. Usage: smoke.py PATH_TO_TAIGILEX"""

import json
import os
import subprocess
import sys
import tempfile
import time
import wave
from pathlib import Path

_SENTENCE = "他今天心情很好"
_WINDOW_SECONDS = 8


def smoke_test(program: Path) -> None:
    with tempfile.TemporaryDirectory(prefix="王 老師 ", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        environment = {key: value for key, value in os.environ.items() if "TAIGILEX" not in key}
        environment["TAIGILEX_HOME"] = str(folder / "home")

        def run(*arguments: str) -> str:
            done = subprocess.run(
                [program, *arguments], capture_output=True, cwd=folder, env=environment, check=False
            )
            _check(done.returncode == 0, f"{arguments!a} runs: {done.stderr[-300:]!a}")
            return done.stdout.decode("utf-8")

        packs = next(line for line in run("info").splitlines() if line.startswith("Packs:"))
        _check(packs.split(maxsplit=1)[1] == "dictionary, voice, words", "it has just its packs")
        recording = json.loads(run("lookup", "朋友", "--limit=1", "--json"))["recording"]
        _check(bool(recording) and Path(recording).is_file(), "it carries recorded words")
        _check("病院" in run("lookup", "医院"), "it looks up Simplified Mandarin")
        outputs = [f"--out=課文.{ending}" for ending in ("wav", "mp3", "pdf", "html", "srt")]
        said = json.loads(run("say", _SENTENCE, "--json", *outputs))
        _check(said["text"].startswith("伊今仔日心情"), "it translates")
        with wave.open(str(folder / "課文.wav")) as sound:
            _check(sound.getnframes() > sound.getframerate(), "it speaks for over a second")
        _check(not (folder / "home" / "lexicon.db").exists(), "it uses the lexicon that it carries")
        (folder / "words.csv").write_text("han,tailo\n阿狗,a-káu\n", "utf-8")
        run("notebook", "import", "words.csv")
        run("notebook", "export", "words.apkg")
        _try_window(program.with_stem("taigilexw"), environment, folder / "home")


def _try_window(program: Path, environment: dict[str, str], home: Path) -> None:
    if sys.platform == "linux" and "DISPLAY" not in environment:
        environment = environment | {"QT_QPA_PLATFORM": "offscreen"}
    window = subprocess.Popen([program], env=environment)
    try:
        time.sleep(_WINDOW_SECONDS)
        _check(window.poll() is None, "the window stays open")
    finally:
        window.kill()
        window.wait()
    logs = [log.read_text("utf-8") for log in home.glob("logs/*")]
    _check(not any("Traceback" in log for log in logs), "the window logs no error")


def _check(holds: bool, claim: str) -> None:
    if not holds:
        raise SystemExit(f"smoke test failed: {claim}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    smoke_test(Path(sys.argv[1]).absolute())
    print("smoke test passed")
