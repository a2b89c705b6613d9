//! The MP60 driver over `dp://`, on a pseudo-terminal.

use hbk::ErrorKind::{Invalid, State, Unsupported};
use hbk::mp60::{LimitSwitch, ParameterSet, Signal, Unit};
use hbk::sim::Simulator;
use hbk::{Model, Result};

use super::{PATIENCE, connect, fails, hold};

fn simulator() -> Result<Simulator> {
    Simulator::builder(Model::Mp60Dp).dp("pty").start()
}

#[test]
fn values_and_commands_go_through_the_cyclic_data() -> Result<()> {
    let simulator = simulator()?;
    let (machine, panel) = (simulator.device(), simulator.device().connect().mp60()?);
    panel.set_limit_switch(2, LimitSwitch::above(Signal::Gross, 20.0))?;
    panel.save_parameter_set(ParameterSet::Set3)?;
    let modules = "&modules=i16:1,gross,net,maximum,minimum,peak_to_peak,status1,status2,control";
    let mp60 = connect(&simulator, modules)?.mp60()?;

    hold(machine, 12.5)?;
    mp60.tare()?;
    assert_eq!(mp60.current_parameter_set()?, ParameterSet::Set3, "the first control word keeps the set");
    mp60.clear_peaks()?;
    mp60.hold_peaks(true)?;
    mp60.set_shunt(true)?;
    hold(machine, 12.5)?;
    let values = mp60.values()?;
    assert_eq!([values.gross, values.net, values.maximum, values.peak_to_peak], [2512.5, 2500.0, 12.5, 0.0]);
    assert!(mp60.is_limit_on(2)?);
    mp60.zero()?;
    assert_eq!(mp60.measure(Signal::Gross)?, 0.0);

    mp60.load_parameter_set(ParameterSet::Set2, PATIENCE)?;
    assert_eq!(panel.current_parameter_set()?, ParameterSet::Set2);
    hold(machine, 4000.0)?;
    fails(mp60.measure(Signal::Gross), State, "gross overflow");
    Ok(())
}

/// Bits 8 and 9 of the control word select the set, and 0 is set 1 (manual 10.4.2).
#[test]
fn a_first_write_of_a_level_keeps_the_parameter_set() -> Result<()> {
    let simulator = simulator()?;
    let panel = simulator.device().connect().mp60()?;
    panel.save_parameter_set(ParameterSet::Set3)?;

    let blind = connect(&simulator, "&modules=gross,control,level1")?;
    let refused = blind.cyclic()?.write_one("level1", 5.0);
    drop(blind);
    let cyclic = connect(&simulator, "&modules=gross,status1,control,level1")?.cyclic()?;
    cyclic.write_one("level1", 5.0)?;
    assert_eq!(panel.current_parameter_set()?, ParameterSet::Set3);
    assert_eq!(cyclic.outputs()?.unwrap(), [0x02, 0x00, 0x40, 0xA0, 0x00, 0x00]);
    fails(refused, Invalid, "status1");
    Ok(())
}

#[test]
fn what_the_module_list_lacks_is_named() -> Result<()> {
    let simulator = simulator()?;
    let mp60 = connect(&simulator, "&modules=i32,gross,status1,status2,control:tare")?.mp60()?;
    fails(mp60.measure(Signal::Gross), Unsupported, "decimal places");
    fails(mp60.zero(), Unsupported, "control:zero");
    fails(mp60.load_parameter_set(ParameterSet::Factory, PATIENCE), Unsupported, "1 to 4");
    fails(mp60.set_unit(Unit::Rpm, 0), Unsupported, "cyclic data");
    Ok(())
}
