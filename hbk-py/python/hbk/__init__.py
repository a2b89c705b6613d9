"""Talk to HBK measuring devices over Ethernet, CANopen, DeviceNet and PROFIBUS, or simulate them.

>>> import hbk
>>> with hbk.Simulator("mp85a") as sim, hbk.connect(sim.url) as dev:
...     dev.write("workpiece.name", "PART-17")
...     dev.read("workpiece.name")
'PART-17'
"""

from . import _native, can, canopen, digiclip, masters, ml77b, mp60, mp85a, profibus, record, sim, wire
from .can import CanBus, scan
from .connecting import connect, connect_records
from .criteria import Band, Criteria, Limits, Window
from .device import Device
from .dictionary import Entry, find_object, list_objects, models
from .errors import (
    ClosedError,
    DeviceError,
    DeviceTimeoutError,
    Error,
    FileError,
    FileFormatError,
    InvalidTypeError,
    InvalidValueError,
    LinkError,
    MissingExtraError,
    MissingFileError,
    MissingKeyError,
    ProtocolError,
    StateError,
    UnsupportedError,
)
from .files import Axis, Curve, Header, Verdict, convert, export_eds, export_gsd, read_curve
from .record import Recorder
from .results import read_results, report
from .setups import Judge, Setup, diff
from .sim import SimulatedDevice, Simulator

__all__ = [
    "Axis",
    "Band",
    "CanBus",
    "ClosedError",
    "Criteria",
    "Curve",
    "Device",
    "DeviceError",
    "DeviceTimeoutError",
    "Entry",
    "Error",
    "FileError",
    "FileFormatError",
    "Header",
    "InvalidTypeError",
    "InvalidValueError",
    "Judge",
    "Limits",
    "LinkError",
    "MissingExtraError",
    "MissingFileError",
    "MissingKeyError",
    "ProtocolError",
    "Recorder",
    "Setup",
    "SimulatedDevice",
    "Simulator",
    "StateError",
    "UnsupportedError",
    "Verdict",
    "Window",
    "can",
    "canopen",
    "connect",
    "connect_records",
    "convert",
    "diff",
    "digiclip",
    "export_eds",
    "export_gsd",
    "find_object",
    "list_objects",
    "masters",
    "ml77b",
    "models",
    "mp60",
    "mp85a",
    "profibus",
    "read_curve",
    "read_results",
    "record",
    "report",
    "scan",
    "sim",
    "wire",
]

__version__ = _native.VERSION
