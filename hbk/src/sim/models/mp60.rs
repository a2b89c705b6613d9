//! The MP60 and MP60DP in the simulator.

use hbk_model::mp60::{AnalogOutput, Mp60Model, Transducer};
use hbk_model::storage::LoadError;
use hbk_od::mp60::{self as od, DetailedStatus};
use hbk_od::mp85a::Channel;
use hbk_od::{Model, ObjectServer};

use super::Simulated;
use crate::sim::state::State;
use crate::sim::{Fault, SimulatedDevice};
use crate::{Error, Result};

/// `number` counts the simulator's devices from 0.
pub(super) fn build(
    model: Model,
    state: State,
    address: u8,
    number: u8,
) -> Result<Box<dyn Simulated>, LoadError> {
    let mut device = Box::new(Mp60Model::new(model, state)?);
    device.set_serial_number(u32::from(number) + 1);
    // If the address cannot be stored, the device's status says so.
    let _ = device.write(od::can_address().address(), &[address.saturating_add(number).clamp(1, 127)]);
    Ok(device)
}

impl Simulated for Mp60Model<State> {
    fn dp_device(&mut self) -> Option<&mut dyn hbk_dp::DpDevice> {
        Some(self)
    }

    fn restart(&mut self) {
        if let Err(problem) = Mp60Model::restart(self) {
            tracing::warn!("the MP60 runs on, because it cannot load its settings: {problem}");
        }
    }

    fn input_count(&self) -> u8 {
        4
    }

    fn set_inputs(&mut self, levels: u8) {
        Mp60Model::set_inputs(self, levels);
    }

    fn outputs(&self) -> Option<u8> {
        Some(Mp60Model::outputs(self))
    }

    fn set_fault(&mut self, fault: Fault, present: bool) -> bool {
        let mut faults = self.faults();
        match fault {
            Fault::BrokenSensor(Channel::X) => self.transducer_mut().error = present,
            Fault::Eeprom => self.set_eeprom_broken(present),
            Fault::Calibration => faults.set(DetailedStatus::CALIBRATION_ERROR, present),
            Fault::CanBusOff => faults.set(DetailedStatus::CAN_BUS_OFF, present),
            Fault::CanTransmit => faults.set(DetailedStatus::CAN_TRANSMIT_ERROR, present),
            _ => return false,
        }
        self.set_faults(faults);
        true
    }
}

/// What only an MP60 has.
impl SimulatedDevice {
    /// What a meter at an MP60's analog output shows.
    pub fn analog_output(&self) -> Result<AnalogOutput> {
        self.with_mp60("analog output", |model| model.analog_output())
    }

    /// Connects another transducer to an MP60: other signal levels, shunt or interference.
    pub fn set_transducer(&self, transducer: Transducer) -> Result<()> {
        self.with_mp60("frequency input", |model| *model.transducer_mut() = transducer)
    }

    /// The encoder of an MP60 passes its zero index.
    pub fn pass_zero_index(&self) -> Result<()> {
        self.with_mp60("frequency input", Mp60Model::handle_zero_index)
    }

    fn with_mp60<T>(&self, part: &str, work: impl FnOnce(&mut Mp60Model<State>) -> T) -> Result<T> {
        self.with_model(work)
            .ok_or_else(|| Error::unsupported(format_args!("the simulated {} has no {part}", self.model())))
    }
}
