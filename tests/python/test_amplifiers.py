"""The MP60, digiCLIP and ML77B drivers, and each bus's own side."""

import pytest

import hbk
from hbk import digiclip, ml77b, mp60


@pytest.mark.hbk("mp60", hold=(1000, 0))
def test_mp60(hbk_machine, hbk_device):
    amplifier = hbk_device.mp60()
    amplifier.set_input(mp60.InputSettings("10 kHz", glitch_filter=True))
    assert amplifier.input() == mp60.InputSettings(mp60.InputRange.KHZ10, glitch_filter=True)
    amplifier.set_scaling(mp60.Scaling(10, 500))
    assert amplifier.scaling() == mp60.Scaling(10, 500)
    amplifier.set_filter("10 Hz")
    switch = mp60.LimitSwitch(mp60.codes.LimitDirection.ABOVE, -1, on_delay=0.002)
    amplifier.set_limit_switch(1, switch)
    hbk_machine.advance(2)
    assert amplifier.limit_switch(1) == switch
    assert amplifier.is_limit_on(1)
    gross = amplifier.measure()
    amplifier.set_analog_output("gross", zero=(0, 0), end=(2 * gross, 10))
    amplifier.tare()
    hbk_machine.advance(1)
    assert (amplifier.values().net, amplifier.values().gross) == pytest.approx((0, gross), abs=0.01)
    assert hbk_machine.analog_output() == (pytest.approx(5, abs=0.01), "V")
    amplifier.save_parameter_set("set2")
    amplifier.load_parameter_set("set2")
    assert amplifier.current_parameter_set() is mp60.ParameterSet.SET2


def test_digiclip_on_devicenet():
    with (
        hbk.Simulator("df31dn", hold=(1, 0)) as sim,
        hbk.connect(sim.url, timeout=20).digiclip() as amplifier,
    ):
        amplifier.set_scaling((0, 0), (2, 50))
        amplifier.set_limit_switch(1, digiclip.LimitSwitch("above", 20))
        sim.device.advance(0.5)
        assert amplifier.scaling() == ((0, 0), (2, 50))
        assert amplifier.measure().gross == pytest.approx(25, abs=0.1)
        assert amplifier.limit_states() == digiclip.codes.LimitStates.LIMIT1
        with amplifier.stream("poll", "gross_min_max") as stream:
            sample = next(stream)
        assert (sample.gross, sample.net) == (pytest.approx(25, abs=0.1), None)
    assert amplifier.device.closed


@pytest.mark.hbk("df31dn")
def test_digiclip_scales_by_teds(hbk_machine, hbk_device):
    hbk_machine.set_teds(hbk.sim.Teds("kN", (0, 0), (2, 50), serial_number=77))
    amplifier = hbk_device.digiclip()
    assert amplifier.scale_from_teds("N") == ((0, 0), (2, 50_000))
    assert amplifier.teds().serial_number == 77


def test_ml77b():
    machine = hbk.SimulatedDevice("ml77b")
    machine.set_rack_channel(1, signal=12.5)
    with machine.connect("device,status,control,control_status/1ch:f32,gross,net,status,level1") as dev:
        rack = dev.ml77b()
        machine.advance(0.1)
        assert rack.measure(1) == rack.read().measured(1) == 12.5
        assert isinstance(rack.read().status(1), ml77b.ChannelStatus)
        (level,) = (field.name for field in dev.cyclic().image.fields("output") if "level" in field.name)
        rack.write({level: 3})
        assert dev.cyclic().image.decode("output", dev.cyclic().outputs())[level] == 3
        assert dev.read(level.replace("level1", "gross")) == 12.5
        assert rack.diagnosis() == ml77b.Diagnosis(0, 0)


def test_canopen():
    with hbk.Simulator("mp85a", slcan=0, hold=(2, 3)) as sim, hbk.connect(sim.url, timeout=20) as dev:
        node = dev.canopen()
        node.command("enter_pre_operational")
        node.map_pdo("tpdo1", "gross.x", "gross.y")
        node.set_pdo("tpdo1", transmission=1)
        assert node.pdo("tpdo1").mapping == (("0x3000:1", 32), ("0x3000:2", 32))
        sim.device.advance(0.3)
        with node.events() as events:
            node.command("start")
            assert (node.id, node.state()) == (3, "operational")
            node.sync()
            event = next(each for each in iter(lambda: events.next_event(20), None) if each.pdo == "tpdo1")
        assert event.values == pytest.approx({"gross.x": 2, "gross.y": 3}, abs=0.01)
        with hbk.CanBus(sim.url) as bus:
            assert [(found.address, found.model) for found in bus.scan(1)] == [(3, "mp85a")]


def test_records_through_python_functions():
    def read(slot, index, length):
        raise hbk.profibus.RecordError(0xB0)

    written = []
    with hbk.connect_records(read, lambda *record: written.append(record), model="mp85adp") as dev:
        dev.write("limit1.level.x", 1.0)
        assert written[0][2] == bytes.fromhex("3F800000")
        with pytest.raises(hbk.DeviceError) as refused:
            dev.read("gross.x")
    assert refused.value.refusal == "no_such_object"


@pytest.mark.hbk("mp60", hold=(1000, 0))
def test_mp60_scales_by_two_loads_and_uses_its_terminals(hbk_machine, hbk_device):
    amplifier = hbk_device.mp60()
    amplifier.set_unit("kN", 1)
    hbk_machine.advance(3)
    amplifier.measure_first_point(10)
    hbk_machine.hold(3000)
    hbk_machine.advance(3)
    amplifier.measure_second_point(30)
    amplifier.set_peak_memories("gross")
    hbk_machine.hold(2000)
    hbk_machine.advance(3)
    amplifier.clear_peaks()
    hbk_machine.advance(0.1)
    assert amplifier.measure("maximum") == pytest.approx(20, abs=0.1)

    amplifier.assign_input("tare", 2)
    amplifier.set_limit_switch(3, mp60.LimitSwitch("below", 1, source="net"))
    amplifier.assign_output(4, "limit3")
    hbk_machine.set_inputs(0b10)
    hbk_machine.advance(0.5)
    assert hbk_machine.outputs & 0b1000
    hbk_machine.set_transducer(levels=(0, 1))
    hbk_machine.advance(3)
    assert amplifier.values().gross == pytest.approx(0, abs=0.1)


@pytest.mark.hbk("df31dn", hold=(1, 0))
def test_digiclip_keeps_what_is_saved(hbk_machine, hbk_device):
    hbk_machine.set_teds(hbk.sim.Teds("kN", (0, 0), (2, 50)))
    amplifier = hbk_device.digiclip()
    hbk_machine.advance(1)
    amplifier.measure_point(2, 40)
    amplifier.set_filter("10 Hz")
    amplifier.set_monitored_range(0, 30)
    assert amplifier.has_unsaved_changes()
    amplifier.save()
    amplifier.restart()
    assert amplifier.scaling()[1] == pytest.approx((1, 40), abs=0.01)
    amplifier.set_counter(2, 10)
    hbk_machine.advance(2)
    amplifier.add_to_counter(2, 5)
    hbk_machine.advance(2)
    assert amplifier.counter(2) == 15


def test_ml77b_commands():
    machine = hbk.SimulatedDevice("ml77b", hold=(12.5, 0))
    rack = machine.connect(
        "device,status,control,control_status/1ch:f32,net,status,control,control_status"
    ).ml77b()
    machine.advance(0.1)
    rack.trigger("tare", (1, 1))
    assert rack.measure(1, item="net") == 0
    rack.print()
    assert machine.prints == 1
    assert ml77b.Scaling(10, 1).physical("raw16", ml77b.Scaling(10, 1).integer("raw16", 4)) == pytest.approx(
        4
    )
