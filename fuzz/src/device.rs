//! The models behind one trait, and what can happen to any of them.

use std::time::Duration;

use hbk::dp::DpDevice;
use hbk::model::digiclip::DigiclipModel;
use hbk::model::ml77b::{Ml77bModel, Modules};
use hbk::model::mp60::Mp60Model;
use hbk::model::mp85a::{Fault, Mp85aModel};
use hbk::model::signal::Teds;
use hbk::model::storage::{LoadError, MemoryStorage};
use hbk::model::{DeviceModel, Moment};
use hbk::od::mp85a::Channel;
use hbk::od::{MAX_TEXT_LEN, digiclip, ml77b, mp60};
use hbk::{Entry, Model};

use crate::input::Input;

/// Small enough to run full.
pub type Memory = MemoryStorage<{ 96 << 10 }>;

pub trait Device: DeviceModel {
    /// Changes a terminal, a transducer or a fault.
    fn disturb(&mut self, input: &mut Input);

    fn dp(&mut self) -> &mut dyn DpDevice;
}

pub fn build(model: Model, memory: &mut Memory) -> Result<Box<dyn Device + '_>, LoadError> {
    Ok(match model {
        Model::Mp60 | Model::Mp60Dp => Box::new(Mp60Model::new(model, memory)?),
        Model::Df30dn | Model::Df31dn => Box::new(DigiclipModel::new(model, memory)?),
        Model::Ml77b => Box::new(Ml77bModel::new(Modules::default())),
        _ => Box::new(Mp85aModel::new(model, memory)?),
    })
}

/// One thing that a user or the world does to a device.
pub fn act(device: &mut dyn Device, input: &mut Input) {
    let model = device.model();
    match input.below(8) {
        0 => device.disturb(input),
        1 | 2 => travel(device, input),
        _ if model.entries().next().is_none() => {}
        3 => drop(read(device, input.entry(model))),
        _ => {
            let entry = input.entry(model);
            write(device, entry, &input.value(entry));
        }
    }
}

/// Moves the sensors along a line for up to 25 ms.
pub fn travel(device: &mut dyn Device, input: &mut Input) {
    let (start, time) = (device.now(), Duration::from_micros(100 * u64::from(input.byte()) + 1));
    let ends = [(); 2].map(|()| (input.float(), input.float()));
    device.advance_to(start + time, &mut |moment: Moment| {
        let share = (moment.time - start).div_duration_f32(time);
        ends.map(|(from, to)| if from == to { from } else { from + (to - from) * share })
    });
    assert_eq!(device.now(), start + time);
}

/// The first bytes of an object, whose length must be as declared.
pub fn read(device: &mut dyn Device, entry: Entry) -> Option<Vec<u8>> {
    let mut buffer = [0; MAX_TEXT_LEN];
    let length = device.read(entry.address(), 0, &mut buffer).ok()?;
    assert!(entry.access().is_readable(), "{entry} cannot be read");
    assert!(length <= entry.max_len(), "{entry} has {length} bytes");
    assert!(entry.data_type().width().is_none_or(|width| width == length), "{entry} has {length} bytes");
    for offset in [length / 2 + 1, usize::MAX] {
        let _may_be_refused = device.read(entry.address(), offset, &mut [0; 7]);
    }
    Some(buffer[..length.min(MAX_TEXT_LEN)].to_vec())
}

pub fn write(device: &mut dyn Device, entry: Entry, data: &[u8]) {
    let look = |device: &mut dyn Device| (!entry.is_consuming()).then(|| read(device, entry));
    let before = look(device);
    match device.write(entry.address(), data) {
        Ok(()) => assert!(entry.access().is_writable(), "{entry} cannot be written"),
        Err(refusal) => assert_eq!(look(device), before, "{entry} refused {data:?} ({refusal}) and changed"),
    }
}

fn teds(input: &mut Input) -> Option<Teds> {
    let [low, high] = [(); 2].map(|()| (f64::from(input.float()), f64::from(input.float())));
    input.flag().then(|| Teds::new(input.pick(&["N", "kN", "mm", ""]), low, high))
}

impl Device for Mp85aModel<&mut Memory> {
    fn disturb(&mut self, input: &mut Input) {
        use Fault::{
            BrokenSensor, Calibration, CanBusOff, CardDefective, CardFull, CardMissing, Eeprom, Flash,
        };
        let channel = input.pick(&[Channel::X, Channel::Y]);
        let faults = [
            BrokenSensor(channel),
            CardMissing,
            CardFull,
            CardDefective,
            Flash,
            Eeprom,
            Calibration,
            CanBusOff,
        ];
        match input.below(4) {
            0 => self.set_inputs(input.byte()),
            1 => self.set_fault(input.pick(&faults), input.below(4) == 3),
            2 => self.set_teds(channel, teds(input)),
            _ => self.handle_control_word(u32::from_le_bytes(input.array()), u32::MAX),
        }
    }

    fn dp(&mut self) -> &mut dyn DpDevice {
        self
    }
}

impl Device for Mp60Model<&mut Memory> {
    fn disturb(&mut self, input: &mut Input) {
        match input.below(6) {
            0 => self.set_inputs(input.byte()),
            1 => self.handle_zero_index(),
            2 => self.set_faults(mp60::DetailedStatus::from_bits_retain(input.word().into())),
            3 => self.set_eeprom_broken(input.flag()),
            4 => self.restart().expect("it wrote these settings itself"),
            _ => {
                let transducer = self.transducer_mut();
                transducer.levels = (input.float(), input.float());
                (transducer.shunt, transducer.glitches) = (input.float(), input.float());
            }
        }
        std::hint::black_box((self.analog_output(), self.outputs()));
    }

    fn dp(&mut self) -> &mut dyn DpDevice {
        self
    }
}

impl Device for DigiclipModel<&mut Memory> {
    fn disturb(&mut self, input: &mut Input) {
        match input.below(4) {
            0 => self.set_input(input.flag()),
            1 => self.set_teds(teds(input)),
            2 => self.set_faults(digiclip::DetailedStatus::from_bits_retain(input.word().into())),
            _ => self.power_cycle().expect("it wrote these settings itself"),
        }
    }

    fn dp(&mut self) -> &mut dyn DpDevice {
        unreachable!("a digiCLIP has no PROFIBUS")
    }
}

impl Device for Ml77bModel {
    fn disturb(&mut self, input: &mut Input) {
        self.set_exchange_despite_errors(input.flag());
        self.set_silent(ml77b::DeviceStatus::from_bits_retain(input.word() & input.word()));
        if let Some(channel) = self.channel_mut(input.byte() % 18, input.byte() % 34) {
            (channel.signal, channel.contacts, channel.error) =
                (Some(input.float()), input.word(), input.flag());
        }
    }

    fn dp(&mut self) -> &mut dyn DpDevice {
        self
    }
}
