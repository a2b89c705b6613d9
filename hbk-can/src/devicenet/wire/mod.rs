//! The bytes of DeviceNet: identifiers, explicit messages, fragments and paths.

mod error_response;
mod fragment;
mod identifier;
mod message;

pub use error_response::ErrorResponse;
pub use fragment::{Fragment, Progress, Reassembler};
pub use identifier::{Identifier, Kind, MacId};
pub use message::{BodyFormat, Choice, Header, Node, RequestBody, parse_path, parse_short_string, service};
