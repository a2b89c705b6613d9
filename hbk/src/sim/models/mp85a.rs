//! The MP85A and its variants in the simulator.

use hbk_model::mp85a::{Fault, Mp85aModel};
use hbk_model::signal::Teds;
use hbk_model::storage::{LoadError, Storage};
use hbk_od::Model;
use hbk_od::mp85a::{self as od, Channel, ProcessStatus, StartCondition};

use super::Simulated;
use crate::sim::plc::Clearance;
use crate::sim::state::State;

/// `number` counts the simulator's devices from 0.
pub(super) fn build(
    model: Model,
    state: State,
    address: u8,
    number: u8,
) -> Result<Box<dyn Simulated>, LoadError> {
    let mut device = Box::new(Mp85aModel::switched_off(model, state));
    device.set_can_address(address.saturating_add(number).clamp(1, 127));
    device.set_serial_number(u32::from(number) + 1);
    device.switch_on()?;
    Ok(device)
}

impl Simulated for Mp85aModel<State> {
    fn dp_device(&mut self) -> Option<&mut dyn hbk_dp::DpDevice> {
        Some(self)
    }

    fn request_stroke(&mut self) -> Clearance {
        if !self.get(od::process_status()).is_ok_and(|status| status.contains(ProcessStatus::READY)) {
            Clearance::NotReady
        } else if self.get(od::start_condition()) != Ok(StartCondition::External) {
            Clearance::Watching
        } else {
            self.set(od::process_start(), 1).map_or(Clearance::NotReady, |()| Clearance::Started)
        }
    }

    fn end_stroke(&mut self) {
        let _never_refused = self.set(od::process_stop(), 1);
    }

    fn restart(&mut self) {
        if let Err(problem) = Mp85aModel::restart(self) {
            tracing::warn!("the MP85A stays off, because it cannot load its settings: {problem}");
        }
    }

    fn set_inputs(&mut self, levels: u8) {
        Mp85aModel::set_inputs(self, levels);
    }

    fn input_count(&self) -> u8 {
        if hbk_model::DeviceModel::model(self).has_bus(hbk_od::Bus::Profibus) { 1 } else { 5 }
    }

    fn outputs(&self) -> Option<u8> {
        Some(Mp85aModel::outputs(self))
    }

    fn set_fault(&mut self, fault: Fault, present: bool) -> bool {
        Mp85aModel::set_fault(self, fault, present);
        true
    }

    fn set_teds(&mut self, channel: Channel, teds: Option<Teds>) -> bool {
        Mp85aModel::set_teds(self, channel, teds);
        true
    }

    fn card(&mut self) -> Option<&mut dyn Storage> {
        Some(self.storage_mut())
    }
}
