//! The parameter and configuration telegrams (manual chapter 11).
//!
//! The parameters are a reserved byte and the diagnosis mask, then for each slot a byte with the format
//! in its high half and the kind in its low half, followed by:
//!
//! | Kind | Bytes |
//! |---|---|
//! | 1-channel | Decimal places; enables, laid out like the **device** control word |
//! | 8-channel | Enables, laid out like the **channel** control word; 4 bytes of decimal places |
//! | 32-channel | 16 bytes of decimal places; enables |
//! | ML77B, empty | None |

use hbk_od::ml77b::{ChannelControl, DeviceControl, DeviceStatus};
use nom::bytes::complete::take;
use nom::number::complete::{be_u16, u8 as byte};
use nom::{IResult, Parser};

use super::{DeviceWords, Format, Kind, Layout, Module, SLOTS};
use crate::image::Direction;
use crate::wire::{Area, Identifier, IdentifierError, Identifiers};
use crate::{Payload, Rejected};

/// The longest parameters that fit Set_Prm beside its seven standard bytes.
const MAX_PARAMETERS_LEN: usize = Payload::CAPACITY - 7;
const MULTICHANNEL: u8 = 0x80;

/// A parameter telegram that has been read, and waits for its configuration.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Parameters {
    diagnosed: DeviceStatus,
    modules: heapless::Vec<Module, SLOTS>,
}

impl Parameters {
    /// Reads the user parameters of Set_Prm.
    pub fn decode(bytes: &[u8]) -> Result<Self, Rejected> {
        const SHORT: Rejected = Rejected("the parameters end in the middle of an entry");
        let (mut rest, (_, mask)) = (byte::<_, ()>, be_u16).parse(bytes).map_err(|_| SHORT)?;
        let mut modules = heapless::Vec::new();
        while let [head, body @ ..] = rest {
            let kind = kind_of(head & 0x0F)?;
            let format =
                Format::ALL.get(usize::from(head >> 4)).ok_or(Rejected("a data format is above 5"))?;
            let module;
            (rest, module) = entry(Module::new(kind, *format), body).map_err(|_| SHORT)?;
            modules.push(module).map_err(|_| Rejected("a rack has 16 slots"))?;
        }
        Ok(Self { diagnosed: DeviceStatus::from_bits_retain(mask), modules })
    }
}

fn kind_of(code: u8) -> Result<Kind, Rejected> {
    Kind::ALL
        .into_iter()
        .find(|&kind| kind as u8 == code)
        .ok_or(Rejected("a channel type is not 1, 2, 3 or 7"))
}

fn entry(mut module: Module, bytes: &[u8]) -> IResult<&[u8], Module, ()> {
    let (rest, (enabled, nibbles)) = match module.kind() {
        Kind::OneChannel => {
            let (rest, (decimals, enabled)) = (byte, be_u16).parse(bytes)?;
            module.decimals[0] = decimals;
            (rest, (ChannelControl::from(DeviceControl::from_bits_retain(enabled)).bits(), &[][..]))
        }
        Kind::EightChannel => (be_u16, take(4_u8)).parse(bytes)?,
        Kind::ThirtyTwoChannel => {
            (take(16_u8), be_u16).map(|(nibbles, enabled)| (enabled, nibbles)).parse(bytes)?
        }
        Kind::Empty | Kind::Ml77b => (bytes, (0, &[][..])),
    };
    for (pair, byte) in module.decimals.chunks_exact_mut(2).zip(nibbles) {
        pair.copy_from_slice(&[byte & 0x0F, byte >> 4]);
    }
    module.enable(enabled);
    Ok((rest, module))
}

impl Module {
    /// Its entry in the parameters.
    pub(super) fn parameters(&self) -> Payload {
        let head = [(self.format as u8) << 4 | self.kind() as u8].into_iter();
        let enabled = self.enabled.to_be_bytes();
        let nibbles = self.decimals.chunks_exact(2).map(|pair| pair[1] << 4 | pair[0]);
        match self.kind() {
            Kind::OneChannel => {
                let enabled = DeviceControl::from(ChannelControl::from_bits_retain(self.enabled));
                head.chain([self.decimals[0]]).chain(enabled.bits().to_be_bytes()).collect()
            }
            Kind::EightChannel => head.chain(enabled).chain(nibbles.take(4)).collect(),
            Kind::ThirtyTwoChannel => head.chain(nibbles).chain(enabled).collect(),
            kind => [kind as u8].into_iter().collect(),
        }
    }

    /// Appends its identifier.
    pub(super) fn append_to(&self, configuration: &mut Payload) -> Result<(), IdentifierError> {
        let mut vendor = self.selection;
        vendor[0] |= self.kind() as u8;
        if self.multichannel > 0 {
            vendor[if self.format == Format::Raw24 { 1 } else { 2 }] = MULTICHANNEL;
        }
        let area = |direction| {
            Area::words(u8::try_from(self.len(direction) / 2).unwrap_or(u8::MAX)).with_consistency(true)
        };
        Identifier::new(
            area(Direction::Input),
            area(Direction::Output),
            &vendor[..self.kind().selection_len()],
        )
        .append_to(configuration)
    }

    /// Takes the selection of an identifier, whose trailing zeros may be missing or in surplus.
    fn configure(&mut self, identifier: Identifier<'_>) -> Result<(), Rejected> {
        let vendor = identifier.vendor;
        if kind_of(vendor.first().map_or(0, |head| head & 0x1F))? != self.kind() {
            return Err(Rejected("a slot has one type in the parameters and another in the configuration"));
        }
        let length = self.kind().selection_len();
        self.selection.iter_mut().zip(vendor).take(length).for_each(|(target, byte)| *target = *byte);
        self.selection[0] &= 0xE0;
        if self.kind() == Kind::Ml77b {
            let [_, wide, narrow, ..] = self.selection;
            self.format = if narrow == 0 { Format::Raw24 } else { Format::Raw16 };
            if [wide, narrow] == [MULTICHANNEL, 0] || [wide, narrow] == [0, MULTICHANNEL] {
                self.selection[1..].fill(0);
                self.multichannel = (identifier.output.len() / self.format.coding().width()) as u8;
            }
        }
        // What is left after taking out every known item is reserved, or mixes the ML77B's modes.
        let mut known = *self;
        known.selection.fill(0);
        for (subchannel, item) in self.selected() {
            let _multichannel_has_no_bits = known.select(subchannel, item);
        }
        if known != *self || vendor.iter().skip(length).any(|&byte| byte != 0) {
            return Err(Rejected("the vendor bytes select data that does not exist"));
        }
        if (identifier.input.len(), identifier.output.len())
            != (self.len(Direction::Input), self.len(Direction::Output))
        {
            return Err(Rejected("a slot's lengths do not match its selected data in its format"));
        }
        Ok(())
    }
}

impl DeviceWords {
    pub(super) fn append_to(self, configuration: &mut Payload) -> Result<(), IdentifierError> {
        let (inputs, outputs) = self.counts();
        Identifier::new(Area::words(inputs), Area::words(outputs), &[]).append_to(configuration)
    }
}

impl Layout {
    /// Reads the identifiers of Chk_Cfg, and checks them against the parameters as the device does.
    pub fn decode(parameters: &Parameters, configuration: &[u8]) -> Result<Self, Rejected> {
        let mut identifiers = Identifiers::new(configuration).map(|identifier| {
            identifier.map_err(|_| Rejected("the configuration ends within an identifier"))
        });
        let first = identifiers.next().transpose()?.filter(|first| first.vendor.is_empty());
        let lengths = first.map(|first| (first.input.len(), first.output.len()));
        let device = DeviceWords::ALL
            .into_iter()
            .find(|words| {
                let (inputs, outputs) = words.counts();
                lengths == Some((2 * usize::from(inputs), 2 * usize::from(outputs)))
            })
            .ok_or(Rejected("the configuration of slot 0, the rack itself, is missing"))?;

        let mut modules = parameters.modules.clone();
        let mut count = 0;
        for identifier in identifiers {
            modules.get_mut(count).ok_or(Rejected("a slot has no parameters"))?.configure(identifier?)?;
            count += 1;
        }
        Ok(Self::new(device, &modules[..count])?.with_diagnosis(parameters.diagnosed))
    }

    pub(super) fn encode_parameters(&self) -> Result<Payload, Rejected> {
        let mut bytes: Payload = [0].into_iter().chain(self.diagnosed.bits().to_be_bytes()).collect();
        match self.modules.iter().try_for_each(|module| bytes.append(&module.parameters())) {
            Ok(()) if bytes.len() <= MAX_PARAMETERS_LEN => Ok(bytes),
            _ => Err(Rejected("the parameters are longer than 237 bytes")),
        }
    }

    pub(super) fn encode_configuration(&self) -> Result<Payload, Rejected> {
        let mut bytes = Payload::new();
        self.device
            .append_to(&mut bytes)
            .and_then(|()| self.modules.iter().try_for_each(|module| module.append_to(&mut bytes)))
            .map_err(|error| match error {
                IdentifierError::SlotTooLarge => Rejected("a slot holds at most 64 words in each direction"),
                _ => Rejected("the configuration is longer than 244 bytes"),
            })?;
        Ok(bytes)
    }
}
