"""The CPU time of simulators on each bus, and of a recorder, while nothing happens.

Usage: python3 benches/idle.py PATH_OF_HBK
"""

import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

from growth import at_most
from recorder import IDLE_SECONDS, idle_percent, running, wait_for

MOST_PERCENT = 1
SIMULATORS = [
    "mp85a --tcp 0",
    "mp85a --slcan 0",
    "mp85adp --dp pty",
    "mp60 --slcan 0",
    "df30dn --slcan 0",
    "ml77b --dp pty",
]


def main(hbk: str) -> None:
    with tempfile.TemporaryDirectory() as work, ExitStack() as stack:

        def start(name: str, arguments: list[str], word: str) -> str:
            log = Path(work, f"{len(processes)}.log")
            processes[name] = stack.enter_context(running([hbk, *arguments], log))
            wait_for(processes[name], log, word, 1)
            return log.read_text()

        processes: dict[str, subprocess.Popen[str]] = {}
        for options in SIMULATORS:
            start(f"sim {options}", ["sim", *options.split()], "ready")
        url = start("sim mp85a, with a recorder", ["sim", "mp85a"], "ready").split()[0]
        start("record", ["record", url, "--out", f"{work}/out", "--json"], "connected")
        # A recorder looks less often once a device has been still for some seconds.
        time.sleep(IDLE_SECONDS)
        shares = idle_percent(*processes.values())
        assert all(process.poll() is None for process in processes.values())
    print(f"Idle: up to {max(shares):.1f} % of one core {at_most(max(shares), MOST_PERCENT)}")
    for name, share in zip(processes, shares, strict=True):
        print(f"  {share:.1f} %  hbk {name}")


if __name__ == "__main__":
    main(*sys.argv[1:])
