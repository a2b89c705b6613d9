"""What a curve is judged by: windows, limits and bands."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, MISSING, dataclass, field, fields
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeAlias

from .dictionary import Flags

if TYPE_CHECKING:
    from .mp85a.codes import EvaluationMode, SwitchingDirection

Span: TypeAlias = tuple[float, float]
HapticFigure: TypeAlias = Literal[
    "actuation_force",
    "return_force",
    "force_difference",
    "travel_difference",
    "force_travel_ratio",
    "click_ratio",
]


class Position(NamedTuple):
    """A place in the plane, in the channels' units."""

    x: float
    y: float


class Corners(NamedTuple):
    """The corners of a window, each as x and y, in the order in which to draw them."""

    bottom_left: Span
    bottom_right: Span
    top_right: Span
    top_left: Span


class Sides(Flags):
    """Sides of a window. Text such as ``"left|top"`` does as well."""

    LEFT = 1
    RIGHT = 2
    BOTTOM = 4
    TOP = 8
    ANY = 15


NO_SIDES = Sides(0)


class _Brief:
    """Leaves the fields that have their default out of the ``repr``."""

    def __repr__(self: Any) -> str:
        shown = []
        for each in fields(self):
            default = each.default if each.default_factory is MISSING else each.default_factory()
            if getattr(self, each.name) != default:
                shown.append(f"{each.name}={getattr(self, each.name)!r}")
        return f"{type(self).__name__}({', '.join(shown)})"


@dataclass(frozen=True, repr=False)
class Window(_Brief):
    """A tolerance window: ``Window(x=(3, 9), y=(0.5, 2), entry="left", exit="right")``.

    The curve's first pass through it is judged. One without width or height, as with ``x=(5, 5)``, is a
    threshold that the curve must cross.
    """

    x: Span | None = None
    y: Span | None = None
    _: KW_ONLY
    right_y: Span | None = None
    """Makes top and bottom slanted: ``y`` then holds at the left end, and this at the right."""
    corners: Corners | None = None
    """Any convex quadrilateral, in place of ``x`` and ``y``."""
    entry: Sides | str = NO_SIDES
    """The sides through which the curve may come in. With none, it must begin inside."""
    exit: Sides | str = NO_SIDES
    """The sides through which it may go out. With none, it must end inside."""
    statistics: Sides | str = NO_SIDES
    """The sides whose extreme values the device keeps statistics of."""
    real_time: bool = False
    """Signal a violation while the process runs, so that a PLC can stop the press."""
    in_sequence: bool = False
    """Wait for the sequence window with the next lower number."""
    relative_x: bool = False
    """Count x from the ``x_reference`` of the ``Criteria``."""
    relative_y: bool = False
    """Count y from the ``y_reference`` of the ``Criteria``."""
    mean_x: bool = False
    """The mean x of the points between bottom and top must lie inside."""
    mean_y: bool = False
    """The mean y of the points between left and right must lie inside."""
    ignored: bool = False
    """Judge and report it, but leave it out of the verdict."""
    judge_sides: bool | None = None
    """Whether entry and exit are judged. By default they are, except in a mean or switch window with none."""
    switch: tuple[int, SwitchingDirection | str] | None = None
    """On -S variants, the input that must switch inside the window and its direction: ``(2, "on")``."""
    allow_chatter: bool = False
    """Repeated switching is no error."""
    haptics: Mapping[HapticFigure, Span] | None = None
    """On -S variants, makes it a haptic window with these limits. Those of ``return_force`` replace ``y``."""

    def __post_init__(self) -> None:
        for name in ("entry", "exit", "statistics"):
            object.__setattr__(self, name, Sides.parse(getattr(self, name)))


@dataclass(frozen=True)
class Limits:
    """The alarm window or the range window. What is left out is wide open."""

    x: Span = (-1e6, 1e6)
    y: Span = (-1e6, 1e6)


@dataclass(frozen=True)
class Band:
    """A tolerance band or envelope: two lines of 2 to 32 points each, as x and y, by rising x."""

    upper: Sequence[Span]
    lower: Sequence[Span]


@dataclass(frozen=True, repr=False)
class Criteria(_Brief):
    """Everything that a curve is judged by. The defaults are those of a new device."""

    windows: Mapping[int, Window] = field(default_factory=dict)
    """The tolerance windows, by their numbers from 1 to 9."""
    _: KW_ONLY
    method: EvaluationMode | Literal["windows", "band", "envelope"] = "windows"
    band: Band | None = None
    alarm: Limits = field(default_factory=Limits)
    range: Limits = field(default_factory=Limits)
    sequence: Literal["after_entry", "after_exit"] = "after_entry"
    """When a sequence window hands over to the next."""
    x_reference: Literal["rising", "falling", "end"] = "falling"
    """Relative x values count from where y passes ``x_reference_level``, or from the end of the curve."""
    x_reference_level: float = 0.0
    x_target: float = 0.0
    """The coordinate that this reference has on the relative axis."""
    y_reference: Literal["minimum", "maximum", "mean"] = "minimum"
    """The value in window 2 from which relative y values count."""

    def __post_init__(self) -> None:
        from .mp85a.codes import EvaluationMode

        object.__setattr__(self, "method", EvaluationMode.parse(self.method))
