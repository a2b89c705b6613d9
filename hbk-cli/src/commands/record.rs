//! `hbk record`

use std::io::IsTerminal;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use hbk::ErrorKind;
use hbk::record::{DeviceState, DeviceStatus, Event, EventKind, Mode, Recorder, RecorderBuilder, Status};
use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};
use serde_json::{Value as Json, json};

use crate::arguments::Timeout;
use crate::exit::{Exit, Outcome};
use crate::output::{Output, note};
use crate::signal;

const REDRAW: Duration = Duration::from_millis(250);
/// The devices that fit a terminal of 24 lines, beside some events.
const MOST_ROWS: usize = 16;

#[derive(Debug, clap::Args)]
#[command(after_help = "In the mode `files` this sets storage.location to bus, and storage.curves and \
    storage.results to all, and puts them back when it stops. With the factory's storage.method, \
    no_data_loss, the press stands still while its files are not taken, as after a kill or with a full disk.")]
pub(crate) struct Args {
    /// The MP85As, such as tcp://HOST; NAME=URL also names the device's folder
    #[arg(value_name = "URL", required = true)]
    urls: Vec<String>,
    /// The folder to store into; it is created if need be
    #[arg(short, long, value_name = "DIR")]
    out: PathBuf,
    /// Stop once this many processes of each device are stored, and not only on Ctrl-C
    #[arg(long, value_name = "N")]
    cycles: Option<u64>,
    /// Take the device's own files, or make them from its result objects and change no setting
    #[arg(long, value_parser = ["files", "objects"], default_value = "files")]
    mode: String,
    /// Take nothing from the devices while the disk has less than this free
    #[arg(long, value_name = "MB", default_value_t = RecorderBuilder::DEFAULT_MIN_FREE / 1_000_000)]
    min_free: u64,
    /// Leave the devices keeping their files after a stop, so that none is missed until the next start
    #[arg(long)]
    keep_settings: bool,
    #[command(flatten)]
    timeout: Timeout,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let builder = Recorder::builder(&args.out)
        .mode(if args.mode == "objects" { Mode::Objects } else { Mode::Files })
        .min_free(args.min_free.saturating_mul(1_000_000))
        .keep_settings(args.keep_settings)
        .connector(args.timeout.connector());
    let builder = args.cycles.into_iter().fold(builder, RecorderBuilder::cycles);
    signal::catch()?;
    let recorder = args.urls.iter().fold(builder, |builder, url| builder.device(url)).start()?;
    let mut table = Table::new(args.urls.len());
    // The table says as much, and a line for each part would scroll the problems away.
    let lists_parts = output.is_json() || !std::io::stdout().is_terminal() || table.lines.is_hidden();
    let mut failure = None;
    loop {
        if signal::received() {
            recorder.stop();
        }
        table.update(&recorder);
        let was_finished = recorder.is_finished();
        let event = match recorder.next_event(REDRAW) {
            Ok(Some(event)) => event,
            Ok(None) if was_finished => break,
            _ => continue,
        };
        match &event.kind {
            EventKind::Failed { kind, reason, .. } => failure = Some(hbk::Error::new(*kind, reason)),
            EventKind::Stored { .. } | EventKind::Finished if !lists_parts => continue,
            _ => {}
        }
        match table.lines.suspend(|| output.result(&event, || json_event(&event))) {
            // A log reader that has gone must not end the recording, and perhaps stop a press.
            Ok(()) | Err(Exit::OutputClosed) => {}
            Err(_) => table.lines.suspend(|| note(&event)),
        }
    }
    drop(table);
    let status = recorder.stop();
    let (stored, missed, dropped) = (status.stored(), status.missed(), status.dropped_events);
    output.result(
        format_args!("{stored} stored, {missed} missed, in {}", args.out.display()),
        || json!({"event": "summary", "stored": stored, "missed": missed, "dropped_events": dropped}),
    )?;
    match failure {
        Some(error) if error.kind() == ErrorKind::Invalid => Err(error.into()),
        Some(error) => Err(Exit::failed(format_args!("a device could not be recorded: {error}"))),
        None => Ok(()),
    }
}

fn json_event(event: &Event) -> Json {
    let details = match &event.kind {
        EventKind::Connected { name, serial_number, .. } => {
            json!({"name": name, "serial_number": serial_number})
        }
        EventKind::Changed { object, from, to, .. } => json!({"object": object, "from": from, "to": to}),
        EventKind::Stored { number, verdict, curve, result, .. } => json!({
            "number": number,
            "verdict": verdict.map(|verdict| verdict.name()),
            "curve": curve.to_string_lossy(),
            "result": result.to_string_lossy(),
        }),
        EventKind::Missed { first, last, reason, .. } => {
            json!({"first": first, "last": last, "reason": reason})
        }
        EventKind::CounterReset { after, .. } => json!({"after": after}),
        EventKind::Offline { reason, .. }
        | EventKind::Paused { reason, .. }
        | EventKind::Failed { reason, .. } => {
            json!({"reason": reason})
        }
        EventKind::Notice { text, .. } => json!({"text": text}),
        _ => json!({}),
    };
    let Event { time, device, url, kind, .. } = event;
    let mut object = json!({"event": kind.name(), "time": time.to_string(), "device": device, "url": url});
    if let (Json::Object(object), Json::Object(details)) = (&mut object, details) {
        object.extend(details);
    }
    object
}

/// The live status, on standard error while that is a terminal.
struct Table {
    lines: MultiProgress,
    bars: Vec<ProgressBar>,
    drawn: Option<Instant>,
}

impl Table {
    fn new(devices: usize) -> Self {
        let lines = MultiProgress::new();
        let style =
            ProgressStyle::with_template("{wide_msg}").unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = |_| {
            lines
                .add(ProgressBar::no_length().with_style(style.clone()).with_finish(ProgressFinish::AndClear))
        };
        Self { bars: (0..devices.min(MOST_ROWS) + 3).map(bar).collect(), lines, drawn: None }
    }

    fn update(&mut self, recorder: &Recorder) {
        if self.lines.is_hidden() || self.drawn.is_some_and(|drawn| drawn.elapsed() < REDRAW) {
            return;
        }
        self.drawn = Some(Instant::now());
        for (bar, row) in self.bars.iter().zip(rows(&recorder.status())) {
            if bar.message() != row {
                bar.set_message(row);
                bar.force_draw();
            }
        }
    }
}

/// A heading, the devices and their sum. If not all fit, those in trouble come first.
fn rows(status: &Status) -> Vec<String> {
    let mut shown: Vec<&DeviceStatus> = status.devices.iter().collect();
    if shown.len() > MOST_ROWS {
        shown.sort_by_key(|device| (device.problem.is_none(), device.missed == 0));
        shown.truncate(MOST_ROWS);
    }
    let width = shown.iter().map(|device| device.name.chars().count()).max().unwrap_or(0).max(6);
    // The terminal's echo of Ctrl-C leaves the first row behind, so that is blank.
    let mut rows =
        vec![" ".to_owned(), format!("{:width$}  state        stored    NOK missed   last", "device")];
    rows.extend(shown.iter().map(
        |DeviceStatus { name, state, stored, nok, missed, last_number, problem, .. }| {
            let last = last_number.map(|number| number.to_string()).unwrap_or_default();
            let problem = problem.as_deref().unwrap_or_default();
            format!("{name:width$}  {state:10} {stored:8} {nok:6} {missed:6} {last:>6}  {problem}")
        },
    ));
    let recording = status.devices.iter().filter(|device| device.state == DeviceState::Recording).count();
    let (all, stored, missed) = (status.devices.len(), status.stored(), status.missed());
    rows.push(format!("{recording} of {all} recording, {stored} stored, {missed} missed; Ctrl-C stops"));
    rows
}
