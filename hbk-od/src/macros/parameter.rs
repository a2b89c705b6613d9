//! `parameter!`: the channels, limit switches and windows over which a declaration repeats.

/// Declares a parameter type and how far it moves an address from one instance to the next.
///
/// `pub enum Channel: Step::Sub[1] { X = "x", Y = "y" }` names each instance;
/// `pub struct Point: Step::Sub[1], 1..=64;` numbers them.
macro_rules! parameter {
    (
        $(#[doc = $doc:literal])+
        pub enum $name:ident: $step:path[$size:literal] {
            $($(#[doc = $variant_doc:literal])* $variant:ident = $label:literal),+ $(,)?
        }
    ) => {
        $(#[doc = $doc])+
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        pub enum $name {
            $($(#[doc = $variant_doc])* #[doc = concat!("\n\n`", $label, "` in object names.")] $variant),+
        }

        impl $name {
            /// All of them, in order.
            pub const ALL: [Self; [$($label),+].len()] = [$(Self::$variant),+];

            pub(crate) const AXIS: $crate::declaration::Axis =
                $crate::declaration::Axis::named($step($size), &[$($label),+]);

            /// The place in [`Self::ALL`], from 0.
            pub const fn position(self) -> usize {
                self as usize
            }

            /// The one at this place in [`Self::ALL`].
            pub const fn from_position(position: usize) -> Option<Self> {
                if position < Self::ALL.len() { Some(Self::ALL[position]) } else { None }
            }

            /// How it is written in object names.
            pub const fn label(self) -> &'static str {
                match self {
                    $(Self::$variant => $label),+
                }
            }
        }
    };
    (
        $(#[doc = $doc:literal])+
        pub struct $name:ident: $step:path[$size:literal], $first:literal..=$last:literal;
    ) => {
        $(#[doc = $doc])+
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(u8);

        impl $name {
            /// All of them, in order.
            pub const ALL: [Self; $last - $first + 1] = {
                let mut all = [Self($first); $last - $first + 1];
                let mut position = 0;
                while position < all.len() {
                    all[position].0 += position as u8;
                    position += 1;
                }
                all
            };

            pub(crate) const AXIS: $crate::declaration::Axis =
                $crate::declaration::Axis::numbered($step($size), $first, $last);

            #[doc = concat!("The one with this number, from ", $first, " to ", $last, ".")]
            pub const fn new(number: u8) -> Option<Self> {
                if matches!(number, $first..=$last) { Some(Self(number)) } else { None }
            }

            /// The number that the manual and object names use.
            pub const fn number(self) -> u8 {
                self.0
            }

            /// The place in [`Self::ALL`], from 0.
            pub const fn position(self) -> usize {
                (self.0 - $first) as usize
            }

            /// The one at this place in [`Self::ALL`].
            pub const fn from_position(position: usize) -> Option<Self> {
                if position < Self::ALL.len() { Some(Self::ALL[position]) } else { None }
            }
        }
    };
}

pub(crate) use parameter;
