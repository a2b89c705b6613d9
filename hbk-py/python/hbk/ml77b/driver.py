"""The ML77B driver."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from .._driver import Driver
from .._resource import Wrapper, call
from .codes import ChannelControl, ChannelStatus, DeviceStatus

Item: TypeAlias = Literal[
    "time",
    "gross",
    "net",
    "peak1",
    "peak2",
    "status",
    "control_status",
    "software_peak",
    "contacts",
    "control",
    "level1",
    "level2",
    "level3",
    "level4",
    "tare_value",
]
RawFormat: TypeAlias = Literal["raw24", "raw16"]
Channel: TypeAlias = tuple[int, int] | None
"""A slot and a subchannel, or ``None`` for the whole rack."""


@dataclass(frozen=True)
class Scaling:
    """The line from a raw integer to a physical value: ``integer / range * full_scale - zero_offset``."""

    full_scale: float
    zero_offset: float = 0.0

    def physical(self, format: RawFormat, integer: int) -> float:
        """The physical value of an integer."""
        return call("wire", "raw_to_physical", self, format, integer)

    def integer(self, format: RawFormat, value: float) -> int:
        """The integer nearest to a physical value."""
        return call("wire", "physical_to_raw", self, format, value)


@dataclass(frozen=True)
class Diagnosis:
    """The slots whose inputs are wrong, and those that do not take their outputs."""

    inputs: DeviceStatus
    outputs: DeviceStatus


class Snapshot(Wrapper):
    """What a rack sent in one cycle."""

    def measured(self, slot: int, subchannel: int = 1, item: Item = "gross") -> float:
        """A measured value. It fails if the channel's status, which the layout must have, is not good."""
        return self._call("measured", slot, subchannel, item)

    def value(self, slot: int, subchannel: int = 1, item: Item = "gross") -> float:
        """Any input, whatever its status says."""
        return self._call("value", slot, subchannel, item)

    def status(self, slot: int, subchannel: int = 1) -> ChannelStatus:
        """The status of a channel, with the same bits for every kind of module."""
        return self._call("status", slot, subchannel)

    def device_status(self) -> DeviceStatus:
        """The slots that have an error."""
        return self._call("device_status")

    def time_stamp(self, slot: int) -> float:
        """When a module took these values, in seconds since the rack started. It wraps after 15.5 hours."""
        return self._call("time_stamp", slot)


class Ml77b(Driver):
    """An MGCplus rack behind an ML77B, from ``Device.ml77b``. Slots and subchannels count from 1."""

    def read(self) -> Snapshot:
        """All inputs of the next cycle."""
        return Snapshot._wrap(self._call("read"))

    def measure(self, slot: int, subchannel: int = 1, item: Item = "gross") -> float:
        """One checked value of the next cycle."""
        return self._call("measure", slot, subchannel, item)

    def write(self, values: Mapping[str, float]) -> None:
        """Change outputs by their fields' names, in one cycle. The first call must give every level."""
        self._do("write", values)

    def send_values(self, slot: int, values: Sequence[tuple[float, Scaling]]) -> None:
        """Send physical values to the ML77B's own subchannels, each with the scaling set in the rack."""
        self._do("send_values", slot, values)

    def diagnosis(self) -> Diagnosis:
        """The slots that have errors now."""
        return self._call("diagnosis")

    def trigger(
        self, commands: ChannelControl | str, channel: Channel = None, *, timeout: float = 5.0
    ) -> None:
        """Tare, zero or clear peak memories, once."""
        self._do("trigger", channel, commands, timeout)

    def switch(
        self, functions: ChannelControl | str, on: bool, channel: Channel = None, *, timeout: float = 5.0
    ) -> None:
        """Switch holding or following a peak, automatic calibration or the calibration signal."""
        self._do("switch", channel, functions, on, timeout)

    def select_parameter_set(self, number: int, channel: Channel = None, *, timeout: float = 5.0) -> None:
        """Select parameter set 1 to 16 in 1-channel modules."""
        self._do("select_parameter_set", channel, number, timeout)

    def set_user_word(self, slot: int, word: int, *, timeout: float = 5.0) -> None:
        """Give the program in a 32-channel module its 16 control bits."""
        self._do("set_user_word", slot, word, timeout)

    def print(self, *, timeout: float = 5.0) -> None:
        """Start the rack's printout."""
        self._do("print", timeout)
