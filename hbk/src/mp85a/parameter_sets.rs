//! Loading and saving parameter sets.

use std::time::Duration;

use hbk_od::mp85a::{self as od, ProcessStatus2};

use super::channel::COMMAND_TIME;
use super::{Item, Mp85a, item};
use crate::Result;

/// A place for a parameter set.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParameterSet {
    /// Set 1 to 31 in flash. Set 0 holds the factory settings and can only be loaded.
    Flash(u16),
    /// Binary set 0 to 999 on the memory card.
    Card(u16),
    /// XML set 1 to 31 on the memory card. Not over PROFIBUS.
    CardXml(u16),
    /// The set of joint 0 to 99,999,999 on the memory card.
    Joint(u32),
}

impl ParameterSet {
    /// The commands that load and save it.
    fn commands(self) -> [Item<'static>; 2] {
        match self {
            Self::Flash(number) => {
                [od::parameter_set_load(), od::parameter_set_save()].map(|it| item(it, number))
            }
            Self::Card(number) => [od::card_set_load(), od::card_set_save()].map(|it| item(it, number)),
            Self::CardXml(number) => {
                [od::card_set_load_xml(), od::card_set_save_xml()].map(|it| item(it, number))
            }
            Self::Joint(number) => [od::joint_set_load(), od::joint_set_save()].map(|it| item(it, number)),
        }
    }
}

impl Mp85a {
    /// Loads a parameter set, and waits until it is in effect. That usually takes less than 200 ms.
    pub fn load_parameter_set(&self, set: ParameterSet, timeout: Duration) -> Result<()> {
        let [load, _] = set.commands();
        self.send_set_command(set, load)?;
        // The flag must have had time to rise.
        self.device().pause(COMMAND_TIME)?;
        self.device().wait_for("the parameter set to load", timeout, || {
            let loading = self.read(od::process_status2())?.contains(ProcessStatus2::LOADING);
            Ok((!loading && self.may_be_current(set)?).then_some(()))
        })
    }

    /// Saves the present settings as a parameter set. Until then they are lost with the power.
    pub fn save_parameter_set(&self, set: ParameterSet) -> Result<()> {
        let [_, save] = set.commands();
        self.send_set_command(set, save)
    }

    /// The number of the flash set that was loaded last.
    pub fn current_parameter_set(&self) -> Result<u16> {
        self.read(od::parameter_set_current())
    }

    fn send_set_command(&self, set: ParameterSet, command: Item<'_>) -> Result<()> {
        self.check_all(&[command])?;
        self.between_processes(|| {
            let outcome = self.write_all([command]);
            if let ParameterSet::Flash(_) = set {
                outcome
            } else {
                outcome.map_err(|error| self.blame_card(error))
            }
        })
    }

    /// `false` while the device names another set. It cannot name every kind, on every bus.
    fn may_be_current(&self, set: ParameterSet) -> Result<bool> {
        Ok(match set {
            ParameterSet::Flash(number) => self.current_parameter_set()? == number,
            ParameterSet::Card(number) => self.read(od::card_set_current())? == number,
            ParameterSet::CardXml(_) => true,
            ParameterSet::Joint(number) => super::if_reachable(self.read(od::joint_set_current()))?
                .is_none_or(|current| current == number),
        })
    }
}
