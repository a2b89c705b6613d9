//! An MP85ADP-PN through a PROFINET stack: `cargo run -p hbk --example profinet`.
//!
//! `Controller` stands in for your stack, with a simulated device behind its gateway.

use std::time::Duration;

use hbk::Model;
use hbk::od::Failure;
use hbk::profibus::{RecordAddress, RecordError, RecordFunctions, Slots};
use hbk::sim::SimulatedDevice;

/// The modules that are set up in the gateway, in the order of their slots.
const MODULES: &str = "default,220";

#[derive(Clone)]
struct Controller {
    device: SimulatedDevice,
    slots: Slots,
}

impl Controller {
    fn read_record(&mut self, slot: u8, index: u8, buffer: &mut [u8]) -> Result<usize, u32> {
        let outcome = self.slots.serve_read(&mut self.device, RecordAddress { slot, index }, buffer);
        outcome.map_err(|error| u32::from_be_bytes([0xDE, 0x80, error.code(), error.detail()]))
    }

    fn write_record(&mut self, slot: u8, index: u8, data: &[u8]) -> Result<(), u32> {
        let outcome = self.slots.serve_write(&mut self.device, RecordAddress { slot, index }, data);
        outcome.map_err(|error| u32::from_be_bytes([0xDF, 0x80, error.code(), error.detail()]))
    }
}

/// A status such as 0xDE80B000 is the device's refusal. Any other is the link's.
fn failure(status: u32) -> Failure<String> {
    RecordError::from_status(status)
        .map_or_else(|| Failure::Link(format!("status {status:08X}")), Failure::from)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (machine, slots) = (SimulatedDevice::new(Model::Mp85aDp)?, Slots::class1(&MODULES.parse()?));
    let controller = Controller { device: machine.clone(), slots: slots.clone() };

    let (mut reader, mut writer) = (controller.clone(), controller);
    let records = RecordFunctions::new(
        move |at, buffer: &mut [u8]| reader.read_record(at.slot, at.index, buffer).map_err(failure),
        move |at, data: &[u8]| writer.write_record(at.slot, at.index, data).map_err(failure),
    );
    let press = hbk::Connector::new().connect_records(records, slots)?.mp85a()?;

    let name = press.set_workpiece_name("PART-17")?;
    machine.run_stroke(Duration::from_secs(10))?;
    println!("{name}: a curve of {} points", press.curve()?.len());
    Ok(())
}
