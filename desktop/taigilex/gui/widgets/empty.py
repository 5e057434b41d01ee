"""What a pane shows while it has nothing: what it is for, and a way to begin."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from taigilex.gui.widgets.basics import column, label
from taigilex.gui.widgets.flow import Flow


def empty_state(title: str, advice: str, starters: Sequence[QWidget] = ()) -> QVBoxLayout:
    texts = label(title, scale=1.45, wrap=True), label(advice, "muted", 1.05, wrap=True)
    for text in texts:
        text.setAlignment(Qt.AlignmentFlag.AlignCenter)
    return column(None, *texts, 8, Flow(starters, 8, centred=True), None, 16, margin=24)
