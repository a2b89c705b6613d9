"""The Python package beside canopen and pandas.

Usage: python3 benches/from_python.py PATH_OF_HBK sdo|curve
"""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import canopen
import numpy
import pandas
import samples
from recorder import running, wait_for

import hbk

ROUNDS = 41
TURN_SECONDS = 0.05
OBJECT, INDEX, NUMBER = "plc.info_to", 0x233E, 0x12345678


def turn(work: Callable[[], Any]) -> float:
    """The seconds of one call."""
    calls, start = 0, time.perf_counter()
    while (seconds := time.perf_counter() - start) < TURN_SECONDS:
        for _ in range(10):
            work()
        calls += 10
    return seconds / calls


def compare(work: str, beside: str, target: int, *sides: Callable[[], float]) -> None:
    """Gives our side and theirs turns, in changing order. The first round warms up."""
    seconds: list[list[float]] = [[], []]
    for number in range(ROUNDS + 1):
        for side in (number % 2, 1 - number % 2):
            seconds[side].append(sides[side]())
    ours, theirs = (numpy.array(times[1:]) for times in seconds)
    low, ratio, high = statistics.quantiles(theirs / ours)
    verdict = "met" if ratio >= target else "MISSED"
    print(f"{work}: {ratio:.2f} times as fast as {beside} (target: at least {target}, {verdict})")
    times = " beside ".join(f"{numpy.median(side) * 1e6:.1f}µs" for side in (ours, theirs))
    print(f"  {times}; quartiles of the ratio {low:.2f} and {high:.2f}")


def sdo(command: str, work: Path) -> None:
    """Each side is alone on the bus in its turn, so that it never has to sort out the other's frames."""
    eds, log = work / "mp85a.eds", work / "sim.log"
    eds.write_bytes(subprocess.check_output([command, "export", "eds", "mp85a"]))
    dictionary = canopen.import_od(str(eds), 3)

    def expect(value: object) -> None:
        assert value == NUMBER, value

    def ours() -> float:
        with hbk.connect(url) as device:
            return turn(lambda: expect(device.read(OBJECT)))

    def theirs() -> float:
        with canopen.Network() as network:
            # This only shortens the wait when it disconnects.
            network.NOTIFIER_CYCLE = 0.02
            network.connect(interface="slcan", channel=f"socket://{urlsplit(url).netloc}", sleep_after_open=0)
            variable = network.add_node(3, dictionary).sdo[INDEX]
            expect(variable.raw)
            return turn(lambda: expect(variable.raw))

    with running([command, "sim", "mp85a", "--slcan", "0"], log) as simulator:
        wait_for(simulator, log, "ready", 1)
        url = log.read_text().split()[0]
        with hbk.connect(url) as device:
            device.write(OBJECT, NUMBER)
        compare("SDO reads from Python", f"canopen {canopen.__version__}", 8, ours, theirs)


def curve(_: str, work: Path) -> None:
    """pandas is told where the rows begin and what they hold; hbk also reads the header."""
    path, rows = work / "01000384.C85", samples.curve_rows(4000)
    path.write_bytes(samples.curve_file(rows))
    header_lines = samples.CURVE_HEADER.count("\n")

    def ours() -> Any:
        read = hbk.read_curve(path)
        return read.x, read.y, read.t

    def theirs() -> Any:
        return pandas.read_csv(
            path, sep=";", skiprows=header_lines, header=None, dtype="float32", na_filter=False
        )

    expected = numpy.array([list(map(float, row)) for row in rows], dtype="float32")
    assert numpy.array_equal(numpy.column_stack(ours()), expected)
    assert numpy.array_equal(theirs(), expected)
    beside = f"pandas {pandas.__version__}"
    compare("A 4,000-point C85 from Python", beside, 5, lambda: turn(ours), lambda: turn(theirs))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        {"sdo": sdo, "curve": curve}[sys.argv[2]](sys.argv[1], Path(folder))
