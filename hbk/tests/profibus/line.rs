//! `dp://` against the simulator, on pseudo-terminals.

use std::time::Duration;

use hbk::dp::wire::StationFlags;
use hbk::od::mp85a::Channel;
use hbk::sim::{Fault, LinkFault, Simulator, Source};
use hbk::{Connector, Device, ErrorKind, Model, Result};

use crate::assert_fails;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

fn simulator(model: Model) -> Result<Simulator> {
    Simulator::builder(model).dp("pty").address(9).source(Source::hold(1.5, 2.5)?).start()
}

fn connect(simulator: &Simulator, query: &str) -> Result<Device> {
    Connector::new().timeout(PATIENCE).connect(&format!("{}&watchdog=60000&{query}", simulator.url()))
}

fn number(device: &Device, object: &str) -> Result<f64> {
    Ok(device.read(object)?.number().unwrap())
}

#[test]
fn each_model_is_detected_by_one_client_after_another() -> Result<()> {
    for (model, field) in [
        (Model::Mp85aDp, "gross.x"),
        (Model::Mp85aDpS, "gross.x"),
        (Model::Mp60Dp, "gross"),
        (Model::Ml77b, "ch1.1.gross"),
    ] {
        let simulator = simulator(model)?;
        for _ in 0..2 {
            let device = connect(&simulator, if field == "gross.x" { "decimals=3" } else { "" })?;
            assert_eq!((device.model(), device.cyclic()?.read(&[field])?[0].value()), (model, 1.5));
        }
    }
    Ok(())
}

#[test]
fn the_default_modules_serve_the_drivers_main_job() -> Result<()> {
    let simulator = Simulator::builder(Model::Mp85aDp).dp("pty").speed(20.0).start()?;
    let press = connect(&simulator, "")?.mp85a()?;
    press.define_window(
        9,
        &hbk::mp85a::Window::rectangle(2.0..=8.0, -1.0..=20.0)
            .entry(hbk::mp85a::Sides::LEFT)
            .exit(hbk::mp85a::Sides::RIGHT),
    )?;
    let process = press.next_process()?;
    simulator.device().run_stroke(PATIENCE)?;
    let result = press.wait_for_result(process, PATIENCE)?;
    assert!(result.is_ok() && result.window(9).is_some());
    assert_eq!(press.curve_of(&result)?.y(), simulator.device().connect().mp85a()?.curve()?.y());
    assert_fails(
        press.device().read("limit2.level.y"),
        ErrorKind::Unsupported,
        "module 226, which the module list lacks",
    );
    assert_fails(press.device().write("plc.info_to", 1), ErrorKind::Unsupported, "no DPV1 address");
    Ok(())
}

#[test]
fn outputs_wait_for_the_user_and_leave_the_rest_as_it_is() -> Result<()> {
    let simulator = simulator(Model::Mp85aDp)?;
    let direct = simulator.device().connect();
    direct.write("limit1.level.y", 4.25)?;
    let device = connect(&simulator, "modules=1,2,11,220,225,226&enable=zero_x&decimals=3")?;
    let cyclic = device.cyclic()?;
    device.write("limit2.level.y", 1.0)?;
    assert_eq!(
        (cyclic.inputs()?.len(), cyclic.outputs()?, direct.read("dp.outputs")?.value().len()),
        (14, None, 0)
    );

    device.write("control_word", "zero_x|zero_y")?;
    assert_eq!(cyclic.outputs()?.unwrap(), [0, 0, 0, 3, 0, 0, 0x10, 0x9A, 0, 0, 0x03, 0xE8]);
    assert_eq!(
        (number(&device, "gross.x")?, number(&device, "gross.y")?, number(&device, "dp.address")?),
        (0.0, 2.5, 9.0)
    );
    assert_fails(
        device.write("limit2.level.y", 2.0),
        ErrorKind::Invalid,
        "the cyclic outputs set this object",
    );
    cyclic.write_one("limit2.level.y", 2.0)?;
    assert_eq!((number(&direct, "limit1.level.y")?, number(&direct, "limit2.level.y")?), (4.25, 2.0));
    assert_fails(cyclic.write_outputs(&[0; 4]), ErrorKind::Invalid, "12 bytes of outputs, not 4");
    Ok(())
}

#[test]
fn an_mp60dp_has_the_objects_that_its_images_carry() -> Result<()> {
    let simulator = simulator(Model::Mp60Dp)?;
    let device = connect(&simulator, "modules=i32,gross")?;
    assert_eq!(number(&device, "gross_fixed")?, number(&simulator.device().connect(), "gross_fixed")?);
    assert_fails(device.read("gross"), ErrorKind::Unsupported, "decimals=");
    assert_fails(device.read("net"), ErrorKind::Unsupported, "only its cyclic data");
    device.close();

    let device = connect(&simulator, "modules=f32,net,level1")?;
    device.write("0x3216:1", 0.75)?;
    assert_eq!((number(&device, "net")?, number(&simulator.device().connect(), "0x3216:1")?), (1.5, 0.75));
    Ok(())
}

#[test]
fn lost_and_late_replies_change_no_answer() -> Result<()> {
    let simulator = simulator(Model::Mp85aDp)?;
    let device = connect(&simulator, "cycle=1000")?;
    for (name, fault) in [("LOST", LinkFault::Drop), ("LATE", LinkFault::Delay(Duration::from_millis(150)))] {
        simulator.device().inject_link_fault(fault);
        device.write("workpiece.name", name)?;
        simulator.device().inject_link_fault(fault);
        assert_eq!((device.read("workpiece.name")?.text(), number(&device, "gross.y")?), (Some(name), 2.5));
    }
    Ok(())
}

#[test]
fn the_diagnosis_is_fresh() -> Result<()> {
    let simulator = simulator(Model::Mp85aDp)?;
    let cyclic = connect(&simulator, "modules=1,220")?.cyclic()?;
    assert!(cyclic.diagnosis()?.device_block.is_empty());
    simulator.device().set_fault(Fault::BrokenSensor(Channel::X), true)?;
    simulator.device().advance(Duration::from_millis(5))?;
    let diagnosis = cyclic.diagnosis()?;
    assert_eq!(
        (diagnosis.flags.contains(StationFlags::DEVICE_FAULT), diagnosis.device_block),
        (true, vec![0x81, 0, 0, 1, 0])
    );
    Ok(())
}

#[test]
fn a_gsd_file_gives_the_start_up_and_its_two_ways_to_be_wrong_are_told_apart() -> Result<()> {
    let (simulator, folder) = (simulator(Model::Mp85aDp)?, tempfile::tempdir().unwrap());
    let with_gsd = |from: &str, to: &str, query: &str| {
        let path = folder.path().join("device.gsd");
        std::fs::write(&path, hbk::files::gsd::generate(Model::Mp85aDp).unwrap().replace(from, to)).unwrap();
        connect(&simulator, &format!("modules=1,2,220&gsd={}&{query}", path.display()))
    };
    assert_fails(
        with_gsd("Const(0) = 0x80,", "Const(0) = 0x80,0,", ""),
        ErrorKind::Refused,
        "rejected the parameters (Prm_Fault)",
    );
    assert_fails(
        with_gsd("0x41,0x85,0x01", "0x42,0x85,4,5", ""),
        ErrorKind::Refused,
        "rejected the module list (Cfg_Fault)",
    );
    assert_fails(
        with_gsd("0x41,0x85,0x01", "0x41,0x84,0x01", ""),
        ErrorKind::Invalid,
        "module 1 is not the manual's 6 bytes",
    );
    assert_fails(with_gsd("0x0699", "0x0698", ""), ErrorKind::Link, "ident number 0x0699, not 0x0698");
    assert_fails(with_gsd("", "", "set=Start:1"), ErrorKind::Invalid, "Control bit start/stop");

    let device = with_gsd("", "", "set=Control%20bit%20zero%20y:1")?;
    device.write("control_word", "zero_x|zero_y")?;
    assert_eq!((number(&device, "gross.x")?, number(&device, "gross.y")?), (1.5, 0.0));
    Ok(())
}

#[test]
fn a_wrong_url_says_what_is_wrong() -> Result<()> {
    let simulator = simulator(Model::Mp85aDp)?;
    for (query, words) in [
        ("baud=115200", "no PROFIBUS rate"),
        ("modules=1,16", "no module 16"),
        ("master=9", "two different addresses"),
        ("cycle=60000", "longer than the cycle"),
        ("model=ml77b", "that of the mp85adp"),
        ("model=mp85a", "no PROFIBUS"),
        ("enable=stop", "zero_x"),
        ("set=a:1", "needs the file"),
    ] {
        assert_fails(connect(&simulator, query), ErrorKind::Invalid, words);
    }
    let (port, _) = simulator.url().split_once('?').unwrap();
    assert_fails(hbk::connect(port), ErrorKind::Invalid, "?address=3");
    let hasty = Connector::new().timeout(Duration::from_millis(100));
    assert_fails(
        hasty.connect(&format!("{port}?address=4")),
        ErrorKind::Timeout,
        "no slave answers at address 4",
    );
    let _first = connect(&simulator, "")?;
    assert_fails(connect(&simulator, ""), ErrorKind::Link, "cannot open");
    assert_fails(
        Simulator::builder(Model::Mp85aDp).dp("pty").address(126).count(2).start(),
        ErrorKind::Invalid,
        "not 127",
    );
    Ok(())
}

#[test]
fn a_line_of_devices_is_reached_at_once_and_its_end_is_a_link_error() -> Result<()> {
    let simulator = Simulator::builder(Model::Mp85aDp).dp("pty").count(2).start()?;
    let devices = simulator
        .urls()
        .map(|url| Connector::new().timeout(PATIENCE).connect(url))
        .collect::<Result<Vec<_>>>()?;
    assert_eq!((number(&devices[0], "dp.address")?, number(&devices[1], "dp.address")?), (3.0, 4.0));
    drop(simulator);
    assert_fails(devices[0].read("gross.x"), ErrorKind::Link, "gross.x");
    assert_fails(devices[1].cyclic()?.inputs(), ErrorKind::Link, "the link failed");
    Ok(())
}
