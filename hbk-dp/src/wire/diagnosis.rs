//! The answer to Slave_Diag: six standard bytes, then blocks.
//!
//! | Header | Block |
//! |---|---|
//! | `00 LLLLLL` | the device's own bytes; L counts the header too |
//! | `01 LLLLLL` | one bit for each module |
//! | `10 MMMMMM` | a fault of module M; then direction and channel, then data type and error |
//! | `11 RRRRRR` | nothing more: R is the slave's revision |

bitflags::bitflags! {
    /// The first three bytes of a diagnosis, the first in the lowest bits.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
    pub struct StationFlags: u32 {
        /// Not yet in data exchange.
        const NOT_READY = 0x02;
        /// The configuration was rejected.
        const CONFIGURATION_FAULT = 0x04;
        /// A block reports a fault.
        const DEVICE_FAULT = 0x08;
        /// The master asked for a function that the slave lacks.
        const NOT_SUPPORTED = 0x10;
        /// The parameters were rejected.
        const PARAMETER_FAULT = 0x40;
        /// The slave waits for parameters.
        const PARAMETERS_WANTED = 0x01 << 8;
        /// The slave has no valid data, and the master is to keep asking for the diagnosis.
        const STATIC_DIAGNOSIS = 0x02 << 8;
        /// Set by every slave.
        const ALWAYS = 0x04 << 8;
        /// The watchdog runs.
        const WATCHDOG = 0x08 << 8;
        /// The inputs are frozen.
        const FREEZE = 0x10 << 8;
        /// The outputs wait for Sync.
        const SYNC = 0x20 << 8;
        /// There are more blocks than fit.
        const OVERFLOW = 0x80 << 16;
    }
}

/// The six standard bytes of a diagnosis.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct StationStatus {
    /// The slave's state and faults.
    pub flags: StationFlags,
    /// The master that the slave belongs to.
    pub master: Option<u8>,
    /// The slave's ident number.
    pub ident: u16,
}

const NO_MASTER: u8 = 0xFF;

impl StationStatus {
    /// Its bytes.
    pub fn encode(self) -> [u8; 6] {
        let ([first, second, third, _], [high, low]) =
            (self.flags.bits().to_le_bytes(), self.ident.to_be_bytes());
        [first, second, third, self.master.unwrap_or(NO_MASTER), high, low]
    }
}

/// One block of a diagnosis.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum DiagnosisBlock<'a> {
    /// The device's own bytes.
    Device(&'a [u8]),
    /// One bit for each module that has a fault, from the lowest bit of the first byte.
    Modules(&'a [u8]),
    /// A fault of one channel.
    Channel {
        /// The module, from 0.
        module: u8,
        /// The channel.
        channel: u8,
        /// The error, such as 6 for a line break.
        error: u8,
    },
    /// The slave's revision number.
    Revision(u8),
    /// The rest of the diagnosis, which starts with a header that cannot be right.
    Malformed(&'a [u8]),
}

/// A slave's diagnosis.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Diagnosis<'a> {
    status: StationStatus,
    blocks: &'a [u8],
    bytes: &'a [u8],
}

impl<'a> Diagnosis<'a> {
    /// `None` if the six standard bytes are not all there.
    pub fn parse(data: &'a [u8]) -> Option<Self> {
        let (&[first, second, third, master, high, low], blocks) = data.split_first_chunk()?;
        let status = StationStatus {
            flags: StationFlags::from_bits_retain(u32::from_le_bytes([first, second, third, 0])),
            master: (master != NO_MASTER).then_some(master),
            ident: u16::from_be_bytes([high, low]),
        };
        Some(Self { status, blocks, bytes: data })
    }

    /// All its bytes.
    pub const fn bytes(self) -> &'a [u8] {
        self.bytes
    }

    /// The standard bytes.
    pub const fn status(self) -> StationStatus {
        self.status
    }

    /// The blocks that follow them.
    pub fn blocks(self) -> impl Iterator<Item = DiagnosisBlock<'a>> {
        let mut rest = self.blocks;
        core::iter::from_fn(move || {
            let (kind, low_bits) = rest.first().map(|header| (header >> 6, header & 0x3F))?;
            let length = match kind {
                2 => 3,
                3 => 1,
                _ => low_bits.into(),
            };
            let (block, after) = match (kind, rest.split_at_checked(length)) {
                (0, Some(([_, data @ ..], after))) => (DiagnosisBlock::Device(data), after),
                (1, Some(([_, bits @ ..], after))) => (DiagnosisBlock::Modules(bits), after),
                (2, Some(([_, channel, error], after))) => (
                    DiagnosisBlock::Channel {
                        module: low_bits,
                        channel: channel & 0x3F,
                        error: error & 0x1F,
                    },
                    after,
                ),
                (3, Some((_, after))) => (DiagnosisBlock::Revision(low_bits), after),
                _ => (DiagnosisBlock::Malformed(rest), &[][..]),
            };
            rest = after;
            Some(block)
        })
    }

    /// The bytes of the first device block, which a device's own module can decode.
    pub fn device_block(self) -> Option<&'a [u8]> {
        self.blocks().find_map(|block| match block {
            DiagnosisBlock::Device(data) => Some(data),
            _ => None,
        })
    }
}
