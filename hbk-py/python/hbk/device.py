"""A connected device of any model, on any bus."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, SupportsFloat, TypeVar, overload

from . import _native, setups
from ._resource import Resource, StrPath, call
from .canopen import RemoteNode
from .checking import CheckReport
from .dictionary import BusName, DataType, Entry, Model, Name, list_objects
from .digiclip import Digiclip
from .errors import ClosedError
from .ml77b import Ml77b
from .mp60 import Mp60
from .mp85a import Mp85a
from .profibus import Cyclic
from .streams import Watch

if TYPE_CHECKING:
    from .sim import SimulatedDevice

T = TypeVar("T")


class Device(Resource):
    """A connection, from ``hbk.connect``. Threads can share it: their requests take turns.

    An object is given by its name (``"gross.x"``), by its address (``"0x3000:1"``) or by a constant such
    as ``hbk.mp85a.objects.GROSS_X``. ``device["gross.x"]`` reads and writes too.
    """

    def _adopt(self, handle: _native.Handle, owner: object = None) -> None:
        super()._adopt(handle, owner)
        self._url: str
        self._model: Model
        self._bus: BusName | None
        self._url, (self._model, self._bus) = handle.call("describe")

    @property
    def url(self) -> str:
        """The URL by which it was reached."""
        return self._url

    @property
    def model(self) -> Model:
        """Which device it is."""
        return self._model

    @property
    def bus(self) -> BusName | None:
        """The bus that it is on; ``None`` for a model in this process."""
        return self._bus

    @property
    def simulated(self) -> SimulatedDevice | None:
        """The machine's side of a ``sim://`` device; ``None`` on a bus."""
        from .sim import SimulatedDevice

        handle: _native.Handle | None = self._call("simulated")
        return None if handle is None else SimulatedDevice._wrap(handle, self)

    def objects(self, containing: str = "") -> tuple[Entry, ...]:
        """Its objects, or those whose name, address, group or description holds some text."""
        return list_objects(self._model, containing)

    @overload
    def read(self, name: Name[T]) -> T: ...
    @overload
    def read(self, name: str, *, type: DataType | None = None) -> Any: ...
    def read(self, name: str, *, type: DataType | None = None) -> Any:
        """Read a number, text, bytes, a code as an ``IntEnum`` or a flag word as an ``IntFlag``.

        An address that the dictionary lacks gives bytes, unless ``type`` says what it holds.
        """
        if type is None:
            return self._handle.call("read", name)
        return self._handle.call("read_as", name, type)

    def read_many(self, *names: str) -> dict[str, Any]:
        """Read several objects, with no other thread's request between them."""
        return self._call("read_many", names)

    def write(self, name: str, value: SupportsFloat | str | bytes, *, type: DataType | None = None) -> None:
        """Check a value against the dictionary and, if it is valid, write it once.

        A code can be given by its label. With ``type`` the value only has to fit that type, which is for
        an object or a code that the dictionary lacks.
        """
        if type is None:
            self._do("write", name, value)
        else:
            self._do("write_as", name, value, type)

    def __getitem__(self, name: str) -> Any:
        return self.read(name)

    def __setitem__(self, name: str, value: SupportsFloat | str | bytes) -> None:
        self.write(name, value)

    # Otherwise Python would iterate by asking for device[0], device[1] and so on.
    __iter__ = None

    def _ipython_key_completions_(self) -> list[str]:
        return [entry.name for entry in self.objects()]

    def exclusive(self, requests: Callable[[], T]) -> T:
        """Call a function while no other thread can use the device, and return its result."""
        return self._call("exclusive", requests)

    def pause(self, seconds: float) -> None:
        """Let time pass for the device: sleep, or step a model that runs in virtual time."""
        self._do("pause", seconds)

    def watch(self, *names: str, interval: float = 0.1) -> Watch:
        """Iterate over samples of these objects, or of the measured values, ``interval`` seconds apart."""
        return Watch._wrap(self._call("watch", names, interval), self)

    def backup(self, path: StrPath | None = None) -> setups.Setup:
        """Read every setting, and write them to ``path`` if it is given. The device is not changed."""
        handle, missing = _native.call("setup", "backup", self)
        setup = setups.Setup._wrap(handle)
        setup.missing = missing
        if path is not None:
            setup.write(path)
        return setup

    def restore(
        self,
        setup: setups.Setup | StrPath,
        *,
        dry_run: bool = False,
        bus_settings: bool = False,
        skip_missing: bool = False,
        on_change: Callable[[setups.Difference], object] | None = None,
    ) -> setups.Restored:
        """Bring the device to a setup, and read it back. Nothing is written unless all of it suits.

        ``dry_run`` only tells what would change. ``bus_settings`` includes addresses and bit rates, which
        can cut the connection. ``skip_missing`` passes over settings that this device or bus lacks.
        """
        wanted = setups.as_setup(setup)
        return call("setup", "restore", self, wanted, dry_run, bus_settings, skip_missing, on_change)

    def check(self, progress: Callable[[int, int], object] | None = None) -> CheckReport:
        """Compare the device with its dictionary, by reading only. ``progress`` gets done and total."""
        return self._call("check", progress)

    def mp85a(self) -> Mp85a:
        """The MP85A driver."""
        return Mp85a._wrap(self._call("mp85a"), self)

    def mp60(self) -> Mp60:
        """The MP60 driver."""
        return Mp60._wrap(self._call("mp60"), self)

    def digiclip(self) -> Digiclip:
        """The digiCLIP driver."""
        return Digiclip._wrap(self._call("digiclip"), self)

    def ml77b(self) -> Ml77b:
        """The ML77B driver."""
        return Ml77b._wrap(self._call("ml77b"), self)

    def canopen(self) -> RemoteNode:
        """Its CANopen side: NMT, PDOs and emergencies."""
        return RemoteNode._wrap(self._call("canopen"), self)

    def cyclic(self) -> Cyclic:
        """Its PROFIBUS inputs and outputs, as ``modules=`` in the URL chose them."""
        return Cyclic._wrap(self._call("cyclic"), self)

    def close(self) -> None:
        """Close the connection, for its drivers and for every thread."""
        with contextlib.suppress(ClosedError):
            self._do("close")
        super().close()

    def _summary(self) -> str:
        return f" {self._model} at {self._url}"
