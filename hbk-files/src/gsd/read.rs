//! Reads from any GSD file what a master needs for a start-up.

use std::collections::HashMap;
use std::path::Path;

use hbk_dp::wire::Parameters;
use hbk_dp::{Payload, SlaveSetup};

use super::statement::{Statement, leading_number, next_line, numbers, range};
use crate::text::{Lines, excerpt};
use crate::{Error, Result, limits};

/// One `ExtUserPrmData`.
#[derive(Debug, Clone, Default)]
struct Definition {
    name: String,
    /// Its size in bytes; 0 until its type has been read.
    width: usize,
    first_bit: u32,
    bit_count: u32,
    default: i64,
    /// Ranges; none where the file sets no limit.
    allowed: Vec<(i64, i64)>,
}

impl Definition {
    fn read_type(&mut self, statement: &Statement<'_>) -> Option<()> {
        let (width, (first, last)) = match statement.keyword.as_str() {
            "bit" => (1, leading_number(statement.argument).map(|(bit, _)| (bit, bit))?),
            "bitarea" => (1, range(statement.argument)?),
            "unsigned8" | "signed8" => (1, (0, 7)),
            "unsigned16" | "signed16" => (2, (0, 15)),
            _ => (4, (0, 31)),
        };
        (0 <= first && first <= last && last < 8 * width).then_some(())?;
        let (default, allowed) = leading_number(statement.values)?;
        self.allowed = match range(allowed) {
            Some(range) => vec![range],
            None => numbers(allowed)?.into_iter().map(|value| (value, value)).collect(),
        };
        (self.width, self.default) = (width as usize, default);
        (self.first_bit, self.bit_count) = (first as u32, (last - first + 1) as u32);
        Some(())
    }

    fn allows(&self, value: i64) -> bool {
        match self.allowed.as_slice() {
            [] => (0..1 << self.bit_count).contains(&value),
            allowed => allowed.iter().any(|&(least, most)| (least..=most).contains(&value)),
        }
    }

    fn put(&self, value: i64, bytes: &mut [u8]) {
        let mask = ((1_u64 << self.bit_count) - 1) << self.first_bit;
        let bits = (value as u64) << self.first_bit & mask;
        for (byte, shift) in bytes.iter_mut().rev().zip((0..).step_by(8)) {
            *byte = *byte & !((mask >> shift) as u8) | (bits >> shift) as u8;
        }
    }
}

/// The parameter bytes of the device or of one module.
#[derive(Debug, Clone, Default)]
struct Block {
    bytes: Vec<u8>,
    /// The offset and the number of each definition.
    references: Vec<(usize, i64)>,
}

fn span(bytes: &mut Vec<u8>, offset: usize, length: usize) -> &mut [u8] {
    bytes.resize(bytes.len().max(offset + length), 0);
    &mut bytes[offset..offset + length]
}

#[derive(Debug, Clone, Default)]
struct Module {
    number: Option<u16>,
    identifiers: Vec<u8>,
    block: Block,
}

/// A device's GSD file.
#[derive(Debug, Clone, Default)]
pub struct Gsd {
    ident: u16,
    model_name: String,
    has_records: bool,
    definitions: HashMap<i64, Definition>,
    block: Block,
    modules: Vec<Module>,
}

/// The section that a statement is in.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Top,
    Definition(i64),
    Module,
}

impl Gsd {
    /// Reads a file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Lines::open(path, limits::GSD_BYTES).and_then(Self::from_lines).map_err(|error| error.in_file(path))
    }

    /// Reads a file's content.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        Lines::of_bytes(bytes, limits::GSD_BYTES).and_then(Self::from_lines)
    }

    /// The device's ident number.
    pub fn ident(&self) -> u16 {
        self.ident
    }

    /// The device's name.
    pub fn model_name(&self) -> &str {
        &self.model_name
    }

    /// The identifiers of the module with this reference number.
    pub fn identifiers(&self, module: u16) -> Result<&[u8]> {
        self.module(module).map(|module| module.identifiers.as_slice())
    }

    /// The start-up for the modules with these reference numbers. Parameters have their defaults,
    /// except those that `settings` names. DPV1 is switched on if the device has it.
    pub fn setup(&self, modules: &[u16], settings: &[(&str, i64)]) -> Result<SlaveSetup> {
        let modules = modules.iter().map(|&number| self.module(number)).collect::<Result<Vec<_>>>()?;
        let (mut parameters, mut names) = (Vec::new(), Vec::new());
        for block in [&self.block].into_iter().chain(modules.iter().map(|module| &module.block)) {
            let mut bytes = block.bytes.clone();
            for (offset, number) in &block.references {
                let definition = self.definitions.get(number).filter(|definition| definition.width > 0);
                let definition = definition
                    .ok_or_else(|| Error::invalid(format_args!("parameter {number} is not defined")))?;
                let value = match settings.iter().find(|(name, _)| same_name(name, &definition.name)) {
                    Some(&(name, value)) if !definition.allows(value) => {
                        return Err(Error::invalid(format_args!("the parameter {name:?} cannot be {value}")));
                    }
                    setting => setting.map_or(definition.default, |&(_, value)| value),
                };
                definition.put(value, span(&mut bytes, *offset, definition.width));
                names.push(definition.name.as_str());
            }
            parameters.extend(bytes);
        }
        if let Some((unknown, _)) =
            settings.iter().find(|(name, _)| !names.iter().any(|known| same_name(name, known)))
        {
            names.truncate(40);
            return Err(Error::invalid(format_args!(
                "there is no parameter {unknown:?}; there are {names:?}"
            )));
        }
        if let Some(status) = parameters.first_mut().filter(|_| self.has_records) {
            *status |= Parameters::DPV1_ENABLE;
        }
        let identifiers: Vec<u8> = modules.iter().flat_map(|module| &module.identifiers).copied().collect();
        let payload = |bytes: &[u8]| Payload::from_slice(bytes).map_err(Error::invalid);
        Ok(SlaveSetup::new(self.ident, payload(&parameters)?, payload(&identifiers)?))
    }

    fn module(&self, number: u16) -> Result<&Module> {
        let found = self.modules.iter().find(|module| module.number == Some(number));
        found.ok_or_else(|| Error::invalid(format_args!("no module has the reference number {number}")))
    }

    fn from_lines(mut lines: Lines<'_>) -> Result<Self> {
        loop {
            let line = next_line(&mut lines)?
                .ok_or_else(|| Error::invalid("not a GSD file: it has no line #Profibus_DP"))?;
            if line.text.eq_ignore_ascii_case("#Profibus_DP") {
                break;
            }
        }
        let (mut gsd, mut section) = (Self::default(), Section::Top);
        while let Some(line) = next_line(&mut lines)? {
            // A line that is no statement, such as the end mark of a DOS file, says nothing we need.
            let Some(statement) = Statement::parse(&line.text) else { continue };
            let understood = gsd.take(&statement, &mut section);
            understood
                .ok_or_else(|| line.error(format_args!("cannot understand {}", excerpt(&line.text))))?;
        }
        match (section, gsd.ident) {
            (Section::Top, 1..) => Ok(gsd),
            (Section::Top, 0) => Err(Error::invalid("it has no Ident_Number")),
            _ => Err(Error::invalid("it ends within a module or a parameter")),
        }
    }

    /// `None` if a statement that matters is malformed or out of place.
    fn take(&mut self, statement: &Statement<'_>, section: &mut Section) -> Option<()> {
        let only = |text| numbers::<u16>(text).filter(|numbers| numbers.len() == 1)?.pop();
        let offset =
            || only(statement.argument).map(usize::from).filter(|&offset| offset < Payload::CAPACITY);
        let bytes = || numbers::<u8>(statement.values).filter(|bytes| bytes.len() <= Payload::CAPACITY);
        let block = match section {
            Section::Module => &mut self.modules.last_mut()?.block,
            _ => &mut self.block,
        };
        match (*section, statement.keyword.as_str()) {
            (Section::Top, "ident_number") => self.ident = only(statement.values)?,
            (Section::Top, "model_name") => self.model_name = statement.text?.to_owned(),
            (Section::Top, "dpv1_slave") => self.has_records = only(statement.values)? != 0,
            (Section::Top, "extuserprmdata") => {
                let (number, name) = leading_number(statement.values)?;
                self.definitions.insert(
                    number,
                    Definition { name: name.trim_matches('"').into(), ..Definition::default() },
                );
                *section = Section::Definition(number);
            }
            (
                Section::Definition(number),
                "bit" | "bitarea" | "unsigned8" | "unsigned16" | "unsigned32" | "signed8" | "signed16"
                | "signed32",
            ) => self.definitions.get_mut(&number)?.read_type(statement)?,
            (Section::Top, "module") => {
                self.modules.push(Module { identifiers: bytes()?, ..Module::default() });
                *section = Section::Module;
            }
            (Section::Definition(_), "endextuserprmdata") | (Section::Module, "endmodule") => {
                *section = Section::Top
            }
            (_, "module" | "extuserprmdata") => return None,
            (_, "user_prm_data_len" | "ext_module_prm_data_len") => {
                span(&mut block.bytes, 0, u8::try_from(only(statement.values)?).ok()?.into());
            }
            (_, keyword @ ("user_prm_data" | "ext_user_prm_data_const")) => {
                let (offset, bytes) = (if keyword == "user_prm_data" { 0 } else { offset()? }, bytes()?);
                span(&mut block.bytes, offset, bytes.len()).copy_from_slice(&bytes);
            }
            (_, "ext_user_prm_data_ref") => {
                block.references.push((offset()?, only(statement.values)?.into()))
            }
            (Section::Module, keyword) if statement.values.is_empty() && only(keyword).is_some() => {
                self.modules.last_mut()?.number = only(keyword);
            }
            _ => {}
        }
        Some(())
    }
}

fn same_name(one: &str, other: &str) -> bool {
    one.trim().eq_ignore_ascii_case(other.trim())
}
