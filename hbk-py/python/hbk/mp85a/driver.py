"""The MP85A driver: processes, verdicts and what they are judged by."""

from __future__ import annotations

from ..criteria import Band, Criteria, Limits, Span, Window
from ..files import Curve
from ..verdicts import ProcessResult
from .channels import Channels
from .data import Mark, ProcessSettings, Status
from .memory import Memory

_OPEN = Limits()


class Mp85a(Channels, Memory):
    """An MP85A of any variant, on any bus, from ``Device.mp85a``.

    A method checks all its values before it sends the first. Settings are lost with the power until
    ``save_parameter_set``. A code can be given by its label, and times are in seconds.
    """

    def status(self) -> Status:
        """What the device is doing."""
        return self._call("status")

    def set_workpiece_name(self, name: str) -> str:
        """Name the workpieces from now on, and return the name as the device keeps it."""
        return self._call("set_workpiece_name", name)

    def process_settings(self) -> ProcessSettings:
        """The start, stop and end conditions, the longest time and the data reduction."""
        return self._call("process_settings")

    def set_process_settings(self, settings: ProcessSettings) -> None:
        """Replace the process settings. Set the range window first: its size sets their hysteresis."""
        self._do("set_process_settings", settings)

    def wait_until_ready(self, timeout: float = 10.0) -> None:
        """Wait until a process can start. A timeout says what holds the device back."""
        self._do("wait_until_ready", timeout)

    def start(self) -> Mark:
        """Start a process at once, if the device is ready. It needs ``stop`` or a stop condition."""
        return Mark._wrap(self._call("start"))

    def stop(self) -> None:
        """End the running process."""
        self._do("stop")

    def next_process(self, after: ProcessResult | None = None) -> Mark:
        """Mark the running process or else the next, for when a PLC or a condition starts them.

        With ``after`` it is the one after that result, so that a line is followed without a gap.
        """
        return Mark._wrap(self._call("next_process", after))

    def wait_for_result(self, process: Mark, timeout: float = 30.0) -> ProcessResult:
        """Wait for a process to end, and read its result. It fails if a later one has replaced it."""
        return self._call("wait_for_result", process, timeout)

    def last_result(self) -> ProcessResult | None:
        """The result of the last process, however old; ``None`` during a process and before the first."""
        return self._call("last_result")

    def curve(self, of: ProcessResult | None = None) -> Curve:
        """The curve of the last process. With ``of``, it fails unless that is the result's own."""
        return self._call("curve", of)

    def define_window(self, number: int, window: Window) -> None:
        """Create or replace tolerance window 1 to 9, and put it into effect."""
        self._do("define_window", number, window)

    def window(self, number: int) -> Window | None:
        """Tolerance window 1 to 9; ``None`` if it is not in use."""
        return self._call("window", number)

    def clear_window(self, number: int) -> None:
        """Remove a tolerance window, if there is one."""
        self._do("clear_window", number)

    def clear_windows(self) -> None:
        """Remove all tolerance windows."""
        self._do("clear_windows")

    def set_alarm_window(self, x: Span = _OPEN.x, y: Span = _OPEN.y) -> None:
        """Set the alarm window. A sample outside it ends the process as NOK."""
        self._do("set_alarm_window", Limits(x, y))

    def alarm_window(self) -> Limits:
        """The alarm window."""
        return self._call("alarm_window")

    def set_range_window(self, x: Span, y: Span) -> None:
        """Set the range window. Its size sets the hysteresis of the conditions, so fit it to the stroke."""
        self._do("set_range_window", Limits(x, y))

    def range_window(self) -> Limits:
        """The range window."""
        return self._call("range_window")

    def use_band(self, band: Band) -> None:
        """Judge by a tolerance band, in which the whole curve must lie."""
        self._do("use_band", band)

    def use_envelope(self, envelope: Band) -> None:
        """Judge by an envelope, which the curve must enter at one end and leave at the other."""
        self._do("use_envelope", envelope)

    def use_windows(self) -> None:
        """Judge by the tolerance windows again, as a new device does."""
        self._do("use_windows")

    def criteria(self) -> Criteria:
        """Everything that a curve is judged by. ``hbk.Judge`` and ``Curve.plot`` take it."""
        return self._call("criteria")

    def set_criteria(self, criteria: Criteria) -> None:
        """Replace everything that a curve is judged by. Windows that ``criteria`` lacks are removed."""
        self._do("set_criteria", criteria)
