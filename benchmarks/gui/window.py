"""The window's launch time, memory and scrolling.

python -m benchmarks.gui.window [--home DIR]

The home is copied, not changed. With no display, set QT_QPA_PLATFORM=offscreen or use xvfb-run.
"""

import argparse
import itertools
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from taigilex.paths import Home

if TYPE_CHECKING:
    from taigilex.gui.window import MainWindow

LESSON_CHARACTERS = 5000
_CLAUSES = (
    ("我們", "老師", "妹妹", "他的朋友", "隔壁的鄰居", "這些學生", "爸爸和媽媽"),
    ("今天早上", "昨天下午", "明天晚上", "每個星期", "過年的時候"),
    ("去市場買水果", "在學校唱歌", "坐火車回家", "到海邊散步", "在廚房煮飯"),
    ("，大家都很高興。", "，可是忽然下雨了。", "，所以沒有時間看書。"),
)


def lesson() -> str:
    """Sentences that all differ, so that none is answered from a cache."""
    return "".join(map("".join, itertools.product(*_CLAUSES)))[:LESSON_CHARACTERS]


def structured_lesson() -> str:
    """The same sentences as headings, numbered items and turns, a line each."""
    labels = ("## ", "1. ", "2. ", "3. ", "\n阿明：", "美玲：", "阿明：", "美玲：")
    lines = zip(itertools.cycle(labels), lesson().split("。"), strict=False)
    return "".join(f"{label}{text}。\n" for label, text in lines)[:LESSON_CHARACTERS]


def report(name: str, wall: float, cpu: float) -> None:
    print(f"{name:<48}{wall * 1000:8.0f} ms {cpu * 1000:8.0f} ms CPU", flush=True)


def timed(work: Callable[[], object]) -> tuple[float, float]:
    wall, cpu = time.perf_counter(), time.process_time()
    work()
    return time.perf_counter() - wall, time.process_time() - cpu


def wait_for(window: "MainWindow", done: Callable[[], object]) -> None:
    from PySide6.QtCore import QEventLoop, QTimer

    loop, timer = QEventLoop(), QTimer(window, interval=5)
    timer.timeout.connect(lambda: loop.quit() if done() else None)
    timer.start()
    loop.exec()
    timer.stop()


def measure(home: Home, launched: float) -> None:
    from taigilex.gui.diagnosis import check_window_can_open

    check_window_can_open()
    from taigilex.gui.application import make_application, open_window

    application = make_application()
    window = open_window(home)
    wait_for(window, lambda: window.ready)
    dictionary = window.dictionary()
    dictionary.look_up("今天")
    wait_for(window, lambda: dictionary.entry_page)
    window.repaint()
    report("launch to the first entry shown", time.time() - launched, time.process_time())
    window.resize(1920, 1080)
    window.sounds()
    window.notebook()
    measure_lesson(window)
    if sys.platform != "win32":
        import resource

        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        megabytes = peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
        print(f"{'peak memory':<48}{megabytes:8.0f} MB")
    window.close_without_asking()
    application.quit()


def measure_lesson(window: "MainWindow") -> None:
    from PySide6.QtCore import QCoreApplication

    tab = window.sentences()

    def show(text: str) -> None:
        tab.editor.setPlainText(text)
        tab.catch_up()
        wait_for(window, lambda: not tab.open_lesson.worker.busy)
        window.repaint()

    report(f"translate {LESSON_CHARACTERS:,} characters", *timed(lambda: show(lesson())))
    report("type one more character", *timed(lambda: show(lesson() + "好")))
    report("paste as many, with structure", *timed(lambda: show(structured_lesson())))
    report("type one more character there", *timed(lambda: show(structured_lesson() + "好")))
    show(lesson())
    for sentence in tab.open_lesson.sentences[:30]:
        window.session.engine.speak(sentence)
    bar = tab.page.verticalScrollBar()

    def scroll(position: int) -> None:
        bar.setValue(position)
        QCoreApplication.processEvents()

    for name, step in (("a wheel notch", 3 * bar.singleStep()), ("a page", bar.pageStep())):
        frames = [timed(partial(scroll, at)) for at in range(0, bar.maximum(), step)]
        wall, cpu = (statistics.quantiles(each, n=20)[-1] for each in zip(*frames, strict=True))
        report(f"scroll {name}, 95th percentile", wall, cpu)
    report("wrap it to a new width", *timed(lambda: tab.columns.heightForWidth(901)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--home", help="built data; by default the user's")
    parser.add_argument("--launched", type=float, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    home = Home.find(arguments.home)
    if arguments.launched:
        measure(home, arguments.launched)
        return
    from taigilex.install.setup import ensure_data

    print("packs:", ", ".join(ensure_data(home).packs) or "none", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / "home"
        private = shutil.ignore_patterns("sources", "notebook*", "settings*", "draft*")
        shutil.copytree(home.root, copy, ignore=private)
        options = ["--home", str(copy), "--launched", str(time.time())]
        subprocess.run([sys.executable, "-m", "benchmarks.gui.window", *options], check=True)


if __name__ == "__main__":
    main()
