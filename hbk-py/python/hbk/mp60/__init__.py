"""The MP60 and MP60DP frequency amplifiers.

``objects`` has a constant for each object's name, and ``codes`` every enum and flag word.
"""

from ..mp85a import Scaling
from . import codes, objects
from .codes import DetailedStatus, InputRange, ParameterSet, Signal, Status, Unit
from .driver import InputSettings, LimitSwitch, Mp60, Values

__all__ = [
    "DetailedStatus",
    "InputRange",
    "InputSettings",
    "LimitSwitch",
    "Mp60",
    "ParameterSet",
    "Scaling",
    "Signal",
    "Status",
    "Unit",
    "Values",
    "codes",
    "objects",
]
