"""Files of results (R85, DFQ), and reports over many processes."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import TYPE_CHECKING

from . import _native
from ._resource import Progress, StrPath, call, require
from .files import CsvColumn, Header, Verdict
from .setups import Setup, as_setup
from .streams import Series

if TYPE_CHECKING:
    import pandas


@dataclass(frozen=True)
class Column:
    """An object of the MP85A, or a Q-DAS characteristic."""

    name: str
    title: str
    address: str | None
    unit: str
    nominal: float | None
    lower_limit: float | None
    upper_limit: float | None


@dataclass(frozen=True)
class Row:
    """The results of one process. ``row["window1.y_max"]`` gives one of them."""

    start: datetime | None
    verdict: Verdict | None
    values: dict[str, float | str | None] = field(repr=False)
    details: dict[tuple[str, int], str] = field(repr=False)
    """What else a Q-DAS file says about a value, by column and key: 6 for K0006."""

    def __getitem__(self, name: str) -> float | str | None:
        return self.values[name]


class Results(Series[Row]):
    """The rows of a file, from ``read_results``. They are read as they are asked for, once."""

    header: Header
    columns: tuple[Column, ...]

    def _adopt(self, handle: _native.Handle, owner: object = None) -> None:
        super()._adopt(handle, owner)
        self.header, self.columns = handle.call("describe")

    def to_pandas(self) -> pandas.DataFrame:
        """The remaining rows as a table, with their start and verdict as index. It needs ``hbk[pandas]``."""
        pd = require("pandas", "pandas")
        starts, verdicts, cells = [], [], []
        for row in self:
            starts.append(row.start)
            verdicts.append(None if row.verdict is None else row.verdict.name)
            cells.append(tuple(row.values.values()))
        index = pd.MultiIndex.from_arrays([starts, verdicts], names=["start", "verdict"])
        table: pandas.DataFrame = pd.DataFrame(cells, index, [column.name for column in self.columns])
        return table

    def _summary(self) -> str:
        return f" with {len(self.columns)} columns"


@dataclass(frozen=True)
class Report:
    """A page about many processes, with its main figures."""

    processes: int
    ok: int
    nok: int
    reasons: dict[str, int]
    """How many rejects had each reason, the most frequent first."""
    problems: tuple[str, ...]
    """The files that could not be read or judged in full, each with the cause."""
    html: str = field(repr=False)


def read_results(path: StrPath) -> Results:
    """Open an R85 or DFQ file."""
    return Results._wrap(call("files", "open_results", path))


def report(
    paths: StrPath | Iterable[StrPath],
    output: StrPath | None = None,
    *,
    setup: Setup | StrPath | None = None,
    title: str | None = None,
    x: CsvColumn = None,
    y: CsvColumn = None,
    t: CsvColumn = None,
    progress: Progress | None = None,
) -> Report:
    """Make an HTML page of the curves and results in files and folders, and write it to ``output``.

    ``setup`` gives the windows to draw and judge by; without it, those in the result files are drawn.
    """
    paths = [paths] if isinstance(paths, str | os.PathLike) else paths
    setup = None if setup is None else as_setup(setup)
    return call("files", "report", paths, output, setup, title, (x, y, t), progress)
