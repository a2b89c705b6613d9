//! The assemblies, and their choice through class 199 or a connection's path.

use hbk_od::digiclip::{self as od, Assembly, Connection, Control1, Control2, DICTIONARY};
use hbk_od::{Address, Refusal, Value};

use super::read::Scratch;
use super::{DigiclipModel, control};
use crate::storage::Storage;

/// Whether the module sends or receives on a path.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Flow {
    Produced,
    Consumed,
}

/// The assembly to which an object of class 4 belongs.
pub(super) fn assembly_at(address: Address) -> Result<Assembly, Refusal> {
    address
        .as_path()
        .and_then(|(_, instance, _)| Assembly::new(instance.try_into().ok()?))
        .ok_or(Refusal::NoSuchObject)
}

pub(super) fn member_paths(assembly: Assembly, out: &mut Scratch) {
    for (class, instance, attribute) in assembly.members().filter_map(|member| member.address.as_path()) {
        out.extend([0x20, class as u8, 0x24, instance as u8, 0x30, attribute]);
    }
}

impl<S: Storage> DigiclipModel<S> {
    pub(super) fn selected(&self, connection: Connection, flow: Flow) -> Option<Assembly> {
        let format = match (connection, flow) {
            (Connection::Poll, Flow::Consumed) => {
                return Assembly::output(self.settings.get(od::poll_output()));
            }
            (Connection::Explicit, _) | (_, Flow::Consumed) => return None,
            (Connection::Poll, _) => od::poll_input(),
            (Connection::Strobe, _) => od::strobe_input(),
            (Connection::Change, _) => od::change_input(),
        };
        Assembly::input(connection, self.settings.get(format))
    }

    /// Section 7.1.10 of the manual ends the path with attribute 3 and section 7.4 with 2; both are taken.
    pub(super) fn select(&mut self, connection: Connection, flow: Flow, path: &[u8]) -> Result<(), Refusal> {
        let assembly = match *path {
            [] if self.selected(connection, flow).is_none() => return Ok(()),
            [0x20, 4, 0x24, instance, 0x30, 2 | 3] => Assembly::new(instance),
            _ => None,
        };
        let fits =
            |it: &Assembly| it.connection() == connection && it.is_output() == (flow == Flow::Consumed);
        let (address, code) = assembly.filter(fits).ok_or(Refusal::InvalidValue)?.selection();
        self.settings.set_at(address, Value::U8(code));
        Ok(())
    }

    /// The digital lines of a DF30DN are a zero byte.
    pub(super) fn assemble(&mut self, assembly: Assembly, out: &mut Scratch) -> Result<(), Refusal> {
        for member in assembly.members() {
            let entry = DICTIONARY.by_address(member.address).ok_or(Refusal::NoSuchObject)?;
            let mut bytes = [0; 4];
            self.value(entry, &mut Scratch::new())?.serve(0, &mut bytes)?;
            out.extend(bytes.into_iter().take(member.size));
        }
        Ok(())
    }

    pub(super) fn take_outputs(&mut self, assembly: Assembly, data: &[u8]) -> Result<(), Refusal> {
        if data.len() != assembly.size() {
            return Err(if data.len() < assembly.size() { Refusal::TooShort } else { Refusal::TooLong });
        }
        let byte_of = |address: Address| {
            assembly
                .members()
                .find(|member| member.address == address)
                .and_then(|member| data.get(member.offset))
        };
        if let Some(&byte) = byte_of(od::control2().address()) {
            let byte = Control2::from_bits_retain(byte);
            control::check_control2(byte)?;
            self.settings.set(od::control2(), byte);
        }
        if let Some(&byte) = byte_of(od::control1().address()) {
            self.set_control1(Control1::from_bits_retain(byte));
        }
        Ok(())
    }
}
