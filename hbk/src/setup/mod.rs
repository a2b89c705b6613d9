//! Keeping setups: [`backup`] a device, [`restore`] one, and [`compare`] them.
//!
//! ```
//! use hbk::setup::{self, Options};
//!
//! let (old, new) = (hbk::connect("sim://mp85a")?, hbk::connect("sim://mp85a")?);
//! old.write("filter", "10 Hz")?;
//!
//! let saved = setup::backup(&old)?.setup;
//! let restored = setup::restore(&new, &saved, &Options::default(), |_| {})?;
//! assert_eq!(restored.changes[0].to_string(), r#"filter: "100 Hz" -> "10 Hz""#);
//! assert!(setup::compare((&saved).into(), (&new).into(), &Options::default())?.is_empty());
//! # Ok::<(), hbk::Error>(())
//! ```

mod check;
mod order;
mod read;
mod restore;
mod windows;

pub use hbk_files::setup::{Difference, Setup};
pub use read::{Backup, Side, backup, compare};
pub use restore::{Restored, restore};

/// How far [`restore`] and [`compare`] go. The default is the careful one.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Only tell what a restore would change.
    pub dry_run: bool,
    /// Include bus addresses, bit rates and the like. Writing them can cut the link.
    pub bus_settings: bool,
    /// Restore the rest even if the device, or its bus, lacks a setting that the setup changes.
    pub skip_missing: bool,
}
