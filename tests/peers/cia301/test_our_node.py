"""python-canopen, given our EDS, as the master of our simulated devices."""

import queue

import canopen
import pytest

PATIENCE = 20
TYPES = {
    "bool": 1,
    "i8": 2,
    "i16": 3,
    "i32": 4,
    "u8": 5,
    "u16": 6,
    "u32": 7,
    "f32": 8,
    "string": 9,
    "domain": 15,
}


def frames_on(network, identifier):
    frames = queue.Queue()
    network.subscribe(identifier, lambda _identifier, data, _time: frames.put(bytes(data)))
    return frames


def variables(dictionary):
    for entry in dictionary.values():
        is_variable = isinstance(entry, canopen.objectdictionary.ODVariable)
        yield from [entry] if is_variable else entry.values()


@pytest.mark.parametrize("model", ["mp85a", "mp85adp-s", "mp60"])
def test_the_eds_lists_every_object_and_its_communication_defaults_are_the_nodes(start, hbk, model):
    node = start(model).node
    found = {
        f"0x{entry.index:04X}:{entry.subindex}": (entry.name, entry.data_type, entry.access_type)
        for entry in variables(node.object_dictionary)
    }
    listed = hbk.json("objects", model)
    assert found == {row["address"]: (row["name"], TYPES[row["type"]], row["access"]) for row in listed}

    defaults = [e for e in variables(node.object_dictionary) if e.index < 0x2000 and e.default is not None]
    assert len(defaults) > 50
    for entry in defaults:
        assert entry.decode_raw(node.sdo.upload(entry.index, entry.subindex)) == entry.default, entry.name


def test_it_reads_and_writes_an_mp85a_that_ethernet_sees_too(start, hbk):
    bench = start("mp85a", "--tcp", "127.0.0.1:0", "--hold", "1.5,-2.25")
    sdo, ethernet = bench.node.sdo, bench.urls[0]
    assert (sdo[0x3000][1].raw, sdo[0x3000][2].raw) == (1.5, -2.25)
    sdo["filter"].raw = 949
    sdo["workpiece.name"].raw = "PART-17-from-Python"
    sdo["canopen.guard_time"].raw = 250
    assert sdo["workpiece.name"].raw == "PART-17-from-Python"
    seen = [hbk.value(ethernet, name) for name in ["filter", "workpiece.name", "canopen.guard_time"]]
    assert seen == [949, "PART-17-from-Python", 250]


def test_it_reads_and_writes_an_mp60(start):
    sdo = start("mp60", "--hold", "250").node.sdo
    sdo[0x3180][1].raw = 50.0
    assert (sdo[0x3000][1].raw, sdo[0x3001][1].raw, sdo[0x1008].raw) == (250, 200, "MP60")


def test_refusals_have_the_standard_codes(start):
    sdo = start("mp85a").node.sdo
    for attempt, code in [
        (lambda: sdo.upload(0x5555, 0), 0x06020000),
        (lambda: sdo.upload(0x3000, 9), 0x06090011),
        (lambda: sdo.download(0x3000, 1, bytes(4)), 0x06010002),
        (lambda: sdo.download(0x2191, 0, b"\x07\x00"), 0x06090030),
        (lambda: sdo.download(0x291F, 0, b"x" * 200), 0x06070012),
        (lambda: sdo.open(0x2030, 3, "rb", block_transfer=True), 0x05040001),
    ]:
        with pytest.raises(canopen.SdoAbortedError) as refusal:
            attempt()
        assert refusal.value.code == code


@pytest.mark.parametrize(
    ("model", "objects", "values"),
    [("mp85a", [(0x3000, 2), (0x3000, 1)], [7, 5]), ("mp60", [(0x3001, 1), (0x2010, 1)], [5, 0])],
)
def test_it_remaps_a_pdo_and_gets_it_at_a_sync(start, model, objects, values):
    bench = start(model, "--hold", "5,7")
    bench.node.tpdo.read()
    pdo = bench.node.tpdo[2]
    pdo.clear()
    for index, sub in objects:
        pdo.add_variable(index, sub)
    pdo.trans_type, pdo.enabled = 1, True
    pdo.save()
    received = queue.Queue()
    pdo.add_callback(lambda mapped: received.put([variable.raw for variable in mapped]))
    bench.node.nmt.state = "OPERATIONAL"
    bench.network.sync.transmit()
    assert received.get(timeout=PATIENCE) == values


def test_the_predefined_pdos_carry_the_value_and_the_control_word(start):
    bench = start("mp60", "--hold", "250")
    node, frames = bench.node, frames_on(bench.network, 0x183)
    node.sdo[0x2411][1].raw = 200
    node.nmt.state = "OPERATIONAL"
    assert frames.get(timeout=PATIENCE) == (2500).to_bytes(4, "little") + b"\x00"
    node.rpdo.read()
    node.rpdo[1][0].data = b"\x02"
    bench.network.send_message(node.rpdo[1].cob_id, node.rpdo[1].data)
    assert node.sdo[0x3180][1].raw == 250


@pytest.mark.parametrize("model", ["mp85a", "mp60"])
def test_it_guards_a_node_which_notices_when_that_stops(start, model):
    bench = start(model)
    node, answers, emergencies = bench.node, frames_on(bench.network, 0x703), queue.Queue()
    node.emcy.add_callback(emergencies.put)
    node.nmt.state = "OPERATIONAL"
    node.nmt.start_node_guarding(0.02)
    assert [answers.get(timeout=PATIENCE) for _ in range(3)] == [b"\x05", b"\x85", b"\x05"]
    node.nmt.stop_node_guarding()

    node.sdo[0x100C].raw, node.sdo[0x100D].raw = 10, 2
    bench.network.send_message(0x703, b"", remote=True)
    emergency = emergencies.get(timeout=PATIENCE)
    assert (emergency.code, emergency.register, node.sdo[0x1001].raw) == (0x8130, 0x10, 0x10)

    boot_up = frames_on(bench.network, 0x703)
    node.nmt.state = "RESET COMMUNICATION"
    assert boot_up.get(timeout=PATIENCE) == b"\x00"
    assert node.sdo[0x100C].raw == 0
