//! Curves, results, reports and device descriptions.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::path::PathBuf;

use hbk::files::plot::Plot;
use hbk::files::results::{Cell, Column, Reader, Row};
use hbk::files::{self, Columns, Converted, Curve, Verdict};
use hbk::model::evaluation::{Criteria, Point};
use hbk::report::{self, Report};

use crate::convert::{Bytes, Ignored, Pairs};
use crate::error::{Error, Result};
use crate::gil::{Callback, Turns};
use crate::handle::{Held, held};
use crate::setup::SharedSetup;

pub(crate) struct Functions;

operations!(Functions, |_| {
    read_curve(path: PathBuf, columns: Columns) => files::read_curve(path, &columns)?;
    parse_curve(content: Bytes, name: PathBuf, columns: Columns) => Curve::from_bytes(&content.0, name, &columns)?;
    write_curve(path: PathBuf, curve: Curve) => files::write_curve(path, &curve)?;
    encode_curve(curve: Curve, format) => Bytes(curve.to_bytes(format)?);
    plot_curve(curve: Curve, criteria: Option<Criteria>, title: String) => {
        let mut plot = Plot::new(&title, &curve.x_axis, &curve.y_axis);
        plot.curve(&curve);
        if let Some(criteria) = criteria {
            let points: Vec<_> = curve.points().map(|(x, y)| Point::new(x, y, 0.0)).collect();
            hbk::evaluate::draw(&mut plot, &criteria, &criteria.evaluate(&points, &[]), |number| number.to_string());
        }
        plot.to_svg()?
    };
    open_results(path: PathBuf) => held(Turns::new(Reader::open(path)?));
    convert(source: PathBuf, target: PathBuf, columns: Columns, progress: Option<Callback>) =>
        convert(source, target, &columns, &progress)?;
    report(
        paths: Vec<PathBuf>,
        output: Option<PathBuf>,
        setup: Option<Held<SharedSetup>>,
        title,
        columns,
        progress: Option<Callback>
    ) => {
        let mut options = report::Options::default();
        options.setup = setup.map(|setup| setup.0.take().map(|setup| setup.clone())).transpose()?;
        (options.title, options.columns) = (title, columns);
        let report = Report::new(paths, &options, |share| tell(&progress, share))?;
        crate::gil::check_interrupt()?;
        output.map(|output| report.write(output)).transpose()?;
        report
    };
    eds(model) => files::eds::generate(model)?;
    gsd(model) => files::gsd::generate(model)?;
    gsd_setup(path: PathBuf, modules: Vec<u16>, parameters: Pairs<String, i64>) => {
        let parameters: Vec<_> = parameters.0.iter().map(|(name, value)| (name.as_str(), *value)).collect();
        files::gsd::Gsd::read(path)?.setup(&modules, &parameters)?
    };
});

operations!(Turns<Reader<'static>>, |reader| {
    describe() => {
        let reader = reader.take()?;
        (reader.table().header.clone(), reader.table().columns().to_vec())
    };
    next() => {
        let mut reader = reader.take()?;
        let row = reader.next().transpose()?;
        row.map(|row| {
            let names = reader.table().columns().iter().map(|column| column.name.clone()).collect();
            NamedRow { verdict: reader.table().verdict(&row), names, row }
        })
    };
});

/// A conversion cannot be told to stop, so Ctrl-C unwinds it, which also removes the unfinished file.
fn convert(
    source: PathBuf,
    target: PathBuf,
    columns: &Columns,
    progress: &Option<Callback>,
) -> Result<Converted> {
    let progress = |share: f64| {
        tell(progress, share);
        if let Err(interrupted) = crate::gil::check_interrupt() {
            resume_unwind(Box::new(interrupted));
        }
    };
    match catch_unwind(AssertUnwindSafe(|| files::convert(source, target, columns, progress))) {
        Ok(converted) => Ok(converted?),
        Err(payload) => Err(*payload.downcast::<Error>().unwrap_or_else(|other| resume_unwind(other))),
    }
}

fn tell(progress: &Option<Callback>, share: f64) {
    progress.as_ref().and_then(|progress| progress.call_or_defer::<Ignored>(&[&share]));
}

struct NamedRow {
    row: Row,
    verdict: Option<Verdict>,
    names: Vec<String>,
}

results! {
    Converted => "files.Converted" |converted| { is_curve, count, left_out }
    Column => "results.Column" |column| { name, title, address, unit, nominal, lower_limit, upper_limit }
    NamedRow => "results.Row" |named| {
        start = named.row.start,
        verdict,
        values = Pairs(named.names.iter().zip(&named.row.cells).collect()),
        details = Pairs(named.row.details.iter().map(|it| ((named.names.get(it.column), it.key), &it.text)).collect()),
    }
    Report => "results.Report" |report| { html, processes, ok, nok, reasons = Pairs(report.reasons.clone()), problems }
}

to_python! {
    Cell => |this, py| match this {
        Self::Number(number) => number.to_python(py),
        Self::Text(text) => text.to_python(py),
        _ => ().to_python(py),
    };
}
