//! A press in virtual time behind an Ethernet port, a folder, and ways to wait for a recorder's events.

use std::net::TcpListener;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use hbk::od::{Description, ObjectServer};
use hbk::record::{EventKind, Mode, Recorder, RecorderBuilder};
use hbk::sim::{SimulatedDevice, Simulator};
use hbk::tcp::phy::{ReplyFault, TcpServer};
use hbk::{Address, Connector, Model, Refusal};
use tempfile::TempDir;

/// Only a failing test waits this long.
pub const PATIENCE: Duration = Duration::from_secs(120);
pub const MODES: [Mode; 2] = [Mode::Files, Mode::Objects];

pub const BLOCK_LENGTH: Address = Address::index(0x281A, 1);
pub const DATA: Address = Address::index(0x281A, 2);
pub const INFO: Address = Address::index(0x281A, 3);
pub const NAME: Address = Address::index(0x281A, 4);

/// Sees each reply to a read, and may change it. `true` cuts the connection in its place.
type Tamper = Box<dyn FnMut(Address, &mut Vec<u8>, &mut SimulatedDevice) -> bool + Send>;

pub struct Wire {
    pub machine: SimulatedDevice,
    /// Takes the place of the block length that is written.
    pub block_length: Option<u16>,
    pub refuses_long_blocks: bool,
    tamper: Tamper,
    cut: bool,
}

#[derive(Clone)]
struct Port(Arc<Mutex<Wire>>);

impl ObjectServer for Port {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        self.0.lock().unwrap().machine.describe(address)
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        let Wire { machine, tamper, cut, .. } = &mut *self.0.lock().unwrap();
        let length = machine.read(address, offset, buffer)?;
        if offset > 0 || length > buffer.len() {
            return Ok(length);
        }
        let mut reply = buffer[..length].to_vec();
        *cut = tamper(address, &mut reply, machine);
        buffer[..reply.len()].copy_from_slice(&reply);
        Ok(reply.len())
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        let mut wire = self.0.lock().unwrap();
        if wire.refuses_long_blocks && address == BLOCK_LENGTH && data != 1024u16.to_le_bytes() {
            return Err(Refusal::TooHigh);
        }
        match wire.block_length.filter(|_| address == BLOCK_LENGTH) {
            Some(length) => wire.machine.write(address, &length.to_le_bytes()),
            None => wire.machine.write(address, data),
        }
    }

    fn handle_connection(&mut self, connected: bool) {
        self.0.lock().unwrap().machine.handle_connection(connected);
    }
}

pub struct Line {
    pub wire: Arc<Mutex<Wire>>,
    pub out: TempDir,
    server: TcpServer,
}

pub fn new_machine(seed: u64) -> SimulatedDevice {
    Simulator::builder(Model::Mp85a).seed(seed).build_virtual().unwrap()
}

impl Line {
    pub fn new() -> Self {
        let tamper = Box::new(|_, _: &mut Vec<u8>, _: &mut SimulatedDevice| false);
        let wire = Arc::new(Mutex::new(Wire {
            machine: new_machine(1),
            block_length: None,
            refuses_long_blocks: false,
            tamper,
            cut: false,
        }));
        let port = Port(wire.clone());
        let cutter = wire.clone();
        let faults =
            move || std::mem::take(&mut cutter.lock().unwrap().cut).then_some(ReplyFault::Disconnect);
        let server = TcpServer::start_with_faults(TcpListener::bind("127.0.0.1:0").unwrap(), port, faults);
        Self { wire, out: tempfile::tempdir().unwrap(), server: server.unwrap() }
    }

    pub fn url(&self) -> String {
        format!("tcp://{}", self.server.address())
    }

    pub fn machine(&self) -> SimulatedDevice {
        self.wire.lock().unwrap().machine.clone()
    }

    pub fn tamper(
        &self,
        tamper: impl FnMut(Address, &mut Vec<u8>, &mut SimulatedDevice) -> bool + Send + 'static,
    ) {
        self.wire.lock().unwrap().tamper = Box::new(tamper);
    }

    /// The device's folder is `press`.
    pub fn builder(&self, mode: Mode) -> RecorderBuilder {
        builder(self.out.path()).device(&format!("press={}", self.url())).mode(mode)
    }

    pub fn record(&self, mode: Mode) -> Recorder {
        connected(self.builder(mode))
    }

    /// The recorder sees nothing of it before it is over.
    pub fn stroke(&self) {
        self.wire.lock().unwrap().machine.run_stroke(PATIENCE).unwrap();
    }

    pub fn label(&self, object: &str) -> String {
        self.machine().connect().read(object).unwrap().label().unwrap().to_owned()
    }

    pub fn files(&self) -> Vec<String> {
        process_files(self.out.path())
    }
}

pub fn builder(folder: &Path) -> RecorderBuilder {
    Recorder::builder(folder).min_free(0).connector(Connector::new().timeout(PATIENCE))
}

pub fn connected(builder: RecorderBuilder) -> Recorder {
    let recorder = builder.start().unwrap();
    until(&recorder, "connected");
    recorder
}

/// The events up to and with the next of this name.
#[track_caller]
pub fn until(recorder: &Recorder, name: &str) -> Vec<EventKind> {
    let mut events: Vec<EventKind> = Vec::new();
    while events.last().is_none_or(|event| event.name() != name) {
        let event = recorder.next_event(PATIENCE).unwrap();
        events.push(event.unwrap_or_else(|| panic!("no {name} after {events:?}")).kind);
        assert!(events.len() < 200, "no {name} among {events:?}");
    }
    events
}

/// The events that account for process numbers, as `stored 3`, `missed 4-6` or `reset 6`.
pub fn account(events: &[EventKind]) -> Vec<String> {
    let words = |event: &EventKind| match event {
        EventKind::Stored { number, .. } => Some(format!("stored {number}")),
        EventKind::Missed { first, last, .. } => Some(format!("missed {first}-{last}")),
        EventKind::CounterReset { after, .. } => Some(format!("reset {after}")),
        _ => None,
    };
    events.iter().filter_map(words).collect()
}

pub fn paths_below(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { paths_below(&path) } else { vec![path] }).collect()
}

/// The sorted names of all files but the recorder's own notes.
pub fn process_files(folder: &Path) -> Vec<String> {
    let names =
        paths_below(folder).into_iter().map(|path| path.file_name().unwrap().to_str().unwrap().to_owned());
    let mut names: Vec<_> = names.filter(|name| !name.ends_with(".txt")).collect();
    names.sort();
    names
}
