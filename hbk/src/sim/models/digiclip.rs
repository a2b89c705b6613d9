//! The DF30DN and DF31DN in the simulator.

use hbk_model::DeviceModel;
use hbk_model::digiclip::DigiclipModel;
use hbk_model::storage::LoadError;
use hbk_od::Model;
use hbk_od::digiclip::DetailedStatus;
use hbk_od::mp85a::Channel;

use super::Simulated;
use crate::sim::state::State;
use crate::sim::{Fault, SimulatedDevice, Teds};

/// `number` counts the simulator's devices from 0.
pub(super) fn build(
    model: Model,
    state: State,
    address: u8,
    number: u8,
) -> Result<Box<dyn Simulated>, LoadError> {
    let mut device = Box::new(DigiclipModel::new(model, state)?);
    device.set_identity(address.saturating_add(number).min(63), u32::from(number) + 1);
    Ok(device)
}

impl Simulated for DigiclipModel<State> {
    fn input_count(&self) -> u8 {
        (self.model() == Model::Df31dn).into()
    }

    fn set_inputs(&mut self, levels: u8) {
        self.set_input(levels & 1 == 1);
    }

    fn outputs(&self) -> Option<u8> {
        let [first, second] = DigiclipModel::outputs(self).map(u8::from);
        (self.model() == Model::Df31dn).then_some(first | second << 1)
    }

    fn set_fault(&mut self, fault: Fault, present: bool) -> bool {
        let flag = match fault {
            Fault::BrokenSensor(Channel::X) => DetailedStatus::TERMINAL1,
            Fault::Flash => DetailedStatus::FLASH_ERROR,
            Fault::Eeprom => DetailedStatus::EEPROM_ERROR,
            Fault::Calibration => DetailedStatus::CALIBRATION_ERROR,
            Fault::CanTransmit => {
                self.set_bus_error(present);
                return true;
            }
            _ => return false,
        };
        self.set_faults(if present { self.faults() | flag } else { self.faults() - flag });
        true
    }

    fn set_teds(&mut self, channel: Channel, teds: Option<Teds>) -> bool {
        (channel == Channel::X).then(|| DigiclipModel::set_teds(self, teds)).is_some()
    }
}

impl SimulatedDevice {
    /// How often it has restarted; `None` for another family.
    pub(in crate::sim) fn digiclip_restarts(&self) -> Option<u32> {
        self.with_model(|model: &mut DigiclipModel<State>| model.restart_count())
    }
}
