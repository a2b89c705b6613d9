//! Codes and lists of variants that several groups share.

use crate::Model;
use crate::macros::codes;

pub(super) const EASYSWITCH: &[Model] = &[Model::Mp85aS, Model::Mp85aDpS];
pub(super) const PROFIBUS: &[Model] = &[Model::Mp85aDp, Model::Mp85aDpS];

codes! {
    /// An option in a 16-bit object.
    pub enum OnOff: u16 {
        Off = 0, "off";
        On = 1, "on";
    }

    /// An option or a condition in an 8-bit object.
    pub enum YesNo: u8 {
        No = 0, "no";
        Yes = 1, "yes";
    }
}

impl From<bool> for OnOff {
    fn from(on: bool) -> Self {
        if on { Self::On } else { Self::Off }
    }
}

impl From<bool> for YesNo {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}
