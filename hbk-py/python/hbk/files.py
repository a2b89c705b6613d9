"""Curves, conversion between file formats, and device descriptions."""

from __future__ import annotations

import enum
from dataclasses import dataclass, field
from datetime import datetime
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._resource import Progress, StrPath, call, require
from .criteria import Criteria
from .dictionary import Model
from .errors import InvalidValueError

if TYPE_CHECKING:
    import pandas
    from matplotlib.axes import Axes

CsvColumn: TypeAlias = str | int | None
"""A column's title, or its number from 1. ``None`` finds it from the header."""


class Verdict(str, enum.Enum):
    """Whether a process was good. Only ``OK`` is true."""

    OK = "OK"
    NOK = "NOK"

    def __bool__(self) -> bool:
        return self is Verdict.OK

    def __str__(self) -> str:
        return self.name


@dataclass(frozen=True)
class Axis:
    """The name and unit of a channel. It prints as ``Force [kN]``."""

    name: str = ""
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.name} [{self.unit}]".strip() if self.unit else self.name


@dataclass(frozen=True)
class Header:
    """Where a curve or a file of results comes from. What the file does not say is ``None``."""

    verdict: Verdict | None = None
    workpiece: str | None = None
    process_number: int | None = None
    start: datetime | None = None
    """The device's local time."""
    project: str | None = None
    parameter_set: int | None = None
    parameter_set_name: str | None = None
    file_name: str | None = None
    ip_address: str | None = None
    ip_gateway: str | None = None
    other: tuple[tuple[str, str], ...] = ()


def _column(name: str, values: ArrayLike) -> NDArray[np.float32]:
    try:
        with np.errstate(over="raise"):
            column = np.asarray(values, dtype=np.float32)
    except (TypeError, ValueError, ArithmeticError) as error:
        raise InvalidValueError(f"{name}: {error}") from None
    if column.ndim != 1:
        raise InvalidValueError(f"{name}: expected one dimension, not {column.ndim}")
    return column


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Curve:
    """The points of one process, as NumPy arrays of ``float32``."""

    x: NDArray[np.float32]
    y: NDArray[np.float32]
    t: NDArray[np.float32] | None
    """The time of each point in seconds, if it is known."""
    x_axis: Axis = field(kw_only=True)
    y_axis: Axis = field(kw_only=True)
    header: Header = field(kw_only=True)

    def __init__(
        self,
        x: ArrayLike,
        y: ArrayLike,
        t: ArrayLike | None = None,
        *,
        x_axis: Axis | None = None,
        y_axis: Axis | None = None,
        header: Header | None = None,
    ) -> None:
        vars(self).update(x=_column("x", x), y=_column("y", y), t=None if t is None else _column("t", t))
        vars(self).update(x_axis=x_axis or Axis(), y_axis=y_axis or Axis(), header=header or Header())
        lengths = {name: len(column) for name, column in self._columns().items()}
        if len(set(lengths.values())) > 1:
            raise InvalidValueError(f"the columns differ in length: {lengths}")

    @staticmethod
    def from_bytes(
        content: bytes,
        name: StrPath = "curve",
        *,
        x: CsvColumn = None,
        y: CsvColumn = None,
        t: CsvColumn = None,
    ) -> Curve:
        """Read the content of a file, as ``read_curve`` does. ``name`` stands in errors."""
        return call("files", "parse_curve", content, name, (x, y, t))

    def to_bytes(self, format: Literal["c85", "d85", "csv", "json"]) -> bytes:
        """The content of a file."""
        return call("files", "encode_curve", self, format)

    def write(self, path: StrPath) -> None:
        """Write a C85, D85, CSV or JSON file, by the extension. An old one stays until the new is whole."""
        _native.call("files", "write_curve", path, self)

    def to_pandas(self) -> pandas.DataFrame:
        """A table with the columns x, y and t, and axes and header in ``attrs``. It needs ``hbk[pandas]``."""
        table: pandas.DataFrame = require("pandas", "pandas").DataFrame(self._columns())
        table.attrs.update(x_axis=self.x_axis, y_axis=self.y_axis, header=self.header)
        return table

    def plot(self, ax: Axes | None = None, *, criteria: Criteria | None = None, **style: Any) -> Axes:
        """Draw y over x, with the windows or band of ``criteria``. It needs ``hbk[plot]``.

        ``style`` goes to Matplotlib's ``plot``.
        """
        from ._plotting import plot

        return plot(self, ax, criteria, style)

    def to_svg(self, *, criteria: Criteria | None = None, title: str = "") -> str:
        """A picture of it, as in ``hbk report``. It needs no other package."""
        return call("files", "plot_curve", self, criteria, title)

    def _repr_svg_(self) -> str:
        return self.to_svg(title=self.header.workpiece or "")

    def _columns(self) -> dict[str, NDArray[np.float32]]:
        return {"x": self.x, "y": self.y} | ({} if self.t is None else {"t": self.t})

    def __len__(self) -> int:
        return len(self.x)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Curve):
            return NotImplemented
        ours, theirs = self._columns(), other._columns()
        return (
            (self.x_axis, self.y_axis, self.header) == (other.x_axis, other.y_axis, other.header)
            and ours.keys() == theirs.keys()
            and all(np.array_equal(ours[name], theirs[name]) for name in ours)
        )

    def __repr__(self) -> str:
        parts = [f"{len(self)} points", f"{str(self.y_axis) or 'y'!r} over {str(self.x_axis) or 'x'!r}"]
        parts += [] if self.header.workpiece is None else [repr(self.header.workpiece)]
        parts += [] if self.header.verdict is None else [str(self.header.verdict)]
        return f"<Curve of {', '.join(parts)}>"


@dataclass(frozen=True)
class Converted:
    """What a conversion wrote."""

    is_curve: bool
    count: int
    """The points of a curve, or the rows of results."""
    left_out: tuple[str, ...]
    """The columns whose text has no place in a Q-DAS file."""


def read_curve(path: StrPath, *, x: CsvColumn = None, y: CsvColumn = None, t: CsvColumn = None) -> Curve:
    """Read a C85, D85 or CSV file. ``x``, ``y`` and ``t`` choose columns where a CSV header leaves doubt."""
    return call("files", "read_curve", path, (x, y, t))


def convert(
    source: StrPath,
    target: StrPath,
    *,
    x: CsvColumn = None,
    y: CsvColumn = None,
    t: CsvColumn = None,
    progress: Progress | None = None,
) -> Converted:
    """Convert a curve or results to the format of ``target``'s extension. ``progress`` gets 0 to 1."""
    return call("files", "convert", source, target, (x, y, t), progress)


def export_eds(model: Model) -> str:
    """The electronic data sheet of a model, for its CAN protocol."""
    return call("files", "eds", model)


def export_gsd(model: Model) -> str:
    """The GSD file of a reference model. It does not replace the vendor's file for a real device."""
    return call("files", "gsd", model)
