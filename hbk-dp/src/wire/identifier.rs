//! Configuration identifiers: how Chk_Cfg and a GSD file describe each slot.
//!
//! | Format | First byte | Then |
//! |---|---|---|
//! | General | `C W O I LLLL`: consistent, words, output, input, count - 1 | |
//! | Special | `O I 0 0 VVVV`: output, input, number of vendor bytes | output length, input length (each `C W LLLLLL`), vendor bytes |

use nom::bytes::complete::take;
use nom::combinator::{cond, map};
use nom::number::complete::u8 as byte;
use nom::{IResult, Parser};

use crate::Payload;

const CONSISTENT: u8 = 0x80;
const WORDS: u8 = 0x40;
const GENERAL_INPUT: u8 = 0x10;
const GENERAL_OUTPUT: u8 = 0x20;
const SPECIAL_INPUT: u8 = 0x40;
const SPECIAL_OUTPUT: u8 = 0x80;
/// This count of vendor bytes says that none follow.
const NO_VENDOR_BYTES: u8 = 15;

/// The identifiers cannot be coded or understood.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum IdentifierError {
    #[error("the configuration ends in the middle of an identifier")]
    Truncated,
    #[error("a slot holds at most 64 words in each direction and 14 vendor bytes")]
    SlotTooLarge,
    #[error("the configuration or one of its images is longer than 244 bytes")]
    TooLong,
}

/// One slot's share of the inputs or of the outputs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Area {
    count: u8,
    words: bool,
    consistent: bool,
}

impl Area {
    /// No data in this direction.
    pub const NONE: Self = Self::bytes(0);

    /// This many bytes.
    pub const fn bytes(count: u8) -> Self {
        Self { count, words: false, consistent: false }
    }

    /// This many 16-bit words.
    pub const fn words(count: u8) -> Self {
        Self { count, words: true, consistent: false }
    }

    /// Says whether the master must move it in one piece.
    pub const fn with_consistency(mut self, consistent: bool) -> Self {
        self.consistent = consistent;
        self
    }

    /// Its length in bytes.
    pub const fn len(self) -> usize {
        (self.count as usize) << self.words as u8
    }

    /// Whether there is no data in this direction.
    pub const fn is_empty(self) -> bool {
        self.count == 0
    }

    /// Whether the master must move it in one piece.
    pub const fn is_consistent(self) -> bool {
        self.consistent
    }

    const fn from_code(code: u8, count_mask: u8) -> Self {
        Self { count: (code & count_mask) + 1, words: code & WORDS != 0, consistent: code & CONSISTENT != 0 }
    }

    fn code(self) -> Option<u8> {
        Some(flag(self.consistent, CONSISTENT) | flag(self.words, WORDS) | self.count.checked_sub(1)?)
    }
}

const fn flag(set: bool, mask: u8) -> u8 {
    if set { mask } else { 0 }
}

/// One slot of a configuration. Inputs go from the slave to the master.
///
/// ```
/// use hbk_dp::Payload;
/// use hbk_dp::wire::{Area, Identifier, image_lengths};
///
/// let mut configuration = Payload::new();
/// Identifier::new(Area::words(3), Area::words(1), &[0x21, 0x01]).append_to(&mut configuration)?;
/// assert_eq!(*configuration, [0xC2, 0x40, 0x42, 0x21, 0x01]);
/// assert_eq!(image_lengths(&configuration)?, (6, 2));
/// # Ok::<(), hbk_dp::wire::IdentifierError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identifier<'a> {
    /// The slot's inputs.
    pub input: Area,
    /// The slot's outputs.
    pub output: Area,
    /// The vendor's bytes, which only the special format has.
    pub vendor: &'a [u8],
}

impl<'a> Identifier<'a> {
    /// A slot. With no data and no vendor bytes it is the empty slot, `00`.
    pub const fn new(input: Area, output: Area, vendor: &'a [u8]) -> Self {
        Self { input, output, vendor }
    }

    /// Appends it in the special format. After an error `configuration` is as it was.
    pub fn append_to(&self, configuration: &mut Payload) -> Result<(), IdentifierError> {
        if self.input.count > 64 || self.output.count > 64 || self.vendor.len() >= NO_VENDOR_BYTES.into() {
            return Err(IdentifierError::SlotTooLarge);
        }
        let header = flag(!self.output.is_empty(), SPECIAL_OUTPUT)
            | flag(!self.input.is_empty(), SPECIAL_INPUT)
            | self.vendor.len() as u8;
        let head = [Some(header), self.output.code(), self.input.code()];
        let bytes: Payload = head.into_iter().flatten().chain(self.vendor.iter().copied()).collect();
        configuration.append(&bytes).map_err(|_| IdentifierError::TooLong)
    }

    fn parse(bytes: &'a [u8]) -> IResult<&'a [u8], Self, ()> {
        let (rest, header) = byte(bytes)?;
        if header & (GENERAL_INPUT | GENERAL_OUTPUT) != 0 {
            let area = |mask| if header & mask == 0 { Area::NONE } else { Area::from_code(header, 0x0F) };
            return Ok((rest, Self::new(area(GENERAL_INPUT), area(GENERAL_OUTPUT), &[])));
        }
        let area = |mask: u8| {
            map(cond(header & mask != 0, byte), |code| {
                code.map_or(Area::NONE, |code| Area::from_code(code, 0x3F))
            })
        };
        let vendor_bytes = (header & 0x0F) % NO_VENDOR_BYTES;
        map((area(SPECIAL_OUTPUT), area(SPECIAL_INPUT), take(vendor_bytes)), |(output, input, vendor)| {
            Self::new(input, output, vendor)
        })
        .parse(rest)
    }
}

/// The slots of a configuration, in order. It ends after the first error.
#[derive(Debug, Clone)]
pub struct Identifiers<'a>(&'a [u8]);

impl<'a> Identifiers<'a> {
    /// Reads the data of Chk_Cfg or Get_Cfg, in either format.
    pub const fn new(configuration: &'a [u8]) -> Self {
        Self(configuration)
    }
}

impl<'a> Iterator for Identifiers<'a> {
    type Item = Result<Identifier<'a>, IdentifierError>;

    fn next(&mut self) -> Option<Self::Item> {
        let bytes = Some(core::mem::take(&mut self.0)).filter(|bytes| !bytes.is_empty())?;
        Some(Identifier::parse(bytes).map_err(|_| IdentifierError::Truncated).map(|(rest, identifier)| {
            self.0 = rest;
            identifier
        }))
    }
}

/// The lengths in bytes of a configuration's inputs and outputs, in this order.
pub fn image_lengths(configuration: &[u8]) -> Result<(usize, usize), IdentifierError> {
    Identifiers::new(configuration).try_fold((0, 0), |(inputs, outputs), identifier| {
        let identifier = identifier?;
        let (inputs, outputs) = (inputs + identifier.input.len(), outputs + identifier.output.len());
        if inputs.max(outputs).max(configuration.len()) > Payload::CAPACITY {
            return Err(IdentifierError::TooLong);
        }
        Ok((inputs, outputs))
    })
}
