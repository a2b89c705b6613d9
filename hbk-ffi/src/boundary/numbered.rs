//! Rust enums as numbers that never change.

use super::{Result, or_invalid};

pub trait Numbered: Copy + PartialEq + 'static {
    const WHAT: &str;
    const TABLE: &[(u32, Self)];

    fn known(number: u32) -> Option<Self> {
        Self::TABLE.iter().find(|(known, _)| *known == number).map(|&(_, value)| value)
    }

    fn from_c(number: u32) -> Result<Self> {
        or_invalid(Self::known(number), format_args!("{number} is no {}", Self::WHAT))
    }

    /// 0 for what the header has no number for.
    fn to_c(self) -> u32 {
        Self::TABLE.iter().find(|(_, known)| *known == self).map_or(0, |&(number, _)| number)
    }
}

/// Each line is `NAME = number => value;`. The header generator makes a constant of it.
macro_rules! numbered {
    ($type:ty, $what:literal; $($(#[$doc:meta])* $name:ident = $number:literal => $value:expr;)+) => {
        $($(#[$doc])* pub const $name: u32 = $number;)+
        impl $crate::boundary::Numbered for $type {
            const WHAT: &str = $what;
            const TABLE: &[(u32, Self)] = &[$(($name, $value)),+];
        }
    };
}
pub(crate) use numbered;
