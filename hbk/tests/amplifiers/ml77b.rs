use std::time::Duration;

use hbk::ErrorKind::{Invalid, State, Timeout, Unsupported};
use hbk::ml77b::{ChannelControl, DeviceStatus, Diagnosis, Item, Ml77b, Point, Scaling, Target};
use hbk::sim::{SimulatedDevice, Simulator, SimulatorBuilder};
use hbk::{Model, Result};

use super::{PATIENCE, fails, hold};

const MODULES: &str = "device,status,control:zero,control_status\
                       /1ch:i32:2,time,gross,net,peak1,status,control,control_status,level1\
                       /8ch:s5,2.gross,2.status/32ch,control,control_status/ml77b:raw16,1-2.gross";
const FIRST: Target = Target::Channel(1, 1);
const LEVEL: Point = Point::new(1, 1, Item::Level1);

fn builder() -> SimulatorBuilder {
    Simulator::builder(Model::Ml77b).rack("1ch,8ch,32ch,ml77b:2".parse().unwrap())
}

fn direct(modules: &str) -> Result<(Ml77b, SimulatedDevice)> {
    let machine = builder().build_virtual()?;
    Ok((machine.connect_cyclic(modules)?.ml77b()?, machine))
}

fn a_whole_session(rack: &Ml77b, machine: &SimulatedDevice) -> Result<()> {
    let own = |subchannel| (Point::new(4, subchannel, Item::Gross), 0.0);
    rack.write(&[(LEVEL, 15.0), own(1), own(2)])?;
    hold(machine, 12.5)?;
    let before = rack.read()?;
    assert_eq!([before.measured(1, 1, Item::Gross)?, before.measured(2, 2, Item::Gross)?], [12.5, 12.5]);

    rack.trigger(FIRST, ChannelControl::TARE | ChannelControl::CLEAR_PEAK1, PATIENCE)?;
    rack.switch(FIRST, ChannelControl::HOLD_PEAK1, true, PATIENCE)?;
    hold(machine, 20.0)?;
    let after = rack.read()?;
    assert_eq!([after.measured(1, 1, Item::Net)?, after.measured(1, 1, Item::Peak1)?], [7.5, 12.5]);
    assert_eq!(after.status(1, 1)?.bits(), 0x0001);
    assert!(after.time_stamp(1)?.since(before.time_stamp(1)?) >= Duration::from_millis(199));

    rack.trigger(Target::Rack, ChannelControl::ZERO, PATIENCE)?;
    assert_eq!([rack.measure(1, 1, Item::Gross)?, rack.measure(2, 2, Item::Gross)?], [0.0, 0.0]);
    rack.select_parameter_set(FIRST, 3, PATIENCE)?;
    assert_eq!(rack.read()?.status(1, 1)?.bits() >> 8, 2);

    let percent = Scaling { full_scale: 300.0, zero_offset: 0.0 };
    rack.send_values(4, &[(100.0, percent), (-25.0, percent)])?;
    rack.set_user_word(3, 0xBEEF, PATIENCE)?;
    rack.print(PATIENCE)?;
    machine.with_rack(|model| {
        assert_eq!([1, 2].map(|n| model.interface().integer(n, Item::Gross)), [Some(10_000), Some(-2500)]);
        assert_eq!((model.user_word(3), model.prints()), (Some(0xBEEF), 1));
    })?;

    assert_eq!(rack.diagnosis()?, Diagnosis::default());
    machine.with_rack(|model| model.set_silent(DeviceStatus::SLOT2))?;
    fails(rack.measure(2, 2, Item::Gross), State, "ch2.2.gross is not valid: the channel has an error");
    assert_eq!(
        (rack.diagnosis()?.inputs, rack.read()?.device_status()?),
        (DeviceStatus::SLOT2, DeviceStatus::SLOT2)
    );
    hold(machine, 20_000.0)?;
    fails(rack.measure(1, 1, Item::Net), State, "overloaded");
    Ok(())
}

#[test]
fn a_whole_session_in_virtual_time() -> Result<()> {
    let (rack, machine) = direct(MODULES)?;
    a_whole_session(&rack, &machine)
}

#[cfg(unix)]
#[test]
fn a_whole_session_over_profibus() -> Result<()> {
    let simulator = builder().dp("pty").start()?;
    a_whole_session(&super::connect(&simulator, &format!("&modules={MODULES}"))?.ml77b()?, simulator.device())
}

#[test]
fn a_module_that_does_not_answer_times_out_with_the_edge_bit_low() -> Result<()> {
    let (rack, machine) = direct("1ch,net,control,control_status")?;
    machine.with_rack(|model| model.set_silent(DeviceStatus::SLOT1))?;
    fails(
        rack.trigger(FIRST, ChannelControl::TARE, Duration::from_secs(1)),
        Timeout,
        "did not reflect ch1.1.control",
    );
    assert_eq!(rack.device().cyclic()?.outputs()?, Some(vec![0, 0]));
    Ok(())
}

#[test]
fn wrong_calls_send_nothing_and_name_the_cause() -> Result<()> {
    let (rack, _) =
        direct("1ch,gross,control:tare,control_status,level1/8ch,1.control/empty/ml77b,1-1.gross")?;
    let tare = |target| rack.trigger(target, ChannelControl::TARE, PATIENCE);
    fails(tare(FIRST), Invalid, "must also give ch1.1.level1");
    fails(tare(Target::Channel(2, 1)), Unsupported, "ch2.1.control_status is not among the inputs");
    fails(tare(Target::Rack), Unsupported, "control is not among the outputs");
    fails(rack.trigger(FIRST, ChannelControl::ZERO, PATIENCE), Unsupported, "does not enable zero");
    fails(rack.trigger(FIRST, ChannelControl::HOLD_PEAK1, PATIENCE), Invalid, "only taring");
    fails(rack.switch(FIRST, ChannelControl::TARE, true, PATIENCE), Invalid, "only holding");
    fails(rack.select_parameter_set(FIRST, 0, PATIENCE), Invalid, "1 to 16");
    fails(rack.set_user_word(1, 1, PATIENCE), Unsupported, "no 32-channel module");
    fails(rack.measure(1, 1, Item::Gross), Unsupported, "ch1.1.status");
    fails(rack.write(&[(Point::new(1, 1, Item::Gross), 1.0)]), Unsupported, "not among the outputs");
    fails(
        rack.send_values(4, &[(2.0, Scaling { full_scale: 1.0, zero_offset: 0.0 })]),
        Invalid,
        "beyond the range",
    );
    assert_eq!(rack.device().cyclic()?.outputs()?, None);
    Ok(())
}

#[test]
fn asking_for_an_object_points_to_the_cyclic_data() {
    fails(hbk::find_object(Model::Ml77b, "gross"), Invalid, "it has cyclic data only");
    fails(hbk::connect("sim://mp60?rack=1ch"), Invalid, "only the ml77b has a rack");
}
