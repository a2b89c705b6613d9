//! Builds each family's model for the simulator, one module a family.

mod digiclip;
mod ml77b;
mod mp60;
mod mp85a;

use std::any::Any;

use hbk_model::DeviceModel;
use hbk_model::ml77b::Ml77bModel;
use hbk_model::storage::Storage;
use hbk_od::Model;
use hbk_od::mp85a::Channel;

use super::plc::Clearance;
use super::state::{self, State};
use super::{Fault, SimulatorBuilder, Teds};
use crate::{Error, Result};

/// What the simulator needs of a model beyond its objects and its time.
pub(super) trait Simulated: DeviceModel + Any + Send {
    /// A controller wants to run a stroke: start a process, if the device is ready and waits for that.
    fn request_stroke(&mut self) -> Clearance {
        Clearance::Watching
    }

    /// The stroke is over: stop the process, if one still runs.
    fn end_stroke(&mut self) {}

    /// The bus has ordered it to start again from its stored settings.
    fn restart(&mut self) {}

    /// How many input terminals it has.
    fn input_count(&self) -> u8 {
        0
    }

    /// Bit 0 is input 1.
    fn set_inputs(&mut self, _levels: u8) {}

    /// Bit 0 is output 1.
    fn outputs(&self) -> Option<u8> {
        None
    }

    /// `false` if the model has no such fault.
    fn set_fault(&mut self, _fault: Fault, _present: bool) -> bool {
        false
    }

    /// `false` if the channel reads no TEDS.
    fn set_teds(&mut self, _channel: Channel, _teds: Option<Teds>) -> bool {
        false
    }

    /// Its PROFIBUS side.
    fn dp_device(&mut self) -> Option<&mut dyn hbk_dp::DpDevice> {
        None
    }

    /// The storage, if it has a memory card.
    fn card(&mut self) -> Option<&mut dyn Storage> {
        None
    }
}

/// Builds the simulator's device with this number, from 0.
pub(super) fn build(options: &SimulatorBuilder, number: u8) -> Result<Box<dyn Simulated>> {
    let model = options.model;
    if options.rack.is_some() && model != Model::Ml77b {
        return Err(Error::invalid(format_args!("only the ml77b has a rack, not the {model}")));
    }
    let folder = options.state.as_ref().map(|root| match options.count {
        1 => root.clone(),
        _ => root.join(format!("device-{}", u16::from(number) + 1)),
    });
    let state =
        folder.as_ref().map_or_else(|| Ok(State::in_memory()), |folder| State::open(folder, model))?;
    let built = match model {
        Model::Mp85a | Model::Mp85aS | Model::Mp85aDp | Model::Mp85aDpS => {
            mp85a::build(model, state, options.address, number)
        }
        Model::Mp60 | Model::Mp60Dp => mp60::build(model, state, options.address, number),
        Model::Df30dn | Model::Df31dn => digiclip::build(model, state, options.address, number),
        Model::Ml77b => return Ok(Box::new(Ml77bModel::new(options.rack.clone().unwrap_or_default()))),
        _ => return Err(Error::unsupported(format_args!("there is no model of the {model}"))),
    };
    built.map_err(|problem| state::unusable(&folder.unwrap_or_default(), problem))
}
