"""Time and memory of a command for an input, and for one ten times as large.

Usage: python3 benches/growth.py PATH_OF_HBK evaluate|convert

Reads memory from /proc, so it needs Linux.
"""

import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import samples
from recorder import peak_megabytes

ROUNDS = 3
# Ten times the input may take this many times as long, and this much more memory.
MOST_TIME_RATIO = 12
MOST_EXTRA_MEGABYTES = 2
POINTS = 500
# The curves are hard links to this many files, which saves a gigabyte of disk.
DIFFERENT_CURVES = 100


@dataclass
class Job:
    count: int
    arguments: list[str | Path]
    # Takes the file with the command's standard output.
    check: Callable[[Path], None]


def has_burr(curve: int) -> bool:
    return curve % 5 == 0


def evaluate(work: Path, count: int) -> Job:
    setup = work / "setup.toml"
    with setup.open("w") as text:
        print('version = 1\nmodel = "mp85a"', file=text)
        for number in range(1, 10):
            print(f'[window{number}]\nmode = ["active", "rectangular", "curve"]', file=text)
            print('side = { left = ["entry"], right = ["exit"] }', file=text)
            for level, y in (("bottom", number / 2 - 0.5), ("top", number / 2 + 0.5)):
                for side, x in (("left", number - 0.4), ("right", number + 0.4)):
                    print(f"{level}_{side} = {{ x = {x:.1f}, y = {y} }}", file=text)
    for curve in range(DIFFERENT_CURVES):
        rows = samples.curve_rows(POINTS, burr=1 + curve / 100 if has_burr(curve) else curve / 1000)
        (work / str(curve)).write_bytes(samples.curve_file(rows))
    folder = work / "curves"
    folder.mkdir()
    for curve in range(count):
        os.link(work / str(curve % DIFFERENT_CURVES), folder / f"{curve:08}.C85")

    def check(output: Path) -> None:
        with output.open() as lines:
            for curve, line in zip(range(count), lines, strict=True):
                assert f"{curve:08}.C85" in line, line
                assert line.startswith("NOK" if has_burr(curve) else "OK"), line
                assert ("window 5: left through the top" in line) == has_burr(curve), line

    return Job(count, ["evaluate", folder, "--setup", setup], check)


def convert(work: Path, count: int) -> Job:
    source, target = work / "results.R85", work / "results.csv"
    with source.open("w", newline="\r\n") as text:
        text.write(samples.results_header())
        text.writelines(map(samples.result_line, range(count)))

    def check(_: Path) -> None:
        with target.open(newline="", encoding="utf-8-sig") as text:
            table = csv.reader(text)
            number = next(table).index("process.number")
            for row, cells in zip(range(count), table, strict=True):
                assert int(cells[number]) == row, cells
                assert list(map(float, cells[-9:])) == samples.result_peaks(row), cells

    return Job(count, ["convert", source, target], check)


COMMANDS = {"evaluate": (evaluate, 10_000, "curves"), "convert": (convert, 100_000, "rows")}


def measure(hbk: str, job: Job, output: Path) -> tuple[float, float]:
    """Seconds and peak megabytes. The system's own figure would include this script's memory."""
    errors = output.with_suffix(".errors")
    with output.open("w") as results, errors.open("w") as notes:
        start, megabytes = time.perf_counter(), 0.0
        with subprocess.Popen([hbk, *job.arguments], stdout=results, stderr=notes, text=True) as process:
            while process.poll() is None:
                time.sleep(0.002)
                # A process that has just ended has no memory left to report.
                with suppress(IndexError, OSError):
                    megabytes = peak_megabytes(process)
        seconds = time.perf_counter() - start
    assert process.returncode == 0, errors.read_text()
    return seconds, megabytes


def at_most(figure: float, target: float) -> str:
    return f"(target: at most {target}, {'met' if figure <= target else 'MISSED'})"


def main(hbk: str, name: str) -> None:
    prepare, fewest, unit = COMMANDS[name]
    with tempfile.TemporaryDirectory() as small, tempfile.TemporaryDirectory() as large:
        jobs = {
            Path(work, "output"): prepare(Path(work), count)
            for work, count in ((small, fewest), (large, 10 * fewest))
        }
        rounds = [[measure(hbk, job, output) for output, job in jobs.items()] for _ in range(ROUNDS)]
        for output, job in jobs.items():
            job.check(output)
    seconds = [statistics.median(runs[size][0] for runs in rounds) for size in (0, 1)]
    megabytes = [max(runs[size][1] for runs in rounds) for size in (0, 1)]
    ratio, extra = seconds[1] / seconds[0], megabytes[1] - megabytes[0]
    print(f"{name}, with ten times the {unit}:")
    print(f"  {ratio:.1f} times the time {at_most(ratio, MOST_TIME_RATIO)}")
    print(f"  {extra:+.1f} MB {at_most(extra, MOST_EXTRA_MEGABYTES)}")
    for job, time_taken, memory in zip(jobs.values(), seconds, megabytes, strict=True):
        print(f"  {job.count:,} {unit}: {time_taken:.2f} s, {memory:.1f} MB")


if __name__ == "__main__":
    main(*sys.argv[1:])
