//! Compares a device with the dictionary and with our assumptions, by reading alone.
//!
//! ```
//! let report = hbk::check::check(&hbk::connect("sim://mp85a")?, |_done, _total| {})?;
//! assert!(report.agrees(), "{report}");
//! # Ok::<(), hbk::Error>(())
//! ```

mod answers;
mod assumptions;
mod digiclip;
mod mp85a;
mod report;

use hbk_od::{DataType, Entry, Meaning, Refusal, Role, Value};

pub use report::{Assumption, Difference, Finding, Report, Skip};

use crate::{Device, Error, ErrorKind, Result};
use answers::{Answer, Answers};

/// A longer domain is a stream, whose position a read may move for another client.
const LONGEST_DOMAIN: usize = 255;

/// Reads every object of the device's family once, those of its other variants too, and calls
/// `progress` with the number done and the total.
///
/// It never writes. It reads no command, no stream, and nothing at the index of an object whose
/// reading takes data out of the device. If the link fails, the report says how far it got.
pub fn check(device: &Device, mut progress: impl FnMut(usize, usize)) -> Result<Report> {
    let model = device.model();
    let entries = model.dictionary().entries();
    let total = entries.clone().count();
    if total == 0 {
        return Err(Error::unsupported(format_args!("the {model} has no objects to compare")));
    }
    let consuming: Vec<_> = entries.clone().filter(|entry| entry.is_consuming()).collect();
    let mut report = Report::new(model, device.bus());
    let mut answers = Answers::new(device);
    let run = entries.enumerate().try_for_each(|(done, entry)| {
        progress(done, total);
        match reason_to_skip(entry, &consuming) {
            Some(skip) if entry.exists_on(model) => report.skipped.push((entry, skip)),
            Some(_) => {}
            None => compare(entry, answers.ask(entry)?, &mut report),
        }
        Ok(())
    });
    match run.and_then(|()| assumptions::test(&mut answers, &report)) {
        Ok(assumptions) => report.assumptions = assumptions,
        Err(error) if error.kind() == ErrorKind::Interrupted => return Err(error),
        Err(error) => report.cut_short = Some(error.to_string()),
    }
    progress(total, total);
    Ok(report)
}

fn reason_to_skip(entry: Entry, consuming: &[Entry]) -> Option<Skip> {
    let index = |entry: &Entry| entry.address().as_index().map(|(index, _)| index);
    if !entry.access().is_readable() || entry.role() == Role::Command {
        Some(Skip::Command)
    } else if entry.is_consuming()
        || index(&entry).is_some() && consuming.iter().any(|other| index(other) == index(&entry))
        || entry.max_len() > LONGEST_DOMAIN
    {
        Some(Skip::Stream)
    } else if digiclip::disturbs(entry) {
        Some(Skip::Disturbing)
    } else {
        None
    }
}

fn compare(entry: Entry, answer: &Answer, report: &mut Report) {
    let (finding, detail) = match answer {
        Answer::Data(data) if !entry.exists_on(report.model) => {
            (Finding::Unexpected, format!("{} bytes", data.len()))
        }
        _ if !entry.exists_on(report.model) => return,
        Answer::Data(data) => match fault_in(entry, data) {
            Some(fault) => fault,
            None => return report.matching += 1,
        },
        Answer::Unreachable => return report.skipped.push((entry, Skip::Unreachable)),
        Answer::Refused(Refusal::DeviceState | Refusal::NoData | Refusal::Locked, _) => {
            return report.skipped.push((entry, Skip::NotNow));
        }
        Answer::Refused(refusal, None) => (Finding::Refused, refusal.to_string()),
        Answer::Refused(refusal, Some(code)) => (Finding::Refused, format!("{refusal}, {code}")),
        Answer::Unusable(cause) => (Finding::NoReply, cause.clone()),
    };
    report.differences.push(Difference { entry, finding, detail });
}

fn fault_in(entry: Entry, data: &[u8]) -> Option<(Finding, String)> {
    let data_type = entry.data_type();
    let value = match (entry.decode(data), data_type.width()) {
        (Some(value), _) => value,
        (None, Some(width)) if width == data.len() => {
            return Some((Finding::Range, format!("{data:?} in a {data_type}")));
        }
        (None, _) => return Some((Finding::Width, format!("{} bytes for {data_type}", data.len()))),
    };
    if matches!(data_type, DataType::String | DataType::Domain) {
        let detail = format!("{} bytes, for at most {}", value.len(), entry.max_len());
        return (value.len() > entry.max_len()).then_some((Finding::Width, detail));
    }
    // A result that does not exist yet reads as zero, whatever its range.
    if entry.role() == Role::State && value.as_integer() == Some(0) {
        return None;
    }
    match (entry.meaning(), value.as_integer()) {
        (Meaning::Codes(codes), Some(code)) if codes.by_value(code).is_none() => {
            Some((Finding::Code, code.to_string()))
        }
        (Meaning::Flags(flags), Some(word)) => {
            // A mask may leave the factory with bits set that have no function.
            let factory = entry.factory().and_then(Value::as_integer).unwrap_or(0);
            let unknown = flags.iter().fold(word & !factory, |rest, flag| rest & !flag.value());
            (unknown != 0).then(|| (Finding::Flags, format!("0x{unknown:X} in 0x{word:X}")))
        }
        _ => entry.check(value).err().map(|_| (Finding::Range, out_of_range(entry, value))),
    }
}

fn out_of_range(entry: Entry, value: Value<'_>) -> String {
    let is_secret = ["passcode", "password"].iter().any(|word| entry.name_pattern().contains(word));
    let shown = if is_secret { "withheld".to_owned() } else { value.to_string() };
    format!("{shown}; valid: {}", entry.valid_values())
}
