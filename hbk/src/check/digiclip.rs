//! The digiCLIP's assumptions that reading can test. Each topic is a row of `docs/assumptions.md`.

use hbk_od::digiclip::{self as od, Assembly, Connection, InputFormat};
use hbk_od::{Address, DataType, Entry};

use super::Report;
use super::answers::Answers;
use super::assumptions::{Outcome, as_described, undecided};

/// The first reading of a counter stops the measurement for half a second (manual 8).
pub(super) fn disturbs(entry: Entry) -> bool {
    matches!(entry.address().as_path(), Some((103, 3, _)))
}

pub(super) fn test(answers: &Answers<'_>, report: &Report) -> [(&'static str, Outcome); 5] {
    let of = |classes: &[u16]| {
        as_described(answers, report, |entry| {
            entry.address().as_path().is_some_and(|path| classes.contains(&path.0))
        })
    };
    [
        ("Types in classes 5, 43 and 199", of(&[5, 43, 199])),
        (
            "Strings on DeviceNet",
            as_described(answers, report, |entry| entry.data_type() == DataType::String),
        ),
        ("Members of the assemblies", members(answers)),
        ("Assembly paths", paths(answers)),
        (
            "Scaling by zero and span",
            span(answers).unwrap_or_else(|| undecided("the scaling cannot be read")),
        ),
    ]
}

fn verdict(compared: impl Iterator<Item = (Address, bool)>) -> Outcome {
    let compared: Vec<_> = compared.collect();
    match compared.iter().find(|(_, agrees)| !agrees) {
        Some((address, _)) => (Some(false), format!("{address} differs")),
        None if compared.is_empty() => undecided("none of its objects could be read"),
        None => (Some(true), format!("{} read as described", compared.len())),
    }
}

fn members(answers: &Answers<'_>) -> Outcome {
    verdict(Assembly::all().filter_map(|assembly| {
        let address = Address::path(4, assembly.instance().into(), 2);
        let listed = answers.data(address)?.chunks(6).map(hbk_can::devicenet::wire::parse_path);
        Some((address, listed.eq(assembly.members().map(|member| Some(member.address)))))
    }))
}

fn paths(answers: &Answers<'_>) -> Outcome {
    let formats = [od::poll_input(), od::strobe_input(), od::change_input()];
    let connections = [Connection::Poll, Connection::Strobe, Connection::Change];
    verdict(connections.into_iter().zip(formats).filter_map(|(connection, format)| {
        let assembly = Assembly::input(connection, InputFormat::from_code(answers.number(format)? as u8))?;
        let address = od::produced_path(connection).address();
        Some((address, answers.data(address)? == assembly.path()))
    }))
}

fn span(answers: &Answers<'_>) -> Option<Outcome> {
    let second = od::Point::ALL[1];
    let axes = [
        (od::origin_electrical(), od::span_electrical(), od::point_electrical(second)),
        (od::origin_physical(), od::span_physical(), od::point_physical(second)),
    ];
    let mut telling = false;
    for (origin, span, end) in axes {
        let (origin, span, end) = (answers.number(origin)?, answers.number(span)?, answers.number(end)?);
        if (origin + span - end).abs() > 1e-6 * (origin.abs() + span.abs()) {
            return Some((Some(false), format!("zero {origin} and span {span} do not make point 2, {end}")));
        }
        telling |= origin != 0.0;
    }
    Some(if telling {
        (Some(true), "zero plus span is point 2".into())
    } else {
        undecided("the scaling starts at zero")
    })
}
