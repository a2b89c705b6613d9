"""Storing every process of any number of MP85As."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Literal

from ._options import DEFAULT_TIMEOUT, Options
from ._resource import Resource, StrPath, call
from .files import Verdict

_FOR_EVER = float("inf")


@dataclass(frozen=True)
class Event:
    """Something that happened to one device. Its kind says which fields are set."""

    time: datetime
    device: str
    kind: Literal[
        "connected",
        "offline",
        "changed",
        "stored",
        "missed",
        "counter_reset",
        "paused",
        "resumed",
        "notice",
        "failed",
        "finished",
    ]
    text: str
    number: int | None = None
    """The process that was stored."""
    verdict: Verdict | None = None
    curve: Path | None = None
    result: Path | None = None
    missed: tuple[int, int] | None = None
    """The first and the last process that were missed."""

    def __str__(self) -> str:
        return f"{self.time} {self.device}: {self.text}"


@dataclass(frozen=True)
class DeviceStatus:
    """How the recording of one device stands."""

    name: str
    url: str
    folder: Path
    state: Literal["connecting", "recording", "offline", "paused", "finished", "failed"]
    problem: str | None
    """Why it is offline, paused or has failed."""
    stored: int
    nok: int
    missed: int
    last_number: int | None


@dataclass(frozen=True)
class Status:
    """How a recorder stands. Counts are those since it started."""

    stored: int
    missed: int
    devices: tuple[DeviceStatus, ...]
    dropped_events: int
    """Events that gave way to newer ones because nobody took them."""


class Recorder(Resource):
    """Stores curves and results in the background, in a subfolder for each device. Iterate for its events.

    A URL can be ``NAME=URL`` to name the subfolder. ``mode`` takes the device's own ``files``, or builds them
    from its ``objects``. It finishes with each device after ``cycles`` processes, and takes nothing while the
    disk has fewer than ``min_free`` bytes. With ``keep_settings`` the devices go on keeping their files
    after a stop, and **the press stands still** once their memory is full.
    """

    def __init__(
        self,
        urls: str | Iterable[str],
        folder: StrPath,
        *,
        mode: Literal["files", "objects"] = "files",
        cycles: int | None = None,
        min_free: int = 100_000_000,
        keep_settings: bool = False,
        timeout: float = DEFAULT_TIMEOUT,
    ) -> None:
        urls = [urls] if isinstance(urls, str) else urls
        options = Options(timeout)
        self._adopt(call("record", "start", urls, folder, mode, cycles, min_free, keep_settings, options))
        self._folder = folder

    @property
    def status(self) -> Status:
        """How things stand now."""
        return self._call("status")

    @property
    def finished(self) -> bool:
        """Whether every device has had its cycles, has failed or has been stopped."""
        return self._call("is_finished")

    def next_event(self, timeout: float = _FOR_EVER) -> Event | None:
        """The oldest event not yet taken; ``None`` after ``timeout``, or if it has finished."""
        return self._call("next_event", timeout)

    def __iter__(self) -> Iterator[Event]:
        return iter(self.next_event, None)

    def wait(self, timeout: float = _FOR_EVER) -> bool:
        """Wait for it to finish, and tell whether it has."""
        return self._call("wait", timeout)

    def set_min_free(self, size: int) -> None:
        """Change ``min_free``, as to use up a reserve."""
        self._do("set_min_free", size)

    def stop(self) -> Status:
        """End the recording and put back the devices' settings. Events that are left can still be taken."""
        return self._call("stop")

    def close(self) -> None:
        """Stop it, also for a thread that waits for it."""
        if not self.closed:
            self.stop()
        super().close()

    def _summary(self) -> str:
        return f" into {str(self._folder)!r}"
