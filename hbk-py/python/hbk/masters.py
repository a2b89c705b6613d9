"""The clients of CANopen and DeviceNet as state machines, for when you move the frames yourself.

Start a request. Then send what ``poll_transmit`` gives and hand over each frame that arrives, until
``poll_outcome`` gives bytes or raises. ``now`` is in seconds on any steady clock. Values are as in
``hbk.wire.encode_value``.
"""

from __future__ import annotations

from ._options import DEFAULT_TIMEOUT
from ._resource import Wrapper, call
from .can import Frame
from .dictionary import DataType, Flags


class Choice(Flags):
    """The connections of a DeviceNet slave."""

    EXPLICIT = 0x01
    POLL = 0x02


class _Client(Wrapper):
    def poll_transmit(self, now: float) -> Frame | None:
        """The next frame to send."""
        return self._call("poll_transmit", now)

    def poll_outcome(self, now: float) -> bytes | None:
        """The answer's data, once, which may be empty; ``None`` until then. A failure is raised."""
        return self._call("poll_outcome", now)


class SdoClient(_Client):
    """Reads and writes the objects of one CANopen node, one at a time."""

    def __init__(self, node: int, *, timeout: float = DEFAULT_TIMEOUT) -> None:
        self._adopt(call("masters", "sdo_client", node, timeout))

    def start_read(self, address: str, type: DataType) -> None:
        """Begin to read, such as ``"0x3000:1"``. An open transfer is given up."""
        self._do("start_read", address, type)

    def start_write(self, address: str, data: bytes) -> None:
        """Begin to write. An open transfer is given up."""
        self._do("start_write", address, data)

    def handle_frame(self, frame: Frame) -> None:
        """Take any frame from the bus."""
        self._do("handle_frame", frame)


class DeviceNetMaster(_Client):
    """The master of one DeviceNet slave. It takes its own ``mac`` to be free, and does not check it."""

    def __init__(
        self,
        slave: int,
        *,
        mac: int = 0,
        vendor: int = 0,
        serial_number: int = 0,
        timeout: float = DEFAULT_TIMEOUT,
    ) -> None:
        self._adopt(call("masters", "devicenet_master", slave, mac, vendor, serial_number))
        self._timeout = timeout

    def start_allocate(self, now: float, choice: Choice = Choice.EXPLICIT) -> None:
        """Begin to allocate connections, which comes before anything else."""
        self._do("start_allocate", now, choice, self._timeout)

    def start_release(self, now: float, choice: Choice = Choice.EXPLICIT) -> None:
        """Begin to release connections."""
        self._do("start_release", now, choice, self._timeout)

    def start_read(self, now: float, address: str, type: DataType) -> None:
        """Begin to get an attribute, such as ``"101/1/1"``."""
        self._do("start_read", now, address, type, self._timeout)

    def start_write(self, now: float, address: str, type: DataType, data: bytes) -> None:
        """Begin to set an attribute."""
        self._do("start_write", now, address, type, data, self._timeout)

    def start_poll(self, now: float, outputs: bytes, input_size: int) -> None:
        """Begin to exchange outputs for inputs."""
        self._do("start_poll", now, outputs, input_size, self._timeout)

    def handle_frame(self, now: float, frame: Frame) -> None:
        """Take any frame from the bus."""
        self._do("handle_frame", now, frame)
