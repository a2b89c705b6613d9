//! The recorder.

use std::path::PathBuf;

use hbk::record::{DeviceStatus, Event, EventKind, Mode, Recorder, Status};

pub(crate) struct Functions;

operations!(Functions, |_| {
    start(urls: Vec<String>, folder: PathBuf, mode, cycles: Option<u64>, min_free, keep_settings, options) => {
        let builder = Recorder::builder(folder).mode(mode).min_free(min_free).keep_settings(keep_settings);
        let builder = urls.iter().fold(builder.connector(options), |builder, url| builder.device(url));
        crate::handle::held(cycles.into_iter().fold(builder, |builder, count| builder.cycles(count)).start()?)
    };
});

operations!(Recorder, |recorder| {
    status() => recorder.status();
    next_event(timeout);
    is_finished() => recorder.is_finished();
    wait(timeout);
    set_min_free(size) => recorder.set_min_free(size);
    stop() => recorder.stop();
});

words! {
    Mode { "files" => Mode::Files, "objects" => Mode::Objects }
}

results! {
    Status => "record.Status" |status| { stored = status.stored(), missed = status.missed(), devices, dropped_events }
    DeviceStatus => "record.DeviceStatus" |device| {
        name, url, folder, state = device.state.name(), problem, stored, nok, missed, last_number,
    }
}

to_python! {
    Event => |this, py| {
        macro_rules! event {
            ($($field:ident = $value:expr),*) => {
                make!(
                    py, "record.Event",
                    time = this.time, device = this.device, kind = this.kind.name(), text = this.kind.to_string(),
                    $($field = $value),*
                )
            };
        }
        match &this.kind {
            EventKind::Stored { number, verdict, curve, result, .. } => {
                event!(number = number, verdict = verdict, curve = curve, result = result)
            }
            EventKind::Missed { first, last, .. } => event!(missed = (first, last)),
            _ => event!(),
        }
    };
}
