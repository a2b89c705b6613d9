"""Codecs, against bytes worked out from the manuals' layouts."""

import pytest

import hbk
from hbk import wire
from hbk.can import Frame
from hbk.profibus import ContainerClient, ContainerServer, ProcessImage


def test_values():
    assert wire.encode_value("mp85a", "unit.x", "kN") == (1611).to_bytes(2, "little")
    assert wire.decode_value("mp85a", "gross.x", bytes.fromhex("0000C03F")) == 1.5
    assert (wire.to_fixed(1.25, 1), wire.from_fixed(-1234, 2)) == (13, -12.34)
    with pytest.raises(hbk.ProtocolError):
        wire.decode_value("mp85a", "gross.x", b"\0")


def test_the_ethernet_header():
    header = wire.EthernetHeader("read", 0x3000, 1, length=4)
    assert header.encode()[0] == 1
    assert wire.EthernetHeader.decode(bytearray(header.encode())) == header
    with pytest.raises(hbk.ProtocolError):
        wire.EthernetHeader.decode(bytes(10))


def test_can_frames(tmp_path):
    frame = Frame(0x583, bytes.fromhex("430030010000C03F"))
    assert Frame.parse("583#430030010000C03F") == frame
    assert wire.encode_slcan(frame) == b"t5838430030010000C03F\r"
    decoder = wire.SlcanDecoder()
    assert decoder.feed(b"t58384300300") + decoder.feed(b"10000C03F\r") == (frame,)
    (tmp_path / "can.log").write_text(f"(1.000000) can0 603#4000300100000000\n(1.500000) can0 {frame}\n")
    _, reply = hbk.can.read_log(tmp_path / "can.log", "mp85a")
    assert (reply.time, reply.decoded.values) == (1.5, {"gross.x": 1.5})
    assert hbk.can.Decoder("mp85a").decode("603#4000300100000000").address == "0x3000:1"
    with pytest.raises(hbk.InvalidValueError):
        wire.encode_slcan(Frame(0x800))


def test_profibus_telegrams():
    status_request = bytes.fromhex("10 03 01 49 4D 16")
    assert wire.Telegram(3, 1, 0x49).encode() == status_request
    assert wire.Telegram.decode(status_request + b"\xe5") == (wire.Telegram(3, 1, 0x49), 6)
    assert wire.RecordPdu("read", 1, 0xB0, 4).encode() == bytes.fromhex("5E 01 B0 04")
    assert wire.RecordPdu.decode_request(bytes.fromhex("5F 01 B0 01 07")).data == b"\7"
    with pytest.raises(hbk.DeviceError):
        wire.RecordPdu.decode_response(bytes.fromhex("DE 80 B0 00"))
    diagnosis = wire.decode_diagnosis(bytes.fromhex("08 04 00 01 06 99 03 AA BB"))
    assert diagnosis.flags.DEVICE_FAULT in diagnosis.flags
    assert diagnosis.device_block == b"\xaa\xbb"


def test_process_images():
    image = ProcessImage("mp60dp", "f32,gross,status1,control")
    values = image.decode("input", hbk.profibus.parse_hex("3F C0 00 00 00 10"))
    assert values == {"gross": 1.5, "status1": 0x10}
    assert isinstance(values["status1"], hbk.mp60.codes.StatusWord)
    assert image.encode("output", {"control": 0x0102}) == b"\1\2"
    scaled = ProcessImage("mp85adp", "1", decimals=(2, 2))
    assert scaled.encode("input", {"gross.x": 2.56})[:4] == b"\0\0\1\0"
    assert scaled.setup.ident == 0x0699


def test_the_container_carries_a_name(hbk_machine, hbk_device):
    client, server, answer = ContainerClient(), ContainerServer(hbk_machine), bytes(5)
    client.start_write(0, "PART-17")
    for cycle in range(100):
        answer = server.step(client.step(cycle / 100, answer))
    assert client.poll_result() == hbk_device.read("0x291F:0") == "PART-17"


def test_device_descriptions(tmp_path):
    assert "[3000sub1]" in hbk.export_eds("mp85a")
    (tmp_path / "a.gsd").write_text(hbk.export_gsd("mp85adp"))
    module = hbk.profibus.list_modules("mp85adp")[0]
    configuration = hbk.profibus.read_gsd(tmp_path / "a.gsd", [module.number]).configuration
    assert wire.image_lengths(configuration) == (module.input_bytes, module.output_bytes)


def test_the_sdo_client():
    client = hbk.masters.SdoClient(3, timeout=1)
    client.start_read("0x3000:1", "f32")
    frame = client.poll_transmit(0)
    # A new client first asks for another object, to outwait a late reply to its predecessor.
    if frame.data[1:3] != b"\x00\x30":
        client.handle_frame(Frame(0x583, b"\x43" + frame.data[1:]))
        frame = client.poll_transmit(0)
    assert str(frame) == "603#4000300100000000"
    assert client.poll_outcome(0) is None
    client.handle_frame(Frame.parse("583#430030010000C03F"))
    assert client.poll_outcome(0) == bytes.fromhex("0000C03F")

    client.start_write("0x2120:1", b"\2\0")
    assert str(client.poll_transmit(0)) == "603#2B20210102000000"
    with pytest.raises(TimeoutError):
        client.poll_outcome(2)


def test_the_devicenet_master():
    master = hbk.masters.DeviceNetMaster(5, mac=1)

    def answer(request, response):
        frame = master.poll_transmit(0)
        assert (frame.id, frame.data[0] & 0x3F, frame.data[1:].hex()) == request
        master.handle_frame(0, Frame(0x42B, frame.data[:1] + bytes.fromhex(response)))
        return master.poll_outcome(0)

    master.start_allocate(0)
    assert answer((0x42E, 1, "4b03010101"), "CB 00") is not None
    master.start_read(0, "1/1/1", "u16")
    assert answer((0x42C, 1, "0e010101"), "8E 34 12") == b"\x34\x12"
    master.start_write(0, "1/1/1", "u16", b"\1\0")
    with pytest.raises(hbk.DeviceError):
        answer((0x42C, 1, "100101010100"), "94 0E FF")


def test_the_record_of_an_object():
    assert hbk.profibus.find_record("gross.x", "11,1") == (2, 0xB0)
