//! The run-time view of codes and flag words, for tools that print or parse them.

use core::fmt;

/// How an object's number is to be understood.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Meaning {
    /// A quantity, a count or text.
    Plain,
    /// One of a list of codes.
    Codes(Symbols),
    /// A word of flags; each symbol's value is a mask.
    Flags(Symbols),
}

/// The named values of one enum or flag word.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Symbols {
    type_name: &'static str,
    description: &'static str,
    symbols: &'static [Symbol],
}

/// One code, flag or bit field.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Symbol {
    identifier: &'static str,
    label: &'static str,
    description: &'static str,
    value: i64,
}

impl Symbol {
    #[doc(hidden)]
    pub const fn new(
        identifier: &'static str,
        label: &'static str,
        description: &'static str,
        value: i64,
    ) -> Self {
        Self { identifier, label, description: description.trim_ascii(), value }
    }

    /// The name in Rust: `FullBridge` for a code, `RESULT_VALID` for a flag.
    pub const fn identifier(&self) -> &'static str {
        self.identifier
    }

    /// The word that people read and type, such as `full_bridge` or `100 Hz`.
    pub const fn label(&self) -> &'static str {
        self.label
    }

    /// What it means; may be empty where the label says it all.
    pub const fn description(&self) -> &'static str {
        self.description
    }

    /// The code, or the mask of a flag.
    pub const fn value(&self) -> i64 {
        self.value
    }
}

impl Symbols {
    #[doc(hidden)]
    pub const fn new(type_name: &'static str, description: &'static str, symbols: &'static [Symbol]) -> Self {
        Self { type_name, description: description.trim_ascii(), symbols }
    }

    /// The name of the Rust type.
    pub const fn type_name(self) -> &'static str {
        self.type_name
    }

    /// What the type stands for.
    pub const fn description(self) -> &'static str {
        self.description
    }

    /// All symbols, in the order of their declaration.
    pub fn iter(self) -> core::slice::Iter<'static, Symbol> {
        self.symbols.iter()
    }

    /// The symbol with this value.
    pub fn by_value(self, value: i64) -> Option<&'static Symbol> {
        self.iter().find(|symbol| symbol.value == value)
    }

    /// The symbol with this label. Spaces and `_` do not count. Letter case counts only where
    /// it could be a unit's prefix, as in `mN` and `MN`.
    pub fn by_label(self, label: &str) -> Option<&'static Symbol> {
        fn letters(text: &str) -> impl Iterator<Item = char> {
            text.chars().filter(|letter| !matches!(letter, ' ' | '_'))
        }
        fn folded(text: &str) -> impl Iterator<Item = char> {
            letters(text).map(|letter| letter.to_ascii_lowercase())
        }
        if let Some(exact) = self.iter().find(|symbol| letters(symbol.label).eq(letters(label))) {
            return Some(exact);
        }
        let mut alike = self.iter().filter(|symbol| {
            let milli_or_mega = symbol.label.len() <= 4
                && symbol.label.contains(|letter: char| letter.is_ascii_uppercase())
                && letters(symbol.label).next() != letters(label).next()
                && folded(label).next() == Some('m');
            !milli_or_mega && folded(symbol.label).eq(folded(label))
        });
        alike.next().filter(|_| alike.next().is_none())
    }

    /// The parts of a flag word that are not zero, then each set bit that has no name.
    pub fn flags_in(self, word: i64) -> impl Iterator<Item = SetFlag> {
        let known = self.iter().fold(0, |mask, symbol| mask | symbol.value);
        let named = self.iter().filter(move |symbol| word & symbol.value != 0).map(move |symbol| {
            let shift = symbol.value.trailing_zeros();
            match symbol.value.count_ones() {
                1 => SetFlag::Flag(symbol.label),
                _ => SetFlag::Field(symbol.label, (word & symbol.value) >> shift),
            }
        });
        named.chain((0..32).filter(move |bit| (word & !known) >> bit & 1 == 1).map(SetFlag::Unknown))
    }

    /// The bits that one part of a flag word stands for, written as [`SetFlag`] prints it.
    pub fn parse_flag(self, part: &str) -> Option<i64> {
        if let Some((label, number)) = part.split_once('=') {
            let mask = self.by_label(label)?.value;
            let bits = i64::from(number.trim().parse::<u16>().ok()?).checked_shl(mask.trailing_zeros())?;
            return (bits & !mask == 0).then_some(bits);
        }
        match self.by_label(part) {
            Some(symbol) => (symbol.value.count_ones() == 1).then_some(symbol.value),
            None => part.strip_prefix("bit")?.parse::<u8>().ok().filter(|&bit| bit < 32).map(|bit| 1 << bit),
        }
    }
}

/// One part of a flag word that is not zero.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SetFlag {
    /// A single bit, printed as its label.
    Flag(&'static str),
    /// A field of several bits and its number, printed as `card_state=5`.
    Field(&'static str, i64),
    /// A bit that has no name, printed as `bit7`.
    Unknown(u8),
}

impl fmt::Display for SetFlag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Flag(label) => f.write_str(label),
            Self::Field(label, number) => write!(f, "{label}={number}"),
            Self::Unknown(bit) => write!(f, "bit{bit}"),
        }
    }
}
