"""The digiCLIP DF30DN and DF31DN bridge amplifiers.

``objects`` has a constant for each object's name, and ``codes`` every enum and flag word.
"""

from . import codes, objects
from .codes import Control1, Control2, DetailedStatus, InputFormat, Status, Unit
from .driver import Digiclip, Identity, IoSample, LimitSwitch, Measurement, Stream, TedsInfo

__all__ = [
    "Control1",
    "Control2",
    "DetailedStatus",
    "Digiclip",
    "Identity",
    "InputFormat",
    "IoSample",
    "LimitSwitch",
    "Measurement",
    "Status",
    "Stream",
    "TedsInfo",
    "Unit",
    "codes",
    "objects",
]
