"""tshark and `hbk decode` read the same recorded traffic. .ci/checks/tshark.sh runs this."""

import queue
import struct
import subprocess

LINKTYPE_CAN_SOCKETCAN = 227
FIELDS = (
    "node_id sdo.main_idx sdo.sub_idx sdo.abort_code nmt_guard.state nmt_ctrl.cd em.err_code pdo.data.bytes"
)


def record(bench, hbk):
    """Every frame of a session with each kind of message in it."""
    messages = queue.Queue()
    bench.network.notifier.add_listener(messages.put)
    timeout = ("--timeout", 20)
    hbk.text("read", bench.url, "gross.x", "canopen.device_name", *timeout)
    hbk.text("write", bench.url, "workpiece.name", "PART-17 for tshark", *timeout)
    assert hbk.run("read", bench.url, "0x5555:7", *timeout).returncode == 1
    hbk.text("watch", bench.url, "--count", 2, "--interval", 0.05, *timeout)
    bench.network.send_message(0x000, [0x01, 3])
    # An empty receive PDO raises an emergency.
    bench.network.send_message(0x203, [])
    recorded = []
    while not recorded or recorded[-1].arbitration_id != 0x083:
        recorded.append(messages.get(timeout=20))
    return recorded


def dissect(messages, path):
    capture = struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, LINKTYPE_CAN_SOCKETCAN)
    for number, message in enumerate(messages):
        identifier = message.arbitration_id | message.is_remote_frame << 30
        capture += struct.pack("<IIII", number, 0, 16, 16)
        capture += struct.pack(">IB3x8s", identifier, message.dlc, bytes(message.data))
    path.write_bytes(capture)
    call = ["tshark", "-r", path, "-d", "can.subdissector,canopen", "-T", "fields", "-e", "_ws.malformed"]
    call += [word for field in FIELDS.split() for word in ("-e", f"canopen.{field}")]
    rows = subprocess.run(call, capture_output=True, text=True, check=True).stdout.splitlines()
    return [dict(zip(["malformed", *FIELDS.split()], row.split("\t"), strict=True)) for row in rows]


def test_tshark_finds_the_same_objects(start, hbk, tmp_path):
    messages = record(start("mp85a", "--hold", "1.5,2.5"), hbk)
    theirs = dissect(messages, tmp_path / "bus.pcap")
    log = tmp_path / "bus.log"
    frames = [(m.arbitration_id, "R" if m.is_remote_frame else m.data.hex()) for m in messages]
    log.write_text("".join(f"(1.0) can0 {identifier:03X}#{data}\n" for identifier, data in frames))
    ours = hbk.json("decode", log, "--device", "mp85a")

    objects = set()
    for row, line in zip(theirs, ours, strict=True):
        assert not row["malformed"], line
        if row["sdo.main_idx"]:
            address = f"0x{int(row['sdo.main_idx'], 0):04X}:{int(row['sdo.sub_idx'], 0)}"
            assert (address, int(row["node_id"], 0)) == (line["address"], line["node"])
            objects.add(address)
        if row["pdo.data.bytes"] and len(row["pdo.data.bytes"]) == 16:
            values = struct.unpack("<ff", bytes.fromhex(row["pdo.data.bytes"]))
            assert values == tuple(value["value"] for value in line["values"]) == (1.5, 2.5)
            objects.add("PDO")
    assert {"0x3000:1", "0x1008:0", "0x291F:0", "0x5555:7", "0x1A01:1", "PDO"} <= objects

    def seen(field):
        return {int(row[field], 0) for row in theirs if row[field]}

    assert seen("sdo.abort_code") == {0x06020000}
    assert seen("nmt_guard.state") == {0x7F}
    assert seen("nmt_ctrl.cd") == {0x01, 0x80}
    assert seen("em.err_code") == {0x8210}
