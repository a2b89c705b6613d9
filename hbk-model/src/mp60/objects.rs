//! Reads and writes of the objects.
//!
//! Most writes only change a setting, which [`Setup`](super::setup::Setup) then picks up. Those that are
//! stored and no more are listed in the test that walks the dictionary.

use core::fmt::Write;

use hbk_od::mp60::{
    self, AnalogId, Clear, CommunicationId, Control, DICTIONARY, DeviceId, DigitalId, FunctionsId, Id,
    LimitsId, MeasuredId, Mp60, OnOff, OutputFunction, Signal, TransducerId,
};
use hbk_od::{
    Address, Description, Entry, Model, Object, ObjectServer, ReadWrite, Refusal, Scalar, Value, fixed,
};

use super::measure::shown;
use super::{Mp60Model, sets};
use crate::signal::{Characteristic, Coordinate};
use crate::storage::Storage;

type View = [(Object<Mp60, f32, ReadWrite>, Coordinate); 4];

/// The span view, then the two-point view.
const COORDINATES: [View; 2] = [
    [
        (mp60::zero_electrical(), Coordinate::ZeroElectrical),
        (mp60::zero_physical(), Coordinate::ZeroPhysical),
        (mp60::span_electrical(), Coordinate::SpanElectrical),
        (mp60::span_physical(), Coordinate::SpanPhysical),
    ],
    [
        (mp60::point1_electrical(), Coordinate::Point1Electrical),
        (mp60::point1_physical(), Coordinate::Point1Physical),
        (mp60::point2_electrical(), Coordinate::Point2Electrical),
        (mp60::point2_physical(), Coordinate::Point2Physical),
    ],
];

/// The shunt and the parameter set are in the control word only on PROFIBUS.
const NOT_ON_CAN: Control = Control::SHUNT.union(Control::PARAMETER_SET);

impl<S: Storage> ObjectServer for Mp60Model<S> {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        DICTIONARY.served_by(self.model, address).map(Entry::describe)
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        let entry = DICTIONARY.served_by(self.model, address)?;
        if !entry.access().is_readable() {
            return Err(Refusal::WriteOnly);
        }
        if address == mp60::serial_number().address() {
            let mut text = heapless::String::<12>::new();
            write!(text, "{:012}", self.hardware.serial_number).map_err(|_| Refusal::Hardware)?;
            return Value::text(&text).serve(offset, buffer);
        }
        self.value_of(entry).serve(offset, buffer)
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        let entry = DICTIONARY.served_by(self.model, address)?;
        let value = match data {
            // The receive PDO carries one byte of it.
            &[low] if address == mp60::control().address() => Value::U16(low.into()),
            _ => entry.accept_write(data)?,
        };
        match (entry.view_of(), value) {
            (Some(float), Value::I32(digits)) => {
                self.store(float, Value::F32(fixed::to_float(digits, self.decimals_of(float)) as f32))
            }
            (main, _) => self.store(main.unwrap_or(entry), value),
        }
    }
}

fn typed<T: Scalar>(value: Value<'_>) -> Result<T, Refusal> {
    T::from_value(value).ok_or(Refusal::InvalidValue)
}

fn signal_of(entry: Entry) -> Option<Signal> {
    match Id::of(entry)? {
        Id::Measured(MeasuredId::Gross) => Some(Signal::Gross),
        Id::Measured(MeasuredId::Net) => Some(Signal::Net),
        Id::Measured(MeasuredId::Maximum) => Some(Signal::Maximum),
        Id::Measured(MeasuredId::Minimum) => Some(Signal::Minimum),
        Id::Measured(MeasuredId::PeakToPeak) => Some(Signal::PeakToPeak),
        _ => None,
    }
}

impl<S: Storage> Mp60Model<S> {
    fn value_of(&self, entry: Entry) -> Value<'_> {
        if let Some(main) = entry.view_of() {
            return match (signal_of(main), self.value_of(main)) {
                (Some(signal), _) => self.digits(signal).into(),
                (None, Value::F32(float)) => {
                    fixed::saturating_from_float(float.into(), self.decimals_of(main)).into()
                }
                (None, same) => same,
            };
        }
        if let Some(signal) = signal_of(entry) {
            return Value::F32(self.value(signal) as f32);
        }
        match Id::of(entry) {
            Some(Id::Measured(MeasuredId::Input)) => Value::F32(shown(self.input_quantity()) as f32),
            Some(Id::Measured(MeasuredId::AnalogValue)) => Value::F32(self.analog_volts().0 as f32),
            Some(Id::Measured(MeasuredId::Status)) => self.status().into(),
            Some(Id::Measured(MeasuredId::DetailedStatus)) => self.detailed_status().into(),
            Some(Id::Measured(MeasuredId::IoState)) => self.io_state().into(),
            Some(Id::Limits(LimitsId::LimitState(switch))) => {
                Value::U8(self.state.chain.limits[switch.position()].is_on().into())
            }
            Some(Id::Transducer(TransducerId::Shunt)) => OnOff::from(self.is_shunt_on()).into(),
            Some(Id::Analog(AnalogId::AnalogMode)) => self.hardware.analog_mode.into(),
            Some(Id::Device(DeviceId::Synchronization)) => self.hardware.synchronization.into(),
            Some(Id::Communication(CommunicationId::NodeId)) => {
                Value::U32(self.settings.get(mp60::can_address()).into())
            }
            Some(Id::Communication(CommunicationId::DeviceName)) if self.model == Model::Mp60Dp => {
                Value::text("MP60DP")
            }
            _ => self.settings.value(entry),
        }
    }

    /// The decimal places of a float's integer twin.
    fn decimals_of(&self, float: Entry) -> u8 {
        use TransducerId::{Point1Electrical, Point2Electrical, SpanElectrical, ZeroElectrical};
        match Id::of(float) {
            Some(
                Id::Measured(MeasuredId::Input)
                | Id::Transducer(ZeroElectrical | SpanElectrical | Point1Electrical | Point2Electrical),
            ) => self.setup.input_decimals,
            Some(
                Id::Measured(MeasuredId::AnalogValue)
                | Id::Analog(AnalogId::AnalogZeroVolts | AnalogId::AnalogEndVolts),
            ) => 3,
            _ => self.setup.decimals,
        }
    }

    fn store(&mut self, entry: Entry, value: Value<'_>) -> Result<(), Refusal> {
        match Id::of(entry).ok_or(Refusal::NoSuchObject)? {
            Id::Functions(function) => return self.command(function, entry, value),
            Id::Device(DeviceId::ParameterSet) => return self.load_set(typed(value)?),
            Id::Device(DeviceId::SaveParameterSet) => return self.save_set(typed(value)?),
            Id::Device(DeviceId::Restarted) => self.settings.set(mp60::restarted(), 0),
            Id::Device(DeviceId::LeaveEditMode) => self.settings.set(mp60::edit_mode(), 0),
            Id::Transducer(TransducerId::Shunt) => self.set_shunt(OnOff::On == typed(value)?),
            Id::Digital(DigitalId::OutputFunction(output))
                if !typed::<OutputFunction>(value)?.suits(output) =>
            {
                return Err(Refusal::InvalidValue);
            }
            _ => {
                let mut settings = self.settings.clone();
                settings.set_value(entry, value);
                follow_characteristic(&mut settings, entry.address())?;
                if sets::is_kept_at_once(entry) {
                    return self.keep(settings);
                }
                self.settings = settings;
                self.apply_settings();
            }
        }
        Ok(())
    }

    fn command(&mut self, function: FunctionsId, entry: Entry, value: Value<'_>) -> Result<(), Refusal> {
        let before = self.settings.get(mp60::control());
        self.settings.set_value(entry, value);
        match function {
            FunctionsId::Zero if value == Value::U8(1) => self.zero(),
            FunctionsId::Tare if value == Value::U8(1) => self.tare(),
            FunctionsId::Zero | FunctionsId::Tare | FunctionsId::HoldMaximum | FunctionsId::HoldMinimum => {}
            FunctionsId::ClearMaximum | FunctionsId::ClearMinimum => {
                let (memory, how) =
                    (usize::from(function == FunctionsId::ClearMinimum), typed::<Clear>(value)?);
                self.state.clearing[memory] = how == Clear::Continuously;
                if how != Clear::Release {
                    self.clear_peak(memory);
                }
            }
            FunctionsId::Control => {
                self.handle_control(before - NOT_ON_CAN, typed::<Control>(value)? - NOT_ON_CAN)
            }
        }
        self.apply_settings();
        Ok(())
    }
}

/// After a write to one view of the characteristic, makes the other view describe the same line.
fn follow_characteristic(settings: &mut super::Settings, written: Address) -> Result<(), Refusal> {
    let Some(view) =
        COORDINATES.iter().position(|view| view.iter().any(|(object, _)| object.address() == written))
    else {
        return Ok(());
    };
    let mut line = Characteristic::from_span(0.0, 0.0, 0.0, 0.0);
    for (object, coordinate) in COORDINATES[view] {
        line.set(coordinate, settings.get(object).into());
    }
    COORDINATES[1 - view].into_iter().try_for_each(|(object, coordinate)| {
        let number = Some(line.get(coordinate) as f32).filter(|number| number.is_finite());
        number.map(|number| settings.set(object, number)).ok_or(Refusal::Incompatible)
    })
}
