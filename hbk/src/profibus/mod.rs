//! PROFIBUS and PROFINET: the cyclic data of the MP85ADP, MP60DP and ML77B, and records through your own master.
//!
//! | You have | Use |
//! |---|---|
//! | The bytes in a PLC's or a gateway's buffers | [`ProcessImage`] |
//! | A master's functions to read and write a record | [`Connector::connect_records`](crate::Connector::connect_records) |
//! | An RS-485 adapter, or the simulator | `dp://`, and [`Device::cyclic`](crate::Device::cyclic) |

mod cyclic;
mod image;
mod records;
mod value;

pub(crate) use cyclic::CyclicLink;
#[cfg(feature = "serial")]
pub(crate) use cyclic::first_outputs;
pub use cyclic::{Cyclic, CyclicSample, CyclicWatch, Diagnosis};
pub use hbk_dp::dpv1::{RecordAccess, RecordAddress, RecordError, RecordFunctions};
pub use hbk_dp::image::{Direction, Field};
pub use hbk_dp::mp85adp::Slots;
pub use image::{Layout, ProcessImage, list_modules, parse_hex};
pub use value::FieldValue;
