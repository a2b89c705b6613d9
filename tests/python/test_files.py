"""Curves, results, setups and the recorder."""

import copy
import dataclasses
import sys
from datetime import datetime

import numpy as np
import pytest

import hbk

CURVE = hbk.Curve(
    [0, 1, 2, 3],
    [0, 0.5, 4, 0.25],
    [0, 0.1, 0.2, 0.3],
    x_axis=hbk.Axis("Weg", "mm"),
    y_axis=hbk.Axis("Kraft", "kN"),
    header=hbk.Header(hbk.Verdict.NOK, "PART-17", 384, datetime(2024, 5, 6, 7, 8, 9)),
)
CRITERIA = hbk.Criteria({1: hbk.Window((0.5, 2.5), (0, 1), entry="left", exit="right")})


def test_a_curve_survives_its_file(tmp_path):
    CURVE.write(tmp_path / "ä.D85")
    curve = hbk.read_curve(tmp_path / "ä.D85")
    assert curve == CURVE
    assert curve.y.dtype == np.float32
    assert curve.y.flags.writeable
    assert hbk.convert(tmp_path / "ä.D85", tmp_path / "a.csv").count == 4
    assert hbk.read_curve(tmp_path / "a.csv", x=2, y=1).x.tolist() == [0, 0.5, 4, 0.25]
    assert hbk.report(tmp_path / "ä.D85", tmp_path / "report.html").nok == 1


def test_a_strided_array_keeps_its_values():
    table = np.arange(6, dtype=np.float32).reshape(3, 2)
    curve = dataclasses.replace(CURVE, x=table[:, 0], y=table[::-1, 1], t=None)
    again = hbk.Curve.from_bytes(curve.to_bytes("csv"), "a.csv")
    assert (again.x.tolist(), again.y.tolist()) == ([0, 2, 4], [5, 3, 1])


@pytest.mark.parametrize("y", [[1], [1, 1e40], [[1], [2]], ["a", "b"], [1, np.nan]])
def test_bad_columns_are_refused(y):
    with pytest.raises(hbk.InvalidValueError):
        hbk.Curve([1, 2], y).to_bytes("csv")


def test_file_errors(tmp_path):
    with pytest.raises(FileNotFoundError, match=r"none\.C85"):
        hbk.read_curve(tmp_path / "none.C85")
    with pytest.raises(hbk.FileFormatError) as caught:
        hbk.Curve.from_bytes(b"x,y\n1,2\n3,oops\n4,5\n", "a.csv")
    assert caught.value.line == 3


def test_pandas_and_plots(monkeypatch):
    assert CURVE.to_pandas().y.tolist() == [0, 0.5, 4, 0.25]
    axes = CURVE.plot(criteria=CRITERIA)
    assert (axes.get_ylabel(), axes.lines[0].get_ydata().tolist()) == ("Kraft [kN]", [0, 0.5, 4, 0.25])
    assert axes.patches[0].get_xy()[2].tolist() == [2.5, 1]
    assert "Kraft [kN]" in CURVE.to_svg(criteria=CRITERIA)
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match=r"hbk\[pandas\]"):
        CURVE.to_pandas()


def test_a_judge_refuses_a_window_that_nothing_passes():
    with pytest.raises(hbk.InvalidValueError, match="window 1"):
        hbk.Judge(hbk.Criteria({1: hbk.Window((2, 1), (0, 1))}))


def test_setups(press, tmp_path):
    press.set_criteria(CRITERIA)
    setup = press.device.backup(tmp_path / "line.toml")
    assert setup["window1.top_right.x"] == 2.5
    assert hbk.Judge(tmp_path / "line.toml").criteria == CRITERIA

    other = copy.deepcopy(setup)
    other["unit.x"] = "cm"
    assert other["unit.x"] is hbk.mp85a.Unit.CENTIMETRE
    assert [each.name for each in hbk.diff(press.device, other)] == ["unit.x"]
    assert hbk.diff(setup, setup) == ()
    told = []
    assert press.device.restore(other, on_change=told.append).changes == tuple(told)
    assert press.device.read("unit.x") is hbk.mp85a.Unit.CENTIMETRE

    del other["unit.x"]
    assert "unit.x" not in other
    with pytest.raises(hbk.InvalidValueError):
        hbk.Setup("mp85a", {"gross.x": 1})


def test_the_recorder_stores_each_process(tmp_path):
    with (
        hbk.Simulator("mp85a", speed=5) as sim,
        hbk.Recorder(sim.url, tmp_path, cycles=2, timeout=20) as recorder,
    ):
        stored = []
        for event in recorder:
            if event.kind == "connected":
                sim.device.order_strokes(1000)
            elif event.kind == "stored":
                stored.append(event)
        assert recorder.wait(60)
        assert recorder.status.stored == len(stored) == 2
    assert hbk.read_curve(stored[0].curve).header.process_number == stored[0].number
    with hbk.read_results(stored[0].result) as results:
        assert next(results).verdict is stored[0].verdict
    assert hbk.read_results(stored[1].result).to_pandas().shape == (1, len(results.columns))


def test_an_exception_stops_a_conversion_and_leaves_no_file(tmp_path):
    def interrupt(share):
        raise KeyboardInterrupt

    rows = "".join(f"{value}\n" for value in range(20_000))
    (tmp_path / "a.dfq").write_text(f"K0100 1\nK1001 part\nK2001/1 1\nK2002/1 force\n{rows}")
    with pytest.raises(KeyboardInterrupt):
        hbk.convert(tmp_path / "a.dfq", tmp_path / "a.csv", progress=interrupt)
    assert [path.name for path in tmp_path.iterdir()] == ["a.dfq"]
