"""The digiCLIP driver."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass
from typing import Literal, TypeAlias

from .._driver import Driver
from ..criteria import Span
from ..streams import Series
from . import codes

Scope: TypeAlias = Literal["all", "communication", "application"]
Trigger: TypeAlias = Literal["poll", "strobe", "cyclic", "change_of_state"]


@dataclass(frozen=True)
class Measurement:
    """The values, read one after another. A ``Stream`` gives values of one moment."""

    gross: float
    net: float
    minimum: float
    maximum: float
    status: codes.DetailedStatus


@dataclass(frozen=True)
class IoSample:
    """The inputs of one moment. What the format lacks is ``None``."""

    gross: float | None
    net: float | None
    minimum: float | None
    maximum: float | None
    peak_to_peak: float | None
    status: codes.Status
    """Trust no value while ``INVALID`` is set."""
    digital: codes.Lines | None


@dataclass(frozen=True)
class LimitSwitch:
    """The settings of a limit switch: ``LimitSwitch("above", 5.0)``."""

    mode: codes.LimitMode | Literal["off", "above", "below"]
    level: float = 0.0
    _: KW_ONLY
    source: codes.LimitSource | str = codes.LimitSource.GROSS
    hysteresis: float = 0.0


@dataclass(frozen=True)
class Identity:
    """Which digiCLIP this is."""

    name: str
    serial_number: int
    revision: str


@dataclass(frozen=True)
class TedsInfo:
    """What a transducer's TEDS says about it."""

    id: bytes
    manufacturer: int
    model: int
    version_letter: int
    version_number: int
    serial_number: int
    calibration_day: int
    """Counted from 1 January 1998."""
    calibration_period: int
    """In days."""
    calibration_initials: str
    comment: str


class Stream(Series[IoSample]):
    """An endless series of samples. Closing it closes its I/O connection."""

    def set_controls(self, first: codes.Control1 | int | str, second: codes.Control2 | int | str = 0) -> None:
        """Set the control bytes that each poll carries from now on."""
        self._do("set_controls", first, second)


class Digiclip(Driver):
    """A DF30DN or DF31DN, from ``Device.digiclip``. Codes and flags can be given by their labels."""

    def measure(self) -> Measurement:
        """The present values. It fails if the device flags them as not valid."""
        return self._call("measure")

    def stream(
        self, trigger: Trigger = "poll", format: codes.InputFormat | str = "gross", *, period: float = 0.1
    ) -> Stream:
        """Open an I/O connection. ``period`` is the cycle, or the heartbeat of a change of state."""
        return Stream._wrap(self._call("stream", (trigger, period), format), self)

    def status(self) -> codes.DetailedStatus:
        """The status, with the cause of each fault."""
        return self._call("status")

    def zero(self) -> None:
        """Make the gross value zero."""
        self._do("zero")

    def tare(self) -> None:
        """Make the net value zero."""
        self._do("tare")

    def autocalibrate(self) -> None:
        """Calibrate the amplifier against its reference, which interrupts the measurement briefly."""
        self._do("autocalibrate")

    def set_filter(self, frequency: codes.Filter | str) -> None:
        """Set the low-pass filter, such as ``"10 Hz"``."""
        self._do("set_filter", frequency)

    def set_peak_source(self, peak: Literal["maximum", "minimum"], source: codes.Signal | str) -> None:
        """Choose the signal that a peak memory watches."""
        self._do("set_peak_source", peak, source)

    def hold_peaks(self, hold: bool = True) -> None:
        """Freeze both peak memories, or let them go on."""
        self._do("hold_peaks", hold)

    def clear_peaks(self) -> None:
        """Clear both peak memories, and return when the device has done it."""
        self._do("clear_peaks")

    def set_limit_switch(self, number: int, switch: LimitSwitch) -> None:
        """Set limit switch 1 to 4."""
        self._do("set_limit_switch", number, switch)

    def limit_switch(self, number: int) -> LimitSwitch:
        """The settings of a limit switch."""
        return self._call("limit_switch", number)

    def limit_states(self) -> codes.LimitStates:
        """The switches that are on."""
        return self._call("limit_states")

    def set_monitored_range(self, low: float, high: float) -> None:
        """Set the range outside which the status flags the gross value."""
        self._do("set_monitored_range", (low, high))

    def assign_input(self, actions: codes.Control1 | int | str) -> None:
        """Set what the digital input of a DF31DN does."""
        self._do("assign_input", actions)

    def assign_output(self, output: int, sources: codes.OutputSource | int | str) -> None:
        """Set what switches output 1 or 2 of a DF31DN."""
        self._do("assign_output", output, sources)

    def active_lines(self) -> codes.Lines:
        """The digital lines of a DF31DN that are active."""
        return self._call("active_lines")

    def scaling(self) -> tuple[Span, Span]:
        """Two points of the characteristic, each as mV/V and physical value."""
        return self._call("scaling")

    def set_scaling(self, first: Span, second: Span) -> None:
        """Set the characteristic by two such points: ``(0, 0), (2, 50)`` for 2 mV/V at 50 kN."""
        self._do("set_scaling", first, second)

    def measure_point(self, point: int, value: float) -> None:
        """Take the present signal as point 1 or 2, with the load that is on the transducer."""
        self._do("measure_point", point, value)

    def scale_from_teds(self, unit: codes.Unit | str = "auto") -> tuple[Span, Span]:
        """Scale by the transducer's TEDS, converted into ``unit``, and return the characteristic."""
        return self._call("scale_from_teds", unit)

    def set_unit(self, unit: codes.Unit | str, decimals: int) -> None:
        """Set the unit and the 0 to 9 decimal places of the fixed-point values. No value is converted."""
        self._do("set_unit", unit, decimals)

    def teds(self) -> TedsInfo | None:
        """The data sheet of the transducer; ``None`` if it has none."""
        return self._call("teds")

    def counter(self, number: int) -> int:
        """Counter 1 to 14 in the transducer."""
        return self._call("counter", number)

    def add_to_counter(self, number: int, increment: int = 1) -> None:
        """Add to a counter. That stops measuring for about a second, and wears the transducer's memory."""
        self._do("add_to_counter", number, increment)

    def set_counter(self, number: int, count: int) -> None:
        """Unlock the counters and set one."""
        self._do("set_counter", number, count)

    def identity(self) -> Identity:
        """Name, serial number and firmware revision."""
        return self._call("identity")

    def save(self, scope: Scope = "application") -> None:
        """Save parameters in the EEPROM, from which every start loads them."""
        self._do("save", scope)

    def has_unsaved_changes(self) -> bool:
        """Whether the application parameters differ from the saved ones."""
        return self._call("has_unsaved_changes")

    def load_factory_settings(self, scope: Scope = "application") -> None:
        """Return parameters to their factory values. Those of the communication include 125 kbit/s."""
        self._do("load_factory_settings", scope)

    def restart(self, timeout: float = 10.0) -> None:
        """Restart the device, and wait until it runs again."""
        self._do("restart", timeout)
