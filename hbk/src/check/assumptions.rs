//! The assumptions that reading can test: the tools, and those that hold for every family.

use hbk_od::{Access, DataType, Entry, Role};

use super::answers::Answers;
use super::{Assumption, Report, digiclip, mp85a};
use crate::Result;

/// Whether an assumption holds, if the device's state tells, and the evidence.
pub(super) type Outcome = (Option<bool>, String);

pub(super) fn undecided(cause: &str) -> Outcome {
    (None, cause.to_owned())
}

pub(super) fn test(answers: &mut Answers<'_>, report: &Report) -> Result<Vec<Assumption>> {
    let mut outcomes = Vec::new();
    if answers.model().entries().any(|entry| twin_of(entry).is_some()) {
        outcomes.push(("Integer and float twins", twins(answers)));
    }
    if *answers.model().dictionary() == hbk_od::mp85a::DICTIONARY {
        outcomes.extend(mp85a::test(answers, report)?);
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
