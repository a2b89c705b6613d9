//! The driver through a caller's own record functions, as behind a PROFINET gateway.

use std::time::Duration;

use hbk::dp::mp85adp::Layout;
use hbk::od::Failure;
use hbk::profibus::{RecordFunctions, Slots};
use hbk::sim::SimulatedDevice;
use hbk::{Connector, ErrorKind, Model, Result};

use crate::assert_fails;

#[test]
fn two_functions_give_results_and_curves() -> Result<()> {
    let (machine, slots) = (SimulatedDevice::new(Model::Mp85aDpS)?, Slots::class1(&Layout::default()));
    let (mut reader, mut writer) = ((machine.clone(), slots.clone()), (machine.clone(), slots.clone()));
    let gateway = RecordFunctions::new(
        move |record, buffer: &mut [u8]| {
            assert!(buffer.len() <= 240);
            reader.1.serve_read(&mut reader.0, record, buffer).map_err(Failure::<String>::from)
        },
        move |record, data: &[u8]| Ok(writer.1.serve_write(&mut writer.0, record, data)?),
    );
    let device = Connector::new().connect_records(gateway, slots)?;
    assert_eq!(device.model(), Model::Mp85aDpS);
    let (press, direct) = (device.mp85a()?, machine.connect().mp85a()?);
    press.set_workpiece_name("PART-17")?;
    machine.run_stroke(Duration::from_secs(10))?;

    let curve = press.curve()?;
    assert!(curve.len() > 100 && curve == direct.curve()?);
    assert_eq!(press.last_result()?.map(|result| result.is_ok()), Some(true));
    assert_eq!(direct.device().read("workpiece.name")?.text(), Some("PART-17"));
    assert_fails(
        device.read("ethernet.port"),
        ErrorKind::Unsupported,
        "ethernet.port (0x2F05:0): the object has no DPV1 address",
    );
    assert_fails(device.cyclic(), ErrorKind::Unsupported, "only dp:// and sim://");
    Ok(())
}

#[test]
fn the_callers_own_error_comes_through() {
    let offline =
        || RecordFunctions::new(|_, _: &mut [u8]| Err(Failure::Link("no cable")), |_, _: &[u8]| Ok(()));
    assert_fails(Connector::new().connect_records(offline(), Slots::class2()), ErrorKind::Link, "no cable");
    assert_fails(
        Connector::new().model(Model::Mp60Dp).connect_records(offline(), Slots::class2()),
        ErrorKind::Invalid,
        "no DPV1",
    );
}
