"""A client that stalls or floods one endpoint neither blocks the others nor grows the simulator."""

import contextlib
import os
import random
import select
import socket
import subprocess
import threading
import time
import tty
from urllib.parse import urlsplit

import pytest

HBK = os.environ["HBK"]
PATIENCE = 60
FLOOD_SECONDS = float(os.environ.get("HBK_FLOOD_SECONDS", "0.7"))
# The simulator's buffers for all the clients here come to less than 2 MiB.
MOST_GROWTH_KIB = 4096

READ_GROSS = bytes([1, 0x00, 0x30, 1, 0, 0, 4, 0, 0, 0])
ENDLESS_WRITE = bytes([2, 0x1F, 0x29, 0, 0, 0, 0, 0, 1, 0]) + bytes(65536)
SDO_READ = b"t60384000300100000000\r"
FDL_STATUS = bytes([0x10, 3, 1, 0x49, 0x4D, 0x16])
NOISE = random.Random(1).randbytes(4096)


class Simulator:
    def __init__(self, process):
        self.pid = process.pid
        urls = [process.stdout.readline().strip() for _ in range(3)]
        assert process.stdout.readline() == "ready\n"
        names = {"tcp": "ethernet", "canopen+slcan+tcp": "slcan", "dp": "pty"}
        self.urls = {names[urlsplit(url).scheme]: url for url in urls}

    def memory(self):
        """What is resident, in KiB."""
        return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(self.pid)]))

    def check(self, endpoints):
        for endpoint in endpoints:
            command = [HBK, "read", self.urls[endpoint], "gross.y", "--timeout", str(PATIENCE)]
            result = subprocess.run(command, capture_output=True, text=True, timeout=5 * PATIENCE)
            assert "2.5" in result.stdout, (endpoint, result.stderr)

    def connect(self, endpoint):
        url = urlsplit(self.urls[endpoint])
        return socket.create_connection((url.hostname, url.port), PATIENCE)

    @contextlib.contextmanager
    def descriptor(self, endpoint):
        if endpoint == "pty":
            descriptor = os.open(urlsplit(self.urls["pty"]).path, os.O_RDWR | os.O_NOCTTY)
            tty.setraw(descriptor)
        else:
            descriptor = self.connect(endpoint).detach()
        os.set_blocking(descriptor, False)
        try:
            yield descriptor
        finally:
            os.close(descriptor)


@pytest.fixture
def simulator():
    command = [HBK, "sim", "mp85adp", "--hold", "1.5,2.5", "--tcp", "0", "--slcan", "0", "--dp", "pty"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            simulator = Simulator(process)
            simulator.check(simulator.urls)
            yield simulator
            process.terminate()
            assert process.wait(PATIENCE) == 0
        finally:
            process.kill()


def flood(descriptor, message, reads, stop):
    """Sends the message over and over, until told to stop or thrown out."""
    burst, sent = message * (1 + 4096 // len(message)), 0
    with contextlib.suppress(ConnectionError):
        while not stop.is_set():
            readable, writable, _ = select.select([descriptor] if reads else [], [descriptor], [], 0.05)
            with contextlib.suppress(BlockingIOError):
                if readable:
                    os.read(descriptor, 1 << 16)
                if writable:
                    sent += os.write(descriptor, burst[sent % len(burst) :])


@pytest.mark.parametrize(
    ("endpoint", "message", "reads"),
    [
        pytest.param("ethernet", READ_GROSS, False, id="ethernet-never-reads"),
        pytest.param("ethernet", READ_GROSS, True, id="ethernet-requests"),
        pytest.param("ethernet", ENDLESS_WRITE, True, id="ethernet-long-writes"),
        pytest.param("slcan", SDO_READ, False, id="slcan-never-reads"),
        pytest.param("slcan", b"V\r", False, id="slcan-commands"),
        pytest.param("slcan", b"t", True, id="slcan-one-line"),
        pytest.param("pty", FDL_STATUS, False, id="pty-never-reads"),
        pytest.param("pty", NOISE, True, id="pty-noise"),
    ],
)
def test_a_flood_holds_up_no_other_endpoint(simulator, endpoint, message, reads):
    before, stop = simulator.memory(), threading.Event()
    with simulator.descriptor(endpoint) as descriptor:
        thread = threading.Thread(target=flood, args=(descriptor, message, reads, stop))
        thread.start()
        try:
            end = time.monotonic() + FLOOD_SECONDS
            while time.monotonic() < end:
                simulator.check(simulator.urls.keys() - {endpoint})
                time.sleep(0.2)
            # Ethernet closes a client that has not read for ten seconds.
            assert thread.is_alive() or FLOOD_SECONDS > 5, "the flood must last"
            growth = simulator.memory() - before
            print(f"grew by {growth} KiB")
            assert growth < MOST_GROWTH_KIB
        finally:
            stop.set()
            thread.join()
    # What the slcan flood has queued takes its time at the pace of a real bus.
    simulator.check([] if endpoint == "slcan" else [endpoint])


def test_clients_that_stop_within_a_request_hold_up_no_other_endpoint(simulator):
    for endpoint, request in [("ethernet", READ_GROSS), ("slcan", SDO_READ), ("pty", FDL_STATUS)]:
        with simulator.descriptor(endpoint) as descriptor:
            os.write(descriptor, request[:4])
            simulator.check(simulator.urls.keys() - {endpoint})
    simulator.check(simulator.urls)


@pytest.mark.parametrize(("endpoint", "seats"), [("ethernet", 1), ("slcan", 128)])
def test_clients_beyond_the_seats_are_closed(simulator, endpoint, seats):
    with contextlib.ExitStack() as stack:
        clients = [stack.enter_context(simulator.connect(endpoint)) for _ in range(seats + 20)]
        assert [client.recv(1) for client in clients[seats + 1 :]] == [b""] * 19
        simulator.check(simulator.urls.keys() - {endpoint})
