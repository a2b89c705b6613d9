//! The options of a recorder, and how it takes over its folder.

use std::fs::{self, File, TryLockError};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::thread;

use hbk_files::safe_file_name;

use super::board::Board;
use super::worker::{Options, Worker};
use super::{DeviceStatus, Recorder, file_error};
use crate::url::Url;
use crate::{Connector, Error, ErrorKind, Result};

const MANIFEST_NAME: &str = "hbk-recorder.txt";
const MANIFEST: &str = "hbk recorder folder\nformat 1\n";

/// Where a recorder gets its data from.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Mode {
    /// The device's own files. It sets the device to offer them, and the device keeps them until they are stored.
    #[default]
    Files,
    /// The result objects and the curve memory. It changes no setting, and must read each process
    /// before the next one starts.
    Objects,
}

/// Sets up a [`Recorder`].
#[derive(Debug, Clone)]
#[must_use]
pub struct RecorderBuilder {
    folder: PathBuf,
    devices: Vec<String>,
    min_free: u64,
    options: Options,
}

impl RecorderBuilder {
    /// The bytes that stay free on the disk, unless [`min_free`](Self::min_free) says otherwise.
    pub const DEFAULT_MIN_FREE: u64 = 100_000_000;

    pub(super) fn new(folder: PathBuf) -> Self {
        Self { folder, devices: Vec::new(), min_free: Self::DEFAULT_MIN_FREE, options: Options::default() }
    }

    /// Adds a device by its URL. `NAME=URL` also names its folder, which is otherwise named after the URL.
    pub fn device(mut self, url: &str) -> Self {
        self.devices.push(url.to_owned());
        self
    }

    /// Where the data come from; [`Mode::Files`] by default.
    pub fn mode(mut self, mode: Mode) -> Self {
        self.options.mode = mode;
        self
    }

    /// Finishes with each device once this many of its processes are stored.
    pub fn cycles(mut self, count: u64) -> Self {
        self.options.cycles = Some(count);
        self
    }

    /// Takes nothing from the devices while the disk has fewer bytes free than this.
    pub fn min_free(mut self, bytes: u64) -> Self {
        self.min_free = bytes;
        self
    }

    /// Whether the devices go on keeping their files after a stop. With `no_data_loss`, **the press
    /// then stands still** until a recorder takes them. By default their settings are put back.
    pub fn keep_settings(mut self, keep: bool) -> Self {
        self.options.keep_settings = keep;
        self
    }

    /// How to connect, which includes the timeout.
    pub fn connector(mut self, connector: Connector) -> Self {
        self.options.connector = connector;
        self
    }

    /// Creates and locks the folder, and returns at once. Each device is then reached on its own,
    /// so one that is switched off holds up no other.
    pub fn start(&self) -> Result<Recorder> {
        self.options.connector.check()?;
        if self.options.cycles == Some(0) {
            return Err(Error::invalid("the number of cycles must be at least 1"));
        }
        let devices = self.named_devices()?;
        let lock = lock_folder(&self.folder)?;
        let board = Arc::new(Board::new(devices.clone(), self.min_free));
        let recorder = Recorder { board: board.clone(), running: (Vec::new(), Some(lock)).into() };
        for (place, device) in devices.iter().enumerate() {
            let worker = Worker::new(board.clone(), place, device, self.options.clone(), devices.len());
            let thread = thread::Builder::new().name("hbk-record".into()).spawn(|| worker.run());
            let cannot = |error| Error::new(ErrorKind::Link, error).context("cannot start a thread");
            recorder.running.lock().0.push(thread.map_err(cannot)?);
        }
        Ok(recorder)
    }

    fn named_devices(&self) -> Result<Vec<DeviceStatus>> {
        let (mut devices, mut places) = (Vec::<DeviceStatus>::new(), Vec::new());
        for given in &self.devices {
            let named = given.split_once('=').filter(|(name, _)| !name.contains("://"));
            let url = named.map_or(given.as_str(), |(_, url)| url);
            let place = place_of(url).map_err(|error| error.context(url.escape_debug()))?;
            let name = safe_file_name(named.map_or(&place, |(name, _)| name));
            // Each `sim://` is a device of its own.
            if places.contains(&place) && !place.starts_with("sim ") {
                return Err(Error::invalid(format_args!("{url:?} is given twice")));
            }
            // Windows and macOS take no notice of letter case.
            if let Some(other) = devices.iter().find(|other| other.name.to_lowercase() == name.to_lowercase())
            {
                let error = format_args!("{:?} and {url:?} would share the folder {name}", other.url);
                return Err(Error::invalid(error).hint("name them, as in press1=URL"));
            }
            places.push(place);
            let folder = self.folder.join(&name);
            devices.push(DeviceStatus { name, url: url.to_owned(), folder, ..DeviceStatus::default() });
        }
        if devices.is_empty() { Err(Error::invalid("a recorder needs a device")) } else { Ok(devices) }
    }
}

/// The parts of a URL that say which device it is, so that other options do not move its folder.
fn place_of(url: &str) -> Result<String> {
    let url = Url::parse(url)?;
    let target = match url.scheme.as_str() {
        "tcp" => match url.host_and_port(Some(hbk_tcp::PORT))? {
            (host, hbk_tcp::PORT) => host.to_lowercase(),
            (host, port) => format!("{host} {port}").to_lowercase(),
        },
        _ => url.target.trim_start_matches('/').to_owned(),
    };
    let station = url.option::<String>("node")?.or(url.option("address")?);
    let bus = url.scheme.split('+').next().unwrap_or_default();
    Ok(format!("{bus} {target} {}", station.unwrap_or_default()))
}

/// The lock ends with the process, so a kill leaves nothing to clear away.
fn lock_folder(folder: &Path) -> Result<File> {
    let failed = |error: std::io::Error| file_error(folder, error);
    fs::create_dir_all(folder).map_err(failed)?;
    let path = folder.join(MANIFEST_NAME);
    let mut file =
        File::options().read(true).write(true).create(true).truncate(false).open(&path).map_err(failed)?;
    file.try_lock().map_err(|error| match error {
        TryLockError::WouldBlock => file_error(folder, "another recorder is using this folder"),
        TryLockError::Error(error) => failed(error),
    })?;
    let mut found = Vec::new();
    (&file).take(256).read_to_end(&mut found).map_err(failed)?;
    if found.is_empty() {
        file.write_all(MANIFEST.as_bytes()).and_then(|()| file.sync_all()).map_err(failed)?;
    } else if !String::from_utf8_lossy(&found).lines().eq(MANIFEST.lines()) {
        return Err(file_error(
            &path,
            "this is not format 1 of a recorder's folder; a newer hbk may read it",
        ));
    }
    Ok(file)
}
