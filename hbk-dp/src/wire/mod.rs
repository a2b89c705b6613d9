//! The bytes on the line. Nothing here keeps protocol state, and no input makes it panic.

mod control;
mod diagnosis;
mod identifier;
mod receiver;
mod service;
mod telegram;

pub use control::{Control, FrameCount, Function, Status};
pub use diagnosis::{Diagnosis, DiagnosisBlock, StationFlags, StationStatus};
pub use identifier::{Area, Identifier, IdentifierError, Identifiers, image_lengths};
pub use receiver::Receiver;
pub use service::{GlobalCommand, ParameterFlags, Parameters, sap};
pub use telegram::{BROADCAST, Encoded, Frame, MAX_ADDRESS, Telegram, TelegramError};

/// How long `bits` bit times last. A character is eleven of them.
pub(crate) fn bit_times(bits: u32, baud: u32) -> core::time::Duration {
    core::time::Duration::from_micros((u64::from(bits) * 1_000_000).div_ceil(baud.max(1).into()))
}
