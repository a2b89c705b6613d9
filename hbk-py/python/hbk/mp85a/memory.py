"""The MP85A driver: identity, parameter sets, statistics and stored files."""

from __future__ import annotations

from datetime import datetime

from .._driver import Driver
from . import codes
from .data import Card, Counters, Identity, ProcessFile, SetPlace, StorageSettings, WindowStatistics


class Memory(Driver):
    """The part of ``Mp85a`` that is about what the device keeps."""

    def identity(self) -> Identity:
        """The device's name and serial number."""
        return self._call("identity")

    def clock(self) -> datetime | None:
        """The device's local time; ``None`` if it flags its clock as wrong."""
        return self._call("clock")

    def set_clock(self, time: datetime | None = None) -> None:
        """Set the clock, by default to this computer's. The device knows no time zone."""
        self._do("set_clock", datetime.now() if time is None else time)

    def set_passcode(self, passcode: int | None) -> None:
        """Have the device ask for a passcode from 0 to 9999, or with ``None`` stop that."""
        self._do("set_passcode", passcode)

    def enter_passcode(self, passcode: int) -> None:
        """Enter a passcode. The device does not tell whether it is right; a wrong one locks it."""
        self._do("enter_passcode", passcode)

    def load_parameter_set(self, number: int, place: SetPlace = "flash", *, timeout: float = 10.0) -> None:
        """Load a parameter set, and wait until it is in effect. Flash set 0 is the factory's."""
        self._do("load_parameter_set", (number, place), timeout)

    def save_parameter_set(self, number: int, place: SetPlace = "flash") -> None:
        """Save the present settings as a parameter set."""
        self._do("save_parameter_set", (number, place))

    def current_parameter_set(self) -> int:
        """The number of the flash set that was loaded last."""
        return self._call("current_parameter_set")

    def counters(self) -> Counters:
        """The process, OK and NOK counters."""
        return self._call("counters")

    def preset_counters(self, *, ok: int, nok: int) -> None:
        """Preset the OK and NOK counters."""
        self._do("preset_counters", ok, nok)

    def enable_statistics(self, enabled: bool = True) -> None:
        """Say whether processes count, which trial strokes should not. Not over PROFIBUS."""
        self._do("enable_statistics", enabled)

    def window_statistics(self, parameter_set: int, window: int) -> WindowStatistics:
        """The statistics of tolerance window 1 to 9 in flash set 0 to 31. Not over PROFIBUS."""
        return self._call("window_statistics", parameter_set, window)

    def clear_statistics(self) -> None:
        """Clear the current set's statistics, and the OK and NOK counters. Not over PROFIBUS."""
        self._do("clear_statistics")

    def clear_all_statistics(self) -> None:
        """Clear the statistics of all sets, and the OK and NOK counters. Not over PROFIBUS."""
        self._do("clear_all_statistics")

    def save_statistics(self) -> None:
        """Save the statistics of all sets to flash."""
        self._do("save_statistics")

    def load_statistics(self) -> None:
        """Replace the statistics of all sets by those in flash."""
        self._do("load_statistics")

    def storage(self) -> StorageSettings:
        """What the device stores of each process."""
        return self._call("storage")

    def set_storage(
        self,
        *,
        location: codes.StorageLocation | str | None = None,
        method: codes.StorageMethod | str | None = None,
        curves: codes.StoreCurves | str | None = None,
        results: codes.StoreResults | str | None = None,
        retention: codes.Retention | str | None = None,
        format: codes.FileFormat | str | None = None,
    ) -> None:
        """Change the given settings. With ``no_data_loss`` **the press stands still** while a file waits."""
        self._do("set_storage", location, method, curves, results, retention, format)

    def card(self) -> Card:
        """The state of the memory card."""
        return self._call("card")

    def eject_card(self, timeout: float = 10.0) -> None:
        """Stop using the card, and wait until it can be taken out."""
        self._do("eject_card", timeout)

    def initialize_card(self, timeout: float = 10.0) -> None:
        """Take the card into use, and wait until that is done."""
        self._do("initialize_card", timeout)

    def take_file(self) -> ProcessFile | None:
        """Take the oldest waiting file **out of** the device. Files wait while the location is ``bus``."""
        return self._call("take_file")
