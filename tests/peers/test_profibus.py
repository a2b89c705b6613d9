"""Two outside DP masters reach data exchange with the simulator, from our GSD files alone."""

import os
import struct
import subprocess
import sys
from pathlib import Path

import pytest

HBK = os.environ["HBK"]
PYPROFIBUS = [sys.executable, str(Path(__file__).with_name("pyprofibus_master.py"))]
PROFIRUST = [os.environ["PROFIRUST_PEER"]]


def run(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, timeout=120).stdout


@pytest.fixture
def exchange(request, tmp_path):
    """Runs a master against a simulator whose sensors hold 1.5 and 2.5, and gives the unpacked inputs."""
    gsd = tmp_path / "device.gsd"
    gsd.write_bytes(subprocess.check_output([HBK, "export", "gsd", request.param]))
    command = [HBK, "sim", request.param, "--dp", "pty", "--hold", "1.5,2.5"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as simulator:
        port = simulator.stdout.readline().removeprefix("dp://").partition("?")[0]

        def exchange(master, choices, outputs, layout):
            reply = run(*master, port, gsd, outputs.hex(), str(struct.calcsize(layout)), *choices)
            return struct.unpack(layout, bytes.fromhex(reply.splitlines()[-1]))

        yield exchange
        simulator.terminate()


def on(model):
    return pytest.mark.parametrize("exchange", [model], indirect=True)


VALUE_OK = 0x8000
START = 0x0020_0000


@on("mp85adp")
def test_pyprofibus_twice_on_one_terminal(exchange):
    modules = ["Gross and status y", "Container answer", "Limit 1 level y", "Container query"]
    for character in b"AB":
        query = bytes([129, 0, character, 0, 0])
        inputs = exchange(PYPROFIBUS, modules, struct.pack(">i", 1000) + query, ">iH5s")
        assert inputs == (2500, VALUE_OK, query)


@on("mp85adp")
def test_profirust_starts_a_process_once_the_bit_is_enabled(exchange):
    for setting, started in [("disabled", 0), ("enabled", 1)]:
        choices = ["1", "11", "220", f"Control bit start/stop={setting}"]
        gross, status, process = exchange(PROFIRUST, choices, struct.pack(">I", START), ">iHH")
        assert (gross, status, process & 1) == (1500, VALUE_OK, started)


@on("mp60dp")
def test_both_on_the_mp60dp(exchange):
    tare = struct.pack(">H", 2)
    assert exchange(PYPROFIBUS, ["Gross, net (f32)"], tare, ">ffH") == (1.5, 1.5, VALUE_OK)
    assert exchange(PROFIRUST, ["23", "Control bit tare=enabled"], tare, ">ffH") == (1.5, 0, VALUE_OK)


@on("ml77b")
def test_both_on_the_ml77b(exchange):
    assert exchange(PYPROFIBUS, ["Device: status", "1ch gross f32"], bytes(2), ">HfH") == (0, 1.5, 0)
    assert exchange(PROFIRUST, ["2", "301"], bytes(2), ">HfH") == (0, 1.5, 0)
