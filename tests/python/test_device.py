"""Access by name, its values and its errors."""

import enum
import logging
import math
import pickle
import socket

import can
import numpy as np
import pytest

import hbk
from hbk.mp85a import codes, objects


@pytest.mark.parametrize(
    ("model", "endpoint", "bus", "name"),
    [
        ("mp85a", {"tcp": 0}, "ethernet", "gross.x"),
        ("mp85a", {"slcan": 0}, "canopen", "gross.x"),
        ("mp85adp", {"dp": "pty"}, "profibus", "gross.x"),
    ],
)
def test_every_bus_gives_the_held_value(model, endpoint, bus, name):
    with hbk.Simulator(model, hold=(2.5, 1), **endpoint) as sim, hbk.connect(sim.url, timeout=20) as dev:
        sim.device.advance(0.3)
        assert (dev.bus, dev.url) == (bus, sim.url)
        assert dev.read(name) == pytest.approx(2.5, abs=0.01)


def test_values_are_plain_python(hbk_device):
    hbk_device.write("0x291F:0", "PART-17")
    hbk_device[objects.LIMIT1_LEVEL_X] = np.float64(0.1)
    assert hbk_device.read_many("0x291F:0", "limit1.level.x") == {
        "0x291F:0": "PART-17",
        "limit1.level.x": 0.1,
    }
    assert type(hbk_device.read("gross.x")) is float
    assert hbk_device.read("0x291F:0", type="domain").startswith(b"PART-17")
    assert hbk_device.exclusive(lambda: hbk_device["0x291F:0"]) == "PART-17"
    assert "gross.x" in hbk_device._ipython_key_completions_()


def test_codes_and_flags_are_enums(hbk_device):
    hbk_device.write("unit.x", "kN")
    unit = hbk_device.read("unit.x")
    assert unit is codes.Unit.KILONEWTON
    assert isinstance(unit, enum.IntEnum)
    assert (unit, str(unit), f"{unit}", f"{unit:d}") == (1611, "kN", "kN", "1611")
    assert isinstance(hbk_device.read("status.x"), enum.IntFlag)
    assert (codes.Unit(7).name, int(codes.Unit(7))) == ("UNKNOWN_7", 7)
    assert str(codes.WindowMode.parse("active|curve")) in ("ACTIVE|CURVE", "CURVE|ACTIVE")
    assert codes.SwitchMode(0x13).input == 3
    assert pickle.loads(pickle.dumps(unit)) is unit


@pytest.mark.parametrize("model", hbk.models())
def test_every_factory_value_converts(model):
    for entry in hbk.list_objects(model):
        assert hbk.find_object(model, entry.address).name == entry.name


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("decimals.x", 65536 + 2),
        ("decimals.x", -1),
        ("decimals.x", 2.5),
        ("decimals.x", 2**64 + 2),
        ("decimals.x", 10**400),
        ("decimals.x", None),
        ("limit1.level.x", 1e39),
        ("limit1.level.x", math.nan),
        ("unit.x", hbk.mp60.Unit.KILONEWTON),
        ("0x291F:0", "€"),
        ("0x291F:0", "\ud800"),
    ],
)
def test_a_bad_value_changes_nothing(hbk_device, name, value):
    before = hbk_device.read(name)
    with pytest.raises(ValueError) as caught:
        hbk_device.write(name, value)
    assert isinstance(caught.value, hbk.Error)
    assert hbk_device.read(name) == before


def test_errors_say_who_failed(hbk_machine, hbk_device):
    with pytest.raises(hbk.InvalidValueError, match=r"gross\.x"):
        hbk_device.read("gros.x")
    with pytest.raises(hbk.DeviceError) as refused:
        hbk_device.read("0x5FFF:0")
    copy = pickle.loads(pickle.dumps(refused.value))
    assert (copy.address, copy.refusal) == ("0x5FFF:0", "no_such_object")
    with pytest.raises(hbk.DeviceError):
        hbk_device.write("decimals.x", 99, type="u16")
    with pytest.raises(hbk.InvalidValueError):
        hbk_device.write("decimals.x", 65536, type="u16")
    hbk_machine.drop_reply()
    with pytest.raises(TimeoutError, match=r"gross\.x"):
        hbk_device.read("gross.x")
    with pytest.raises(TypeError, match="object: expected text"):
        hbk_device.read(0x3000)
    with pytest.raises(hbk.InvalidValueError, match="timeout"):
        hbk.connect("sim://mp85a", timeout=math.nan)
    with pytest.raises(hbk.UnsupportedError):
        hbk_device.canopen()


def test_a_closed_port_is_a_connection_error():
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        with pytest.raises(ConnectionError) as caught:
            hbk.connect(f"tcp://127.0.0.1:{unused.getsockname()[1]}")
    assert isinstance(caught.value, hbk.Error)


def test_use_after_close_is_an_error():
    with hbk.Simulator("mp85a") as sim, hbk.connect(sim.url, timeout=20) as dev:
        press, samples = dev.mp85a(), dev.watch("gross.x", interval=0.01)
        assert list(next(samples).values) == ["gross.x"]
    dev.close()
    for use in (lambda: dev.read("gross.x"), press.status, lambda: next(samples), lambda: sim.device.hold(1)):
        with pytest.raises(hbk.ClosedError):
            use()
    assert repr(dev) == f"<hbk.device.Device mp85a at {sim.url}, closed>"


def test_a_python_can_bus_serves_two_devices():
    with hbk.Simulator("mp85a", slcan=0, count=2) as sim:
        address = sim.url.split("//")[1].split("?")[0]
        with (
            can.Bus(interface="slcan", channel=f"socket://{address}", sleep_after_open=0) as bus,
            hbk.connect(bus, node=3, timeout=20) as first,
            hbk.connect(bus, node=4, timeout=20) as second,
        ):
            first.write("0x291F:0", "FIRST-OF-TWO")
            second.write("0x291F:0", "SECOND")
            assert [each.connect().read("0x291F:0") for each in sim.devices] == ["FIRST-OF-TWO", "SECOND"]
            assert first.read("0x291F:0") == "FIRST-OF-TWO"
            with pytest.raises(hbk.DeviceError) as refused:
                first.read("0x5FFF:0")
            assert refused.value.code == 0x0602_0000


def test_a_python_can_bus_serves_devicenet():
    with hbk.Simulator("df31dn") as sim:
        address = sim.url.split("//")[1].split("?")[0]
        with (
            can.Bus(interface="slcan", channel=f"socket://{address}", sleep_after_open=0) as bus,
            hbk.connect(bus, mac=3, timeout=20) as dev,
        ):
            assert (dev.model, dev.bus) == ("df31dn", "devicenet")


def test_a_failing_python_can_bus_is_a_link_error():
    bus = can.Bus(interface="virtual", channel="closed")
    bus.shutdown()
    with pytest.raises(hbk.LinkError, match="closed bus"):
        hbk.connect(bus, node=3)


def test_a_check_agrees_with_the_model(hbk_device):
    counts = []
    report = hbk_device.check(lambda done, total: counts.append((done, total)))
    assert report.agrees, str(report)
    assert counts[-1][0] == counts[-1][1]
    with pytest.raises(ZeroDivisionError):
        hbk_device.check(lambda done, total: 1 / 0)


def test_the_log_goes_to_logging(caplog):
    long = hbk.Curve(np.arange(5000), np.arange(5000))
    with caplog.at_level(logging.INFO, logger="hbk"):
        hbk.Judge(hbk.Criteria()).judge(long)
    assert any(record.name == "hbk" and "5000 points" in record.message for record in caplog.records)
