"""The MP85A driver, in virtual time."""

import dataclasses
import pickle
from datetime import datetime, timedelta

import numpy as np
import pytest

import hbk
from hbk import Band, Criteria, Limits, Window
from hbk.mp85a import Condition, Corners, LimitSwitch, ProcessSettings, Scaling, Transducer, codes

RAMP = np.linspace(0, 10, 1000)


def stroke(machine, press):
    process = press.next_process()
    machine.run_stroke()
    return press.wait_for_result(process)


def test_a_ramp_gets_the_verdict_of_its_geometry(hbk_machine, press):
    hbk_machine.replay(RAMP, RAMP, t=RAMP / 5)
    press.define_window(1, Window(x=(1, 3), y=(0, 4), entry="left", exit="right"))
    assert press.set_workpiece_name("PART 17") == "PART-17"
    good = stroke(hbk_machine, press)
    assert (good.ok, bool(good), str(good), good.workpiece) == (True, True, "OK", "PART-17")

    press.define_window(2, Window(x=(4, 7), y=(3, 5), entry="left", exit="right"))
    bad = stroke(hbk_machine, press)
    (reason,) = bad.reasons
    assert not bad and not bad.verdict
    assert (reason.window, reason.violation, reason.side) == (2, "left", "top")
    assert reason.point == pytest.approx((5, 5), abs=0.1)
    assert bad.windows[1].extremes.y_max == pytest.approx((3, 3), abs=0.1)
    assert pickle.loads(pickle.dumps(bad)) == bad
    assert dataclasses.asdict(bad)["number"] == good.number + 1

    curve = press.curve(bad)
    np.testing.assert_allclose(curve.x, curve.y, atol=0.01)
    assert str(hbk.Judge(press.criteria()).judge(curve)) == str(bad)
    assert press.last_result() == bad
    assert press.counters() == hbk.mp85a.Counters(processes=2, ok=1, nok=1)
    assert press.window_statistics(0, 1).ok == 2
    with pytest.raises(hbk.StateError):
        press.curve(good)
    with pytest.raises(hbk.DeviceTimeoutError):
        press.wait_for_result(press.next_process(after=bad), timeout=0.1)


def test_a_broken_sensor_is_a_warning(hbk_machine, press):
    process = press.start()
    hbk_machine.set_fault("broken_sensor_y")
    hbk_machine.advance(0.1)
    press.stop()
    result = press.wait_for_result(process)
    assert "(warning: channel y: transducer" in str(result)
    assert [bool(faults) for faults in result.channel_faults] == [False, True]


def test_start_and_stop(press):
    press.wait_until_ready()
    process = press.start()
    assert press.status().running
    press.stop()
    assert press.wait_for_result(process).number == 1


def test_the_defaults_are_those_of_a_new_device(hbk_device):
    press = hbk_device.mp85a()
    assert press.process_settings() == ProcessSettings()
    assert press.criteria() == Criteria()
    assert press.alarm_window() == Limits()


@pytest.mark.hbk("mp85a-s")
@pytest.mark.parametrize(
    "window",
    [
        Window((1, 2), (3, 4), entry="left|bottom", exit="top", real_time=True, statistics="top"),
        Window((1, 2), (3, 4), right_y=(5, 6), in_sequence=True, ignored=True),
        Window(corners=Corners((0, 0), (2, 0), (3, 1), (1, 1)), relative_x=True, relative_y=True),
        Window((5, 5), (0, 1), entry="left", exit="right"),
        Window((1, 2), (3, 4), mean_y=True),
        Window((1, 2), (3, 4), mean_x=True, judge_sides=True),
        Window((1, 2), (3, 4), switch=(2, codes.SwitchingDirection.ON), allow_chatter=True),
        Window((1, 2), (3, 4), haptics={"actuation_force": (1, 2), "return_force": (3, 4)}),
    ],
)
def test_a_window_reads_back(press, window):
    press.define_window(3, window)
    assert press.window(3) == window
    press.clear_window(3)
    assert press.window(3) is None


def test_a_window_lands_in_the_manuals_objects(press):
    press.define_window(1, Window((1, 2), (3, 4), entry="left", exit="top"))
    names = ["bottom_left.x", "top_right.x", "bottom_left.y", "top_right.y", "side.left", "side.top"]
    assert [press.device.read(f"window1.{name}") for name in names] == [1, 2, 3, 4, 1, 2]


@pytest.mark.parametrize(
    "settings",
    [
        ProcessSettings(start=Condition(x_above=1, y_below=2), stop="standstill", standstill_time=0.2),
        ProcessSettings(
            stop=Condition(y_above=8), overshoot_time=0.05, end=Condition(x_below=0.5), max_time=9
        ),
        ProcessSettings(stop="x_returning", increments=(0.01, 0.02)),
    ],
)
def test_process_settings_read_back(press, settings):
    press.set_process_settings(settings)
    assert press.process_settings() == settings


def test_criteria_read_back(press):
    band = Band(upper=((0, 2), (9, 11)), lower=((0, -2), (9, 7)))
    criteria = Criteria(
        method="band", band=band, alarm=Limits(y=(-1, 9)), x_reference="rising", x_reference_level=2
    )
    press.set_criteria(criteria)
    assert press.criteria() == criteria
    press.use_envelope(band)
    assert press.criteria().method is codes.EvaluationMode.ENVELOPE
    press.use_band(band)
    press.use_windows()
    press.set_alarm_window(x=(0, 5))
    press.clear_windows()
    assert (press.alarm_window().x, press.range_window()) == ((0, 5), Limits())


def test_channels(hbk_machine, press):
    hbk_machine.hold(2, 3)
    press.set_filter("100 Hz")
    press.set_unit("y", "N", 1)
    press.set_limit_switch(2, "y", LimitSwitch("above", 2.5, hysteresis=0.1))
    hbk_machine.advance(1)
    assert press.is_limit_on(2, "y")
    assert press.limit_switch(2, "y") == LimitSwitch(codes.LimitDirection.ABOVE, 2.5, hysteresis=0.1)
    press.clear_limit_switch(2, "y")
    press.zero("x", 1)
    hbk_machine.advance(1)
    assert press.measure("x") == pytest.approx(1)
    press.clear_zero("x")
    hbk_machine.advance(1)
    press.teach_transducer_test("x", 0.1)
    assert press.test_transducer("x")
    press.set_shunt("x", False)

    press.set_transducer("y", Transducer("half_bridge", "100 mV/V"))
    assert press.transducer("y") == Transducer("half_bridge", codes.InputRange.MV_PER_V100)
    press.set_scaling("y", Scaling.two_points((10, 1), (90, 51)))
    assert press.scaling("y") == Scaling(80, 50, zero_signal=10, zero_value=1)
    hbk_machine.set_fault("broken_sensor_x")
    hbk_machine.advance(0.1)
    with pytest.raises(hbk.Error, match="transducer"):
        press.measure("x")


def test_terminals(hbk_machine, press):
    press.assign_output(3, codes.OutputFunction.DATA_BIT0)
    press.set_data_bits(1)
    hbk_machine.advance(0.1)
    assert hbk_machine.outputs & 0b100
    press.assign_input("start_stop", 2)
    hbk_machine.set_inputs(0b10)
    hbk_machine.advance(0.1)
    assert press.status().running
    assert isinstance(press.io_state(), codes.IoState)


def test_memory(hbk_machine, press):
    noon = datetime(2024, 2, 29, 12)
    press.set_clock(noon)
    assert noon <= press.clock() < noon + timedelta(seconds=5)
    press.save_parameter_set(4)
    press.load_parameter_set(4)
    assert press.current_parameter_set() == 4
    press.preset_counters(ok=5, nok=6)
    assert (press.counters().ok, press.counters().nok) == (5, 6)
    press.set_storage(location="bus", curves="all")
    assert press.storage().location is codes.StorageLocation.BUS
    result = stroke(hbk_machine, press)
    hbk_machine.advance(1)
    assert hbk.Curve.from_bytes(press.take_file().content).header.process_number == result.number
    assert press.card().free_kilobytes > 0
    assert press.identity().serial_number


@pytest.mark.parametrize(
    ("use", "words"),
    [
        (lambda press: press.define_window(257, Window((1, 2), (3, 4))), "number: 257"),
        (lambda press: press.define_window(1, Window((1, 2))), "x and y"),
        (lambda press: press.define_window(1, Window((1, 2), (3, 1e40))), "y: "),
        (lambda press: press.define_window(1, Window((1, 2), (3, 4), entry="up")), "left, right"),
        (lambda press: press.define_window(1, "window"), "window: "),
        (lambda press: press.measure("z"), "x, y"),
        (lambda press: press.set_filter("3 Hz"), "5 Hz"),
        (lambda press: press.set_unit("x", codes.Filter.HZ100, 2), "expected"),
        (lambda press: press.set_process_settings(ProcessSettings(start=Condition())), "needs a level"),
        (lambda press: press.wait_until_ready(-1), "seconds"),
        (lambda press: press.wait_for_result(None), "process"),
    ],
)
def test_bad_arguments_are_named(press, use, words):
    with pytest.raises(hbk.InvalidValueError, match=words):
        use(press)
