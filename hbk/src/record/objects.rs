//! [`Mode::Objects`](super::Mode::Objects): making the files of a process from its result objects.

use hbk_files::results::{Cell, Column, Row, Table, Writer};
use hbk_files::{DateTime, Format, Header, Verdict};
use hbk_od::mp85a::{self as od, BandPoint, Channel, EvaluationMode, Limit, OnOff, WindowMode};
use hbk_od::{Address, Entry, Role};

use super::EventKind;
use super::journal::Kind;
use super::store::{Store, fingerprint};
use super::worker::{Session, Worker, number_before};
use crate::mp85a::{Curve, Mp85a, Status};
use crate::{ErrorKind, Result};

/// The columns of every row. The first three are those of manual figure 17.2.
const PROCESS_COLUMNS: [&str; 23] = [
    "unit.x",
    "unit.y",
    "process.number",
    "process.status",
    "process.errors",
    "process.alarm_reason",
    "process.end_reason",
    "workpiece.current",
    "parameter_set.current",
    "curve.points",
    "process.last_x",
    "process.last_y",
    "process.overshoot_x",
    "process.overshoot_y",
    "evaluation.mode",
    "windows.sequence",
    "windows.result",
    "relative.mode",
    "relative.threshold",
    "relative.target",
    "relative.offset_x",
    "relative.offset_y",
    "limits.triggered",
];

/// One process as the device holds it.
struct Process {
    curve: Option<Curve>,
    cells: Vec<(Address, Cell)>,
}

impl Worker {
    /// Stores the process that the device holds, if it is new, and reports those before it.
    pub fn take_objects(&mut self, press: &Mp85a, session: &mut Session, status: &Status) -> Result<()> {
        self.on_disk(Store::settle)?;
        let number = status.process_number;
        let done = if status.is_running() { number_before(number) } else { number };
        let Some(last) = self.store.last().cloned() else {
            session.examined = status.has_result().then_some(number);
            return self.on_disk(|store| store.reach(done));
        };
        // A reset leaves the process or its result standing, under the number 0.
        let is_reset = number == 0 && !last.leads_to(0);
        if !status.has_result() {
            session.examined = None;
            session.started = status.is_running().then(|| session.started.unwrap_or_else(DateTime::now));
            // A device that counts at the end is still at the journal's number.
            if status.is_running() && number == last.last {
                return Ok(());
            }
            return self.on_disk(|store| store.reach(if is_reset { 0 } else { done }));
        }
        if session.examined == Some(number) {
            return Ok(());
        }
        let is_accounted = number == last.last && last.fingerprint == 0 && session.started.is_none();
        if is_reset || is_accounted {
            session.examined = Some(number);
            return self.on_disk(|store| store.reach(number));
        }
        if !self.has_room() {
            // The status is old after the wait, so the next look decides.
            return self.wait_for_room().map(|()| session.started = None);
        }
        let Some(process) = self.read_process(press, status)? else { return Ok(()) };
        session.check_connection(press)?;
        let is_same = (number == last.last || number == 0)
            && session.started.is_none()
            && process.curve.as_ref().is_none_or(|curve| fingerprint(curve) == last.fingerprint);
        if !is_same || last.kind == Kind::Curve && number == last.last {
            // The result of a curve that a killed recorder stored must have that curve's start.
            let stored = is_same.then(|| self.store.folder().join(&last.text));
            let start = stored.and_then(|path| hbk_files::read_curve(path, &Default::default()).ok());
            let start = start.and_then(|curve| curve.header.start).or(session.started);
            self.store_process(process, number, start.unwrap_or_else(DateTime::now), !is_same)?;
        }
        (session.examined, session.started) = (Some(number), None);
        Ok(())
    }

    /// `None` if the next process has started meanwhile.
    fn read_process(&self, press: &Mp85a, status: &Status) -> Result<Option<Process>> {
        let curve = match press.curve() {
            Ok(curve) => Some(curve).filter(|curve| !curve.is_empty()),
            Err(error) if error.kind() == ErrorKind::State => return Ok(None),
            // The layout of the curve is an assumption too, and the result is worth having without it.
            Err(error) if matches!(error.kind(), ErrorKind::Malformed | ErrorKind::Refused) => {
                self.post(EventKind::Notice { text: format!("cannot read the curve: {error}") });
                None
            }
            Err(error) => return Err(error),
        };
        let cells = read_cells(press)?;
        let after = press.status()?;
        let is_same = after.has_result() && after.process_number == status.process_number;
        Ok(is_same.then_some(Process { curve, cells }))
    }

    fn store_process(
        &mut self,
        process: Process,
        number: u32,
        start: DateTime,
        with_curve: bool,
    ) -> Result<()> {
        let Process { curve, cells } = process;
        let mut header = curve.as_ref().map_or_else(Header::default, |curve| curve.header.clone());
        header.start = Some(start);
        let stem = format!("{:02}{number:06}", header.parameter_set.unwrap_or(0));
        let mut files = Vec::new();
        if let Some(mut curve) = curve.filter(|_| with_curve) {
            let format = if header.verdict == Some(Verdict::Ok) { Format::C85 } else { Format::D85 };
            curve.header.start = header.start;
            files.push((format, curve.to_bytes(format)?));
        }
        (header.verdict, header.workpiece, header.process_number) = (None, None, None);
        let (columns, cells) = cells.into_iter().map(|(address, cell)| (Column::at(address), cell)).unzip();
        let mut writer = Writer::new(Vec::new(), Format::R85, Table::new(header, columns))?;
        writer.write(&Row::new(Some(start), cells))?;
        files.push((Format::R85, writer.finish()?));
        for (format, content) in files {
            self.on_disk(|store| store.hold(&format!("{stem}.{}", format.extension()), &content, true))?;
            self.on_disk(Store::publish)?;
        }
        Ok(())
    }
}

/// The results, and the criteria that gave them, which `hbk report` draws.
fn read_cells(press: &Mp85a) -> Result<Vec<(Address, Cell)>> {
    let model = press.device().model();
    let mut addresses = Vec::new();
    for name in PROCESS_COLUMNS {
        addresses.push(crate::find_object(model, name)?.address());
    }
    for (limit, channel) in Limit::ALL.into_iter().flat_map(|limit| Channel::ALL.map(|it| (limit, it))) {
        if if_served(press.read(od::limit_enabled(limit, channel)))? == Some(OnOff::On) {
            addresses.push(od::limit_direction(limit, channel).address());
            addresses.push(od::limit_level(limit, channel).address());
            addresses.push(od::limit_in_verdict(limit, channel).address());
        }
    }
    let has_band = press.read(od::evaluation_mode())? != EvaluationMode::Windows;
    for window in od::Window::ALL.into_iter().filter(|it| !(has_band && it.as_tolerance().is_some())) {
        let mode = if_served(press.read(od::window_mode(window)))?;
        if mode.is_some_and(|mode| mode.contains(WindowMode::ACTIVE)) {
            let index = |address: Address| address.as_index().map(|(index, _)| index);
            let is_column = |entry: &Entry| {
                index(entry.address()) == index(od::window_mode(window).address())
                    && entry.exists_on(model)
                    && entry.access().is_readable()
                    && entry.role() != Role::Command
            };
            addresses.extend(od::DICTIONARY.entries().filter(is_column).map(Entry::address));
        }
    }
    for point in BandPoint::ALL.into_iter().filter(|_| has_band) {
        addresses.extend([od::band_x(point).address(), od::band_y(point).address()]);
    }
    let mut cells = Vec::new();
    for address in addresses {
        let reading = if_served(press.device().read(address))?;
        cells.extend(reading.map(|reading| (address, reading.value().into())));
    }
    Ok(cells)
}

/// `None` for an object that this device or bus lacks.
fn if_served<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(error) if matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::Refused) => Ok(None),
        other => other.map(Some),
    }
}
