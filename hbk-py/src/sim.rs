//! Simulators and simulated devices.

use std::path::PathBuf;
use std::time::Duration;

use hbk::Model;
use hbk::files::Curve;
use hbk::model::Moment;
use hbk::model::ml77b::{Channel as RackChannel, Ml77bModel};
use hbk::mp85a::Channel;
use hbk::od::Instant;
use hbk::sim::{
    AnalogOutput, Fault, LinkFault, SimulatedDevice, Simulator, SimulatorBuilder, Source, Teds, Transducer,
};
use parking_lot::Mutex;
use pyo3::prelude::*;

use crate::convert::{Bytes, field, wrong_value};
use crate::error::{Result, invalid};
use crate::gil::Callback;
use crate::handle::held;

pub(crate) struct Functions;

operations!(Functions, |_| {
    start(options: Options) => held(options.builder()?.start()?);
    build_virtual(options: Options) => held(options.builder()?.build_virtual()?);
});

operations!(Simulator, |simulator| {
    urls() => simulator.urls().collect::<Vec<_>>();
    devices() => simulator.devices().iter().cloned().map(held).collect::<Vec<_>>();
});

operations!(SimulatedDevice, |device| {
    model() => device.model();
    time() => device.time();
    connect(modules: Option<String>) =>
        held(modules.map_or_else(|| Ok(device.connect()), |modules| device.connect_cyclic(&modules))?);
    advance(seconds);
    hold(x, y);
    use_press(seed: Option<u64>) => device.set_source(Source::press(seed.unwrap_or(Source::DEFAULT_SEED)));
    replay(curve: Curve) => device.set_source(Source::replay(&curve)?);
    set_sensors(function: Callback) => {
        let (mut values, mut failed) = ((0.0, 0.0), false);
        device.set_sensors(move |moment: Moment| {
            if !failed {
                let sampled = function.sample(&[&(moment.time - Instant::ZERO), &moment.in_process]);
                (values, failed) = (sampled.unwrap_or(values), sampled.is_none());
            }
            [values.0, values.1]
        })
    };
    order_strokes(count, period) => device.order_strokes(count, period);
    run_stroke(timeout);
    pending_strokes() => device.pending_strokes();
    completed_strokes() => device.completed_strokes();
    delay_reply(seconds) => device.inject_link_fault(LinkFault::Delay(seconds));
    drop_reply() => device.inject_link_fault(LinkFault::Drop);
    disconnect() => device.inject_link_fault(LinkFault::Disconnect);
    set_inputs(levels);
    outputs();
    set_fault(fault, present);
    set_teds(channel, teds);
    card_files();
    card_file(name: String) => Bytes(device.card_file(&name)?);
    analog_output() => match device.analog_output()? {
        AnalogOutput::Volts(volts) => (volts, "V"),
        AnalogOutput::Milliamperes(milliamperes) => (milliamperes, "mA"),
    };
    set_transducer(levels, shunt, glitches, error) => {
        let mut transducer = Transducer::default();
        (transducer.levels, transducer.shunt, transducer.glitches, transducer.error) = (levels, shunt, glitches, error);
        device.set_transducer(transducer)?
    };
    pass_zero_index();
    set_rack_channel(channel, signal, error, contacts, full_scale: Option<f32>) => device.with_rack(|rack| {
        let channel = rack_channel(rack, channel)?;
        (channel.signal, channel.error, channel.contacts) = (signal, error, contacts);
        full_scale.into_iter().for_each(|full_scale| channel.set_full_scale(full_scale));
        Result::Ok(())
    })??;
    set_silent_slots(slots) => device.with_rack(|rack| rack.set_silent(slots))?;
    received_value(subchannel, item) => device.with_rack(|rack| rack.interface().value(subchannel, item))?;
    user_word(slot) => device.with_rack(|rack| rack.user_word(slot))?;
    prints() => device.with_rack(|rack| rack.prints())?;
});

fn rack_channel(rack: &mut Ml77bModel, (slot, subchannel): (u8, u8)) -> Result<&mut RackChannel> {
    let missing = || invalid(format_args!("slot {slot} has no subchannel {subchannel}"));
    rack.channel_mut(slot, subchannel).ok_or_else(missing)
}

words! {
    Fault {
        "broken_sensor_x" => Fault::BrokenSensor(Channel::X), "broken_sensor_y" => Fault::BrokenSensor(Channel::Y),
        "card_missing" => Fault::CardMissing, "card_full" => Fault::CardFull, "card_defective" => Fault::CardDefective,
        "flash" => Fault::Flash, "eeprom" => Fault::Eeprom, "calibration" => Fault::Calibration,
        "can_bus_off" => Fault::CanBusOff, "can_transmit" => Fault::CanTransmit,
    }
}

/// The keyword arguments of `Simulator` and `SimulatedDevice`.
struct Options {
    builder: SimulatorBuilder,
    hold: Option<(f32, f32)>,
    replay: Option<Curve>,
}

impl Options {
    fn builder(self) -> Result<SimulatorBuilder> {
        Ok(match (self.hold, self.replay) {
            (None, None) => self.builder,
            (Some((x, y)), None) => self.builder.source(Source::hold(x, y)?),
            (None, Some(curve)) => self.builder.source(Source::replay(&curve)?),
            _ => return Err(invalid("hold and replay exclude each other")),
        })
    }
}

from_python! {
    Options => |object| {
        let mut builder = Simulator::builder(field::<Model>(object, "model")?);
        macro_rules! given {
            ($($name:ident: $type:ty => $set:expr),+ $(,)?) => {$(
                if let Some($name) = field::<Option<$type>>(object, stringify!($name))? {
                    builder = $set;
                }
            )+};
        }
        given! {
            tcp: String => builder.tcp(&tcp),
            slcan: String => builder.slcan(&slcan),
            can: String => builder.can(&can),
            dp: String => builder.dp(&dp),
            address: u8 => builder.address(address),
            state: PathBuf => builder.state(state),
            rack: String => builder.rack(rack.parse().map_err(|error| wrong_value(format_args!("rack: {error}")))?),
            seed: u64 => builder.seed(seed),
            cycles: u64 => builder.cycles(cycles, field::<Duration>(object, "period")?),
            speed: f64 => builder.speed(speed),
            count: u8 => builder.count(count),
        }
        Ok(Self { builder, hold: field(object, "hold")?, replay: field(object, "replay")? })
    };
    Teds => |object| {
        let mut teds = Self::new(lasting(object, "unit")?, field(object, "minimum")?, field(object, "maximum")?);
        teds.manufacturer = field(object, "manufacturer")?;
        teds.model = field(object, "model")?;
        teds.serial_number = field(object, "serial_number")?;
        teds.excitation = field(object, "excitation")?;
        teds.comment = lasting(object, "comment")?;
        Ok(teds)
    };
}

/// A model allocates nothing, so its texts must last for ever. Each different one is kept once.
fn lasting(object: &Bound<'_, PyAny>, name: &str) -> PyResult<&'static str> {
    static KEPT: Mutex<Vec<&str>> = Mutex::new(Vec::new());
    let text: String = field(object, name)?;
    let mut kept = KEPT.lock();
    Ok(kept.iter().copied().find(|known| *known == text).unwrap_or_else(|| {
        let text = &*text.leak();
        kept.push(text);
        text
    }))
}
