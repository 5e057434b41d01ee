"""What the window asks of each tab."""

from typing import Self

from PySide6.QtWidgets import QWidget


class Tab(QWidget):
    first: QWidget
    """Takes the focus when the tab is shown. A focus proxy would hide earlier widgets from Tab."""

    def play(self) -> None:
        """Speak whatever the tab is showing."""
        raise NotImplementedError

    def take_over(self, other: Self) -> None:
        """Carry on with the work in `other`, which this replaces."""
