//! An MGCplus rack as its ML77B shows it on PROFIBUS.

mod channel;
mod exchange;
mod interface;
mod modules;

pub use channel::Channel;
pub use interface::Interface;
pub use modules::Modules;

use hbk_dp::ml77b::{Kind, SLOTS};
use hbk_od::ml77b::DeviceStatus;
use hbk_od::{Address, Description, Instant, Model, ObjectServer, Refusal};

use self::modules::MAX_CHANNELS;
use crate::signal::SampleClock;
use crate::{DeviceModel, Moment, Sensors};

/// The rate at which the ML77B reads the modules (manual chapter 3).
const RATE: u32 = 2400;

/// A model of an MGCplus rack with the modules of your choice. It is served as a
/// [`DpDevice`](hbk_dp::DpDevice), and has no objects.
///
/// Its measuring channels, counted from the left, take the x and the y sensor value in turn, unless
/// [`Channel::signal`] gives one its own.
///
/// ```
/// use hbk_dp::DpDevice;
/// use hbk_dp::image::ImageLayout;
/// use hbk_dp::ml77b::Layout;
/// use hbk_model::DeviceModel;
/// use hbk_model::ml77b::Ml77bModel;
/// use hbk_od::Instant;
///
/// let mut rack = Ml77bModel::new("1ch,1ch,ml77b".parse()?);
/// let layout: Layout = "1ch:i16:3,gross/1ch:i16:1,gross".parse()?;
/// rack.handle_parameters(&layout.parameters())?;
/// rack.handle_configuration(&layout.configuration())?;
/// rack.advance_to(Instant::from_millis(1), &mut [2.0, -0.1]);
///
/// let mut inputs = [0; 4];
/// rack.poll_inputs(&mut inputs);
/// assert_eq!(inputs, [0x07, 0xD0, 0xFF, 0xFF]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Ml77bModel {
    modules: Modules,
    /// The subchannels of all measuring modules, from the left.
    channels: heapless::Vec<Channel, MAX_CHANNELS>,
    /// The user-defined control word of each 32-channel module.
    user_words: [u16; SLOTS],
    interface: Interface,
    silent: DeviceStatus,
    exchanges_despite_errors: bool,
    prints: u32,
    now: Instant,
    sampled: Instant,
    clock: SampleClock,
    exchange: exchange::Exchange,
}

impl Ml77bModel {
    /// Switches a rack on.
    pub fn new(modules: Modules) -> Self {
        Self {
            channels: (0..modules.channel_count()).map(|_| Channel::default()).collect(),
            user_words: [0; SLOTS],
            interface: Interface::new(),
            modules,
            silent: DeviceStatus::empty(),
            exchanges_despite_errors: true,
            prints: 0,
            now: Instant::ZERO,
            sampled: Instant::ZERO,
            clock: SampleClock::from_hertz(RATE, Instant::ZERO),
            exchange: exchange::Exchange::default(),
        }
    }

    /// What is in the slots.
    pub fn modules(&self) -> &Modules {
        &self.modules
    }

    /// A measuring channel. Slots and subchannels count from 1.
    pub fn channel(&self, slot: u8, subchannel: u8) -> Option<&Channel> {
        self.channels.get(self.modules.channel_position(slot, subchannel)?)
    }

    /// A measuring channel, to give it a signal or a fault.
    pub fn channel_mut(&mut self, slot: u8, subchannel: u8) -> Option<&mut Channel> {
        self.channels.get_mut(self.modules.channel_position(slot, subchannel)?)
    }

    /// The ML77B's own channels, which show what the master sends.
    pub fn interface(&self) -> &Interface {
        &self.interface
    }

    /// The ML77B's own channels, to set their scaling.
    pub fn interface_mut(&mut self) -> &mut Interface {
        &mut self.interface
    }

    /// The control bits that the program in a 32-channel module sees; `None` for any other slot.
    pub fn user_word(&self, slot: u8) -> Option<u16> {
        let word = self.user_words.get(usize::from(slot).checked_sub(1)?).copied();
        word.filter(|_| self.modules.kind(slot) == Kind::ThirtyTwoChannel)
    }

    /// How often the master has triggered printing.
    pub fn prints(&self) -> u32 {
        self.prints
    }

    /// The modules in these slots stop answering the ML77B, and all others answer.
    pub fn set_silent(&mut self, slots: DeviceStatus) {
        self.silent = slots;
    }

    /// The setting "behaviour with system errors". If it is on, as at first, a configuration that does
    /// not match the rack is taken, and the diagnosis names the slots; if not, it is rejected.
    pub fn set_exchange_despite_errors(&mut self, exchange: bool) {
        self.exchanges_despite_errors = exchange;
    }
}

impl ObjectServer for Ml77bModel {
    fn describe(&self, _: Address) -> Result<Description, Refusal> {
        Err(Refusal::NoSuchObject)
    }

    fn read(&mut self, _: Address, _: usize, _: &mut [u8]) -> Result<usize, Refusal> {
        Err(Refusal::NoSuchObject)
    }

    fn write(&mut self, _: Address, _: &[u8]) -> Result<(), Refusal> {
        Err(Refusal::NoSuchObject)
    }
}

impl DeviceModel for Ml77bModel {
    fn model(&self) -> Model {
        Model::Ml77b
    }

    fn now(&self) -> Instant {
        self.now
    }

    fn advance_to(&mut self, until: Instant, sensors: &mut dyn Sensors) {
        while let Some(time) = self.clock.poll_sample(until) {
            let values = sensors.sample(Moment::new(time, false));
            for (channel, value) in self.channels.iter_mut().zip(values.into_iter().cycle()) {
                channel.take_sample(value, time);
            }
            self.sampled = time;
            self.exchange.reflected = self.exchange.control;
        }
        self.now = self.now.max(until);
    }
}
