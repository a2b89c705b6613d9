//! Codes and flag words, which cross as the enums that `generate.py` writes from what it gets here.

use std::sync::LazyLock;

use hbk::od::{Meaning, ObjectType, Scalar, Symbols, ml77b, mp60, mp85a};
use hbk::{Model, Value};
use pyo3::prelude::*;

use super::{FromPython, Object, ToPython, class, wrong_value};

/// Every enum with the path of its class. One that several families share belongs to the first.
static PATHS: LazyLock<Vec<(Meaning, String)>> = LazyLock::new(|| {
    let mut paths: Vec<(Meaning, String)> = Vec::new();
    for &model in Model::ALL {
        for meaning in enums(model) {
            if let Some(symbols) = symbols_of(meaning)
                && paths.iter().all(|(known, _)| *known != meaning)
            {
                let family = model.family_name().to_lowercase();
                paths.push((meaning, format!("{family}.codes.{}", symbols.type_name())));
            }
        }
    }
    paths
});

/// The enums of a model's family: those of its objects, and those of its driver and process images.
pub(crate) fn enums(model: Model) -> Vec<Meaning> {
    let mut enums = match model {
        Model::Mp85a => {
            vec![mp85a::SwitchingDirection::MEANING, Meaning::Flags(hbk::dp::mp85adp::StatusWord::SYMBOLS)]
        }
        Model::Mp60 => vec![mp60::StatusWord::MEANING, mp60::Control::MEANING],
        Model::Ml77b => vec![
            ml77b::DeviceStatus::MEANING,
            ml77b::ChannelStatus::MEANING,
            ml77b::SubchannelStatus::MEANING,
            ml77b::DeviceControl::MEANING,
            ml77b::ChannelControl::MEANING,
        ],
        _ => Vec::new(),
    };
    for meaning in model.dictionary().entries().map(|entry| entry.meaning()) {
        if meaning != Meaning::Plain && !enums.contains(&meaning) {
            enums.push(meaning);
        }
    }
    enums
}

fn symbols_of(meaning: Meaning) -> Option<Symbols> {
    if let Meaning::Codes(symbols) | Meaning::Flags(symbols) = meaning { Some(symbols) } else { None }
}

pub(super) fn enum_path(meaning: Meaning) -> Option<&'static str> {
    symbols_of(meaning)?;
    PATHS.iter().find(|(known, _)| *known == meaning).map(|(_, path)| path.as_str())
}

/// A member of the enum for `meaning`, or the value as it is if that is plain.
pub(crate) fn coded_value<'py>(py: Python<'py>, meaning: Meaning, value: &dyn ToPython) -> Object<'py> {
    match enum_path(meaning) {
        Some(path) => class(py, path)?.call1((value.to_python(py)?,)),
        None => value.to_python(py),
    }
}

/// From a member, a number or a label, as the enum's own `parse` takes them.
pub(crate) fn code_from<T: Scalar>(object: &Bound<'_, PyAny>) -> PyResult<T> {
    let class = class(object.py(), enum_path(T::MEANING).unwrap_or_default())?;
    let number = i64::from_python(&class.call_method1("parse", (object,))?)?;
    Value::from_integer(T::DATA_TYPE, number)
        .and_then(T::from_value)
        .ok_or_else(|| wrong_value(format_args!("{number} does not fit a {}", T::DATA_TYPE)))
}

to_python! {
    Meaning => |this, py| {
        let base = if matches!(this, Self::Codes(_)) { "Code" } else { "Flags" };
        symbols_of(*this).map(|symbols| ((base, enum_path(*this)), symbols)).to_python(py)
    };
    Symbols => |this, py| {
        let members = this.iter().map(|it| ((it.identifier(), it.value()), (it.label(), it.description())));
        (this.description(), members.collect::<Vec<_>>()).to_python(py)
    };
}
