//! What one row of a result file says: the criteria, the device's reasons, and values for trends.

use hbk_files::results::{Cell, Column, Row, Table};
use hbk_model::evaluation::{Criteria, Reason, Side, Subject, Violation};
use hbk_od::Address;
use hbk_od::mp85a::{
    self as od, AlarmReason, Channel, EndReason, Limit, ToleranceWindow, WindowMode, WindowResult,
};

use super::gather::Cause;

#[derive(Clone, Copy)]
pub(super) struct Results<'a> {
    pub table: &'a Table,
    pub row: &'a Row,
}

impl Results<'_> {
    pub fn number(self, address: Address) -> Option<f64> {
        self.table.cell(self.row, address)?.number()
    }

    fn word(self, address: Address) -> Option<u16> {
        self.number(address).map(|number| number as u16)
    }

    pub fn workpiece(self) -> Option<String> {
        self.table.cell(self.row, od::workpiece_current().address()).map(Cell::to_string)
    }

    /// `None` unless the row holds all that it takes to place its windows.
    pub fn criteria(self) -> Option<Criteria> {
        let modes = od::Window::ALL.map(|window| od::window_mode(window).address());
        let mode_of = |address| WindowMode::from_bits_retain(self.word(address).unwrap_or(0));
        let is_relative = modes
            .into_iter()
            .any(|mode| mode_of(mode).intersects(WindowMode::X_RELATIVE | WindowMode::Y_RELATIVE));
        let relative = [
            od::relative_mode().address(),
            od::relative_threshold().address(),
            od::relative_target().address(),
        ];
        let options = [od::evaluation_mode().address(), od::windows_sequence().address()];
        let absent = |address| {
            let is_optional = options.contains(&address) || !is_relative && relative.contains(&address);
            let factory = || od::DICTIONARY.by_address(address)?.factory()?.as_f64().filter(|_| is_optional);
            if modes.contains(&address) { Some(0.0) } else { factory() }
        };
        let criteria =
            Criteria::from_objects(|address| self.number(address).or_else(|| absent(address)).ok_or(()));
        criteria.ok().filter(|criteria| *criteria != Criteria::new())
    }

    /// Why the device rejected the part.
    pub fn causes(self) -> Vec<Cause> {
        let alarm =
            self.word(od::process_alarm_reason().address()).map(AlarmReason::from_code).and_then(|reason| {
                match reason {
                    AlarmReason::XTooBig => Some(Side::Right),
                    AlarmReason::XTooSmall => Some(Side::Left),
                    AlarmReason::YTooBig => Some(Side::Top),
                    AlarmReason::YTooSmall => Some(Side::Bottom),
                    _ => None,
                }
            });
        let alarm = alarm.map(|side| Reason::new(Subject::Alarm, Violation::Outside(side), None));
        let end = match self.word(od::process_end_reason().address()).map(EndReason::from_code) {
            Some(EndReason::BufferOverflow) => Some(Reason::new(Subject::Curve, Violation::Overflow, None)),
            Some(EndReason::LeftRange) => Some(Reason::new(Subject::Range, Violation::Unexplained, None)),
            _ => None,
        };
        let windows = ToleranceWindow::ALL.into_iter().filter_map(|window| {
            let result = self.word(od::window_result(window.window()).address())?;
            let counts = match self
                .word(od::window_mode(window.window()).address())
                .map(WindowMode::from_bits_retain)
            {
                Some(mode) => mode.contains(WindowMode::ACTIVE) && !mode.contains(WindowMode::NOT_IN_VERDICT),
                None => true,
            };
            // A window that was not judged has no bit set.
            Reason::from_result(window.number(), WindowResult::from_bits_retain(result))
                .filter(|_| counts && result != 0)
        });
        let reasons = alarm.into_iter().chain(end).chain(windows);
        reasons.map(|reason| Cause::of(reason, "", "")).chain(self.limit_switches()).collect()
    }

    fn limit_switches(self) -> impl Iterator<Item = Cause> {
        let triggered = self.word(od::limits_triggered().address()).unwrap_or(0);
        let switches = Limit::ALL.into_iter().flat_map(|limit| Channel::ALL.map(|channel| (limit, channel)));
        switches.zip(0..).filter_map(move |((limit, channel), bit)| {
            let counts = self.word(od::limit_in_verdict(limit, channel).address())? != 0;
            (counts && triggered >> bit & 1 == 1).then(|| {
                Cause::plain(format!("limit switch {} of {}: triggered", limit.number(), channel.label()))
            })
        })
    }

    /// The values that lie outside their Q-DAS limits.
    pub fn outside_limits(self) -> Vec<Cause> {
        let cause = |(column, cell): (&Column, &Cell)| {
            let value = cell.number()?;
            let below = column.lower_limit.filter(|&limit| value < limit).map(|_| "below its lower limit");
            let above = column.upper_limit.filter(|&limit| value > limit).map(|_| "above its upper limit");
            Some(Cause::plain(format!("{}: {}", column.name, below.or(above)?)))
        };
        self.table.columns().iter().zip(&self.row.cells).filter_map(cause).collect()
    }
}

/// Whether a column is worth a trend: a main result of the MP85A, or a column that is no object.
pub(super) fn is_trend(column: &Column) -> bool {
    let is_main = |entry: hbk_od::Entry| {
        matches!(entry.name_pattern(), "process.last_x" | "process.last_y")
            || matches!(entry.name_pattern(), "{}.y_min" | "{}.y_max")
                && hbk_files::setup::Setup::window_of(entry).is_some()
    };
    column.address.is_none() || column.entry().is_some_and(is_main)
}
