"""Simulated devices, by the clock on real endpoints or in virtual time."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Literal, TypeAlias

from numpy.typing import ArrayLike

from . import _native
from ._resource import Resource, StrPath, Wrapper, call
from .criteria import Span
from .device import Device
from .dictionary import Model
from .files import Curve, read_curve
from .ml77b import DeviceStatus, Item

Fault: TypeAlias = Literal[
    "broken_sensor_x",
    "broken_sensor_y",
    "card_missing",
    "card_full",
    "card_defective",
    "flash",
    "eeprom",
    "calibration",
    "can_bus_off",
    "can_transmit",
]


@dataclass(frozen=True)
class Teds:
    """A transducer's data sheet: ``Teds("kN", minimum=(0, 0), maximum=(2, 50))``."""

    unit: str
    minimum: Span
    """A signal in mV/V, and the physical value there."""
    maximum: Span
    _: KW_ONLY
    manufacturer: int = 0
    model: int = 0
    serial_number: int = 0
    excitation: Span = (0.5, 12.0)
    """The volts that it takes."""
    comment: str = ""


@dataclass
class _Options:
    model: Model
    hold: Span | None
    replay: Curve | None
    seed: int | None
    state: StrPath | None
    rack: str | None
    tcp: str | None = None
    slcan: str | None = None
    can: str | None = None
    dp: str | None = None
    address: int | None = None
    cycles: int | None = None
    period: float = 1.0
    speed: float | None = None
    count: int | None = None


def _curve(source: Curve | StrPath | None) -> Curve | None:
    return source if source is None or isinstance(source, Curve) else read_curve(source)


class SimulatedDevice(Wrapper):
    """A device seen from the machine's side: its sensors, terminals, faults and time.

    One that you make runs in virtual time: nothing sleeps, a driver's waits step it, and the same steps
    always give the same result. Those of a ``Simulator`` run by the clock. The options are as there.
    """

    def __init__(
        self,
        model: Model = "mp85a",
        *,
        hold: Span | None = None,
        replay: Curve | StrPath | None = None,
        seed: int | None = None,
        state: StrPath | None = None,
        rack: str | None = None,
    ) -> None:
        self._adopt(call("sim", "build_virtual", _Options(model, hold, _curve(replay), seed, state, rack)))

    @property
    def model(self) -> Model:
        """Which device it is."""
        return self._call("model")

    @property
    def time(self) -> float:
        """The model's seconds since it was switched on."""
        return self._call("time")

    def connect(self, modules: str | None = None) -> Device:
        """A connection with no bus in between; with ``modules``, as the PROFIBUS master of these."""
        return Device._wrap(self._call("connect", modules), self)

    def advance(self, seconds: float) -> None:
        """Let model time pass: at once in virtual time, and otherwise by waiting for it."""
        self._do("advance", seconds)

    def hold(self, x: float, y: float = 0.0) -> None:
        """Set constant sensor values, as the factory scaling displays them. One channel takes ``x``."""
        self._do("hold", x, y)

    def use_press(self, seed: int | None = None) -> None:
        """Take the sensor values from the built-in press. The same seed gives the same parts."""
        self._do("use_press", seed)

    def replay(self, x: Curve | ArrayLike, y: ArrayLike | None = None, t: ArrayLike | None = None) -> None:
        """Play a curve, or arrays, as each stroke: by the times ``t``, or else one point a sample."""
        if not isinstance(x, Curve):
            x = Curve(x, x if y is None else y, t)
        self._do("replay", x)

    def set_sensors(self, function: Callable[[float, bool], Span]) -> None:
        """Ask ``function(time, in_process)`` for x and y at each sample. It cannot call this package.

        After an exception it is asked no more, and its last values are held.
        """
        self._do("set_sensors", function)

    def run_stroke(self, timeout: float = 30.0) -> None:
        """Run one stroke as a PLC would, and return when it is over. ``timeout`` is in model time."""
        self._do("run_stroke", timeout)

    def order_strokes(self, count: int, period: float = 1.0) -> None:
        """Order strokes, ``period`` seconds apart, and return at once."""
        self._do("order_strokes", count, period)

    @property
    def pending_strokes(self) -> int:
        """How many ordered strokes are not over yet."""
        return self._call("pending_strokes")

    @property
    def completed_strokes(self) -> int:
        """How many ordered strokes are over."""
        return self._call("completed_strokes")

    def set_inputs(self, levels: int) -> None:
        """Set the levels at all input terminals; bit 0 is input 1."""
        self._do("set_inputs", levels)

    @property
    def outputs(self) -> int:
        """The levels of the digital outputs; bit 0 is output 1."""
        return self._call("outputs")

    def set_fault(self, fault: Fault, present: bool = True) -> None:
        """Start or end a fault."""
        self._do("set_fault", fault, present)

    def delay_reply(self, seconds: float) -> None:
        """Delay the next reply. Its request is carried out, as with the other two link faults."""
        self._do("delay_reply", seconds)

    def drop_reply(self) -> None:
        """Lose the next reply."""
        self._do("drop_reply")

    def disconnect(self) -> None:
        """Cut the connection in place of the next reply."""
        self._do("disconnect")

    def set_teds(self, teds: Teds | None, channel: Literal["x", "y"] = "x") -> None:
        """Give a transducer a TEDS, or take it away. The device reads it at its next search."""
        self._do("set_teds", channel, teds)

    def card_files(self) -> tuple[str, ...]:
        """The names of the files on the memory card."""
        return self._call("card_files")

    def card_file(self, name: str) -> bytes:
        """The content of a file on the memory card."""
        return self._call("card_file", name)

    def analog_output(self) -> tuple[float, Literal["V", "mA"]]:
        """What a meter at an MP60's analog output shows."""
        return self._call("analog_output")

    def set_transducer(
        self, *, levels: Span = (0.0, 5.0), shunt: float = 2500.0, glitches: float = 0.0, error: bool = False
    ) -> None:
        """Connect another transducer to an MP60: its volts, its shunt's hertz, and glitches a second."""
        self._do("set_transducer", levels, shunt, glitches, error)

    def pass_zero_index(self) -> None:
        """The encoder of an MP60 passes its zero index."""
        self._do("pass_zero_index")

    def set_rack_channel(
        self,
        slot: int,
        subchannel: int = 1,
        *,
        signal: float | None = None,
        error: bool = False,
        contacts: int = 0,
        full_scale: float | None = None,
    ) -> None:
        """Give a channel of an ML77B's rack its own signal, an error, or levels at its remote contacts."""
        self._do("set_rack_channel", (slot, subchannel), signal, error, contacts, full_scale)

    def set_silent_slots(self, slots: DeviceStatus | int | str) -> None:
        """The modules in these slots stop answering the ML77B, and all others answer."""
        self._do("set_silent_slots", slots)

    def received_value(self, subchannel: int, item: Item = "gross") -> float | None:
        """What the master last sent to one of the ML77B's own channels."""
        return self._call("received_value", subchannel, item)

    def user_word(self, slot: int) -> int | None:
        """The control bits that the program in a 32-channel module sees."""
        return self._call("user_word", slot)

    @property
    def prints(self) -> int:
        """How often the master has had an ML77B's rack print."""
        return self._call("prints")

    def _summary(self) -> str:
        return ", closed" if self._handle.closed else f" {self.model} at {self.time:.3f} s"


class Simulator(Resource):
    """Devices that run by the clock, served on the endpoints given, or else on their usual bus on loopback.

    ``tcp`` and ``slcan`` are ``"HOST:PORT"`` or a port on loopback, 0 for a free one. ``can`` joins a bus
    such as ``"socketcan://vcan0"``, and ``dp`` is a serial port or ``"pty"``. Sensor values come from the
    built-in press with its ``seed``, from ``hold`` or from ``replay``. ``cycles`` strokes run by themselves,
    ``period`` apart, and model time runs ``speed`` times as fast as the clock. The folder ``state`` keeps
    flash and card. ``count`` devices take the ports and addresses that follow the first.
    """

    def __init__(
        self,
        model: Model = "mp85a",
        *,
        tcp: str | int | None = None,
        slcan: str | int | None = None,
        can: str | None = None,
        dp: str | None = None,
        address: int | None = None,
        hold: Span | None = None,
        replay: Curve | StrPath | None = None,
        seed: int | None = None,
        cycles: int | None = None,
        period: float = 1.0,
        speed: float = 1.0,
        count: int = 1,
        state: StrPath | None = None,
        rack: str | None = None,
    ) -> None:
        tcp, slcan = (None if port is None else str(port) for port in (tcp, slcan))
        device = (model, hold, _curve(replay), seed, state, rack)
        options = _Options(*device, tcp, slcan, can, dp, address, cycles, period, speed, count)
        self._adopt(call("sim", "start", options))
        self._model = model
        self._urls: tuple[str, ...] = self._call("urls")
        handles: tuple[_native.Handle, ...] = self._call("devices")
        self._devices = tuple(SimulatedDevice._wrap(handle) for handle in handles)

    @property
    def url(self) -> str:
        """The URL of the first device on the first endpoint, for ``hbk.connect``."""
        return self._urls[0]

    @property
    def urls(self) -> tuple[str, ...]:
        """The URL of each device on each endpoint."""
        return self._urls

    @property
    def device(self) -> SimulatedDevice:
        """The first device, for setting its sensors, inputs and faults."""
        return self._devices[0]

    @property
    def devices(self) -> tuple[SimulatedDevice, ...]:
        """Every device."""
        return self._devices

    def close(self) -> None:
        """Stop the devices, and free their ports and their state folder."""
        super().close()
        for device in self._devices:
            device._handle.close()

    def _summary(self) -> str:
        return f" {self._model} at {', '.join(self._urls)}"
