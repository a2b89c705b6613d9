//! A connection to one device, with access by name or address.

use std::any::Any;
use std::cell::RefCell;
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use hbk_od::{Address, Bus, DataType, Entry, Model, Value};
use parking_lot::{ReentrantMutex, ReentrantMutexGuard};

use crate::transport::Transport;
use crate::value::reply_room;
use crate::{Error, ErrorKind, Input, ObjectRef, Reading, Result, find_object, interrupt};

type Link = RefCell<Option<Box<dyn Transport>>>;

/// A connected device of any model, on any bus.
///
/// Clones share the connection, and so can threads: requests take turns. It closes with the last
/// clone, or on [`close`](Self::close).
///
/// ```
/// let device = hbk::connect("sim://mp85a")?;
/// device.write("0x291F:0", "PART-17")?;
/// println!("{}", device.read("gross.x")?);
/// # Ok::<(), hbk::Error>(())
/// ```
#[derive(Clone)]
pub struct Device(Arc<Shared>);

struct Shared {
    url: String,
    model: Model,
    bus: Option<Bus>,
    link: ReentrantMutex<Link>,
}

impl Device {
    pub(crate) fn new(url: &str, model: Model, transport: Box<dyn Transport>) -> Self {
        let bus = transport.bus();
        Self(Arc::new(Shared {
            url: url.to_owned(),
            model,
            bus,
            link: ReentrantMutex::new(RefCell::new(Some(transport))),
        }))
    }

    /// The URL by which it was reached.
    pub fn url(&self) -> &str {
        &self.0.url
    }

    /// Which device it is.
    pub fn model(&self) -> Model {
        self.0.model
    }

    /// The bus it is on; `None` for a model in this process.
    pub fn bus(&self) -> Option<Bus> {
        self.0.bus
    }

    /// Reads an object. An address that the dictionary lacks is asked for too, and gives bytes.
    pub fn read<'a>(&self, object: impl Into<ObjectRef<'a>>) -> Result<Reading> {
        let (address, entry) = object.into().resolve(self.model())?;
        if entry.is_some_and(|entry| !entry.access().is_readable()) {
            return Err(Error::invalid("the object is write-only").about(address, entry));
        }
        let data_type = entry.map_or(DataType::Domain, Entry::data_type);
        self.read_with(address, data_type, |value| Some(Reading::new(address, entry, value)))
    }

    /// Checks a value against the dictionary and, if it is valid, writes it once. Text for a domain is hex.
    pub fn write<'a, 'v>(&self, object: impl Into<ObjectRef<'a>>, value: impl Into<Input<'v>>) -> Result<()> {
        let entry = find_object(self.model(), object)?;
        if !entry.access().is_writable() {
            return Err(Error::invalid("the object is read-only").about(entry.address(), Some(entry)));
        }
        match value.into() {
            Input::Text(hex) if entry.data_type() == DataType::Domain => {
                let bytes = crate::profibus::parse_hex(hex)
                    .map_err(|error| error.about(entry.address(), Some(entry)))?;
                self.write_unchecked(entry.address(), Input::from(bytes.as_slice()).to_value(entry)?)
            }
            input => self.write_unchecked(entry.address(), input.to_value(entry)?),
        }
    }

    /// Reads an address as the given type, whatever the dictionary says of it.
    pub fn read_as(&self, address: Address, data_type: DataType) -> Result<Reading> {
        let entry = self.entry_at(address).filter(|entry| entry.data_type() == data_type);
        self.read_with(address, data_type, |value| Some(Reading::new(address, entry, value)))
    }

    /// Writes a value without asking the dictionary, for an object or a code that it lacks.
    pub fn write_unchecked(&self, address: Address, value: Value<'_>) -> Result<()> {
        let mut buffer = vec![0; value.len()];
        match value.encode(&mut buffer) {
            Some(data) => self.with_link(|link| Ok(link.write(address, value.data_type(), data)?)),
            None => Err(Error::invalid("the text is not Latin-1")),
        }
        .map_err(|error| self.explain(error, address))
    }

    /// Runs several requests with no other thread's between them.
    pub fn exclusive<T>(&self, requests: impl FnOnce() -> Result<T>) -> Result<T> {
        let _turn = self.take_turn()?;
        requests()
    }

    /// Lets time pass for the device: sleeps, or steps a model that runs in virtual time.
    pub fn pause(&self, duration: Duration) -> Result<()> {
        match self.with_link(|link| Ok(link.step_virtual_time(duration)))? {
            true => interrupt::check(),
            false => interrupt::sleep(duration),
        }
    }

    /// Closes the connection, for every clone. Later requests fail with [`ErrorKind::Closed`].
    pub fn close(&self) {
        if let Ok(mut link) = self.0.link.lock().try_borrow_mut() {
            *link = None;
        }
    }

    /// Whether [`close`](Self::close) has been called.
    pub fn is_closed(&self) -> bool {
        self.0.link.try_lock().is_some_and(|link| link.try_borrow().is_ok_and(|link| link.is_none()))
    }

    /// Reads an object and hands its value to `convert`, whose `None` means that it does not fit.
    pub(crate) fn read_with<T>(
        &self,
        address: Address,
        data_type: DataType,
        convert: impl FnOnce(Value<'_>) -> Option<T>,
    ) -> Result<T> {
        let entry = self.entry_at(address).filter(|entry| entry.data_type() == data_type);
        let (mut word, mut heap) = ([0; 4], Vec::new());
        let buffer = word.get_mut(..reply_room(data_type, entry)).unwrap_or_else(|| {
            heap.resize(reply_room(data_type, entry), 0);
            &mut heap
        });
        let outcome = self.with_link(|link| Ok(link.read(address, data_type, buffer)?)).and_then(|length| {
            let complete = data_type != DataType::Domain || length < buffer.len();
            let reply = buffer.get(..length).filter(|_| complete);
            reply
                .and_then(|reply| {
                    entry.map_or_else(|| Value::decode(data_type, reply), |entry| entry.decode(reply))
                })
                .and_then(convert)
                .ok_or_else(|| {
                    let message = format_args!("malformed reply: {length} bytes do not fit this {data_type}");
                    Error::new(ErrorKind::Malformed, message)
                })
        });
        outcome.map_err(|error| self.explain(error, address))
    }

    /// Asks `poll` until it gives something, pausing between tries so that other threads get turns.
    /// `what` completes "timed out waiting for …".
    pub(crate) fn wait_for<T>(
        &self,
        what: &str,
        timeout: Duration,
        mut poll: impl FnMut() -> Result<Option<T>>,
    ) -> Result<T> {
        const INTERVAL: Duration = Duration::from_millis(5);
        let start = self.elapsed()?;
        loop {
            if let Some(found) = poll()? {
                return Ok(found);
            }
            match timeout.saturating_sub(self.elapsed()?.saturating_sub(start)) {
                Duration::ZERO => {
                    return Err(Error::new(
                        ErrorKind::Timeout,
                        format_args!("timed out after {timeout:?} waiting for {what}"),
                    ));
                }
                left => self.pause(left.min(INTERVAL))?,
            }
        }
    }

    /// A steady clock: the machine's, or the model's where that runs in virtual time.
    pub(crate) fn elapsed(&self) -> Result<Duration> {
        self.with_link(|link| Ok(link.elapsed()))
    }

    pub(crate) fn with_link<T>(&self, work: impl FnOnce(&mut dyn Transport) -> Result<T>) -> Result<T> {
        let turn = self.take_turn()?;
        let mut link = turn
            .try_borrow_mut()
            .map_err(|_| Error::invalid("a device cannot be used from its own callback"))?;
        work(link.as_deref_mut().ok_or_else(|| Error::new(ErrorKind::Closed, "the connection is closed"))?)
    }

    /// Runs `work` on the transport if that is an `L`, for what only one bus offers.
    pub(crate) fn with_transport<L: Transport, T>(
        &self,
        work: impl FnOnce(&mut L) -> Result<T>,
    ) -> Result<Option<T>> {
        self.with_link(|link| (link as &mut dyn Any).downcast_mut().map(work).transpose())
    }

    fn take_turn(&self) -> Result<ReentrantMutexGuard<'_, Link>> {
        loop {
            match self.0.link.try_lock().or_else(|| self.0.link.try_lock_for(interrupt::SLICE)) {
                Some(turn) => return Ok(turn),
                None => interrupt::check()?,
            }
        }
    }

    pub(crate) fn entry_at(&self, address: Address) -> Option<Entry> {
        self.model().dictionary().by_address(address)
    }

    /// The device is asked even for an object of another variant, because it has the last word.
    fn explain(&self, error: Error, address: Address) -> Error {
        let entry = self.entry_at(address);
        let foreign =
            error.kind() == ErrorKind::Refused && entry.is_some_and(|entry| !entry.exists_on(self.model()));
        let error = error.about(address, entry);
        if foreign {
            error.hint(format_args!("the {} does not have this object", self.model()))
        } else {
            error
        }
    }
}

impl fmt::Debug for Device {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Device({} at {})", self.model(), self.url())
    }
}
