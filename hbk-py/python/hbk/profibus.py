"""PROFIBUS process images, cyclic data and the MP85ADP's container."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from ._driver import Driver
from ._resource import StrPath, Wrapper, call
from .dictionary import Flags, Model
from .errors import Error
from .streams import Watch

if TYPE_CHECKING:
    from .sim import SimulatedDevice

Direction: TypeAlias = Literal["input", "output"]
"""As the master sees it."""


class RecordError(Error):
    """A device's negative answer, for the functions of ``hbk.connect_records`` to raise."""

    def __init__(self, code: int, detail: int = 0) -> None:
        """From Error_Code_1, such as 0xB0, and Error_Code_2."""
        super().__init__(code, detail)
        self.code, self.detail = code, detail


class StationFlags(Flags):
    """The standard flags of a diagnosis."""

    NOT_READY = 0x02
    CONFIGURATION_FAULT = 0x04
    DEVICE_FAULT = 0x08
    NOT_SUPPORTED = 0x10
    PARAMETER_FAULT = 0x40
    PARAMETERS_WANTED = 0x100
    STATIC_DIAGNOSIS = 0x200
    ALWAYS = 0x400
    WATCHDOG = 0x800
    FREEZE = 0x1000
    SYNC = 0x2000
    OVERFLOW = 0x80_0000


@dataclass(frozen=True)
class Diagnosis:
    """A slave's diagnosis."""

    flags: StationFlags
    device_block: bytes


@dataclass(frozen=True)
class Module:
    """A module of a GSD file."""

    number: int
    name: str
    input_bytes: int
    output_bytes: int


@dataclass(frozen=True)
class Field:
    """One number in a process image."""

    name: str
    offset: int
    size: int
    type: str
    module: int
    decimals: int | None
    address: str | None
    """The object whose value it carries."""


@dataclass(frozen=True)
class SlaveSetup:
    """What a master sends in a start-up."""

    ident: int
    parameters: bytes
    configuration: bytes


class ProcessImage(Wrapper):
    """Where each value lies in a device's inputs and outputs. It needs no connection.

    ``modules`` is a list such as ``"1,2,11,220"`` for an MP85ADP, ``"f32,gross,net,control"`` for an MP60DP
    or ``"device,status/1ch:f32,gross"`` for an ML77B. With the device's ``decimals`` for x and y, integers
    on the wire are scaled to their unit.
    """

    def __init__(self, model: Model, modules: str = "", *, decimals: tuple[int, int] | None = None) -> None:
        self._adopt(call("profibus", "image", model, modules, decimals))

    @property
    def setup(self) -> SlaveSetup:
        """The start-up that asks the reference model for this data."""
        return self._call("setup")

    def size(self, direction: Direction) -> int:
        """The length of one image in bytes."""
        return self._call("size", direction)

    def fields(self, direction: Direction) -> tuple[Field, ...]:
        """The fields of one image, in the order of their offsets."""
        return self._call("fields", direction)

    def decode(self, direction: Direction, data: bytes) -> dict[str, Any]:
        """Every value of an image, which must have exactly the right length."""
        return self._call("decode", direction, data)

    def encode(
        self, direction: Direction, values: Mapping[str, float | str], base: bytes | None = None
    ) -> bytes:
        """An image with these values. The rest is as in ``base``, or zero."""
        return self._call("encode", direction, values, base)

    def _summary(self) -> str:
        return f" of {self.size('input')} input and {self.size('output')} output bytes"


class Cyclic(Driver):
    """A device's cyclic data, from ``Device.cyclic``. No outputs go out until you write some."""

    @property
    def image(self) -> ProcessImage:
        """Where each value lies."""
        return ProcessImage._wrap(self._call("image"))

    def read(self, *names: str) -> dict[str, Any]:
        """These inputs, or all, of the next cycle."""
        return self._call("read", names)

    def write(self, values: Mapping[str, float | str]) -> None:
        """Change outputs, all in one cycle, and return when the device has them."""
        self._do("write", values)

    def watch(self, *names: str, interval: float = 0.1) -> Watch:
        """Iterate over samples of these inputs, or of all."""
        return Watch._wrap(self._call("watch", names, interval), self)

    def inputs(self) -> bytes:
        """The input image of the next cycle."""
        return self._call("inputs")

    def outputs(self) -> bytes | None:
        """The image that goes out in every cycle; ``None`` until some output is written."""
        return self._call("outputs")

    def write_outputs(self, data: bytes) -> None:
        """Send a whole output image, and return when the device has it."""
        self._do("write_outputs", data)

    def diagnosis(self) -> Diagnosis:
        """The device's diagnosis now."""
        return self._call("diagnosis")


class ContainerClient(Wrapper):
    """The PLC's side of the container, which carries the workpiece name in five bytes of cyclic data.

    Start a transfer, then call ``step`` once a cycle until ``poll_result`` gives the name. ``now`` is in
    seconds on any steady clock, and ``timeout`` is for each single answer.
    """

    def __init__(self, timeout: float = 1.0) -> None:
        self._adopt(call("profibus", "container_client", timeout))

    @property
    def busy(self) -> bool:
        """Whether a transfer is under way."""
        return self._call("is_busy")

    def start_write(self, now: float, name: str) -> None:
        """Begin to write the workpiece name."""
        self._do("start_write", now, name)

    def start_read(self, now: float) -> None:
        """Begin to read the workpiece name."""
        self._do("start_read", now)

    def step(self, now: float, answer: bytes) -> bytes:
        """Take this cycle's answer, and give the next query."""
        return self._call("step", now, answer)

    def poll_result(self) -> str | None:
        """The name that was read or written, once; ``None`` until then."""
        return self._call("poll_result")


class ContainerServer(Wrapper):
    """The device's side of the container, in front of a simulated MP85A."""

    def __init__(self, device: SimulatedDevice) -> None:
        self._adopt(call("profibus", "container_server"), device)

    def step(self, query: bytes) -> bytes:
        """Take one cycle's query, and give the answer."""
        return self._call("step", query, self._owner)


def list_modules(model: Model) -> tuple[Module, ...]:
    """The modules of a model's GSD file."""
    return call("profibus", "list_modules", model)


def find_record(name: str, modules: str | None = None) -> tuple[int, int]:
    """The DPV1 slot and index of an MP85ADP's object, for a master with these modules or one of class 2."""
    return call("profibus", "find_record", name, modules)


def parse_hex(dump: str) -> bytes:
    """Read a hex dump as PLC tools show it."""
    return call("profibus", "parse_hex", dump)


def read_gsd(
    path: StrPath, modules: Sequence[int], parameters: Mapping[str, int] | None = None
) -> SlaveSetup:
    """The start-up for these modules of any GSD file. Parameters that are not given have their defaults."""
    return call("files", "gsd_setup", path, modules, parameters or {})
