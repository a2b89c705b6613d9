//! GSD files, which describe a PROFIBUS slave to a master's configuration tool.
//!
//! ```
//! use hbk_files::gsd::{self, Gsd};
//!
//! let text = gsd::generate(hbk_od::Model::Mp85aDp)?;
//! let setup = Gsd::parse(text.as_bytes())?.setup(&[11, 220], &[("Control bit start/stop", 1)])?;
//! assert_eq!(setup.ident, 0x0699);
//! # Ok::<(), hbk_files::Error>(())
//! ```

mod read;
mod statement;
mod write;

pub use read::Gsd;
pub use write::{catalog, generate};
