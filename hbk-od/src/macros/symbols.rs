//! `codes!` and `flags!`: one declaration gives the Rust type and its run-time view.

/// Declares enums of codes. Each line is `Variant = code, "label";`. A label is never a number.
macro_rules! codes {
    ($(
        $(#[doc = $doc:literal])+
        pub enum $name:ident: $raw:ty {
            $($(#[doc = $variant_doc:literal])* $variant:ident = $code:literal, $label:literal;)+
        }
    )+) => {$(
        $(#[doc = $doc])+
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $(
                $(#[doc = $variant_doc])*
                #[doc = concat!("\n\nCode ", stringify!($code), ", `", $label, "`.")]
                $variant,
            )+
            /// A code that the manual does not list.
            Unknown($raw),
        }

        impl $name {
            /// Every listed code.
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];

            /// The meaning of a code from the wire.
            pub const fn from_code(code: $raw) -> Self {
                match code {
                    $($code => Self::$variant,)+
                    _ => Self::Unknown(code),
                }
            }

            /// The code on the wire.
            pub const fn code(self) -> $raw {
                match self {
                    $(Self::$variant => $code,)+
                    Self::Unknown(code) => code,
                }
            }

            /// The word that people read and type; `None` for an unknown code.
            pub const fn label(self) -> Option<&'static str> {
                match self {
                    $(Self::$variant => Some($label),)+
                    Self::Unknown(_) => None,
                }
            }

            /// The code with this label.
            pub fn from_label(label: &str) -> Option<Self> {
                Self::SYMBOLS.by_label(label)?.value().try_into().ok().map(Self::from_code)
            }

            /// The run-time view of this type.
            pub const SYMBOLS: $crate::Symbols = $crate::Symbols::new(
                stringify!($name),
                concat!($($doc),+),
                &[$($crate::Symbol::new(stringify!($variant), $label, concat!("" $(, $variant_doc)*), $code)),+],
            );
        }

        impl core::fmt::Display for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                match self.label() {
                    Some(label) => f.pad(label),
                    None => write!(f, "code {}", self.code()),
                }
            }
        }

        $crate::macros::scalar_with_meaning!($name, $raw, Codes, from_code, code);
    )+};
}

/// Declares flag words. Each line is `NAME = mask;`; a mask of several bits is a field.
macro_rules! flags {
    ($(
        $(#[doc = $doc:literal])+
        pub struct $name:ident: $raw:ty {
            $($(#[doc = $flag_doc:literal])+ $flag:ident = $mask:expr;)+
        }
    )+) => {$(
        bitflags::bitflags! {
            $(#[doc = $doc])+
            #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
            pub struct $name: $raw {
                $($(#[doc = $flag_doc])+ const $flag = $mask;)+
                // Bits that the manual does not name survive every operation.
                const _ = !0;
            }
        }

        impl $name {
            /// The run-time view of this type.
            pub const SYMBOLS: $crate::Symbols = $crate::Symbols::new(
                stringify!($name),
                concat!($($doc),+),
                &[$($crate::Symbol::new(
                    stringify!($flag),
                    pastey::paste!(stringify!([<$flag:lower>])),
                    concat!($($flag_doc),+),
                    Self::$flag.bits() as i64,
                )),+],
            );
        }

        $crate::macros::scalar_with_meaning!($name, $raw, Flags, from_bits_retain, bits);
    )+};
}

/// Lets a code or flag type be an object's value. With `serde` it is its number on the wire.
macro_rules! scalar_with_meaning {
    ($name:ident, $raw:ty, $meaning:ident, $from_raw:ident, $to_raw:ident) => {
        impl $crate::ObjectType for $name {
            const DATA_TYPE: $crate::DataType = <$raw as $crate::ObjectType>::DATA_TYPE;
            const MEANING: $crate::Meaning = $crate::Meaning::$meaning(Self::SYMBOLS);
        }

        impl $crate::Scalar for $name {
            #[inline]
            fn from_value(value: $crate::Value<'_>) -> Option<Self> {
                <$raw as $crate::Scalar>::from_value(value).map(Self::$from_raw)
            }

            #[inline]
            fn into_value(self) -> $crate::Value<'static> {
                $crate::Scalar::into_value(self.$to_raw())
            }
        }

        #[cfg(feature = "serde")]
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serde::Serialize::serialize(&self.$to_raw(), serializer)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                <$raw as serde::Deserialize>::deserialize(deserializer).map(Self::$from_raw)
            }
        }
    };
}

pub(crate) use {codes, flags, scalar_with_meaning};
