"""The MP85A process controller.

``objects`` has a constant for each object's name, and ``codes`` every enum and flag word.
"""

from ..criteria import Band, Corners, Criteria, Limits, Position, Sides, Window
from ..verdicts import ProcessResult, Reason, WindowReport
from . import codes, objects
from .codes import EndReason, Filter, InputRange, OutputFunction, ProcessStatus, Unit
from .data import (
    Card,
    Condition,
    Counters,
    Distribution,
    Identity,
    LimitSwitch,
    Mark,
    ProcessFile,
    ProcessSettings,
    Scaling,
    Status,
    StorageSettings,
    Transducer,
    WindowStatistics,
)
from .driver import Mp85a

__all__ = [
    "Band",
    "Card",
    "Condition",
    "Corners",
    "Counters",
    "Criteria",
    "Distribution",
    "EndReason",
    "Filter",
    "Identity",
    "InputRange",
    "LimitSwitch",
    "Limits",
    "Mark",
    "Mp85a",
    "OutputFunction",
    "Position",
    "ProcessFile",
    "ProcessResult",
    "ProcessSettings",
    "ProcessStatus",
    "Reason",
    "Scaling",
    "Sides",
    "Status",
    "StorageSettings",
    "Transducer",
    "Unit",
    "Window",
    "WindowReport",
    "WindowStatistics",
    "codes",
    "objects",
]
