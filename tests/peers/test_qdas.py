"""aqdefreader reads the Q-DAS files that hbk writes."""

import json
import os
import subprocess
from datetime import datetime

import aqdefreader

# Columns: unit.y, process.number, process.status, window1.result, window1.y_max, workpiece.current.
RESULTS = """[TYPE]
R85
[HEADER]
Version;1.0.1
Project Name;Press#1
[CANOBJ];555876354;693108737;693108738;692256798;692256804;693108776
Start;Unit;Number;Status;Result;Peak;Part
[DATA]
11.05.2011/09:23:32!;kN;716;21514;-32768;3,362;Feder_8
01.02.2012/23:00:05!;kN;717;25610;128;-1,5e-7;=K0001
13.12.2013/00:00:00!;kN;718;25610;1;;
"""
STARTS = ["2011-05-11T09:23:32", "2012-02-01T23:00:05", "2013-12-13T00:00:00"]


def hbk(*arguments):
    subprocess.run([os.environ["HBK"], *map(str, arguments)], check=True, timeout=120)


def characteristics(path):
    (part,) = aqdefreader.read_dfq_file(path).get_parts()
    return {each.get_data("K2002"): each for each in part.get_characteristics()}


def values(characteristic):
    return [float(measurement.value) for measurement in characteristic.get_measurements()]


def test_converted_results_have_the_same_values_dates_and_units(tmp_path):
    (tmp_path / "in.R85").write_text(RESULTS)
    hbk("convert", tmp_path / "in.R85", tmp_path / "out.dfq")

    found = characteristics(tmp_path / "out.dfq")
    assert {name: values(each) for name, each in found.items()} == {
        "unit.y": [1611, 1611, 1611],
        "process.number": [716, 717, 718],
        "process.status": [21514, 25610, 25610],
        "window1.result": [32768, 128, 1],
        "window1.y_max": [3.362, -1.5e-7],
    }
    times = [measurement.datetime for measurement in found["process.number"].get_measurements()]
    assert times == [datetime.fromisoformat(start) for start in STARTS]
    assert found["window1.y_max"].get_data("K2142") == "kN"


def test_both_readers_agree_on_hundreds_of_columns(tmp_path):
    columns = range(400)
    rows = [[(row * 37 + column) / -8 for column in columns] for row in range(5)]
    lines = ["[TYPE]", "R85", "[CANOBJ];" + ";".join(str((0x7000 + column) << 16) for column in columns)]
    lines += ["[DATA]", *("11.05.2011/09:23:32!;" + ";".join(map(str, row)) for row in rows), ""]
    (tmp_path / "in.R85").write_text("\n".join(lines))
    hbk("convert", tmp_path / "in.R85", tmp_path / "out.DFQ")
    hbk("convert", tmp_path / "out.DFQ", tmp_path / "out.json")

    theirs = [values(each) for each in characteristics(tmp_path / "out.DFQ").values()]
    ours = json.loads((tmp_path / "out.json").read_text())["rows"]
    assert [list(row) for row in zip(*theirs, strict=True)] == rows
    assert [list(row["values"].values()) for row in ours] == rows
