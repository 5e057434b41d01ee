"""Spaces requests out, and waits as long as a server that limits them asks."""

import math
import re
from collections.abc import Callable, Mapping
from datetime import UTC
from email.utils import parsedate_to_datetime
from time import monotonic, sleep, time

# GitHub publishes no limit for these addresses, so the gaps are chosen, not measured.
_FIRST_GAP, _WIDEST_GAP = 0.25, 4.0
_STEP = 0.25  # seconds between chances to cancel
_COUNTDOWN = "The server asks for a pause; going on in "


class Pacer:
    def __init__(self, announce: Callable[[str], None]) -> None:
        """`announce` is given the name of the stage while it waits, and cancels by raising."""
        self._announce = announce
        self._gap = _FIRST_GAP
        self._last_request = -math.inf

    def take_turn(self) -> None:
        self.pause(self._last_request + self._gap - monotonic())
        self._last_request = monotonic()

    def pause(self, seconds: float) -> None:
        self._wait(seconds, lambda _: "Downloading")

    def sit_out(self, seconds: float) -> None:
        """Counts a block down, and afterwards asks half as often."""
        self._gap = min(2 * self._gap, _WIDEST_GAP)
        self._wait(seconds, lambda left: f"{_COUNTDOWN}{left // 60}:{left % 60:02}")

    def _wait(self, seconds: float, stage: Callable[[int], str]) -> None:
        end = monotonic() + seconds
        while (left := end - monotonic()) > 0:
            self._announce(stage(math.ceil(left)))
            sleep(min(left, _STEP))


def countdown_in(stage: str) -> str | None:
    """The minutes and seconds that are left, if `stage` is a countdown."""
    return stage.removeprefix(_COUNTDOWN) if stage.startswith(_COUNTDOWN) else None


def asked_wait(headers: Mapping[str, str]) -> float | None:
    """The seconds that a response asks us to wait, or None if it does not say."""
    asked = headers.get("Retry-After", "").strip()
    if re.fullmatch("[0-9]+", asked):
        return float(asked)
    end = _moment(asked)
    reset = headers.get("X-RateLimit-Reset", "")
    if headers.get("X-RateLimit-Remaining") == "0" and re.fullmatch("[0-9]+", reset):
        end = end or float(reset)
    # By the server's own clock, since this machine's may be wrong.
    return None if end is None else max(end - (_moment(headers.get("Date", "")) or time()), 0)


def _moment(http_date: str) -> float | None:
    try:
        moment = parsedate_to_datetime(http_date)
    except ValueError:
        return None
    return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()
