"""The MP85A driver: transducers, limit switches and terminals."""

from __future__ import annotations

from .._driver import Driver
from . import codes
from .data import Channel, InputFunction, LimitSwitch, Scaling, Transducer


class Channels(Driver):
    """The measuring part of ``Mp85a``."""

    def measure(self, channel: Channel) -> float:
        """The present value, in the channel's unit. It fails if the device flags it as not valid."""
        return self._call("measure", channel)

    def set_unit(self, channel: Channel, unit: codes.Unit | str, decimals: int) -> None:
        """Set a channel's unit and its 0 to 5 decimal places. No value is converted."""
        self._do("set_unit", channel, unit, decimals)

    def set_filter(self, frequency: codes.Filter | str) -> None:
        """Set the low-pass filter of both channels, such as ``"100 Hz"``, and with it the data rate."""
        self._do("set_filter", frequency)

    def zero(self, channel: Channel, reference: float = 0.0) -> None:
        """Balance the zero, so that the channel now shows ``reference``. Let the filter settle first."""
        self._do("zero", channel, reference)

    def clear_zero(self, channel: Channel) -> None:
        """Undo a zero balance."""
        self._do("clear_zero", channel)

    def set_shunt(self, channel: Channel, on: bool) -> None:
        """Switch the shunt resistor, which unbalances a bridge by a known amount."""
        self._do("set_shunt", channel, on)

    def teach_transducer_test(self, channel: Channel, tolerance: float) -> None:
        """Take the present value as the one that the transducer test expects."""
        self._do("teach_transducer_test", channel, tolerance)

    def test_transducer(self, channel: Channel) -> bool:
        """Run the transducer test, and tell whether it passed."""
        return self._call("test_transducer", channel)

    def set_transducer(self, channel: Channel, transducer: Transducer) -> None:
        """Say what is connected to a channel."""
        self._do("set_transducer", channel, transducer)

    def transducer(self, channel: Channel) -> Transducer:
        """What a channel is set up for."""
        return self._call("transducer", channel)

    def set_scaling(self, channel: Channel, scaling: Scaling) -> None:
        """Scale a channel. It fails if the device then flags a scaling error; the scaling stays set."""
        self._do("set_scaling", channel, scaling)

    def scaling(self, channel: Channel) -> Scaling:
        """How a channel is scaled."""
        return self._call("scaling", channel)

    def measure_first_point(self, channel: Channel, value: float) -> None:
        """Scale by a known load: the present signal is to show as ``value``."""
        self._do("measure_first_point", channel, value)

    def measure_second_point(self, channel: Channel, value: float) -> None:
        """The second load. It fails if the two give no usable scaling."""
        self._do("measure_second_point", channel, value)

    def scale_from_teds(self, channel: Channel, timeout: float = 10.0) -> Scaling:
        """Scale a channel from its transducer's TEDS. Not over PROFIBUS."""
        return self._call("scale_from_teds", channel, timeout)

    def set_limit_switch(self, number: int, channel: Channel, switch: LimitSwitch) -> None:
        """Set limit switch 1 to 4 of a channel, and switch it on."""
        self._do("set_limit_switch", number, channel, switch)

    def limit_switch(self, number: int, channel: Channel) -> LimitSwitch | None:
        """The settings of a limit switch; ``None`` if it is not in use."""
        return self._call("limit_switch", number, channel)

    def clear_limit_switch(self, number: int, channel: Channel) -> None:
        """Take a limit switch out of use, and out of the verdict."""
        self._do("clear_limit_switch", number, channel)

    def is_limit_on(self, number: int, channel: Channel) -> bool:
        """Whether a limit switch is on now."""
        return self._call("is_limit_on", number, channel)

    def assign_input(self, function: InputFunction, input: int | None) -> None:
        """Give a function to digital input 1 to 5, or to none."""
        self._do("assign_input", function, input)

    def assign_output(
        self, output: int, function: codes.OutputFunction | str, *, inverted: bool = False
    ) -> None:
        """Say what switches digital output 1 to 8."""
        self._do("assign_output", output, function, inverted)

    def set_data_bits(self, bits: int) -> None:
        """Switch the outputs whose function is a data bit."""
        self._do("set_data_bits", bits)

    def set_virtual_input(self, input: int, high: bool) -> None:
        """Set virtual input 2 to 5, which stands in for a terminal that the DP variants lack."""
        self._do("set_virtual_input", input, high)

    def io_state(self) -> codes.IoState:
        """The levels of all digital inputs and outputs."""
        return self._call("io_state")
