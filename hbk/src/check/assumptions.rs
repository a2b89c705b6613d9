//! The assumptions that reading can test: those that need no knowledge of a process.

use hbk_od::{Access, Address, DataType, Entry, Model, Role};

use super::answers::Answers;
use super::{Assumption, Report, digiclip, mp85a};
use crate::Result;

/// Whether an assumption holds, if the device's state tells, and the evidence.
pub(super) type Outcome = (Option<bool>, String);

/// Picks the objects that a topic is about.
type Choice = fn(Address) -> bool;

/// The topics that come down to the existence and type of objects, each with a model of its family.
#[rustfmt::skip]
const DESCRIBED: [(Model, &str, Choice); 7] = {
    use Address::Index;
    use Model::{Mp60, Mp85a};
    [
        (Mp85a, "Types of 0x2000 and 0x2F05", |at| matches!(at, Index { index: 0x2000 | 0x2F05, .. })),
        (Mp85a, "Haptic bit fields, window sub-indices 53 and 60",
            |at| matches!(at, Index { index: 0x2943..=0x294B, sub: 53 | 60 })),
        (Mp85a, "Objects with two addresses",
            |at| matches!(at, Index { index: 0x2190 | 0x2191 | 0x21FC | 0x21FD | 0x232D, .. })),
        (Mp85a, "Virtual inputs 0x2322", |at| matches!(at, Index { index: 0x2322, .. })),
        (Mp85a, "Communication objects",
            |at| matches!(at, Index { index: 0x1003 | 0x1005 | 0x1008 | 0x1600 | 0x1601, .. })),
        (Mp60, "Unit, 0x2122:1", |at| matches!(at, Index { index: 0x2122, sub: 1 })),
        (Mp60, "State of limit switch 3", |at| matches!(at, Index { index: 0x2238, .. })),
    ]
};

pub(super) fn undecided(cause: &str) -> Outcome {
    (None, cause.to_owned())
}

pub(super) fn test(answers: &mut Answers<'_>, report: &Report) -> Result<Vec<Assumption>> {
    let mut outcomes = Vec::new();
    if answers.model().entries().any(|entry| twin_of(entry).is_some()) {
        outcomes.push(("Integer and float twins", twins(answers)));
    }
    for (_, topic, chosen) in
        DESCRIBED.iter().filter(|(model, ..)| model.dictionary() == report.model.dictionary())
    {
        outcomes.push((topic, as_described(answers, report, |entry| chosen(entry.address()))));
    }
    if *answers.model().dictionary() == hbk_od::mp85a::DICTIONARY {
        outcomes.extend(mp85a::test(answers)?);
    }
    if *answers.model().dictionary() == hbk_od::digiclip::DICTIONARY {
        outcomes.extend(digiclip::test(answers, report));
    }
    Ok(outcomes.into_iter().map(|(topic, (holds, evidence))| Assumption { topic, holds, evidence }).collect())
}

/// The assumption is that the device has these objects as the dictionary describes them.
pub(super) fn as_described(
    answers: &Answers<'_>,
    report: &Report,
    chosen: impl Fn(Entry) -> bool,
) -> Outcome {
    if let Some(difference) = report.differences.iter().find(|difference| chosen(difference.entry)) {
        return (Some(false), difference.to_string());
    }
    let entries = answers.model().dictionary().entries().filter(|entry| chosen(*entry));
    match entries.filter(|entry| answers.data(entry.address()).is_some()).count() {
        0 => undecided("none of its objects could be read"),
        count => (Some(true), format!("{count} read as described")),
    }
}

/// The float of which a setting is the fixed-point form. Measured values move between two reads.
fn twin_of(entry: Entry) -> Option<Entry> {
    let is_setting = entry.role() == Role::Setting && entry.access() == Access::ReadWrite;
    entry.view_of().filter(|float| {
        is_setting && float.data_type() == DataType::F32 && entry.data_type() == DataType::I32
    })
}

fn twins(answers: &Answers<'_>) -> Outcome {
    let mut telling = 0;
    for entry in answers.model().entries() {
        let (Some(fixed), Some(float)) = (
            answers.number(entry.address()),
            twin_of(entry).and_then(|float| answers.number(float.address())),
        ) else {
            continue;
        };
        let agrees = |decimals| {
            let expected = f64::from(hbk_od::fixed::saturating_from_float(float, decimals));
            (fixed - expected).abs() <= 0.5 + 1e-6 * expected.abs()
                || (fixed != 0.0 && (fixed - expected).abs() <= 1.0)
        };
        if !(0..=9).any(agrees) {
            return (Some(false), format!("{entry} is {fixed}, but its float is {}", float as f32));
        }
        telling += usize::from(fixed != 0.0);
    }
    match telling {
        0 => undecided("all of them are zero"),
        _ => (Some(true), format!("{telling} pairs differ by a power of ten")),
    }
}
