"""The app's icon in each platform's format, drawn from its SVG."""

from pathlib import Path

from PIL import Image
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from taigilex.paths import RESOURCES

_SIZE = 1024


def write_icons(folder: Path) -> None:
    image = QImage(_SIZE, _SIZE, QImage.Format.Format_RGBA8888)
    image.fill(0)
    painter = QPainter(image)
    QSvgRenderer(str(RESOURCES / "icons" / "taigilex.svg")).render(painter)
    painter.end()
    icon = Image.frombytes("RGBA", (_SIZE, _SIZE), bytes(image.constBits()))
    icon.save(folder / "taigilex.ico")
    icon.save(folder / "taigilex.icns")
    icon.resize((256, 256)).save(folder / "taigilex.png")
