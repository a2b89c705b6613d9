//! What a check found, as data and as the text that an owner sends.

use std::fmt;

use hbk_od::{Bus, Entry, Model};

/// How an object differs from the dictionary.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Finding {
    /// The device refuses to read it.
    Refused,
    /// The device has it, though only another variant should.
    Unexpected,
    /// The device gives no reply, or one that breaks the protocol.
    NoReply,
    /// Its reply has another length.
    Width,
    /// It holds a code that is not listed.
    Code,
    /// It has bits set that are not listed.
    Flags,
    /// It holds a value outside its range.
    Range,
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Refused => "refused",
            Self::Unexpected => "not expected on this variant",
            Self::NoReply => "no usable reply",
            Self::Width => "other width",
            Self::Code => "unknown code",
            Self::Flags => "unknown bits",
            Self::Range => "out of range",
        })
    }
}

/// One object that is not as the dictionary says.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The object.
    pub entry: Entry,
    /// How it differs.
    pub finding: Finding,
    /// What the device answered.
    pub detail: String,
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}: {}", self.entry, self.finding, self.detail)
    }
}

/// Why an object was not compared.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Skip {
    /// It is a command, or cannot be read.
    Command,
    /// Reading it could take data away or disturb a transfer.
    Stream,
    /// This bus cannot reach it.
    Unreachable,
    /// The device has it, but will not read it in its present state.
    NotNow,
    /// Reading it would interrupt the measurement.
    Disturbing,
}

impl fmt::Display for Skip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Command => "commands or write-only",
            Self::Stream => "part of a transfer",
            Self::Unreachable => "out of this bus's reach",
            Self::NotNow => "not readable at present",
            Self::Disturbing => "would interrupt the measurement",
        })
    }
}

/// The test of one row of `docs/assumptions.md`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Assumption {
    /// The row's topic.
    pub topic: &'static str,
    /// Whether the device's answers fit it; `None` if they do not tell.
    pub holds: Option<bool>,
    /// What was seen, or what is lacking.
    pub evidence: String,
}

/// The outcome of [`check`](super::check). It holds no text from the device, no network address
/// and no passcode, and of the settings only those that it reports as evidence.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The model whose dictionary was compared.
    pub model: Model,
    /// The bus; `None` for a model in this process.
    pub bus: Option<Bus>,
    /// How many objects are as the dictionary says.
    pub matching: usize,
    /// The objects that are not.
    pub differences: Vec<Difference>,
    /// The objects that were not compared.
    pub skipped: Vec<(Entry, Skip)>,
    /// The assumptions that reading can test.
    pub assumptions: Vec<Assumption>,
    /// Why the check ended early, if it did.
    pub cut_short: Option<String>,
}

impl Report {
    pub(super) fn new(model: Model, bus: Option<Bus>) -> Self {
        let (differences, skipped, assumptions) = Default::default();
        Self { model, bus, matching: 0, differences, skipped, assumptions, cut_short: None }
    }

    /// Whether the check ran to its end and found nothing against the dictionary or an assumption.
    pub fn agrees(&self) -> bool {
        self.cut_short.is_none()
            && self.differences.is_empty()
            && self.assumptions.iter().all(|assumption| assumption.holds != Some(false))
    }

    /// Windows and channels repeat a declaration, and mostly differ alike.
    fn write_differences(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut groups: Vec<(&Difference, Vec<String>)> = Vec::new();
        for difference in &self.differences {
            let is_alike = |first: &Difference| {
                (first.entry.name_pattern(), first.finding, &first.detail)
                    == (difference.entry.name_pattern(), difference.finding, &difference.detail)
            };
            match groups.iter_mut().find(|(first, _)| is_alike(first)) {
                Some((_, others)) => others.push(difference.entry.address().to_string()),
                None => groups.push((difference, Vec::new())),
            }
        }
        groups.iter().try_for_each(|(first, others)| match others.join(" ") {
            none if none.is_empty() => writeln!(f, "  {first}"),
            others => writeln!(f, "  {first}\n      also {others}"),
        })
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "hbk {}: check of the {}", env!("CARGO_PKG_VERSION"), self.model)?;
        match self.bus {
            Some(bus) => writeln!(f, " over {bus}. Nothing was written.")?,
            None => writeln!(f, " model in this process. Nothing was written.")?,
        }
        writeln!(f, "\nObjects\n{:>6}  as the dictionary says", self.matching)?;
        writeln!(f, "{:>6}  different", self.differences.len())?;
        for skip in [Skip::Command, Skip::Stream, Skip::Unreachable, Skip::NotNow, Skip::Disturbing] {
            match self.skipped.iter().filter(|(_, reason)| *reason == skip).count() {
                0 => {}
                count => writeln!(f, "{count:>6}  not compared: {skip}")?,
            }
        }
        if !self.differences.is_empty() {
            writeln!(f, "\nDifferences")?;
            self.write_differences(f)?;
        }
        if !self.assumptions.is_empty() {
            writeln!(f, "\nAssumptions")?;
        }
        for Assumption { topic, holds, evidence } in &self.assumptions {
            let word = holds.map_or("open", |holds| if holds { "holds" } else { "WRONG" });
            writeln!(f, "  {word:<5}  {topic}: {evidence}")?;
        }
        match &self.cut_short {
            Some(cause) => write!(f, "\nThe check was cut short at {cause}."),
            None if self.agrees() => write!(f, "\nNothing contradicts the dictionary or an assumption."),
            None => write!(f, "\nThe device differs from what this library expects."),
        }
    }
}
