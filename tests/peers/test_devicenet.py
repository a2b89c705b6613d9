"""python-can as a DeviceNet master of raw frames, beside the `hbk` command."""

import json
import os
import select
import socket
import struct
import subprocess
import tty
from contextlib import contextmanager

import can

HBK = os.environ["HBK"]
PATIENCE = 30


class Master:
    """MAC ID 0, talking to slave 5."""

    def __init__(self, bus):
        self.bus = bus

    def send(self, identifier, data=""):
        self.bus.send(can.Message(arbitration_id=identifier, data=bytes.fromhex(data), is_extended_id=False))

    def receive(self, identifier):
        while (message := self.bus.recv(PATIENCE)).arbitration_id != identifier:
            pass
        return bytes(message.data)

    def dialogue(self, *steps):
        for identifier, request, response_identifier, response in steps:
            self.send(identifier, request)
            assert self.receive(response_identifier) == bytes.fromhex(response), request

    def allocate(self, choice):
        self.dialogue(
            (0x42E, f"00 4B 03 01 {choice:02X} 00", 0x42B, "00 CB 00"),
            (0x42C, "40 10 05 01 09 00 00", 0x42B, "40 90 00 00"),
        )


@contextmanager
def simulator(hold):
    command = [HBK, "sim", "df31dn", "--slcan", "127.0.0.1:0", "--address", "5", f"--hold={hold}"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            url = process.stdout.readline().strip()
            assert process.stdout.readline().strip() == "ready"
            address = url.split("://")[1].split("?")[0]
            with can.Bus(interface="slcan", channel=f"socket://{address}", sleep_after_open=0) as bus:
                yield url, Master(bus)
        finally:
            process.terminate()


def hbk(*arguments):
    return subprocess.run([HBK, *arguments], capture_output=True, text=True, timeout=120, check=False)


def test_the_cyclic_dialogue_of_section_7_6():
    with simulator(-15.334) as (_, master):
        master.allocate(0x03)
        master.dialogue(
            (0x42C, "00 10 05 02 09 00 00", 0x42B, "00 90 00 00"),
            # The example has a sixth byte, which no poll assembly of section 7.4.2 has.
            (0x42D, "00", 0x3C5, "1A C4 FF FF 05"),
            (0x42E, "40 4C 03 01 03", 0x42B, "40 CC"),
        )


def test_the_acyclic_dialogue_of_section_7_6():
    with simulator(2383.401) as (_, master):
        master.allocate(0x01)
        master.dialogue(
            (0x42C, "00 0E 65 01 01", 0x42B, "00 8E 29 5E 24 00"),
            (0x42C, "40 10 66 07 05 78", 0x42B, "40 90"),
            (0x42E, "00 4C 03 01 01", 0x42B, "00 CC"),
        )


def test_fragments_in_both_directions():
    with simulator(0.5) as (_, master):
        master.allocate(0x03)
        tare = struct.pack("<f", 0.125).hex()
        master.dialogue(
            (0x42C, f"80 00 10 66 09 02 {tare[:4]}", 0x42B, "80 C0 00"),
            (0x42C, f"80 81 {tare[4:]}", 0x42B, "80 C1 00"),
        )
        assert master.receive(0x42B) == b"\x00\x90"

        master.send(0x42C, "40 0E 01 01 07")
        body = b""
        for count, kind in enumerate([0x00, 0x40, 0x80]):
            frame = master.receive(0x42B)
            assert frame[:2] == bytes([0xC0, kind + count])
            body += frame[2:]
            master.send(0x42C, f"C0 {0xC0 + count:02X} 00")
        assert body == b"\x8e\x0fdigiCLIP DF31DN"

        master.dialogue(
            (0x42C, "00 10 C7 01 02 09", 0x42B, "00 90"),
            (0x42C, "40 10 05 02 09 00 00", 0x42B, "40 90 00 00"),
        )
        master.send(0x42D, "00")
        first, last = master.receive(0x3C5), master.receive(0x3C5)
        assert (first[0], last[0]) == (0x00, 0x81)
        assert struct.unpack("<fffB", first[1:] + last[1:]) == (0.375, 0.5, 0.5, 0)


def test_the_duplicate_check_the_strobe_and_cyclic_inputs():
    with simulator(0.5) as (_, master):
        master.dialogue((0x42F, "00 01 00 09 00 00 00", 0x42F, "80 89 03 01 00 00 00"))
        master.allocate(0x65)
        master.dialogue(
            (0x42C, "00 10 05 03 09 00 00", 0x42B, "00 90 00 00"),
            (0x400, "20 00 00 00 00 00 00 00", 0x385, "F4 01 00 00 00"),
            (0x42C, "40 10 05 04 09 14 00", 0x42B, "40 90 14 00"),
        )
        assert [master.receive(0x345) for _ in range(3)] == [struct.pack("<iBB", 500, 0, 0)] * 3


def test_the_command_takes_turns_with_another_master():
    with simulator(0.5) as (url, master):
        master.allocate(0x01)
        refused = hbk("read", url, "gross", "--timeout", str(PATIENCE))
        assert (refused.returncode, refused.stdout) == (1, "")
        assert "another master owns the slave" in refused.stderr

        master.send(0x42E, "00 4C 03 01 01")
        while master.receive(0x42B) != b"\x00\xcc":
            pass
        assert hbk("write", url, "filter", "10 Hz", "--timeout", str(PATIENCE)).returncode == 0
        assert (
            json.loads(hbk("read", url, "101/1/1", "--json", "--timeout", str(PATIENCE)).stdout)["value"]
            == 500
        )

        master.send(0x42E, "00 4B 03 01 01 00")
        while (response := master.receive(0x42B))[0] & 0x3F != 0:
            pass
        assert response == b"\x00\xcb\x00"
        master.dialogue((0x42C, "40 0E 66 07 05", 0x42B, "40 8E 75"))


def test_the_command_through_a_serial_adapter():
    """A pseudo-terminal stands in for the adapter, and its lines go to the simulator's bus."""
    with simulator(0.5) as (url, _):
        host, port = url.split("://")[1].split("?")[0].split(":")
        adapter, terminal = os.openpty()
        tty.setraw(terminal)
        serial_url = f"devicenet+slcan://{os.ttyname(terminal)}?mac=5&bitrate=125000"
        command = [HBK, "read", serial_url, "identity.product_name", "--timeout", str(PATIENCE)]
        with (
            socket.create_connection((host, int(port))) as bus,
            subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as client,
        ):
            while client.poll() is None:
                for source in select.select([adapter, bus], [], [], 0.05)[0]:
                    if source is bus:
                        os.write(adapter, bus.recv(4096))
                    else:
                        bus.sendall(os.read(adapter, 4096))
            assert "digiCLIP DF31DN" in client.stdout.read()
        os.close(adapter)
        os.close(terminal)
