"""From a URL, a CAN bus or a PROFIBUS master to a device."""

from __future__ import annotations

from collections.abc import Callable

from ._options import DEFAULT_TIMEOUT, Options
from ._resource import call
from .can import CanBus, PythonCanBus, shared_bus
from .device import Device
from .dictionary import Model
from .errors import InvalidValueError


def connect(
    target: str | CanBus | PythonCanBus,
    *,
    timeout: float = DEFAULT_TIMEOUT,
    model: Model | None = None,
    node: int | None = None,
    mac: int | None = None,
) -> Device:
    """Connect to a device, and find out its model unless ``model`` names it.

    ``target`` is one of these URLs::

        tcp://HOST[:4020]
        canopen+socketcan://can0?node=3
        canopen+slcan:///dev/ttyACM0?node=3&bitrate=1000000
        canopen+slcan+tcp://HOST:PORT?node=3
        devicenet+socketcan://can0?mac=5
        dp:///dev/ttyUSB0?address=3&baud=19200
        sim://mp85a

    Or it is a python-can ``Bus`` or a ``CanBus``, with ``node`` for CANopen or ``mac`` for DeviceNet.
    Any number of devices can share a python-can bus. Nobody else may receive from it meanwhile, and
    it is not shut down for you.

    ``timeout`` is the seconds that the device may take over one answer.
    """
    options = Options(timeout, model)
    if isinstance(target, str):
        if node is not None or mac is not None:
            raise InvalidValueError("with a URL, node and mac go into its query, as in ?node=3")
        return Device._wrap(call("device", "connect", target, options))
    bus = target if isinstance(target, CanBus) else shared_bus(target)
    if (node is None) == (mac is None):
        raise InvalidValueError("a bus needs either node= for CANopen or mac= for DeviceNet")
    if node is not None:
        return Device._wrap(bus._call("connect_canopen", node, options), bus)
    return Device._wrap(bus._call("connect_devicenet", mac, options), bus)


def connect_records(
    read: Callable[[int, int, int], bytes],
    write: Callable[[int, int, bytes], object],
    *,
    modules: str | None = None,
    model: Model | None = None,
) -> Device:
    """Connect to an MP85ADP through the record functions of a master card, soft PLC or PROFINET stack.

    They are called as ``read(slot, index, max_length)`` and ``write(slot, index, data)``, and raise
    ``hbk.profibus.RecordError`` for a refusal and ``TimeoutError`` for silence. ``modules`` is the module
    list of a class 1 master, such as ``"1,2,11"``; without it the slots are those of a class 2 master.
    """
    return Device._wrap(call("profibus", "connect_records", read, write, modules, Options(model=model)))
