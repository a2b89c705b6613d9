"""CAN buses and frames, and CAN logs in words."""

from __future__ import annotations

import threading
import weakref
from dataclasses import dataclass
from typing import Any, Literal, Protocol

from ._options import DEFAULT_TIMEOUT, Options
from ._resource import Resource, StrPath, Wrapper, call, require
from .dictionary import BusName, Model
from .errors import InvalidTypeError
from .streams import Series

__all__ = ["CanBus", "Decoded", "Decoder", "FoundNode", "Frame", "LogLine", "read_log", "scan"]


@dataclass(frozen=True)
class Frame:
    """A classic CAN frame. It prints as ``candump`` does."""

    id: int
    data: bytes = b""
    extended: bool = False
    """Whether the identifier has 29 bits."""
    remote_length: int | None = None
    """For a remote frame, the bytes that it asks for."""

    @staticmethod
    def parse(text: str) -> Frame:
        """From text such as ``603#4000300100000000``."""
        return call("can", "parse_frame", text)

    def __str__(self) -> str:
        return call("can", "print_frame", self)


@dataclass(frozen=True)
class FoundNode:
    """A node that answered a scan."""

    bus: BusName
    address: int
    """Its node id or MAC id."""
    model: Model | None
    name: str | None
    owned: bool
    """Whether another DeviceNet master has it, so that its model and name cannot be read."""
    url: str


@dataclass(frozen=True)
class Decoded:
    """What one frame says."""

    service: str
    node: int | None
    address: str | None
    values: dict[str, Any]
    """The values that it carries or completes."""
    text: str


@dataclass(frozen=True)
class LogLine:
    """One frame of a log."""

    number: int
    time: float
    interface: str
    frame: Frame
    decoded: Decoded


class PythonCanBus(Protocol):
    """What is needed of a python-can ``Bus``."""

    def send(self, msg: Any, timeout: float | None = None) -> None: ...
    def recv(self, timeout: float | None = None) -> Any: ...


class _PythonCanLink:
    """Called by the library's threads. One may send while another waits for a frame."""

    def __init__(self, bus: PythonCanBus) -> None:
        if not (hasattr(bus, "send") and hasattr(bus, "recv")):
            raise InvalidTypeError(f"expected a URL or a python-can Bus, not {type(bus).__name__}")
        self._bus = bus
        self._message = require("can", "can").Message
        self._sending = threading.Lock()

    def send(self, frame: Frame, timeout: float) -> None:
        message = self._message(
            arbitration_id=frame.id,
            is_extended_id=frame.extended,
            is_remote_frame=frame.remote_length is not None,
            dlc=frame.remote_length,
            data=frame.data,
        )
        with self._sending:
            self._bus.send(message, timeout)

    def receive(self, timeout: float) -> Frame | None:
        message = self._bus.recv(timeout)
        if message is None or message.is_error_frame or message.is_fd:
            return None
        remote_length = min(message.dlc, 8) if message.is_remote_frame else None
        return Frame(message.arbitration_id, bytes(message.data), message.is_extended_id, remote_length)


class CanBus(Resource):
    """An open CAN link, for ``hbk.connect(bus, node=3)``. Its devices keep it open while they need it.

    ``link`` is a python-can ``Bus``, ``socketcan://can0``, ``slcan:///dev/ttyACM0?bitrate=1000000`` or
    ``slcan+tcp://HOST:PORT``.
    """

    def __init__(self, link: str | PythonCanBus, *, timeout: float = DEFAULT_TIMEOUT) -> None:
        if isinstance(link, str):
            self._adopt(call("can", "open", link, Options(timeout)))
        else:
            shared = shared_bus(link)
            self._adopt(shared._call("clone"), shared)

    def scan(
        self, timeout: float = 0.5, *, protocol: Literal["canopen", "devicenet"] | None = None
    ) -> tuple[FoundNode, ...]:
        """The nodes that answer in time. DeviceNet is tried only if no CANopen node answers."""
        return self._call("scan", timeout, protocol)

    def _summary(self) -> str:
        return "" if self.closed else f" {self._handle.call('describe')}"


_shared: weakref.WeakValueDictionary[int, CanBus] = weakref.WeakValueDictionary()
_sharing = threading.Lock()


def shared_bus(bus: PythonCanBus) -> CanBus:
    """The one reader of a python-can bus. Two would take each other's frames."""
    with _sharing:
        shared = _shared.get(id(bus))
        if shared is None:
            link = _PythonCanLink(bus)
            shared = _shared[id(bus)] = CanBus._wrap(call("can", "from_link", link.send, link.receive))
        return shared


def scan(link: str, *, timeout: float = DEFAULT_TIMEOUT) -> tuple[FoundNode, ...]:
    """The nodes on a link. A scheme that starts with ``canopen+`` or ``devicenet+`` keeps to that."""
    return call("can", "scan", link, Options(timeout))


class Decoder(Wrapper):
    """Decodes the CANopen or DeviceNet frames of one bus, in order, taking each node for ``model``."""

    def __init__(self, model: Model) -> None:
        self._adopt(call("can", "decoder", model))

    def decode(self, frame: Frame | str) -> Decoded:
        """What the next frame says."""
        return self._call("decode", Frame.parse(frame) if isinstance(frame, str) else frame)


def read_log(path: StrPath, model: Model) -> Series[LogLine]:
    """Iterate over the frames of a ``candump -L`` log, decoded."""
    return Series._wrap(call("can", "read_log", path, model))
