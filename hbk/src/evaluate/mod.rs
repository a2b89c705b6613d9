//! Judges stored curves: what would this setup have said about them?
//!
//! ```
//! use hbk::evaluate::Judge;
//! use hbk::files::Curve;
//! use hbk::files::setup::Setup;
//!
//! let setup = Setup::from_bytes(b"version = 1\nmodel = 'mp85a'\nalarm_window.top_right.y = 9", "line3.toml")?;
//! let curve = Curve::new(vec![0.0, 4.0, 8.0], vec![0.0, 2.5, 9.5], None)?;
//!
//! let judgement = Judge::new(&setup)?.explain(&curve)?;
//! assert_eq!(judgement.to_string(), "NOK: alarm window: y too big (y = 9.5 at x = 8)");
//! # Ok::<(), hbk::Error>(())
//! ```

mod draw;
mod walk;

use std::fmt;

use hbk_files::setup::Setup;
use hbk_files::{Curve, Verdict};
use hbk_model::evaluation::{Criteria, Evaluation, Point};
use hbk_model::process::{CURVE_CAPACITY, ProcessSettings};
use hbk_od::Entry;
use hbk_od::mp85a::{self as od, Channel, EvaluationMode, Limit, Unit, WindowMode};

pub use draw::draw;
pub use walk::CurveFiles;

use crate::{Error, ErrorKind, Result};

/// The criteria of a setup, as far as a stored curve can be judged by them.
#[derive(Debug, Clone)]
pub struct Judge {
    criteria: Criteria,
    /// The units that the setup states; empty where it states none.
    units: [&'static str; 2],
    not_judged: Vec<String>,
}

/// A verdict with its reasons. It prints as `NOK: window 2: left through the top at 4.1 mm`.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Judgement {
    /// Whether the part would have passed.
    pub verdict: Verdict,
    /// Each reason in words, with the curve's units.
    pub explanations: Vec<String>,
    /// The reasons as data, and each window's report.
    pub evaluation: Evaluation,
}

impl fmt::Display for Judgement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let separator = if self.explanations.is_empty() { "" } else { ": " };
        write!(f, "{}{separator}{}", self.verdict, self.explanations.join("; "))
    }
}

impl Judge {
    /// Takes the criteria from an MP85A's setup; what that does not state has its factory value.
    /// Fails if a window or band in use could pass no curve.
    pub fn new(setup: &Setup) -> Result<Self> {
        let unusable = |cause: &dyn fmt::Display| Error::new(ErrorKind::File, cause);
        if *setup.model().dictionary() != od::DICTIONARY {
            return Err(unusable(&format_args!(
                "the {} judges no curves; this needs an MP85A's setup",
                setup.model()
            )));
        }
        let number = |address| {
            setup.number(address).ok_or_else(|| unusable(&"the setup has no value").about(address, None))
        };
        let mut criteria = Criteria::from_objects(number)?;
        validate(&criteria, ErrorKind::File)?;

        let mut not_judged = leave_out_switch_tests(&mut criteria);
        not_judged.extend(unused_windows(setup, &criteria));
        not_judged.extend(limit_switches(setup));
        if ProcessSettings::from_objects(number)? != ProcessSettings::new() {
            not_judged.push("start, stop and data reduction: each curve is taken as it was recorded".into());
        }
        if setup.iter().any(|(entry, value)| shapes_the_signal(entry) && entry.factory() != Some(value)) {
            not_judged
                .push("transducer, scaling, zero and filter: the stored values are taken as they are".into());
        }
        if criteria.alarm != Criteria::new().alarm {
            not_judged.push("the alarm window between stored points: a device checks every sample".into());
        }
        let units = Channel::ALL.map(|channel| {
            let stated =
                od::DICTIONARY.by_address(od::unit(channel).address()).and_then(|entry| setup.get(entry));
            stated.and_then(<Unit as hbk_od::Scalar>::from_value).map_or("", Unit::symbol)
        });
        Ok(Self { criteria, units, not_judged })
    }

    /// Judges by these criteria, such as those of [`Mp85a::criteria`](crate::mp85a::Mp85a::criteria).
    /// Fails if a window or band in use could pass no curve.
    pub fn from_criteria(mut criteria: Criteria) -> Result<Self> {
        validate(&criteria, ErrorKind::Invalid)?;
        let not_judged = leave_out_switch_tests(&mut criteria);
        Ok(Self { criteria, units: [""; 2], not_judged })
    }

    /// The criteria that are applied.
    pub fn criteria(&self) -> &Criteria {
        &self.criteria
    }

    /// The parts of the setup that have no say in the verdicts, each with the cause. A device could
    /// reject a part for one of them.
    pub fn not_judged(&self) -> &[String] {
        &self.not_judged
    }

    /// Whether there is a window, band or envelope that a curve could fail.
    pub fn can_reject(&self) -> bool {
        let (criteria, factory) = (&self.criteria, Criteria::new());
        criteria.active_windows().any(|(_, window)| !window.mode.contains(WindowMode::NOT_IN_VERDICT))
            || (criteria.method, criteria.alarm, criteria.range)
                != (factory.method, factory.alarm, factory.range)
    }

    /// Judges the curve's numbers as they are, whatever their units.
    pub fn judge(&self, curve: &Curve) -> Evaluation {
        self.criteria.evaluate(&points_of(curve), &[])
    }

    /// Judges a curve and words the reasons. Fails if curve and setup name different units.
    pub fn explain(&self, curve: &Curve) -> Result<Judgement> {
        let unit = |letter, curve: &str, setup: &str| match (curve, setup) {
            ("", unit) | (unit, "") => Ok(unit.to_owned()),
            _ if curve.replace(' ', "") == setup.replace(' ', "") => Ok(curve.to_owned()),
            _ => Err(Error::new(
                ErrorKind::File,
                format_args!("the curve's {letter} is in {curve}, but the setup's in {setup}"),
            )),
        };
        let x_unit = unit('x', &curve.x_axis.unit, self.units[0])?;
        let y_unit = unit('y', &curve.y_axis.unit, self.units[1])?;
        if curve.len() > CURVE_CAPACITY {
            tracing::info!(
                "a device would keep at most {CURVE_CAPACITY} of this curve's {} points",
                curve.len()
            );
        }
        let evaluation = self.judge(curve);
        Ok(Judgement {
            verdict: if evaluation.is_ok() { Verdict::Ok } else { Verdict::Nok },
            explanations: evaluation
                .reasons()
                .map(|reason| reason.with_units(&x_unit, &y_unit).to_string())
                .collect(),
            evaluation,
        })
    }
}

pub(crate) fn points_of(curve: &Curve) -> Vec<Point> {
    let times = curve.t().unwrap_or_default().iter().copied().chain(std::iter::repeat(0.0));
    curve.points().zip(times).map(|((x, y), t)| Point::new(x, y, t)).collect()
}

/// Manual 16.2.10 to 16.2.13, with their floats in 16.3.
fn shapes_the_signal(entry: Entry) -> bool {
    matches!(entry.address().as_index(), Some((0x2130..=0x2191 | 0x3140..=0x3191, _)))
}

fn validate(criteria: &Criteria, kind: ErrorKind) -> Result<()> {
    if criteria.method != EvaluationMode::Windows {
        criteria.band.validate().map_err(|error| Error::new(kind, error))?;
    }
    criteria.active_windows().try_for_each(|(number, window)| {
        window.validate().map_err(|error| Error::new(kind, format_args!("window {number}: {error}")))
    })
}

/// A window that tests nothing else stays in place, because a sequence may wait for it.
fn leave_out_switch_tests(criteria: &mut Criteria) -> Vec<String> {
    let in_use = criteria.method == EvaluationMode::Windows;
    let windows =
        (1..).zip(&mut criteria.windows).filter_map(|(number, window)| Some((number, window.as_mut()?)));
    let mut notes = Vec::new();
    for (number, window) in
        windows.filter(|(_, window)| in_use && window.mode.contains(WindowMode::SWITCH_TEST))
    {
        if window.mode.intersects(WindowMode::HAPTIC_TEST | WindowMode::X_MEAN | WindowMode::Y_MEAN) {
            window.mode -= WindowMode::SWITCH_TEST | WindowMode::CURVE;
        } else {
            window.mode |= WindowMode::NOT_IN_VERDICT;
        }
        notes.push(format!("the switch test of window {number}: a curve file holds no switching points"));
    }
    notes
}

fn unused_windows(setup: &Setup, criteria: &Criteria) -> Vec<String> {
    let cause = match criteria.method {
        EvaluationMode::Windows => "its mode is not active".to_owned(),
        method => format!("evaluation.mode is {method}"),
    };
    let is_unused = |number: &u8| criteria.active_windows().all(|(active, _)| active != *number);
    setup.windows().into_iter().filter(is_unused).map(|number| format!("window {number}: {cause}")).collect()
}

fn limit_switches(setup: &Setup) -> Vec<String> {
    let all = Limit::ALL.into_iter().flat_map(|limit| Channel::ALL.map(|channel| (limit, channel)));
    all.filter(|&(limit, channel)| {
        [od::limit_enabled(limit, channel).address(), od::limit_in_verdict(limit, channel).address()]
            .into_iter()
            .all(|address| setup.number(address).is_some_and(|value| value != 0.0))
    })
    .map(|(limit, channel)| {
        format!(
            "limit switch {} of {}: it acts on samples that a curve file lacks",
            limit.number(),
            channel.label()
        )
    })
    .collect()
}
