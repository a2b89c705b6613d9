"""One recorder and a full network segment of simulated MP85As.

Usage: python3 benches/recorder.py PATH_OF_HBK [--devices N] [--cycles N]

Each device runs one 500-point cycle a second. Exits with 1 if a process is lost or damaged, or if
the recorder takes 200 MB. Reads memory and CPU time from /proc, so it needs Linux.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

POINTS = 500
MOST_MEGABYTES = 200
IDLE_SECONDS = 10
# The devices run from the start, so they get this many more cycles, in which the recorder connects.
LEAD_IN = 3
# A device with no data loss waits for the recorder, so this bounds a run that has gone wrong.
PATIENCE_SECONDS = 300


def cpu_seconds(process: subprocess.Popen[str]) -> float:
    fields = Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def peak_megabytes(process: subprocess.Popen[str]) -> float:
    status = Path(f"/proc/{process.pid}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6


def idle_percent(*processes: subprocess.Popen[str]) -> list[float]:
    """Each one's share of one core while nothing happens."""
    before = [cpu_seconds(process) for process in processes]
    time.sleep(IDLE_SECONDS)
    return [
        100 * (cpu_seconds(it) - start) / IDLE_SECONDS for it, start in zip(processes, before, strict=True)
    ]


@contextmanager
def running(command: list[str], log: Path) -> Iterator[subprocess.Popen[str]]:
    with log.open("w") as output, subprocess.Popen(command, stdout=output, text=True) as process:
        try:
            yield process
        finally:
            process.terminate()


def wait_for(process: subprocess.Popen[str], log: Path, word: str, count: int) -> None:
    """Waits until `count` lines of the log hold `word`."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    with log.open() as output:
        rest = ""
        while count > 0:
            if process.poll() is not None or time.monotonic() > deadline:
                sys.exit(f"{count} lines with {word} never came")
            time.sleep(0.05)
            lines, _, rest = (rest + output.read()).rpartition("\n")
            count -= lines.count(word)


def write_stroke(path: Path) -> None:
    """A ramp of 0.65 s. Every third sample passes the factory's increment of 0.05 mm, and is a point."""
    path.write_text("x [mm],y [kN],t [s]\n0,0,0\n32.3,9,0.65\n")


def check_files(out: Path, devices: int, last: int) -> tuple[int, float]:
    """Returns the number of processes since the recorder connected, and their mean number of points."""
    folders = [folder for folder in out.iterdir() if folder.is_dir()]
    if len(folders) != devices:
        sys.exit(f"{len(folders)} devices have a folder, not {devices}")
    processes = points = 0
    for folder in folders:
        begin = int((folder / "journal.txt").read_text().split("\t")[3])
        if begin > LEAD_IN:
            sys.exit(f"{folder.name} was reached only after {begin} cycles")
        processes += last - begin
        for ending in ("[CD]85", "R85"):
            numbers = sorted(int(path.stem[2:]) for path in folder.glob(f"*/*.{ending}"))
            if numbers != list(range(begin + 1, last + 1)):
                sys.exit(f"{folder.name} has the {ending} files of {numbers}")
        for path in folder.glob("*/*.[CD]85"):
            rows = path.read_bytes().partition(b"[DATA]\r\n")[2].splitlines()
            if len(rows) < POINTS or float(rows[-1].split(b";")[2]) < 0.6:
                sys.exit(f"{path} has {len(rows)} points, and ends with {rows[-1]!r}")
            points += len(rows)
    return processes, points / processes


def measure(hbk: str, devices: int, cycles: int, work: Path) -> None:
    stroke, out, served, events = (work / name for name in ("stroke.csv", "out", "sim.log", "record.log"))
    write_stroke(stroke)
    sim = [hbk, "sim", "mp85a", "--tcp", "0", "--count", str(devices), "--replay", str(stroke)]
    load, last = os.getloadavg()[0], LEAD_IN + cycles
    with running([*sim, "--cycles", str(last), "--period", "1"], served) as simulator:
        wait_for(simulator, served, "ready", 1)
        first_stroke = time.monotonic() + 1
        urls = served.read_text().split()[:-1]
        with running([hbk, "record", *urls, "--out", str(out), "--json"], events) as recorder:
            wait_for(recorder, events, f'"number":{last},', devices)
            seconds = time.monotonic() - first_stroke
            busy = [100 * cpu_seconds(process) / seconds for process in (recorder, simulator)]
            load_after = os.getloadavg()[0]
            # Looks at a device grow rarer during the first seconds of a pause.
            time.sleep(IDLE_SECONDS)
            idle = idle_percent(recorder, simulator)
            megabytes = peak_megabytes(recorder)
        [alone] = idle_percent(simulator)
    summary = json.loads(events.read_text().splitlines()[-1])
    processes, points = check_files(out, devices, last)
    print(f"recorder: {devices} devices, {last} cycles each of {points:.0f} points, in {seconds:.1f} s")
    print(f"  stored {summary['stored']} of {processes}, missed {summary['missed']} (target: none lost)")
    print(f"  peak memory {megabytes:.0f} MB (target: under {MOST_MEGABYTES})")
    print(f"  % of one core while busy: recorder {busy[0]:.0f}, simulator {busy[1]:.0f}")
    print(f"  % of one core while idle: recorder {idle[0]:.1f}, simulator {idle[1]:.1f}, alone {alone:.1f}")
    print(f"  load average on {os.cpu_count()} cores: {load:.1f} before, {load_after:.1f} after")
    if (summary["stored"], summary["missed"]) != (processes, 0) or megabytes >= MOST_MEGABYTES:
        sys.exit("the recorder missed its target")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("hbk", help="the hbk binary, of a release build")
    parser.add_argument("--devices", type=int, default=254)
    parser.add_argument("--cycles", type=int, default=60)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        measure(arguments.hbk, arguments.devices, arguments.cycles, Path(work))


if __name__ == "__main__":
    main()
