"""Shows an answer as right or wrong: by colour, by a sign, and by the line around it."""

from PySide6.QtGui import QFont
from PySide6.QtWidgets import QWidget

_SIGNS = {True: "✓", False: "×"}


def show_mark(widget: QWidget, is_right: bool | None) -> None:
    """None takes the mark away."""
    widget.setProperty("mark", {True: "right", False: "wrong", None: ""}[is_right])
    font = QFont(widget.font())  # restyling puts it back to the first that it ever had
    widget.style().unpolish(widget)
    widget.style().polish(widget)
    widget.setFont(font)
    widget.update()


def signed(text: str, is_right: bool | None) -> str:
    return text if is_right is None else f"{_SIGNS[is_right]} {text}"
