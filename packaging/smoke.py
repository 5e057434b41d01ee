"""Tries a built or installed Taigilex as a newcomer would. Usage: smoke.py PATH_TO_TAIGILEX"""

import json
import os
import subprocess
import sys
import tempfile
import time
import wave
from pathlib import Path

from visible_windows import window_titles

_PACKS = "dictionary, voice, words, english"
_SENTENCE = "他今天心情很好"
_LESSON = "第一課"
_LONGEST_START = 120  # seconds; the first start also makes the built-in voice
_SETTLING = 3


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
        _check(packs.split(maxsplit=1)[1] == _PACKS, "it has just its packs")
        recording = json.loads(run("lookup", "朋友", "--limit=1", "--json"))["recording"]
        _check(bool(recording) and Path(recording).is_file(), "it carries recorded words")
        _check("病院" in run("lookup", "医院"), "it looks up Simplified Mandarin")
        outputs = [
            f"--out=課文.{ending}" for ending in ("wav", "mp3", "pdf", "docx", "html", "srt")
        ]
        said = json.loads(run("say", _SENTENCE, "--json", *outputs))
        _check(said["text"].startswith("伊今仔日心情"), "it translates")
        with wave.open(str(folder / "課文.wav")) as sound:
            _check(sound.getnframes() > sound.getframerate(), "it speaks for over a second")
        _check("心情" in run("read", "--file=課文.pdf"), "it reads a PDF")
        english = run("translate", "I drink tea.", "--from=english", "--json")
        _check("茶" in json.loads(english)["text"], "it translates English")
        run("sing", "阿媽", "--melody=1 2", "--out=歌.wav")
        _check(not (folder / "home" / "lexicon.db").exists(), "it uses the lexicon that it carries")
        (folder / "words.csv").write_text("han,tailo\n阿狗,a-káu\n", "utf-8")
        run("notebook", "import", "words.csv")
        run("notebook", "export", "words.apkg")
        _try_window(program.with_stem("taigilexw"), environment, folder)


def _try_window(program: Path, environment: dict[str, str], folder: Path) -> None:
    home, lesson = folder / "home", folder / f"{_LESSON}.txt"
    lesson.write_text(_SENTENCE, "utf-8")
    window = subprocess.Popen([program, lesson], env=environment)
    try:
        end = time.monotonic() + _LONGEST_START
        while not _shows_lesson(window.pid, home):
            _check(window.poll() is None and time.monotonic() < end, "a window shows the lesson")
            time.sleep(0.5)
        time.sleep(_SETTLING)
        _check(window.poll() is None, "the window stays open")
    finally:
        window.kill()
        window.wait()
    logs = [log.read_text("utf-8") for log in home.glob("logs/*")]
    _check(not any("Traceback" in log for log in logs), "the window logs no error")


def _shows_lesson(process: int, home: Path) -> bool:
    """Any window is not enough, since a message that it cannot start is one too."""
    titles = window_titles(process)
    if sys.platform != "darwin":
        return any(_LESSON in title for title in titles)
    # macOS hides other programs' titles. Opening a file notes its folder in the settings.
    settings = home / "settings.json"
    return bool(titles and settings.exists() and json.loads(settings.read_bytes()).get("folder"))


def _check(holds: bool, claim: str) -> None:
    if not holds:
        raise SystemExit(f"smoke test failed: {claim}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    smoke_test(Path(sys.argv[1]).absolute())
    print("smoke test passed")
