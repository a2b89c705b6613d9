//! The main job from end to end, with no hardware: a simulated MP85A on loopback monitors a press.
//!
//! ```
//! let folder = tempfile::tempdir()?;
//! let mut demo = hbk::demo::Demo::press(folder.path())?;
//! let stroke = demo.run_stroke()?;
//! println!("{}, stored as {}", stroke.result, stroke.file.display());
//! assert!(demo.write_plot()?.exists());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod plan;

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, io};

use hbk_files::plot::Plot;
use hbk_files::setup::Setup;
use hbk_files::{Axis, Curve, DateTime, Existing, write_curve, write_file};
use hbk_model::evaluation::{Evaluation, Window};
use hbk_od::mp85a::{self as od, Channel, Filter, InputRange, Unit};
use hbk_od::{Model, Scalar, Value};

use crate::evaluate::{draw, points_of};
use crate::mp85a::{Mp85a, ProcessResult};
use crate::sim::{Simulator, Source};
use crate::{Connector, Error, ErrorKind, Result};
use plan::Plan;

/// About how long a stroke takes by the clock, however long it is for the model.
const STROKE_SECONDS: f64 = 0.15;
/// A replay without times takes one row for each sample.
const SAMPLES_PER_SECOND: f64 = 2400.0;
/// Every sample of a replay is simulated, so a longer one would keep the user waiting.
const LONGEST_REPLAY_SECONDS: f64 = 3600.0;
/// Long enough for a machine that is busy with other things.
const PATIENCE: Duration = Duration::from_secs(30);

/// A simulated MP85A that has been set up over TCP, and the folder that its curves go to.
///
/// It writes `demo-01.C85` or `.D85` and so on, `demo.svg` and `demo.toml`, in place of those of an
/// earlier run, and touches no other file.
#[derive(Debug)]
pub struct Demo {
    // Declared first, so that the connection closes before its server does.
    device: Mp85a,
    simulator: Simulator,
    plan: Plan,
    folder: PathBuf,
    plot: Plot,
    stroke_time: Duration,
    in_file: Option<Evaluation>,
}

/// One part that the press has made.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Stroke {
    /// What the device made of it.
    pub result: ProcessResult,
    /// Its curve, as fetched from the device.
    pub curve: Curve,
    /// Where that curve is stored.
    pub file: PathBuf,
}

impl Demo {
    /// With the built-in press, which makes mostly good parts.
    pub fn press(folder: impl AsRef<Path>) -> Result<Self> {
        let title = "Bushes pressed into a bore";
        Self::start(title, Plan::for_press(), Source::press(Source::DEFAULT_SEED), 0.65, folder.as_ref())
    }

    /// With a measured curve as each stroke, and windows laid along it. `title` heads the plot.
    pub fn replay(curve: &Curve, title: &str, folder: impl AsRef<Path>) -> Result<Self> {
        let seconds = match curve.t() {
            Some([first, .., last]) => f64::from(*last) - f64::from(*first),
            _ => curve.len() as f64 / SAMPLES_PER_SECOND,
        };
        if seconds > LONGEST_REPLAY_SECONDS {
            let cause =
                format_args!("the curve lasts {seconds:.0} s, more than an hour; is its time in seconds?");
            return Err(Error::new(ErrorKind::File, cause));
        }
        let mut demo =
            Self::start(title, Plan::along(curve)?, Source::replay(curve)?, seconds, folder.as_ref())?;
        // The widest filter changes the rows least.
        demo.device.write(od::filter(), Filter::Hz1000)?;
        // At the factory range the signal would stop at 20,000, which a force in newtons exceeds.
        for channel in Channel::ALL {
            demo.device.write(od::transducer_range(channel), InputRange::MvPerV1000)?;
        }
        demo.in_file = Some(demo.plan.criteria.evaluate(&points_of(curve), &[]));
        Ok(demo)
    }

    fn start(title: &str, plan: Plan, source: Source, seconds: f64, folder: &Path) -> Result<Self> {
        fs::create_dir_all(folder).map_err(|error| file_error(folder, error))?;
        let speed = (seconds / STROKE_SECONDS).clamp(1.0, 10_000.0);
        let simulator =
            Simulator::builder(Model::Mp85a).tcp("127.0.0.1:0").source(source).speed(speed).start()?;
        let device = Connector::new().timeout(PATIENCE).connect(simulator.url())?.mp85a()?;
        device.set_criteria(&plan.criteria)?;
        device.set_process_settings(&plan.settings)?;
        for (address, value) in labels(&plan) {
            device.device().write(address, value)?;
        }
        let plot = Plot::new(title, &plan.axes[0], &plan.axes[1]);
        let stroke_time = Duration::try_from_secs_f64(seconds).unwrap_or_default();
        Ok(Self { device, simulator, plan, folder: folder.to_owned(), plot, stroke_time, in_file: None })
    }

    /// Where the simulator listens.
    pub fn url(&self) -> &str {
        self.simulator.url()
    }

    /// Each window's number, name and settings.
    pub fn windows(&self) -> impl Iterator<Item = (u8, &str, &Window)> {
        let windows = self.plan.criteria.active_windows().zip(&self.plan.names);
        windows.map(|((number, window), name)| (number, *name, window))
    }

    /// The names and units of x and y.
    pub fn axes(&self) -> &[Axis; 2] {
        &self.plan.axes
    }

    /// For a replay, what the windows make of the file's own rows, to compare the device with.
    pub fn in_file(&self) -> Option<&Evaluation> {
        self.in_file.as_ref()
    }

    /// Runs one stroke as a PLC would, fetches its verdict and curve over TCP, and stores the curve.
    pub fn run_stroke(&mut self) -> Result<Stroke> {
        let count = self.simulator.device().completed_strokes() + 1;
        self.device.set_workpiece_name(&format!("PART-{count:02}"))?;
        let (process, start) = (self.device.next_process()?, DateTime::now());
        self.simulator.device().run_stroke(self.stroke_time.saturating_mul(1000).max(PATIENCE))?;
        let result = self.device.wait_for_result(process, PATIENCE)?;
        let mut curve = self.device.curve_of(&result)?;
        [curve.x_axis, curve.y_axis] = self.plan.axes.clone();
        curve.header.start = Some(start);

        let [good, bad] =
            ["C85", "D85"].map(|extension| self.folder.join(format!("demo-{count:02}.{extension}")));
        let (file, stale) = if result.is_ok() { (good, bad) } else { (bad, good) };
        write_curve(&file, &curve)?;
        match fs::remove_file(&stale) {
            Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(file_error(&stale, error)),
            _ => {}
        }

        let names = &self.plan.names;
        let label = |number: u8| format!("{number} {}", names.get(usize::from(number) - 1).unwrap_or(&""));
        let evaluation = self.plan.criteria.evaluate(&points_of(&curve), &[]);
        draw(self.plot.curve(&curve), &self.plan.criteria, &evaluation, label);
        Ok(Stroke { result, curve, file })
    }

    /// Plots the strokes so far over their windows, and returns the file's path.
    pub fn write_plot(&self) -> Result<PathBuf> {
        let path = self.folder.join("demo.svg");
        write_file(&path, self.plot.to_svg()?.as_bytes(), Existing::Replace)?;
        Ok(path)
    }

    /// Writes what was sent to the device as a setup, and returns the file's path.
    pub fn write_setup(&self) -> Result<PathBuf> {
        let mut setup = Setup::new(Model::Mp85a);
        let values =
            self.plan.criteria.objects().chain(self.plan.settings.objects()).chain(labels(&self.plan));
        for (address, value) in values {
            let entry = crate::find_object(Model::Mp85a, address)?;
            if entry.factory() != Some(value) || Setup::window_of(entry).is_some() {
                setup.set(entry, value)?;
            }
        }
        let path = self.folder.join("demo.toml");
        setup.write(&path)?;
        Ok(path)
    }
}

/// The windows' names, and the units where the device knows them.
fn labels(plan: &Plan) -> Vec<(hbk_od::Address, Value<'static>)> {
    let names = od::ToleranceWindow::ALL.into_iter().zip(&plan.names);
    let units = Channel::ALL.into_iter().zip(&plan.axes).map(|(channel, axis)| {
        (od::unit(channel).address(), Unit::from_label(&axis.unit).unwrap_or(Unit::None).into_value())
    });
    names
        .map(|(number, name)| (od::window_name(number.window()).address(), Value::text(name)))
        .chain(units)
        .collect()
}

fn file_error(path: &Path, error: io::Error) -> Error {
    Error::new(ErrorKind::File, error).context(path.display())
}
