"""Threads, Ctrl-C, the end of the interpreter, and the command."""

import json
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import hbk

PATIENCE = 120


def python(*arguments):
    return subprocess.Popen(
        [sys.executable, *arguments], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    )


def test_threads_get_their_own_answers(hbk_simulator):
    def work(number):
        name = f"limit{number}.level.x"
        for level in range(number * 1000, number * 1000 + 100):
            dev.write(name, level)
            assert dev.read(name) == level

    with hbk.connect(hbk_simulator.url, timeout=PATIENCE) as dev, ThreadPoolExecutor(4) as pool:
        list(pool.map(work, range(1, 5)))


def test_a_waiting_call_lets_another_thread_run_and_close(hbk_simulator):
    with hbk.connect(hbk_simulator.url, timeout=PATIENCE) as dev:
        press = dev.mp85a()
        process = press.next_process()
        threading.Timer(0.1, dev.close).start()
        with pytest.raises(hbk.ClosedError):
            press.wait_for_result(process, PATIENCE)


@pytest.mark.parametrize(
    "wait",
    [
        "press.wait_for_result(press.next_process(), float('inf'))",
        "sim.device.delay_reply(1000); press.measure('x')",
        "hbk.SimulatedDevice().advance(1e9)",
    ],
)
def test_ctrl_c_ends_a_wait(wait):
    child = python(
        "-c",
        "import hbk, os, signal, threading; sim = hbk.Simulator()\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "press = hbk.connect(sim.url, timeout=1000).mp85a()\n"
        f"threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start(); {wait}",
    )
    try:
        assert child.communicate(timeout=PATIENCE)[1].endswith("KeyboardInterrupt\n")
    finally:
        child.kill()


def test_python_exits_while_the_library_calls_back():
    child = python(
        "-c",
        "import can, hbk, logging, threading, time\n"
        "logging.getLogger('hbk').setLevel(1); logging.getLogger('hbk').addHandler(logging.NullHandler())\n"
        "sim = hbk.Simulator('mp85a', slcan=0)\n"
        "sim.device.set_sensors(lambda time, in_process: (time, 0))\n"
        "channel = 'socket://' + sim.url.split('//')[1].split('?')[0]\n"
        "bus = can.Bus(interface='slcan', channel=channel, sleep_after_open=0)\n"
        "dev = hbk.connect(bus, node=3, timeout=60)\n"
        "samples = dev.watch(interval=0.01); next(samples)\n"
        "threading.Thread(target=dev.pause, args=(1000,), daemon=True).start()\n"
        "print('done')",
    )
    try:
        assert child.communicate(timeout=PATIENCE)[0] == "done\n"
        assert child.returncode == 0
    finally:
        child.kill()


def test_a_sensor_function_cannot_lock_up_its_device(hbk_machine):
    hbk_machine.set_sensors(lambda time, in_process: (hbk_machine.time, 0))
    with pytest.raises(hbk.InvalidValueError, match="sensor function"):
        hbk_machine.advance(1)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_the_command_stops_cleanly(number):
    child = python("-m", "hbk", "sim", "mp85a", "--tcp", "0")
    try:
        url = child.stdout.readline().strip()
        assert child.stdout.readline() == "ready\n"
        reader = python("-m", "hbk", "--json", "read", url, "gross.x", "--timeout", "60")
        assert json.loads(reader.communicate(timeout=PATIENCE)[0])["address"] == "0x3000:1"
        child.send_signal(number)
        assert child.communicate(timeout=PATIENCE) == ("", "")
        assert child.returncode == 0
    finally:
        child.kill()


def test_a_wrong_call_has_status_2():
    child = python("-m", "hbk", "read")
    assert "Usage: hbk read" in child.communicate(timeout=PATIENCE)[1]
    assert child.returncode == 2
