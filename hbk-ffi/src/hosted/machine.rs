//! Device models

use core::slice;
use core::time::Duration;

use hbk::Model;
use hbk::model::Moment;
use hbk::mp85a::Channel;
use hbk::od::{ObjectServer, Refusal};
use hbk::sim::{Fault, LinkFault, SimulatedDevice, Source, Teds};

use super::channel::hbk_scaling;
use super::convert::code;
use super::curve::hbk_curve;
use super::device::hbk_device;
use super::general::hbk_data;
use crate::boundary::*;
use crate::portable::dictionary::*;
use crate::portable::objects::{hbk_description, hbk_objects};

numbered! { Fault, "fault";
    /// What can go wrong with a device. One with a single channel has only x.
    HBK_FAULT_BROKEN_SENSOR_X = 1 => Fault::BrokenSensor(Channel::X);
    HBK_FAULT_BROKEN_SENSOR_Y = 2 => Fault::BrokenSensor(Channel::Y);
    HBK_FAULT_CARD_MISSING = 3 => Fault::CardMissing;
    HBK_FAULT_CARD_FULL = 4 => Fault::CardFull;
    HBK_FAULT_CARD_DEFECTIVE = 5 => Fault::CardDefective;
    HBK_FAULT_FLASH = 6 => Fault::Flash;
    HBK_FAULT_EEPROM = 7 => Fault::Eeprom;
    HBK_FAULT_CALIBRATION = 8 => Fault::Calibration;
    HBK_FAULT_CAN_BUS_OFF = 9 => Fault::CanBusOff;
    HBK_FAULT_CAN_TRANSMIT = 10 => Fault::CanTransmit;
}

/// What can go wrong with one reply. The request itself is carried out.
pub const HBK_REPLY_DELAY: u32 = 1;
pub const HBK_REPLY_DROP: u32 = 2;
pub const HBK_REPLY_DISCONNECT: u32 = 3;

/// One simulated device, seen from the machine's side: its sensors, inputs, faults and time. Threads may share it.
pub struct hbk_machine(pub SimulatedDevice);

/// Your sensors. `sample` is asked for x and y once for each sample, as the factory scaling would display
/// them, on whichever thread steps the model. It must not call this device.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_sensors {
    pub size: u32,
    pub reserved: u32,
    pub context: *mut c_void,
    pub sample:
        Option<extern "C" fn(context: *mut c_void, time_us: u64, in_process: u8, x: *mut f32, y: *mut f32)>,
}

growable!(hbk_sensors);

// SAFETY: Its documentation asks this of the callback.
unsafe impl Send for hbk_sensors {}

impl hbk::model::Sensors for hbk_sensors {
    fn sample(&mut self, moment: Moment) -> [f32; 2] {
        let (mut x, mut y) = (0.0, 0.0);
        if let Some(sample) = self.sample {
            sample(self.context, moment.time.as_micros(), moment.in_process.into(), &mut x, &mut y);
        }
        [x, y]
    }
}

impl In<hbk_machine> {
    fn machine(&self) -> Result<&SimulatedDevice> {
        self.get().map(|machine| &machine.0)
    }
}

/// The body of a callback that `hbk_machine_objects` hands out.
fn serve(
    context: *mut c_void,
    work: impl FnOnce(SimulatedDevice) -> core::result::Result<(), Refusal>,
) -> u32 {
    let mut refusal = Refusal::Unspecified;
    let status = guard(|| {
        // SAFETY: The context is the machine, which the caller keeps for as long as it uses the callbacks.
        let machine = unsafe { context.cast::<hbk_machine>().as_ref() }.ok_or(HBK_ERROR_NULL)?;
        work(machine.0.clone()).map_err(|reason| refusal = reason).or(Err(HBK_ERROR_REFUSED))
    });
    if status == HBK_OK { 0 } else { refusal.to_c().max(Refusal::Unspecified.to_c()) }
}

extern "C" fn describe(context: *mut c_void, index: u32, sub: u8, description: *mut hbk_description) -> u32 {
    serve(context, |machine| {
        let found = machine.describe(address(index, sub))?;
        let flags = flags_of([
            (HBK_OBJECT_READABLE, found.access.is_readable()),
            (HBK_OBJECT_WRITABLE, found.access.is_writable()),
            (HBK_OBJECT_MAPPABLE, found.mappable),
        ]);
        let found =
            hbk_description { data_type: found.data_type.to_c(), flags, max_length: found.max_len as u32 };
        // SAFETY: The caller of a callback passes valid pointers.
        unsafe { description.write(found) };
        Ok(())
    })
}

extern "C" fn read(
    context: *mut c_void,
    index: u32,
    sub: u8,
    offset: usize,
    data: *mut u8,
    capacity: usize,
    length: *mut usize,
) -> u32 {
    serve(context, |mut machine| {
        // SAFETY: The caller of a callback passes valid pointers.
        unsafe {
            let buffer = if capacity == 0 { &mut [] } else { slice::from_raw_parts_mut(data, capacity) };
            machine.read(address(index, sub), offset, buffer).map(|whole| length.write(whole))
        }
    })
}

extern "C" fn write(context: *mut c_void, index: u32, sub: u8, data: *const u8, length: usize) -> u32 {
    // SAFETY: The caller of a callback passes valid pointers.
    let data = if length == 0 { &[] } else { unsafe { slice::from_raw_parts(data, length) } };
    serve(context, |mut machine| machine.write(address(index, sub), data))
}

/// A new device of an `HBK_MODEL_*` in virtual time, with the built-in press. Its time passes only in
/// `hbk_machine_advance`, `hbk_machine_run_stroke` and the waits of its connections.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_new(model: u32, machine: Mut<*mut hbk_machine>) -> hbk_status {
    machine.create(|| Ok(hbk_machine(SimulatedDevice::new(Model::from_c(model)?)?)))
}

/// The machine's side of a `sim://` connection; `HBK_NONE` on a real bus. Free it with `hbk_machine_free`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_device_machine(device: In<hbk_device>, machine: Mut<*mut hbk_machine>) -> hbk_status {
    machine.create(|| device.device()?.simulated().map(hbk_machine).ok_or(HBK_NONE))
}

/// Frees the handle. The device lives on for its connections and its simulator.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_free(machine: Mut<hbk_machine>) {
    machine.destroy();
}

/// A connection with no bus in between. With a list of `modules` it is the device's PROFIBUS master too;
/// otherwise pass NULL.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_connect(
    machine: In<hbk_machine>,
    modules: CText,
    device: Mut<*mut hbk_device>,
) -> hbk_status {
    device.create(|| match modules.optional()? {
        Some(modules) => Ok(hbk_device(machine.machine()?.connect_cyclic(modules)?)),
        None => Ok(hbk_device(machine.machine()?.connect())),
    })
}

/// Its objects as callbacks, to serve them on a bus of your own. They are good until this handle is freed.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_objects(machine: In<hbk_machine>, objects: Mut<hbk_objects>) -> hbk_status {
    objects.answer_struct(|| {
        let context = machine.address()?.cast_mut().cast();
        Ok(hbk_objects {
            size: 0,
            reserved: 0,
            context,
            describe: Some(describe),
            read: Some(read),
            write: Some(write),
        })
    })
}

/// The model's time since it was switched on.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_time(machine: In<hbk_machine>, time_us: Mut<u64>) -> hbk_status {
    time_us.answer(|| Ok(machine.machine()?.time().as_micros() as u64))
}

/// Lets model time pass: at once in virtual time, and otherwise by waiting for it.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_advance(machine: In<hbk_machine>, duration_us: u32) -> hbk_status {
    guard(|| Ok(machine.machine()?.advance(Duration::from_micros(duration_us.into()))?))
}

/// Sets constant sensor values. A device with one channel takes `x`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_hold(machine: In<hbk_machine>, x: f32, y: f32) -> hbk_status {
    guard(|| Ok(machine.machine()?.hold(x, y)?))
}

/// Uses a press that drives a bush 10 mm into a bore in 0.65 s, up to about 9 kN. About one part in five has
/// a defect. The same seed gives the same parts.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_press(machine: In<hbk_machine>, seed: u64) -> hbk_status {
    guard(|| machine.machine().map(|machine| machine.set_source(Source::press(seed))))
}

/// Plays a copy of this curve in each stroke.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_replay(machine: In<hbk_machine>, curve: In<hbk_curve>) -> hbk_status {
    guard(|| {
        machine.machine()?.set_source(Source::replay(&curve.get()?.0)?);
        Ok(())
    })
}

/// Takes the sensor values from your callback, until another source is set or the device is gone.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_set_sensors(machine: In<hbk_machine>, sensors: In<hbk_sensors>) -> hbk_status {
    guard(|| {
        let sensors = sensors.read_struct()?;
        sensors.sample.ok_or_else(|| fail(HBK_ERROR_NULL, "the sample callback is NULL"))?;
        machine.machine().map(|machine| machine.set_sensors(sensors))
    })
}

/// Orders strokes, `period_ms` apart, and returns at once. They run as under a PLC: each waits until the
/// device is ready and, unless that has a start condition, starts and stops its process.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_order_strokes(
    machine: In<hbk_machine>,
    count: u32,
    period_ms: u32,
) -> hbk_status {
    guard(|| machine.machine().map(|machine| machine.order_strokes(count.into(), millis(period_ms))))
}

/// Runs one such stroke, and returns when it is over. The timeout is in model time.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_run_stroke(machine: In<hbk_machine>, timeout_ms: u32) -> hbk_status {
    guard(|| Ok(machine.machine()?.run_stroke(millis(timeout_ms))?))
}

/// How many ordered strokes are over.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_completed_strokes(machine: In<hbk_machine>, count: Mut<u64>) -> hbk_status {
    count.answer(|| Ok(machine.machine()?.completed_strokes()))
}

/// Sets the levels at all input terminals; bit 0 is input 1.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_set_inputs(machine: In<hbk_machine>, levels: u8) -> hbk_status {
    guard(|| Ok(machine.machine()?.set_inputs(levels)?))
}

/// The levels of the digital outputs; bit 0 is output 1.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_outputs(machine: In<hbk_machine>, levels: Mut<u8>) -> hbk_status {
    levels.answer(|| Ok(machine.machine()?.outputs()?))
}

/// Starts or ends an `HBK_FAULT_*`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_set_fault(machine: In<hbk_machine>, fault: u32, present: u8) -> hbk_status {
    guard(|| Ok(machine.machine()?.set_fault(Fault::from_c(fault)?, present != 0)?))
}

/// Spoils the next reply on a simulator's endpoint with an `HBK_REPLY_*`. Only a delay uses `delay_ms`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_spoil_reply(machine: In<hbk_machine>, fault: u32, delay_ms: u32) -> hbk_status {
    guard(|| {
        let fault = match fault {
            HBK_REPLY_DELAY => LinkFault::Delay(millis(delay_ms)),
            HBK_REPLY_DROP => LinkFault::Drop,
            HBK_REPLY_DISCONNECT => LinkFault::Disconnect,
            _ => return Err(invalid(format_args!("{fault} is no fault of a reply"))),
        };
        machine.machine().map(|machine| machine.inject_link_fault(fault))
    })
}

/// Gives a channel a bridge transducer with a TEDS, from mV/V to an `HBK_MP85A_UNIT_*` on any model. With
/// NULL for the scaling it has none.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_set_teds(
    machine: In<hbk_machine>,
    channel: u32,
    unit: u32,
    scaling: In<hbk_scaling>,
) -> hbk_status {
    guard(|| {
        let teds = scaling.optional().map(|line| -> Result<Teds> {
            let symbol =
                or_invalid(code::<hbk::mp85a::Unit>(unit)?.label(), format_args!("{unit} is no unit"))?;
            let zero = (f64::from(line.zero_signal), f64::from(line.zero_value));
            Ok(Teds::new(
                symbol,
                zero,
                (zero.0 + f64::from(line.span_signal), zero.1 + f64::from(line.span_value)),
            ))
        });
        Ok(machine.machine()?.set_teds(Channel::from_c(channel)?, teds.transpose()?)?)
    })
}

/// The names of the files on the memory card, a line each.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_card_files(machine: In<hbk_machine>, names: Mut<*mut hbk_data>) -> hbk_status {
    names.create(|| Ok(hbk_data::new(super::convert::lines(machine.machine()?.card_files()?))))
}

/// The content of a file on the memory card.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_card_file(
    machine: In<hbk_machine>,
    name: CText,
    content: Mut<*mut hbk_data>,
) -> hbk_status {
    content.create(|| Ok(hbk_data::new(machine.machine()?.card_file(name.get()?)?)))
}
