//! The handle through which tests and endpoints reach one simulated device.

use std::any::Any;
use std::collections::VecDeque;
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use hbk_model::Sensors;
use hbk_od::{Address, Description, Instant, Model, ObjectServer, Refusal};
use parking_lot::{Mutex, MutexGuard};

use super::bench::Bench;
use super::link::ModelLink;
use super::models::Simulated;
use super::{Simulator, Source};
use crate::{Device, Error, Result, interrupt};

/// What goes wrong with one reply of a simulated device. The request itself is carried out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum LinkFault {
    /// The reply is sent late.
    Delay(Duration),
    /// The reply is lost.
    Drop,
    /// The connection is closed in its place. On a bus without connections the reply is lost.
    Disconnect,
}

/// One simulated device, seen from the machine's side: its sensors, inputs, faults and time.
///
/// [`new`](Self::new) makes one in virtual time; a [`Simulator`] holds some that run by the clock.
/// Clones are the same device.
///
/// ```
/// use std::time::Duration;
///
/// let simulated = hbk::sim::SimulatedDevice::new(hbk::Model::Mp85a)?;
/// simulated.hold(2.0, 0.5)?;
/// simulated.advance(Duration::from_secs(1))?;
/// assert_eq!(simulated.connect().read("gross.y")?.number(), Some(0.5));
/// # Ok::<(), hbk::Error>(())
/// ```
#[derive(Clone)]
pub struct SimulatedDevice(Arc<Shared>);

struct Shared {
    model: Model,
    bench: Mutex<Bench>,
    link_faults: Mutex<VecDeque<LinkFault>>,
}

impl SimulatedDevice {
    /// A new device in virtual time, with the built-in press. [`Simulator::builder`] has more options.
    pub fn new(model: Model) -> Result<Self> {
        Simulator::builder(model).build_virtual()
    }

    pub(super) fn from_bench(bench: Bench) -> Self {
        Self(Arc::new(Shared {
            model: bench.model.model(),
            bench: Mutex::new(bench),
            link_faults: Mutex::default(),
        }))
    }

    /// Which device it is.
    pub fn model(&self) -> Model {
        self.0.model
    }

    /// A connection with no bus in between. In virtual time, a driver's waits step the model.
    pub fn connect(&self) -> Device {
        Device::new(&format!("sim://{}", self.model()), self.model(), Box::new(ModelLink::new(self.clone())))
    }

    /// The model's time since it was switched on.
    pub fn time(&self) -> Duration {
        self.bench().model.now() - Instant::ZERO
    }

    /// Lets model time pass: at once in virtual time, and otherwise by waiting for it.
    pub fn advance(&self, duration: Duration) -> Result<()> {
        let until = self.time().saturating_add(duration);
        while let Some(left) = until.checked_sub(self.time()).filter(|left| left.as_micros() > 0) {
            self.pass_a_while(left)?;
        }
        Ok(())
    }

    /// Sets constant sensor values.
    pub fn hold(&self, x: f32, y: f32) -> Result<()> {
        Source::hold(x, y).map(|source| self.set_source(source))
    }

    /// Sets where the sensor values come from.
    pub fn set_source(&self, source: Source) {
        let mut bench = self.bench();
        bench.sensors = None;
        bench.rig.set_source(source);
    }

    /// Takes the sensor values from your own code, which is asked once for each sample. It must not
    /// call this device.
    pub fn set_sensors(&self, sensors: impl Sensors + Send + 'static) {
        self.bench().sensors = Some(Box::new(sensors));
    }

    /// Orders strokes, `period` apart, and returns at once. They run as under a PLC: each waits
    /// until the device is ready and, unless the device has a start condition of its own, starts and
    /// stops its process.
    pub fn order_strokes(&self, count: u64, period: Duration) {
        let mut bench = self.bench();
        let now = bench.model.now();
        bench.plc.order(count, period, now);
    }

    /// Runs one stroke as [`order_strokes`](Self::order_strokes) does, and returns when it is over.
    /// It fails if that takes more than `timeout` of model time, as when the device is never ready.
    pub fn run_stroke(&self, timeout: Duration) -> Result<()> {
        let deadline = self.time().saturating_add(timeout);
        self.order_strokes(1, Duration::ZERO);
        while self.pending_strokes() > 0 {
            if self.time() >= deadline {
                let message = format_args!("the stroke is not over after {timeout:?}; is the device ready?");
                return Err(Error::new(crate::ErrorKind::Timeout, message));
            }
            self.pass_a_while(Duration::from_millis(5))?;
        }
        Ok(())
    }

    /// How many ordered strokes are not over yet.
    pub fn pending_strokes(&self) -> u64 {
        self.bench().plc.remaining()
    }

    /// How many ordered strokes are over.
    pub fn completed_strokes(&self) -> u64 {
        self.bench().plc.completed()
    }

    /// Spoils the next reply that has no fault waiting for it, on whichever endpoint it goes out.
    pub fn inject_link_fault(&self, fault: LinkFault) {
        self.0.link_faults.lock().push_back(fault);
    }

    /// An endpoint calls this once for each reply.
    pub(super) fn take_link_fault(&self) -> Option<LinkFault> {
        self.0.link_faults.lock().pop_front()
    }

    pub(super) fn is_virtual(&self) -> bool {
        self.0.bench.lock().clock.is_none()
    }

    /// Lets at most `most` pass, and never so much that other threads or an interrupt wait long.
    pub(super) fn pass_a_while(&self, most: Duration) -> Result<()> {
        if !self.is_virtual() {
            return interrupt::sleep(most.min(Duration::from_millis(2)));
        }
        let mut bench = self.bench();
        let until = bench.model.now() + most.clamp(Duration::from_micros(1), Duration::from_secs(10));
        bench.advance_to(until);
        drop(bench);
        interrupt::check()
    }

    /// The bench, brought up to the present.
    pub(super) fn bench(&self) -> MutexGuard<'_, Bench> {
        let mut bench = self.0.bench.lock();
        bench.catch_up();
        bench
    }

    /// Runs `work` on the model if that is an `M`, for what only one family offers.
    pub(super) fn with_model<M: Simulated, T>(&self, work: impl FnOnce(&mut M) -> T) -> Option<T> {
        (&mut *self.bench().model as &mut dyn Any).downcast_mut().map(work)
    }
}

/// For serving it on a bus of your own.
impl ObjectServer for SimulatedDevice {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        self.0.bench.lock().model.describe(address)
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        self.bench().with_objects(|objects| objects.read(address, offset, buffer))
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        self.bench().with_objects(|objects| objects.write(address, data))
    }

    fn handle_connection(&mut self, connected: bool) {
        self.bench().model.handle_connection(connected);
    }
}

impl fmt::Debug for SimulatedDevice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "SimulatedDevice({})", self.model())
    }
}
