"""The MP85A driver's settings and answers."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass, field
from typing import Literal, TypeAlias

from .._resource import Wrapper
from ..criteria import Span, _Brief
from . import codes

Channel: TypeAlias = Literal["x", "y"]
SetPlace: TypeAlias = Literal["flash", "card", "card_xml", "joint"]
InputFunction: TypeAlias = Literal[
    "start_stop",
    "zero_x",
    "zero_y",
    "shunt_x",
    "shunt_y",
    "transducer_test_x",
    "transducer_test_y",
    "parameter_set_bit0",
    "parameter_set_bit1",
    "parameter_set_bit2",
    "parameter_set_bit3",
    "parameter_set_bit4",
    "clear_statistics",
    "clear_all_statistics",
    "save_statistics",
    "switch1",
    "switch2",
    "switch3",
    "switch4",
    "switch5",
]


class Mark(Wrapper):
    """Stands for one process, so that ``wait_for_result`` returns its result and no other."""

    def _summary(self) -> str:
        return str(self._handle.call("describe")).removeprefix("Mark")


@dataclass(frozen=True, kw_only=True, repr=False)
class Condition(_Brief):
    """A level of x, of y or of both that starts, stops or ends a process: ``Condition(y_above=8)``."""

    x_below: float | None = None
    x_above: float | None = None
    y_below: float | None = None
    y_above: float | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class ProcessSettings(_Brief):
    """When a process starts, stops recording and ends. ``None`` leaves that to a signal or a command."""

    start: Condition | None = None
    stop: Condition | Literal["standstill", "x_returning"] | None = None
    end: Condition | None = None
    overshoot_time: float = 0.0
    """Seconds for which recording goes on after the stop condition is met."""
    standstill_time: float = 0.5
    """Seconds for which x must stay within its increment to count as standing still."""
    max_time: float = 600.0
    """Seconds after which a process that is still recording ends; 0 for no limit."""
    increments: Span = (0.05, 0.2)
    """A point is stored when x or y has changed by this much. Aim at 200 to 4,000 points."""


@dataclass(frozen=True)
class Status:
    """What the device is doing."""

    ready: bool
    """Whether a process can start."""
    running: bool
    has_result: bool
    process_number: int
    process: codes.ProcessStatus
    background: codes.ProcessStatus2
    errors: codes.ProcessErrors


@dataclass(frozen=True)
class Identity:
    """What tells one device from another."""

    name: str
    serial_number: str


@dataclass(frozen=True, repr=False)
class Transducer(_Brief):
    """What is connected to a channel: ``Transducer("full_bridge", "4 mV/V")``."""

    kind: Literal["full_bridge", "half_bridge", "lvdt", "potentiometer", "voltage", "counter", "ssi", "time"]
    range: codes.InputRange | str | None = None
    """The first four kinds need it."""
    _: KW_ONLY
    direction: bool = False
    """Whether a counter evaluates the direction."""
    zero_index: bool = False
    ssi_type: codes.SsiType | str | None = None
    """An SSI encoder needs this and the next three."""
    resolution: codes.SsiResolution | str | None = None
    coding: codes.SsiCoding | str | None = None
    bit_rate: codes.SsiBitRate | str | None = None


@dataclass(frozen=True)
class Scaling:
    """The line from a transducer's signal to the value: ``Scaling(2.0, 50.0)`` for 2 mV/V at 50 kN."""

    span_signal: float
    span_value: float
    zero_signal: float = 0.0
    zero_value: float = 0.0

    @staticmethod
    def two_points(first: Span, second: Span) -> Scaling:
        """Through two points, each as signal and value."""
        return Scaling(second[0] - first[0], second[1] - first[1], *first)


@dataclass(frozen=True)
class LimitSwitch:
    """The settings of a limit switch: ``LimitSwitch("above", 5.0)``."""

    direction: codes.LimitDirection | Literal["above", "below"]
    level: float
    _: KW_ONLY
    hysteresis: float = 0.0
    in_verdict: bool = False
    """Whether a process is NOK if the switch is triggered during it."""


@dataclass(frozen=True)
class Counters:
    """All processes, and the OK and NOK ones since the statistics were cleared."""

    processes: int
    ok: int
    nok: int


@dataclass(frozen=True)
class Distribution:
    """How one value of a window was spread over many processes."""

    mean: float
    standard_deviation: float
    extreme: float
    classes: tuple[int, ...]


@dataclass(frozen=True)
class WindowStatistics:
    """The statistics of one tolerance window in one flash set."""

    processes: int
    processes_ok: int
    ok: int
    """How often the window was OK."""
    nok: int
    minima: Distribution
    maxima: Distribution


@dataclass(frozen=True)
class StorageSettings:
    """What the device stores of each process."""

    location: codes.StorageLocation
    method: codes.StorageMethod
    curves: codes.StoreCurves
    results: codes.StoreResults
    retention: codes.Retention
    format: codes.FileFormat


@dataclass(frozen=True)
class Card:
    """The memory card."""

    state: codes.CardState
    error: codes.CardError
    free_kilobytes: int


@dataclass(frozen=True)
class ProcessFile:
    """A curve or result file from the device's transfer memory."""

    name: str
    """The device's name for it, which can be anything."""
    safe_name: str
    """The same, fit to be one part of a path."""
    attach: bool
    """Whether the device means it to be attached to the last result file."""
    content: bytes = field(repr=False)
