//! A process's settings and results as dictionary objects (manual 16.2.30 and 16.2.32).

use hbk_od::mp85a::{
    self as od, AlarmReason, EndCondition, EndReason, Input, StartCondition, StopCondition,
    SwitchingDirection, WindowResults,
};
use hbk_od::{Address, Value};

use super::{Process, ProcessSettings};
use crate::evaluation::objects::{Item, Source, item};
use crate::evaluation::{Evaluation, Position, Subject, SwitchingPoint, WINDOW_COUNT, WindowReport, passed};

impl ProcessSettings {
    /// Reads the settings from `get`, which gives the number at an address.
    pub fn from_objects<E>(mut get: impl FnMut(Address) -> Result<f64, E>) -> Result<Self, E> {
        let mut source = Source(&mut get);
        Ok(Self {
            start: source.word(od::start_condition(), StartCondition::from_code)?,
            start_at: source.position(od::start_x(), od::start_y())?,
            stop: source.word(od::stop_condition(), StopCondition::from_code)?,
            stop_at: source.position(od::stop_x(), od::stop_y())?,
            overshoot_time: source.float(od::stop_overshoot_time())?,
            standstill_time: source.float(od::stop_standstill_time())?,
            end: source.word(od::end_condition(), EndCondition::from_code)?,
            end_at: source.position(od::end_x(), od::end_y())?,
            has_signal: source.word(od::input_start_stop(), Input::from_code)? != Input::None,
            max_time: source.float(od::process_max_time())?,
            increments: source.position(od::reduction_x(), od::reduction_y())?,
        })
    }

    /// The values to write. Which input carries the start signal is not among them.
    pub fn objects(&self) -> impl Iterator<Item = (Address, Value<'static>)> + use<> {
        // Each condition comes after its values, so that it never acts on old ones.
        [
            item(od::process_max_time(), self.max_time),
            item(od::reduction_x(), self.increments.x),
            item(od::reduction_y(), self.increments.y),
            item(od::end_x(), self.end_at.x),
            item(od::end_y(), self.end_at.y),
            item(od::end_condition(), self.end),
            item(od::stop_x(), self.stop_at.x),
            item(od::stop_y(), self.stop_at.y),
            item(od::stop_overshoot_time(), self.overshoot_time),
            item(od::stop_standstill_time(), self.standstill_time),
            item(od::stop_condition(), self.stop),
            item(od::start_x(), self.start_at.x),
            item(od::start_y(), self.start_at.y),
            item(od::start_condition(), self.start),
        ]
        .into_iter()
    }
}

impl Process {
    /// The value of a result object of the process, a window or a switching point; `None` for any
    /// other object. What has not been measured reads as zero.
    pub fn value(&self, address: Address) -> Option<Value<'static>> {
        let find = |items: &mut dyn Iterator<Item = Item>| {
            items.filter(|item| item.0 == address).map(|item| item.1).next()
        };
        let (index, _) = address.as_index()?;
        let after = |first: Address| Some(usize::from(index.checked_sub(first.as_index()?.0)?));
        if let Some(window) =
            after(od::window_type(od::Window::Alarm).address()).and_then(od::Window::from_position)
        {
            return find(&mut WindowReport::items(self.report(window), window));
        }
        let [first] = od::SwitchingPoint::ALL.first_chunk()?;
        let switching = [od::switching_x(*first).address(), od::switching_live_point(*first).address()];
        match switching.into_iter().find_map(|first| od::SwitchingPoint::from_position(after(first)?)) {
            Some(number) => find(&mut self.switching_items(number).into_iter()),
            None => find(&mut self.items().into_iter()),
        }
    }

    fn report(&self, window: od::Window) -> Option<WindowReport> {
        let subject = if window == od::Window::Alarm { Subject::Alarm } else { Subject::Range };
        match window.as_tolerance() {
            Some(tolerance) => self.window(tolerance.number()),
            None => Some(self.evaluation()?.limits_report(subject, self.criteria())),
        }
    }

    /// During a process, the real-time windows that have not been violated.
    fn window_results(&self) -> WindowResults {
        let live = || passed((1..).take(WINDOW_COUNT).filter_map(|number| self.window(number)));
        self.evaluation().map_or_else(live, Evaluation::window_results)
    }

    fn items(&self) -> [Item; 13] {
        let last = self.curve().last().copied().unwrap_or_default();
        let stopped_by =
            |reason| if self.end_reason() == Some(reason) { self.stopped_at } else { Position::default() };
        let [x, y] = [Evaluation::x_reference, Evaluation::y_reference].map(|reference| {
            self.evaluation().and_then(reference).map_or((0.0, 0.0), |found| (found.position, found.offset))
        });
        [
            item(od::windows_result(), self.window_results()),
            item(od::process_alarm_reason(), self.alarm_reason().unwrap_or(AlarmReason::None)),
            item(od::process_end_reason(), self.end_reason().unwrap_or(EndReason::None)),
            item(od::process_last_x(), last.x),
            item(od::process_last_y(), last.y),
            item(od::process_overshoot_x(), stopped_by(EndReason::OvershootTime).x),
            item(od::process_overshoot_y(), stopped_by(EndReason::OvershootTime).y),
            item(od::stop_standstill_x(), stopped_by(EndReason::Standstill).x),
            item(od::relative_x(), x.0),
            item(od::relative_offset_x(), x.1),
            item(od::relative_y(), y.0),
            item(od::relative_offset_y(), y.1),
            item(od::switching_count(), self.switching_points().len() as u8),
        ]
    }

    fn switching_items(&self, number: od::SwitchingPoint) -> [Item; 7] {
        let none = SwitchingPoint::new(0, SwitchingDirection::None, Position::default(), 0);
        let live = self.switching_points().get(number.position()).copied().unwrap_or(none);
        let done = if self.evaluation().is_some() { live } else { none };
        [
            item(od::switching_x(number), done.position.x),
            item(od::switching_y(number), done.position.y),
            item(od::switching_direction(number), done.direction),
            item(od::switching_input(number), done.input.into()),
            item(od::switching_live_point(number), live.index as u16),
            item(od::switching_live_direction(number), live.direction),
            item(od::switching_live_input(number), live.input.into()),
        ]
    }
}
