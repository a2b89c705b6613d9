//! From files to a list of processes. Curves are not kept; those that get drawn are read again.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use hbk_files::results::Reader;
use hbk_files::{Axis, Columns, Curve, DateTime, Format, Verdict, read_curve};
use hbk_model::evaluation::{Criteria, Evaluation, Reason, Subject};
use hbk_od::mp85a as od;

use super::row::{self, Results};
use super::trends::Trends;
use crate::evaluate::{CurveFiles, Judge, points_of};
use crate::{Error, ErrorKind, Result, interrupt};

/// Each takes about half a kilobyte of memory.
const MOST_PROCESSES: usize = 2_000_000;
/// Each takes some kilobytes. Processes with yet other criteria are drawn without windows.
const MOST_CRITERIA: usize = 500;

/// One reason for a reject.
#[derive(Debug, Clone)]
pub(super) struct Cause {
    subject: Option<Subject>,
    /// Without measured values, so that rejects can be counted by it.
    pub kind: String,
    pub text: String,
}

impl Cause {
    pub fn of(reason: Reason, x_unit: &str, y_unit: &str) -> Self {
        let kind = format!("{}: {}", reason.subject, reason.violation);
        Self { subject: Some(reason.subject), kind, text: reason.with_units(x_unit, y_unit).to_string() }
    }

    pub fn plain(text: String) -> Self {
        Self { subject: None, kind: text.clone(), text }
    }
}

#[derive(Debug, Clone)]
pub(super) struct Process {
    /// Its curve's file if it has one, or else that of its results.
    pub file: Rc<Path>,
    /// The axes of its curve; `None` without a curve.
    pub axes: Option<Rc<[Axis; 2]>>,
    pub number: Option<u32>,
    pub start: Option<DateTime>,
    pub workpiece: Option<String>,
    /// The device's verdict.
    pub recorded: Option<Verdict>,
    /// That of the setup.
    pub judged: Option<Verdict>,
    pub criteria: Option<Rc<Criteria>>,
    pub causes: Vec<Cause>,
    /// The place of a trend, and the value.
    pub values: Vec<(usize, f32)>,
}

impl Process {
    fn new(file: Rc<Path>, number: Option<u32>, start: Option<DateTime>) -> Self {
        let (causes, values) = Default::default();
        Self {
            file,
            axes: None,
            number,
            start,
            workpiece: None,
            recorded: None,
            judged: None,
            criteria: None,
            causes,
            values,
        }
    }

    pub fn verdict(&self) -> Option<Verdict> {
        self.recorded.or(self.judged)
    }

    /// Whether the setup and the device disagree.
    pub fn is_disputed(&self) -> bool {
        self.recorded.zip(self.judged).is_some_and(|(recorded, judged)| recorded != judged)
    }

    /// Whether anyone rejects it.
    pub fn is_suspect(&self) -> bool {
        [self.recorded, self.judged].contains(&Some(Verdict::Nok))
    }

    fn record(&mut self, verdict: Option<Verdict>) {
        self.recorded =
            if self.recorded == Some(Verdict::Nok) { self.recorded } else { verdict.or(self.recorded) };
    }
}

#[derive(Default)]
pub(super) struct Stock {
    /// In the order of their starts.
    pub processes: Vec<Process>,
    pub trends: Trends,
    pub problems: Vec<String>,
    pub judge: Option<Judge>,
    criteria: Vec<Rc<Criteria>>,
    axes: Option<Rc<[Axis; 2]>>,
    /// The places of the processes that came from rows, by number and start.
    rows: HashMap<(u32, Option<DateTime>), Vec<usize>>,
}

pub(super) fn gather(
    paths: Vec<PathBuf>,
    judge: Option<Judge>,
    columns: &Columns,
    progress: &mut dyn FnMut(f64),
) -> Result<Stock> {
    let mut stock = Stock { judge, ..Stock::default() };
    let (mut files, mut seen) = (Vec::new(), HashSet::new());
    for found in CurveFiles::new(paths).with_results() {
        match found {
            Ok(path) if seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())) => files.push(path),
            Ok(_) => {}
            Err(error) => stock.problems.push(error.to_string()),
        }
    }
    // Results go first, because they hold the windows for the curves.
    let is_curve = |path: &PathBuf| !matches!(Format::of(path), Some(Format::R85 | Format::Dfq));
    files.sort_by_key(is_curve);
    for (done, path) in files.iter().enumerate() {
        interrupt::check()?;
        progress(done as f64 / files.len() as f64);
        let outcome = if is_curve(path) { stock.add_curve(path, columns) } else { stock.add_results(path) };
        stock.problems.extend(outcome.err().map(|error| error.to_string()));
        if stock.processes.len() > MOST_PROCESSES {
            let cause = format_args!("a report covers at most {MOST_PROCESSES} processes; name fewer files");
            return Err(Error::new(ErrorKind::File, cause));
        }
    }
    stock.processes.sort_by_key(|process| (process.start, process.number));
    Ok(stock)
}

impl Stock {
    pub fn count(&self, verdict: Verdict) -> usize {
        self.processes.iter().filter(|process| process.verdict() == Some(verdict)).count()
    }

    pub fn reasons(&self) -> Vec<(String, usize)> {
        let mut counts: HashMap<&str, usize> = HashMap::new();
        for process in self.processes.iter().filter(|process| process.verdict() == Some(Verdict::Nok)) {
            let unknown = process.causes.is_empty().then_some("reason not known");
            for kind in process.causes.iter().map(|cause| cause.kind.as_str()).chain(unknown) {
                *counts.entry(kind).or_default() += 1;
            }
        }
        let mut reasons: Vec<_> = counts.into_iter().map(|(kind, count)| (kind.to_owned(), count)).collect();
        reasons.sort_by(|one, other| other.1.cmp(&one.1).then_with(|| one.0.cmp(&other.0)));
        reasons
    }

    fn shared(&mut self, criteria: Criteria) -> Option<Rc<Criteria>> {
        if let Some(known) = self.criteria.iter().rfind(|known| ***known == criteria) {
            return Some(known.clone());
        }
        (self.criteria.len() < MOST_CRITERIA).then(|| {
            let criteria = Rc::new(criteria);
            self.criteria.push(criteria.clone());
            criteria
        })
    }

    fn add_results(&mut self, path: &Path) -> Result<()> {
        let (reader, file) = (Reader::open(path)?, Rc::<Path>::from(path));
        let table = reader.table().clone();
        let trends: Vec<_> =
            table.columns().iter().enumerate().filter(|(_, column)| row::is_trend(column)).collect();
        let has_limits =
            table.columns().iter().any(|column| column.lower_limit.or(column.upper_limit).is_some());
        for row in reader.take(MOST_PROCESSES + 1) {
            let row = &row?;
            let results = Results { table: &table, row };
            let number = results.number(od::process_number().address()).map(|number| number as u32);
            if let Some(number) = number {
                let places = self.rows.entry((number, row.start)).or_default();
                // The same process in another file of the folder, as after a conversion.
                let is_copy = |other: &Process| other.file != file && other.file.parent() == path.parent();
                if row.start.is_some()
                    && places.iter().take(100).any(|&place| is_copy(&self.processes[place]))
                {
                    continue;
                }
                places.push(self.processes.len());
            }
            let mut process = Process::new(file.clone(), number, row.start);
            (process.workpiece, process.recorded) = (results.workpiece(), table.verdict(row));
            match process.recorded {
                Some(Verdict::Nok) => process.causes = results.causes(),
                None if has_limits => {
                    process.causes = results.outside_limits();
                    process.recorded =
                        Some(if process.causes.is_empty() { Verdict::Ok } else { Verdict::Nok });
                }
                _ => {}
            }
            process.criteria = results.criteria().and_then(|criteria| self.shared(criteria));
            for &(position, column) in &trends {
                // A window that the curve missed reports 0 for its values.
                let is_reading = |value: &f64| *value != 0.0 || !column.name.starts_with("window");
                if let Some(value) = row.cells[position].number().filter(is_reading) {
                    let axis = Axis::new(&column.name, table.unit(row, column));
                    process.values.extend(
                        self.trends
                            .place(axis, [column.lower_limit, column.upper_limit])
                            .zip(Some(value as f32)),
                    );
                }
            }
            self.processes.push(process);
        }
        Ok(())
    }

    /// The process of the row that belongs to a curve. Devices that run in step give rows with the
    /// same number and start, and then only the folder tells them apart.
    fn place_of(&self, curve: &Curve, path: &Path) -> Option<usize> {
        let places = self.rows.get(&(curve.header.process_number?, curve.header.start))?;
        let mut free = places.iter().copied().filter(|&place| self.processes[place].axes.is_none());
        free.find(|&place| places.len() == 1 || self.processes[place].file.parent() == path.parent())
    }

    fn add_curve(&mut self, path: &Path, columns: &Columns) -> Result<()> {
        let curve = read_curve(path, columns)?;
        let judgement = self
            .judge
            .as_ref()
            .map(|judge| judge.explain(&curve).map(|judgement| (judgement, judge.criteria().clone())));
        let judgement = judgement.and_then(|outcome| {
            outcome
                .map_err(|error| self.problems.push(format!("{}: not judged: {error}", path.display())))
                .ok()
        });
        let of_setup = judgement.as_ref().and_then(|(_, criteria)| self.shared(criteria.clone()));
        let axes = [curve.x_axis.clone(), curve.y_axis.clone()];
        let axes = self.axes.take().filter(|last| **last == axes).unwrap_or_else(|| Rc::new(axes));
        self.axes = Some(axes.clone());

        let place = self.place_of(&curve, path).unwrap_or(self.processes.len());
        if place == self.processes.len() {
            self.processes.push(Process::new(path.into(), curve.header.process_number, curve.header.start));
        }
        let process = &mut self.processes[place];
        (process.file, process.axes) = (path.into(), Some(axes));
        process.workpiece = curve.header.workpiece.clone().or(process.workpiece.take());
        process.record(curve.header.verdict);
        let evaluation = match judgement {
            Some((judgement, _)) => {
                (process.judged, process.criteria) = (Some(judgement.verdict), of_setup);
                // The device's reasons are for its own windows, which may be others.
                if judgement.verdict == Verdict::Nok {
                    process.causes.clear();
                }
                Some(judgement.evaluation)
            }
            None => process.criteria.as_ref().map(|criteria| criteria.evaluate(&points_of(&curve), &[])),
        };
        if let Some(evaluation) = evaluation.as_ref().filter(|_| process.is_suspect()) {
            refine(&mut process.causes, evaluation, &curve);
        }
        if process.judged.is_some() || process.values.is_empty() {
            process.values = self.trends.values_of(&curve, evaluation.as_ref());
        }
        Ok(())
    }
}

/// The device's reasons stand. The evaluator adds the place to them, or gives them if there are none.
fn refine(causes: &mut Vec<Cause>, evaluation: &Evaluation, curve: &Curve) {
    let found = evaluation.reasons().map(|reason| Cause::of(reason, &curve.x_axis.unit, &curve.y_axis.unit));
    if causes.is_empty() {
        return causes.extend(found);
    }
    for better in found {
        if let Some(cause) = causes.iter_mut().find(|cause| cause.subject == better.subject) {
            *cause = better;
        }
    }
}
