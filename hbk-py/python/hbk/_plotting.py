"""Curves with their criteria, in Matplotlib."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ._resource import require
from .criteria import Criteria
from .files import Curve
from .mp85a.codes import EvaluationMode
from .setups import Judge

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def plot(curve: Curve, ax: Axes | None, criteria: Criteria | None, style: dict[str, Any]) -> Axes:
    axes: Axes = ax if ax is not None else require("matplotlib.pyplot", "plot").subplots()[1]
    axes.plot(curve.x, curve.y, **style)
    # A file's text is no formula, even with a $ in it.
    axes.set_xlabel(str(curve.x_axis) or "x", parse_math=False)
    axes.set_ylabel(str(curve.y_axis) or "y", parse_math=False)
    if criteria is None:
        return axes

    judgement = Judge(criteria).judge(curve)
    if criteria.band is not None and criteria.method != EvaluationMode.WINDOWS:
        outline = [*criteria.band.upper, *reversed(criteria.band.lower)]
        axes.fill(*zip(*outline, strict=True), alpha=0.15, color="tab:gray")
    for number, window in judgement.windows.items():
        if window.corners is not None:
            colour = "tab:green" if window.ok else "tab:red"
            axes.fill(*zip(*window.corners, strict=True), fill=False, edgecolor=colour)
            axes.annotate(str(number), window.corners.top_left, color=colour, va="bottom")
    for reason in judgement.reasons:
        if reason.point is not None:
            axes.plot(*reason.point, "x", color="tab:red")
    return axes
