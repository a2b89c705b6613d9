//! The MP85ADP and MP85ADP-S, and the -PN variants behind their gateway (manual, chapters 14 and 15).
//!
//! A [`Layout`] is a list of module numbers. It reads and writes the buffers of any master, with the
//! dictionary's objects as keys:
//!
//! ```
//! use hbk_dp::mp85adp::Layout;
//! use hbk_od::mp85a::{self, Channel, ControlWord, ProcessStatus};
//!
//! let layout = Layout::new(&[2, 11, 220])?.with_decimals([3, 2]);
//!
//! let inputs = layout.inputs([0x00, 0x00, 0x04, 0xE2, 0x80, 0x00, 0x00, 0x22])?;
//! assert_eq!(inputs.get(mp85a::gross(Channel::Y))?, 12.5);
//! assert!(inputs.get(mp85a::process_status())?.contains(ProcessStatus::READY));
//!
//! let mut outputs = [0; 4];
//! layout.outputs(&mut outputs)?.set(mp85a::control_word(), ControlWord::START)?;
//! assert_eq!(outputs, [0x00, 0x20, 0x00, 0x00]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! All other objects are records: see [`RecordClient`]. Without DPV1, [`ContainerClient`] reaches the
//! workpiece name.

mod catalog;
mod container;
mod image;
mod layout;
mod module;
mod records;
mod slots;

pub use catalog::{CATALOG, IDENT, decode_parameters, diagnosis};
pub use container::{Container, ContainerClient, ContainerError, ContainerServer};
pub use image::{Image, ImageError, StatusWord};
pub use layout::{Layout, LayoutError};
pub use module::Module;
pub use records::RecordClient;
pub use slots::Slots;
