"""Make the guide's pictures: python docs/images/make.py

They show built-in data only, since the packs' text may not be copied into this repository.
"""

import json
import os
import tempfile
import time
from pathlib import Path

from PIL import ImageQt
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from taigilex.gui.application import make_application, open_window
from taigilex.gui.background import Worker
from taigilex.gui.columns.arrangement import Place
from taigilex.gui.window import MainWindow
from taigilex.install.setup import ensure_data
from taigilex.paths import Home

HERE = Path(__file__).parent
TEXT = "他今天心情很好。我們明天一起去學校。你吃飽了嗎？"


def save(window: MainWindow, name: str) -> None:
    settle(window)
    picture = ImageQt.fromqimage(window.grab().toImage()).convert("RGB")
    picture.quantize(256).save(HERE / name, optimize=True)


def settle(window: MainWindow) -> None:
    for _ in range(30):
        time.sleep(0.01)
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    if any(worker.busy for worker in window.findChildren(Worker)):
        settle(window)


def take_pictures(home: Home, language: str, ending: str) -> None:
    settings = {"language": language, "theme": "light", "packs_offered": True}
    home.settings.write_text(json.dumps(settings), encoding="utf-8")
    window = open_window(home)
    window.resize(1040, 710)
    settle(window)
    lesson = window.sentences()
    lesson.editor.setPlainText(TEXT)
    settle(window)
    lesson.columns.setFocus()
    lesson.columns.select(Place(0, 2, 0))
    save(window, f"window{ending}")
    window.sounds().pages.setCurrentIndex(1)
    save(window, f"sounds{ending}")
    window.session.change(theme="dark")
    window.dictionary().look_up("下雨")
    save(window, f"dictionary{ending}")
    window.close_without_asking()
    window.session.engine.close()


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = make_application()
    with tempfile.TemporaryDirectory() as folder:
        home = Home(Path(folder))
        ensure_data(home)
        take_pictures(home, "en", ".png")
        take_pictures(home, "zh_TW", ".zh-TW.png")
    application.quit()


if __name__ == "__main__":
    main()
