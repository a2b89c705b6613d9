//! The plots of curves. Their number is bounded, so that the page stays small for any number of files.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use hbk_files::plot::Plot;
use hbk_files::{Columns, read_curve};

use super::gather::{Process, Stock};
use crate::evaluate::{self, points_of};
use crate::{Result, interrupt};

const MOST_OVERVIEWS: usize = 8;
/// The most curves in one overview: of good parts, and of the others.
const MOST_GOOD: usize = 200;
const MOST_SUSPECT: usize = 100;
/// The most rejects with a plot of their own.
const MOST_DETAILS: usize = 100;

/// The curves that have the same axes and criteria.
pub(super) struct Overview {
    pub svg: String,
    pub drawn: usize,
    pub curves: usize,
    pub has_criteria: bool,
}

pub(super) struct Figures {
    pub overviews: Vec<Overview>,
    /// The curves in groups that got no overview.
    pub left_out: usize,
    /// The place of a process and its plot, the latest first.
    pub details: Vec<(usize, String)>,
}

pub(super) fn draw(stock: &mut Stock, columns: &Columns, progress: &mut dyn FnMut(f64)) -> Result<Figures> {
    let Stock { processes, problems, .. } = stock;
    let mut groups = groups(processes);
    let left_out = groups.drain(MOST_OVERVIEWS.min(groups.len())..).map(|group| group.len()).sum();
    let mut add = |plot: &mut Plot, process: &Process| -> Result<()> {
        interrupt::check()?;
        match read_curve(&process.file, columns) {
            Ok(curve) => {
                if let Some(criteria) = &process.criteria {
                    let evaluation = criteria.evaluate(&points_of(&curve), &[]);
                    if evaluation.is_ok() || process.is_suspect() {
                        evaluate::draw(plot, criteria, &evaluation, |number| format!("window {number}"));
                    }
                }
                plot.line(curve.points(), process.verdict());
            }
            Err(error) => problems.push(error.to_string()),
        }
        Ok(())
    };

    let mut overviews = Vec::new();
    for (done, group) in groups.iter().enumerate() {
        progress(done as f64 / (groups.len() + 1) as f64);
        let (suspect, good): (Vec<&Process>, _) = group.iter().partition(|process| process.is_suspect());
        let drawn: Vec<_> = spread(&good, MOST_GOOD).chain(spread(&suspect, MOST_SUSPECT)).collect();
        let mut plot = new_plot(group[0], (1140, 560));
        drawn.iter().try_for_each(|process| add(&mut plot, process))?;
        let has_criteria = group[0].criteria.is_some();
        overviews.push(Overview {
            svg: plot.to_svg()?,
            drawn: drawn.len(),
            curves: group.len(),
            has_criteria,
        });
    }
    let mut details = Vec::new();
    for place in detailed(processes).into_iter().rev() {
        let mut plot = new_plot(&processes[place], (560, 340));
        add(&mut plot, &processes[place])?;
        details.push((place, plot.to_svg()?));
    }
    Ok(Figures { overviews, left_out, details })
}

fn new_plot(process: &Process, (width, height): (u32, u32)) -> Plot {
    let axes = process.axes.clone().unwrap_or_default();
    let mut plot = Plot::new("", &axes[0], &axes[1]);
    plot.size(width, height);
    plot
}

/// The largest first; none is empty.
fn groups(processes: &[Process]) -> Vec<Vec<&Process>> {
    let (mut groups, mut places) = (Vec::<Vec<&Process>>::new(), HashMap::new());
    for process in processes {
        let Some([x, y]) = process.axes.as_deref() else { continue };
        let place = *places
            .entry((&x.unit, &y.unit, process.criteria.as_ref().map(Rc::as_ptr)))
            .or_insert(groups.len());
        match groups.get_mut(place) {
            Some(group) => group.push(process),
            None => groups.push(vec![process]),
        }
    }
    groups.sort_by_key(|group| std::cmp::Reverse(group.len()));
    groups
}

/// At most `most` items at even steps.
fn spread<T: Copy>(items: &[T], most: usize) -> impl Iterator<Item = T> {
    let count = items.len().min(most);
    (0..count).map(move |step| items[step * items.len() / count])
}

/// The latest reject of each reason, so that a rare one is shown too, and then the latest of any.
fn detailed(processes: &[Process]) -> BTreeSet<usize> {
    let latest_first = processes
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, process)| process.is_suspect() && process.axes.is_some());
    let mut kinds = BTreeSet::new();
    let examples = latest_first.clone().filter(|(_, process)| {
        let known = kinds.len();
        kinds.extend(process.causes.iter().map(|cause| &cause.kind));
        kinds.len() > known
    });
    let mut places = BTreeSet::new();
    for (place, _) in examples.chain(latest_first) {
        if places.len() < MOST_DETAILS {
            places.insert(place);
        }
    }
    places
}
