//! The bodies of the fuzz targets, one module each. None opens a socket, a port or a file.

mod device;
mod input;

pub mod can_text;
pub mod canopen;
pub mod data_files;
pub mod descriptions;
pub mod devicenet;
pub mod ethernet;
pub mod evaluator;
pub mod images;
pub mod models;
pub mod profibus;
pub mod state;
pub mod text;

// The library parses a URL only on its way to connecting, which a fuzzer must never do. So the
// parser is compiled in by itself, with an error type in the place of the library's.
#[path = "../../hbk/src/url.rs"]
mod url;

type Result<T> = std::result::Result<T, Error>;

#[derive(Debug)]
struct Error(String);

impl Error {
    fn invalid(cause: impl std::fmt::Display) -> Self {
        Self(cause.to_string())
    }
}
