//! The MP60 and MP60DP frequency and pulse amplifiers.

mod analog;
mod control;
mod input;
mod measure;
mod objects;
mod profibus;
mod sets;
mod setup;

pub use analog::AnalogOutput;
pub use input::Transducer;

use hbk_od::mp60::{self, AnalogMode, DetailedStatus, ENTRY_COUNT, IoState, Mp60, Synchronization};
use hbk_od::{Instant, Model};

use self::setup::Setup;
use crate::signal::SampleClock;
use crate::storage::{LoadError, Storage};
use crate::{DeviceModel, Moment, Sensors};

type Settings = crate::settings::Settings<Mp60, ENTRY_COUNT, 0>;

/// Samples a second. The manual gives no rate; this one leaves room for the 500 Hz filter.
const RATE: u32 = 2400;

/// A model of the MP60 or MP60DP.
///
/// Its sensor value is the frequency of track F1 in hertz, negative when the shaft turns backwards. The
/// factory settings show just that. It serves its objects as an [`ObjectServer`](hbk_od::ObjectServer),
/// and the MP60DP's cyclic data as a [`DpDevice`](hbk_dp::DpDevice).
///
/// ```
/// use hbk_model::DeviceModel;
/// use hbk_model::mp60::Mp60Model;
/// use hbk_model::storage::MemoryStorage;
/// use hbk_od::{Direct, Instant, Model, TypedClient, mp60};
///
/// let mut model = Mp60Model::new(Model::Mp60, MemoryStorage::<4096>::new())?;
/// model.advance_to(Instant::from_millis(10), &mut [36_000.0, 0.0]);
///
/// // 360 pulses a revolution: 36 kHz are 6000 rpm.
/// let mut client = TypedClient::new(Direct(&mut model));
/// client.write(mp60::span_electrical(), 36.0)?;
/// client.write(mp60::span_physical(), 6000.0)?;
/// assert_eq!(client.read(mp60::gross())?, 6000.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Mp60Model<S> {
    model: Model,
    storage: S,
    now: Instant,
    clock: SampleClock,
    hardware: Hardware,
    settings: Settings,
    setup: Setup,
    state: State,
}

/// What is wired to the device or set on its board, and so outlasts a restart.
#[derive(Debug)]
struct Hardware {
    transducer: Transducer,
    inputs: u8,
    faults: DetailedStatus,
    eeprom_broken: bool,
    analog_mode: AnalogMode,
    synchronization: Synchronization,
    serial_number: u32,
}

/// What a restart loses.
#[derive(Debug, Default)]
struct State {
    input: input::FrequencyInput,
    chain: measure::Chain,
    /// When the shunt switches itself off.
    shunt_until: Instant,
    /// Whether the maximum and the minimum memory are being cleared continuously.
    clearing: [bool; 2],
    eeprom_error: bool,
    profibus: profibus::Exchange,
}

impl<S: Storage> Mp60Model<S> {
    /// Switches a device on, with the parameter set that was last active in `storage`. Any model other
    /// than [`Model::Mp60Dp`] gives an MP60.
    pub fn new(model: Model, storage: S) -> Result<Self, LoadError> {
        let settings = Settings::new();
        let mut device = Self {
            model: if model == Model::Mp60Dp { model } else { Model::Mp60 },
            storage,
            now: Instant::ZERO,
            clock: SampleClock::from_hertz(RATE, Instant::ZERO),
            hardware: Hardware {
                transducer: Transducer::default(),
                inputs: 0,
                faults: DetailedStatus::empty(),
                eeprom_broken: false,
                analog_mode: AnalogMode::Voltage,
                synchronization: Synchronization::Master,
                serial_number: 1,
            },
            setup: Setup::new(&settings),
            settings,
            state: State::default(),
        };
        device.restart().map(|()| device)
    }

    /// Switches the device off and on. What was not saved is lost. After an error it runs on as it was.
    pub fn restart(&mut self) -> Result<(), LoadError> {
        self.settings = sets::stored_settings(&mut self.storage)?;
        self.settings.set(mp60::restarted(), 1);
        self.state = State { eeprom_error: self.hardware.eeprom_broken, ..State::default() };
        self.setup = Setup::new(&self.settings);
        self.state.chain.retune(&self.setup);
        Ok(())
    }

    /// Gives the storage back.
    pub fn into_storage(self) -> S {
        self.storage
    }

    /// The transducer at the input.
    pub fn transducer_mut(&mut self) -> &mut Transducer {
        &mut self.hardware.transducer
    }

    /// The transducer passes its zero index, which resets the counter if the device is set to.
    pub fn handle_zero_index(&mut self) {
        if self.setup.zero_index {
            self.reset_counter();
        }
    }

    /// Sets the levels of the four digital inputs; input 1 is bit 0.
    pub fn set_inputs(&mut self, levels: u8) {
        let before = core::mem::replace(&mut self.hardware.inputs, levels & 0x0F);
        self.handle_remote(before);
    }

    /// The levels of the four digital outputs; output 1 is bit 0.
    pub fn outputs(&self) -> u8 {
        self.io_state().bits() >> 4
    }

    /// The levels of the inputs and outputs.
    pub fn io_state(&self) -> IoState {
        IoState::from_bits_retain(self.output_levels() << 4 | self.hardware.inputs)
    }

    /// Forces errors on, whatever the device measures, until the next call. This is the only source of
    /// a calibration error and of the two CAN errors.
    pub fn set_faults(&mut self, faults: DetailedStatus) {
        self.hardware.faults = faults;
    }

    /// The errors that are forced on.
    pub fn faults(&self) -> DetailedStatus {
        self.hardware.faults
    }

    /// Breaks or mends the EEPROM. While it is broken, nothing can be saved or loaded.
    pub fn set_eeprom_broken(&mut self, broken: bool) {
        self.hardware.eeprom_broken = broken;
        self.state.eeprom_error = broken;
    }

    /// Sets the DIP switches.
    pub fn set_switches(&mut self, analog_mode: AnalogMode, synchronization: Synchronization) {
        self.hardware.analog_mode = analog_mode;
        self.hardware.synchronization = synchronization;
    }

    /// Sets the serial number, which is 1 at first.
    pub fn set_serial_number(&mut self, number: u32) {
        self.hardware.serial_number = number;
    }

    /// Somebody opens the menu at the keyboard. It stays open until a client ends the edit mode.
    pub fn enter_edit_mode(&mut self) {
        self.settings.set(mp60::edit_mode(), 1);
    }

    /// Brings everything that derives from the settings up to date.
    fn apply_settings(&mut self) {
        let before = core::mem::replace(&mut self.setup, Setup::new(&self.settings));
        if before.input.counts != self.setup.input.counts {
            (self.state.input, self.state.chain) = Default::default();
            self.state.chain.retune(&self.setup);
        } else if before.filter != self.setup.filter {
            self.state.chain.retune(&self.setup);
        }
    }
}

impl<S: Storage> DeviceModel for Mp60Model<S> {
    fn model(&self) -> Model {
        self.model
    }

    fn now(&self) -> Instant {
        self.now
    }

    fn advance_to(&mut self, until: Instant, sensors: &mut dyn Sensors) {
        while let Some(time) = self.clock.poll_sample(until) {
            self.now = time;
            let [frequency, _] = sensors.sample(Moment::new(time, false));
            self.take_sample(frequency);
        }
        self.now = self.now.max(until);
    }
}
