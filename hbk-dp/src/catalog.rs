//! What a GSD file says about a device, as plain data.
//!
//! Each device has a `CATALOG`, and one writer turns any of them into a file. These types are
//! written as struct literals, so all their fields are public.

use core::fmt;

/// A function that calls its argument with each module of a catalog.
pub type ModuleList = fn(&mut dyn FnMut(CatalogModule<'_>));

/// A device's modules and parameters.
#[derive(Debug, Clone, Copy)]
pub struct Catalog {
    /// The ident number.
    pub ident: u16,
    /// Whether the device serves DPV1 records to its class 1 master.
    pub has_records: bool,
    /// The most modules in one configuration.
    pub max_modules: u8,
    /// The most bytes of inputs.
    pub max_input_len: u8,
    /// The most bytes of outputs.
    pub max_output_len: u8,
    /// The device's own user parameters. Those of each configured module follow them.
    pub parameters: ParameterBlock<'static>,
    /// The length of the diagnosis' device block, without its header.
    pub diagnosis_len: u8,
    /// What the bits of that block mean; bit 8 is the lowest bit of its second byte.
    pub diagnosis_bits: &'static [(u16, &'static str)],
    /// The modules.
    pub modules: ModuleList,
}

/// One module that a configuration tool offers.
#[derive(Debug, Clone, Copy)]
pub struct CatalogModule<'a> {
    /// Its reference number, unique in the catalog and not 0.
    pub number: u16,
    /// Its name: ASCII, at most 32 characters, unique in the catalog.
    pub name: fmt::Arguments<'a>,
    /// Its bytes in Chk_Cfg.
    pub identifiers: &'a [u8],
    /// Its bytes in Set_Prm.
    pub parameters: ParameterBlock<'a>,
}

/// A run of user parameter bytes.
#[derive(Debug, Clone, Copy)]
pub struct ParameterBlock<'a> {
    /// The bytes when the user changes nothing. They give each parameter its default.
    pub defaults: &'a [u8],
    /// The parts that the user can change.
    pub parameters: &'a [Parameter],
}

impl ParameterBlock<'_> {
    /// No bytes.
    pub const NONE: Self = Self { defaults: &[], parameters: &[] };
}

/// One setting within a [`ParameterBlock`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Parameter {
    /// Its name: ASCII, at most 32 characters.
    pub name: &'static str,
    /// Its first byte within the block.
    pub offset: u8,
    /// The bits that it takes there.
    pub bits: Bits,
    /// The values that it allows.
    pub values: Values,
}

impl Parameter {
    /// One bit that is 0 for "disabled" and 1 for "enabled".
    pub const fn enable(name: &'static str, offset: u8, bit: u8) -> Self {
        let values = Values::Choices(&[(0, "disabled"), (1, "enabled")]);
        Self { name, offset, bits: Bits::Area(bit, bit), values }
    }

    /// Its value in a block; `None` if the block is too short.
    pub fn value_in(&self, block: &[u8]) -> Option<u16> {
        match (self.bits, block.get(self.offset.into()..)?) {
            (Bits::Word, [high, low, ..]) => Some(u16::from_be_bytes([*high, *low])),
            (Bits::Area(first, last), [byte, ..]) => {
                let up_to_last = byte & 0xFF_u8.checked_shr(7_u8.checked_sub(last)?.into())?;
                up_to_last.checked_shr(first.into()).map(u16::from)
            }
            _ => None,
        }
    }
}

/// Where a [`Parameter`] lies from its offset on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Bits {
    /// The first to the last bit of one byte; `Area(0, 7)` is all of it.
    Area(u8, u8),
    /// Two bytes, the high one first.
    Word,
}

/// What a [`Parameter`] can be set to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Values {
    /// Any number from the first to the second.
    Range(u16, u16),
    /// One of these numbers, each with its text.
    Choices(&'static [(u16, &'static str)]),
}
