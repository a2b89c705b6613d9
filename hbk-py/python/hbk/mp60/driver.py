"""The MP60 driver."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass
from typing import Literal, TypeAlias

from .._driver import Driver
from ..criteria import Span
from ..mp85a import Scaling
from . import codes

RemoteFunction: TypeAlias = Literal[
    "zero",
    "tare",
    "shunt",
    "follow_maximum",
    "follow_minimum",
    "hold_maximum",
    "hold_minimum",
    "set_bit0",
    "set_bit1",
]


@dataclass(frozen=True)
class Values:
    """All measured values, whether they are valid or not."""

    gross: float
    net: float
    maximum: float
    minimum: float
    peak_to_peak: float
    status: codes.Status
    detailed_status: codes.DetailedStatus


@dataclass(frozen=True)
class LimitSwitch:
    """The settings of a limit switch: ``LimitSwitch("above", 5.0)``."""

    direction: codes.LimitDirection | Literal["above", "below"]
    level: float
    _: KW_ONLY
    source: codes.Signal | str = codes.Signal.GROSS
    hysteresis: float = 0.0
    on_delay: float = 0.0
    """Seconds, in whole milliseconds."""
    off_delay: float = 0.0


@dataclass(frozen=True)
class InputSettings:
    """How the input evaluates its signals. The defaults suit one track, as from a torque flange."""

    range: codes.InputRange | str
    _: KW_ONLY
    f2: bool = False
    """Whether the second track is evaluated."""
    direction: bool = False
    """Whether the direction of rotation gives the sign. It needs ``f2``."""
    quadrupling: bool = False
    zero_index: bool = False
    trigger_level: float = 2.5
    """From -5 to 5 V."""
    glitch_filter: bool = False
    error_input: bool = False


class Mp60(Driver):
    """An MP60 or MP60DP, from ``Device.mp60``. A code can be given by its label."""

    def measure(self, signal: codes.Signal | str = "gross") -> float:
        """One value, in the physical unit. It fails if the device flags it as not valid."""
        return self._call("measure", signal)

    def values(self) -> Values:
        """All values with their status. Over CANopen they are read one after another."""
        return self._call("values")

    def status(self) -> codes.Status:
        """The short status, with the limit switches."""
        return self._call("status")

    def zero(self) -> None:
        """Balance the zero. In a pulse range the count starts anew."""
        self._do("zero")

    def tare(self) -> None:
        """Tare, so that net shows 0."""
        self._do("tare")

    def set_shunt(self, on: bool) -> None:
        """Switch the transducer's calibration shunt. It goes off by itself after about three minutes."""
        self._do("set_shunt", on)

    def clear_peaks(self) -> None:
        """Clear both peak memories to the present value."""
        self._do("clear_peaks")

    def hold_peaks(self, hold: bool = True) -> None:
        """Freeze or release both peak memories."""
        self._do("hold_peaks", hold)

    def set_peak_memories(self, source: codes.Signal | str = "gross", *, discharge: float = 0.0) -> None:
        """Switch both peak memories on. With a ``discharge`` in units a second they show the envelope."""
        self._do("set_peak_memories", source, discharge)

    def load_parameter_set(self, which: codes.ParameterSet | str, *, timeout: float = 10.0) -> None:
        """Load ``"set1"`` to ``"set4"`` or ``"factory"``, and wait until it is the active one."""
        self._do("load_parameter_set", which, timeout)

    def save_parameter_set(self, which: codes.ParameterSet | str) -> None:
        """Save the settings as one of the four parameter sets."""
        self._do("save_parameter_set", which)

    def current_parameter_set(self) -> codes.ParameterSet:
        """The active parameter set."""
        return self._call("current_parameter_set")

    def assign_input(self, function: RemoteFunction, input: int | None) -> None:
        """Give a function to input 1 to 4, or to none."""
        self._do("assign_input", function, input)

    def assign_output(
        self, output: int, function: codes.OutputFunction | str, *, inverted: bool = False
    ) -> None:
        """Say what output 1 to 4 shows."""
        self._do("assign_output", output, function, inverted)

    def set_limit_switch(self, number: int, switch: LimitSwitch) -> None:
        """Set limit switch 1 to 4, and switch it on."""
        self._do("set_limit_switch", number, switch)

    def limit_switch(self, number: int) -> LimitSwitch | None:
        """The settings of a limit switch; ``None`` if it is not in use."""
        return self._call("limit_switch", number)

    def clear_limit_switch(self, number: int) -> None:
        """Take a limit switch out of use."""
        self._do("clear_limit_switch", number)

    def is_limit_on(self, number: int) -> bool:
        """Whether a limit switch is on now."""
        return self._call("is_limit_on", number)

    def set_input(self, settings: InputSettings) -> None:
        """Set how the input evaluates its signals. The scaling's numbers stay as they are."""
        self._do("set_input", settings)

    def input(self) -> InputSettings:
        """How the input evaluates its signals."""
        return self._call("input")

    def set_unit(self, unit: codes.Unit | str, decimals: int) -> None:
        """Set the unit and its 0 to 5 decimal places. No value is converted."""
        self._do("set_unit", unit, decimals)

    def set_scaling(self, scaling: Scaling) -> None:
        """Set the characteristic. Its signal is in kHz, or in pulses in the counting ranges."""
        self._do("set_scaling", scaling)

    def scaling(self) -> Scaling:
        """The characteristic."""
        return self._call("scaling")

    def measure_first_point(self, value: float) -> None:
        """Take the present signal as point 1 of the characteristic. Let the filter settle first."""
        self._do("measure_first_point", value)

    def measure_second_point(self, value: float) -> None:
        """Take the present signal as point 2, under a known load or with the shunt on."""
        self._do("measure_second_point", value)

    def set_filter(
        self,
        frequency: codes.FilterFrequency | str,
        characteristic: codes.FilterCharacteristic | str = "bessel",
    ) -> None:
        """Set the low-pass filter, such as ``"10 Hz"``."""
        self._do("set_filter", frequency, characteristic)

    def set_analog_output(self, source: codes.Signal | str, *, zero: Span, end: Span) -> None:
        """Set what the analog output shows, by two points, each a physical value and its volts."""
        self._do("set_analog_output", source, zero, end)
