"""Verdicts, with their reasons and each window's report."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from .criteria import Corners, HapticFigure, Position
from .files import Verdict

if TYPE_CHECKING:
    from .mp85a.codes import ChannelStatus2, EndReason, SwitchingDirection, Unit, WindowResult, WindowStatus


@dataclass(frozen=True)
class Reason:
    """One reason for a reject. It prints as ``window 2: left through the top at 4.1 mm``."""

    text: str
    subject: str = field(repr=False)
    """The criterion that failed, such as ``"window 2"`` or ``"alarm window"``."""
    violation: str = field(repr=False)
    """How, such as ``"entered"``, ``"left"``, ``"missed"`` or ``"outside"``. Rejects can be counted by it."""
    window: int | None = field(repr=False)
    """The number, if the subject is a tolerance window."""
    side: Literal["left", "right", "bottom", "top"] | None = field(repr=False)
    figure: HapticFigure | None = field(repr=False)
    point: Position | None = field(repr=False)
    """The point of violation, where it can be found."""

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Extremes:
    """The outermost points of a stretch of curve."""

    y_min: Position
    y_max: Position
    x_min: Position
    x_max: Position


@dataclass(frozen=True)
class SwitchingPoint:
    """Where a switch changed state."""

    input: int
    direction: SwitchingDirection
    position: Position
    index: int
    """The last point of the curve that was stored by then."""


@dataclass(frozen=True)
class WindowReport:
    """What one tolerance window made of a curve."""

    number: int
    ok: bool
    counts: bool
    """Whether it counts towards the verdict."""
    reason: Reason | None
    result: WindowResult = field(repr=False)
    status: WindowStatus = field(repr=False)
    corners: Corners | None = field(repr=False)
    """As placed; ``None`` for a relative window whose reference was not found."""
    extremes: Extremes | None
    mean: Position | None
    switching: SwitchingPoint | None = field(repr=False)
    haptics: dict[HapticFigure, float] | None = field(repr=False)
    click: tuple[Position, Position] | None = field(repr=False)
    """The peak and the trough in a haptic window. A device does not report them."""


@dataclass(frozen=True)
class Outcome:
    """A verdict with its reasons. It is true if the verdict is OK, and prints as ``NOK: window 2: …``."""

    verdict: Verdict
    reasons: tuple[Reason, ...]
    """At least one if the verdict is NOK, and none if it is OK."""
    windows: dict[int, WindowReport] = field(repr=False)

    @property
    def ok(self) -> bool:
        """Whether the verdict is OK."""
        return self.verdict is Verdict.OK

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        return f"{self.verdict}: {'; '.join(map(str, self.reasons))}" if self.reasons else str(self.verdict)


@dataclass(frozen=True)
class ProcessResult(Outcome):
    """What an MP85A made of one process."""

    warnings: tuple[str, ...]
    """Faults such as ``channel y: transducer error``. Trust an OK only if there are none."""
    channel_faults: tuple[ChannelStatus2, ChannelStatus2] = field(repr=False)
    """The same as flags, for x and y."""
    number: int
    """The process counter."""
    workpiece: str
    end_reason: EndReason
    last_point: Position
    switching_points: tuple[SwitchingPoint, ...] = field(repr=False)
    parameter_set: int = field(repr=False)
    x_unit: Unit = field(repr=False)
    y_unit: Unit = field(repr=False)

    def __str__(self) -> str:
        return super().__str__() + (f" (warning: {'; '.join(self.warnings)})" if self.warnings else "")

    def __getstate__(self) -> dict[str, object]:
        # The tie to the device's process cannot leave this program.
        return {name: value for name, value in vars(self).items() if name != "_handle"}


@dataclass(frozen=True)
class Judgement(Outcome):
    """What a ``Judge`` made of a stored curve."""

    extremes: Extremes | None = field(repr=False)
    x_reference: float | None = field(repr=False)
    """Where the curve put the relative x axis, if a window uses it."""
    y_reference: float | None = field(repr=False)
