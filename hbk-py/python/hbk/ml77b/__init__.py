"""An MGCplus rack behind an ML77B. It has cyclic data and no objects."""

from . import codes
from .codes import ChannelControl, ChannelStatus, DeviceStatus
from .driver import Diagnosis, Item, Ml77b, Scaling, Snapshot

__all__ = [
    "ChannelControl",
    "ChannelStatus",
    "DeviceStatus",
    "Diagnosis",
    "Item",
    "Ml77b",
    "Scaling",
    "Snapshot",
    "codes",
]
