//! Electronic data sheets, which tell a configuration tool what a device has.
//!
//! They are made from the dictionary, so they describe the reference model and do not replace the
//! vendor's files.

mod canopen;
mod devicenet;

use hbk_od::{Bus, Model};

use crate::{Error, ErrorKind, Result};

/// The data sheet of a model, in the format of its CAN protocol.
///
/// ```
/// let sheet = hbk_files::eds::generate(hbk_od::Model::Mp60)?;
/// assert!(sheet.contains("[3000sub1]"));
/// # Ok::<(), hbk_files::Error>(())
/// ```
pub fn generate(model: Model) -> Result<String> {
    if model.has_bus(Bus::CanOpen) {
        return Ok(canopen::Sheet(model).to_string());
    }
    if model.has_bus(Bus::DeviceNet) {
        return Ok(devicenet::Sheet(model).to_string());
    }
    Err(Error::new(
        ErrorKind::Unsupported,
        format_args!("the {model} has no CAN interface, and so no EDS file"),
    ))
}
