//! Commanding one node and setting up its PDOs.

use std::fmt;
use std::time::{Duration, Instant};

use hbk_can::canopen::{NodeId, Profile, Service, nmt, sync_frame};
use hbk_can::phy::{Link, Port};
use hbk_can::{Frame, profiles};
use hbk_od::{Address, DataType, Entry, Failure, Model, ObjectClient};

use super::{Command, Events, MappedObject, Mapping, Pdo, Settings, State};
use crate::transport::can::link_error;
use crate::transport::canopen::Sdo;
use crate::{CanBus, Device, Error, ErrorKind, ObjectRef, Result, find_object, interrupt};

pub(super) const GUARD_TIME: Address = Address::index(0x100C, 0);
const LIFE_TIME_FACTOR: Address = Address::index(0x100D, 0);
const ERROR_HISTORY: u16 = 0x1003;

/// The CANopen side of a [`Device`]. It can be used while other threads read and write.
#[derive(Clone)]
pub struct RemoteNode(Device);

impl Device {
    /// Its CANopen side; an error if it was reached over another bus.
    pub fn canopen(&self) -> Result<RemoteNode> {
        let node = RemoteNode(self.clone());
        node.sdo().map(|_| node)
    }
}

impl RemoteNode {
    /// The node id.
    pub fn id(&self) -> Result<u8> {
        Ok(self.sdo()?.node.get())
    }

    /// The bus that it is on.
    pub fn bus(&self) -> Result<CanBus> {
        Ok(self.sdo()?.bus)
    }

    /// Sends an NMT command to this node, which does not confirm it.
    pub fn command(&self, command: Command) -> Result<()> {
        let sdo = self.sdo()?;
        send(&sdo, &command.frame(Some(sdo.node)))
    }

    /// Asks for the NMT state with a guarding request. If the node has a life time, that starts it.
    pub fn state(&self) -> Result<State> {
        let sdo = self.sdo()?;
        await_state(&ask_state(&sdo)?, sdo.timeout)?.ok_or_else(|| Failure::<String>::Timeout.into())
    }

    /// Sends one SYNC, to every node on the bus.
    pub fn sync(&self) -> Result<()> {
        send(&self.sdo()?, &sync_frame())
    }

    /// Has the node leave the operational state when guarding requests stay away for `factor` times
    /// `guard_time`. A zero switches that off. [`Events::guard`] sends the requests.
    pub fn set_life_guarding(&self, guard_time: Duration, factor: u8) -> Result<()> {
        self.0.write(GUARD_TIME, guard_time.as_nanos() as f64 / 1e6)?;
        self.0.write(LIFE_TIME_FACTOR, f64::from(factor))
    }

    /// Sets the time between timed PDOs, in steps of 0.1 ms. At zero none is sent.
    pub fn set_send_period(&self, period: Duration) -> Result<()> {
        let object =
            profile(self.0.model())?.send_rate().ok_or_else(|| Error::unsupported("it has no send rate"))?;
        self.0.write(object, period.as_nanos() as f64 / 1e5)
    }

    /// Reads a PDO's parameters.
    pub fn pdo(&self, pdo: Pdo) -> Result<Settings> {
        read_settings(&mut self.sdo()?, pdo)
    }

    /// Changes a PDO's parameters. If the node refuses any, the earlier ones are put back.
    pub fn set_pdo(&self, pdo: Pdo, settings: &Settings) -> Result<()> {
        self.0.exclusive(|| {
            let mut sdo = self.sdo()?;
            let before = read_settings(&mut sdo, pdo)?;
            write_settings(&mut sdo, pdo, settings, &before).map_err(|error| {
                match error.kind() == ErrorKind::Refused && restore_settings(&mut sdo, pdo, &before).is_ok() {
                    true => error,
                    false => error.hint("the PDO may be left switched off"),
                }
            })
        })
    }

    /// Has a PDO carry these objects and switches it on; with none, switches it off.
    pub fn map_pdo<'a>(&self, pdo: Pdo, objects: impl IntoIterator<Item: Into<ObjectRef<'a>>>) -> Result<()> {
        let map = |object| {
            let entry = find_object(self.0.model(), object)?;
            let cause = || {
                Error::invalid(format_args!("it cannot be mapped into {pdo}"))
                    .about(entry.address(), Some(entry))
            };
            mapped_object(entry, pdo).ok_or_else(cause)
        };
        let objects = objects.into_iter().map(map).collect::<Result<Vec<_>>>()?;
        let mapping = Mapping::new(&objects).map_err(|refusal| Error::invalid(refusal).context(pdo))?;
        let mut settings = self.pdo(pdo)?;
        settings.cob_id = settings.cob_id.enabled(!objects.is_empty());
        if !objects.is_empty() {
            settings.mapping = mapping;
        }
        self.set_pdo(pdo, &settings)
    }

    /// Sends the receive PDO that has these settings, such as the control word. The node takes it only
    /// while it is operational, and does not confirm it.
    pub fn send_pdo(&self, settings: &Settings, data: &[u8]) -> Result<()> {
        let id = settings.cob_id.id().ok_or_else(|| Error::invalid("the PDO is switched off"))?;
        let length = settings.mapping.data_len();
        let frame = Frame::try_standard(id, data).filter(|_| data.len() == length);
        let frame = frame
            .ok_or_else(|| Error::invalid(format_args!("the PDO has {length} bytes, not {}", data.len())))?;
        send(&self.sdo()?, &frame)
    }

    /// The error history, 0x1003, the newest first: a code in the low half of each word, and more
    /// about it in the high half.
    pub fn error_history(&self) -> Result<Vec<u32>> {
        let word = |sub, data_type| {
            self.0.read_with(Address::index(ERROR_HISTORY, sub), data_type, |value| {
                u32::try_from(value.as_integer()?).ok()
            })
        };
        self.0.exclusive(|| (1..=word(0, DataType::U8)? as u8).map(|sub| word(sub, DataType::U32)).collect())
    }

    /// Reads the node's PDO settings, and from then on collects what it sends by itself.
    pub fn events(&self) -> Result<Events> {
        Events::open(&mut self.sdo()?, self.0.model())
    }

    fn sdo(&self) -> Result<Sdo> {
        let sdo = self.0.with_transport(|sdo: &mut Sdo| Ok(sdo.clone()))?;
        sdo.ok_or_else(|| Error::unsupported(format_args!("{} is not a CANopen URL", self.0.url())))
    }
}

impl fmt::Debug for RemoteNode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("RemoteNode").field(&self.0).finish()
    }
}

pub(super) fn profile(model: Model) -> Result<&'static Profile> {
    profiles::canopen(model).ok_or_else(|| Error::unsupported(format_args!("the {model} has no CANopen")))
}

pub(super) fn mapped_object(entry: Entry, pdo: Pdo) -> Option<MappedObject> {
    let (index, sub) = entry.address().as_index()?;
    let usable = if pdo.is_transmit() { entry.access().is_readable() } else { entry.access().is_writable() };
    let width = entry.data_type().width().filter(|_| entry.is_mappable() && usable)?;
    Some(MappedObject::new(index, sub, width as u8 * 8))
}

pub(super) fn send(sdo: &Sdo, frame: &Frame) -> Result<()> {
    sdo.bus.hub().port(|_| false).send(frame, sdo.timeout).map_err(link_error)
}

pub(super) fn read_settings(sdo: &mut Sdo, pdo: Pdo) -> Result<Settings> {
    Settings::read(sdo, pdo).map_err(|failure| Error::from(failure).context(pdo))
}

pub(super) fn write_settings(sdo: &mut Sdo, pdo: Pdo, settings: &Settings, present: &Settings) -> Result<()> {
    settings.write(sdo, pdo, present).map_err(|failure| Error::from(failure).context(pdo))
}

pub(super) fn restore_settings(sdo: &mut Sdo, pdo: Pdo, settings: &Settings) -> Result<()> {
    let present = read_settings(sdo, pdo)?;
    write_settings(sdo, pdo, settings, &present)
}

/// The bytes of a number; `None` if the node refuses.
pub(super) fn read_if_present(
    sdo: &mut Sdo,
    address: Address,
    data_type: DataType,
) -> Result<Option<Vec<u8>>> {
    let mut word = [0; 4];
    match sdo.read(address, data_type, &mut word) {
        Ok(length) => Ok(word.get(..length).map(Vec::from)),
        Err(Failure::Refused(..)) => Ok(None),
        Err(failure) => Err(Error::from(failure).about(address, None)),
    }
}

/// Sends a guarding request, and returns the port on which its answer comes.
pub(super) fn ask_state(sdo: &Sdo) -> Result<Port> {
    let node: NodeId = sdo.node;
    // What is still unread in the link is older than the request.
    sdo.bus.hub().port(|_| false).receive(Duration::ZERO).ok();
    let port = sdo.bus.hub().port(move |frame| Service::of(frame) == Some(Service::ErrorControl(node)));
    port.send(&nmt::guarding_request(node), sdo.timeout).map_err(link_error)?;
    Ok(port)
}

pub(super) fn await_state(port: &Port, timeout: Duration) -> Result<Option<State>> {
    let start = Instant::now();
    while let Some(left) = timeout.checked_sub(start.elapsed()) {
        let frame = port.receive(left.min(interrupt::SLICE)).map_err(link_error)?;
        match frame.and_then(|frame| State::from_byte(*frame.data().first()?)) {
            None | Some(State::Initialising) => interrupt::check()?,
            state => return Ok(state),
        }
    }
    Ok(None)
}
