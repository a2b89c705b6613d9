//! Devices and their objects
//!
//! A typed read or write fails, before anything is sent, if the dictionary gives the object another type.
//! A bool is a `u8`. A write is checked against the object's range and codes, and is sent once.

use hbk::od::Scalar;
use hbk::{Bus, Connector, DataType, Device, Reading, Value};

use super::general::hbk_data;
use crate::boundary::*;
use crate::portable::dictionary::{address, hbk_entry};

numbered! { Bus, "bus";
    /// The ways to reach a device.
    HBK_BUS_ETHERNET = 1 => Bus::Ethernet;
    HBK_BUS_CANOPEN = 2 => Bus::CanOpen;
    HBK_BUS_DEVICENET = 3 => Bus::DeviceNet;
    HBK_BUS_PROFIBUS = 4 => Bus::Profibus;
}

/// A connection to a device. Threads may share it; their requests take turns.
pub struct hbk_device(pub Device);

/// 0 stands for the default.
pub fn connector(timeout_ms: u32) -> Connector {
    if timeout_ms == 0 { Connector::new() } else { Connector::new().timeout(millis(timeout_ms)) }
}

impl In<hbk_device> {
    pub fn device(&self) -> Result<&Device> {
        self.get().map(|device| &device.0)
    }

    /// The dictionary's type of an object, if the caller's agrees with it.
    fn agreed_type(&self, index: u32, sub: u8, wanted: DataType) -> Result<Option<DataType>> {
        let Some(entry) = self.device()?.model().dictionary().by_address(address(index, sub)) else {
            return Ok(None);
        };
        match (entry.data_type(), wanted) {
            (DataType::Bool, DataType::U8) => Ok(Some(DataType::Bool)),
            (listed, _) if listed == wanted => Ok(Some(listed)),
            (listed, _) => Err(invalid(format_args!("{entry} has the type {listed}, not {wanted}"))),
        }
    }

    fn reading(&self, index: u32, sub: u8, wanted: DataType) -> Result<Reading> {
        Ok(match self.agreed_type(index, sub, wanted)? {
            Some(_) => self.device()?.read(address(index, sub))?,
            None => self.device()?.read_as(address(index, sub), wanted)?,
        })
    }

    fn read<T: Scalar>(&self, index: u32, sub: u8) -> Result<T> {
        let value = match self.reading(index, sub, T::DATA_TYPE)?.value() {
            Value::Bool(set) => T::from_value(Value::U8(set.into())),
            value => T::from_value(value),
        };
        value.ok_or_else(|| malformed("the reply has another type"))
    }

    fn write(&self, index: u32, sub: u8, value: Value<'_>) -> Result {
        let (device, object) = (self.device()?, address(index, sub));
        let written = match (self.agreed_type(index, sub, value.data_type())?, value) {
            (Some(DataType::Bool), Value::U8(number)) => device.write(object, number),
            _ => device.write(object, value),
        };
        Ok(written?)
    }
}

/// Connects to a URL such as `tcp://HOST`, `canopen+socketcan://can0?node=3` or `sim://mp85a`, and finds
/// out the model. The device gets `timeout_ms` for each answer; 0 stands for two seconds.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_connect(url: CText, timeout_ms: u32, device: Mut<*mut hbk_device>) -> hbk_status {
    device.create(|| Ok(hbk_device(connector(timeout_ms).connect(url.get()?)?)))
}

/// Frees the handle. The connection closes once the watches, streams and events made from it are freed too.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_close(device: Mut<hbk_device>) {
    device.destroy();
}

/// Its `HBK_MODEL_*`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_device_model(device: In<hbk_device>, model: Mut<u32>) -> hbk_status {
    model.answer(|| Ok(device.device()?.model().to_c()))
}

/// Its `HBK_BUS_*`; `HBK_NONE` for a model in this process.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_device_bus(device: In<hbk_device>, bus: Mut<u32>) -> hbk_status {
    bus.answer(|| device.device()?.bus().map(Bus::to_c).ok_or(HBK_NONE))
}

/// Lets time pass for the device: sleeps, or steps a model that runs in virtual time.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_pause(device: In<hbk_device>, duration_ms: u32) -> hbk_status {
    guard(|| Ok(device.device()?.pause(millis(duration_ms))?))
}

/// The device's object with a name such as `gross.x`. The error for a mistyped one suggests the nearest.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_find(device: In<hbk_device>, name: CText, entry: Mut<hbk_entry>) -> hbk_status {
    entry.answer_struct(|| Ok(hbk::find_object(device.device()?.model(), name.get()?)?.into()))
}

/// Reads an object of the type u8.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_read_u8(device: In<hbk_device>, index: u32, sub: u8, value: Mut<u8>) -> hbk_status {
    value.answer(|| device.read(index, sub))
}

/// Writes an object of the type u8.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_write_u8(device: In<hbk_device>, index: u32, sub: u8, value: u8) -> hbk_status {
    guard(|| device.write(index, sub, value.into()))
}

/// Reads an object of the type i8.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_read_i8(device: In<hbk_device>, index: u32, sub: u8, value: Mut<i8>) -> hbk_status {
    value.answer(|| device.read(index, sub))
}

/// Writes an object of the type i8.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_write_i8(device: In<hbk_device>, index: u32, sub: u8, value: i8) -> hbk_status {
    guard(|| device.write(index, sub, value.into()))
}

/// Reads an object of the type u16.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_read_u16(device: In<hbk_device>, index: u32, sub: u8, value: Mut<u16>) -> hbk_status {
    value.answer(|| device.read(index, sub))
}

/// Writes an object of the type u16.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_write_u16(device: In<hbk_device>, index: u32, sub: u8, value: u16) -> hbk_status {
    guard(|| device.write(index, sub, value.into()))
}

/// Reads an object of the type i16.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_read_i16(device: In<hbk_device>, index: u32, sub: u8, value: Mut<i16>) -> hbk_status {
    value.answer(|| device.read(index, sub))
}

/// Writes an object of the type i16.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_write_i16(device: In<hbk_device>, index: u32, sub: u8, value: i16) -> hbk_status {
    guard(|| device.write(index, sub, value.into()))
}

/// Reads an object of the type u32.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_read_u32(device: In<hbk_device>, index: u32, sub: u8, value: Mut<u32>) -> hbk_status {
    value.answer(|| device.read(index, sub))
}

/// Writes an object of the type u32.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_write_u32(device: In<hbk_device>, index: u32, sub: u8, value: u32) -> hbk_status {
    guard(|| device.write(index, sub, value.into()))
}

/// Reads an object of the type i32.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_read_i32(device: In<hbk_device>, index: u32, sub: u8, value: Mut<i32>) -> hbk_status {
    value.answer(|| device.read(index, sub))
}

/// Writes an object of the type i32.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_write_i32(device: In<hbk_device>, index: u32, sub: u8, value: i32) -> hbk_status {
    guard(|| device.write(index, sub, value.into()))
}

/// Reads an object of the type f32.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_read_f32(device: In<hbk_device>, index: u32, sub: u8, value: Mut<f32>) -> hbk_status {
    value.answer(|| device.read(index, sub))
}

/// Writes an object of the type f32.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_write_f32(device: In<hbk_device>, index: u32, sub: u8, value: f32) -> hbk_status {
    guard(|| device.write(index, sub, value.into()))
}

/// Reads a string, in UTF-8. `HBK_MAX_TEXT` bytes hold any.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_read_string(
    device: In<hbk_device>,
    index: u32,
    sub: u8,
    text: Mut<c_char>,
    capacity: usize,
    needed: Mut<usize>,
) -> hbk_status {
    guard(|| {
        Buffer::for_text(text, capacity, needed)?
            .put_text(device.reading(index, sub, DataType::String)?.value())
    })
}

/// Writes a string. It is UTF-8, of the characters that Latin-1 has.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_write_string(device: In<hbk_device>, index: u32, sub: u8, text: CText) -> hbk_status {
    guard(|| device.write(index, sub, Value::text(text.get()?)))
}

/// Reads a domain, or the bytes of an object that the dictionary lacks. Free them with `hbk_data_free`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_read_domain(
    device: In<hbk_device>,
    index: u32,
    sub: u8,
    data: Mut<*mut hbk_data>,
) -> hbk_status {
    data.create(|| match device.reading(index, sub, DataType::Domain)?.value() {
        Value::Bytes(bytes) => Ok(hbk_data::new(bytes)),
        _ => Err(malformed("the reply is no domain")),
    })
}

/// Writes a domain.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_write_domain(
    device: In<hbk_device>,
    index: u32,
    sub: u8,
    data: In<u8>,
    length: usize,
) -> hbk_status {
    guard(|| device.write(index, sub, Value::Bytes(data.slice(length)?)))
}

/// Writes little-endian bytes as an `HBK_TYPE_*` without asking the dictionary, for an object or a code that it lacks.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_write_unchecked(
    device: In<hbk_device>,
    index: u32,
    sub: u8,
    data_type: u32,
    data: In<u8>,
    length: usize,
) -> hbk_status {
    guard(|| {
        let data_type = DataType::from_c(data_type)?;
        let value = or_invalid(
            Value::decode(data_type, data.slice(length)?),
            format_args!("the {length} bytes are no {data_type}"),
        )?;
        Ok(device.device()?.write_unchecked(address(index, sub), value)?)
    })
}

/// Reads any number, code or flag word, by its name or by an address such as `0x3000:1`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_get_number(device: In<hbk_device>, name: CText, value: Mut<f64>) -> hbk_status {
    value.answer(|| {
        let entry = hbk::find_object(device.device()?.model(), name.get()?)?;
        // Asked first, because reading some domains takes data out of the device.
        or_invalid(entry.data_type().width(), format_args!("{entry} is no number"))?;
        device.device()?.read(entry)?.number().ok_or_else(|| malformed("the reply is no number"))
    })
}

/// Writes any number, code or flag word by its name. Nothing wraps, and only a float is rounded.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_set_number(device: In<hbk_device>, name: CText, value: f64) -> hbk_status {
    guard(|| Ok(device.device()?.write(name.get()?, value)?))
}

/// Reads an object by its name, as `hbk_set_text` takes it: a string, a code's label, flags joined by `|`, or a number.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_get_text(
    device: In<hbk_device>,
    name: CText,
    text: Mut<c_char>,
    capacity: usize,
    needed: Mut<usize>,
) -> hbk_status {
    guard(|| {
        let buffer = Buffer::for_text(text, capacity, needed)?;
        let entry = hbk::find_object(device.device()?.model(), name.get()?)?;
        or_invalid(
            (entry.data_type() != DataType::Domain).then_some(()),
            format_args!("{entry} is a domain"),
        )?;
        let reading = device.device()?.read(entry)?;
        match (reading.label(), reading.flags().filter(|flags| !flags.is_empty())) {
            (Some(label), _) => buffer.put_text(label),
            (_, Some(flags)) => buffer.put_text(flags.join("|")),
            _ => buffer.put_text(reading.value()),
        }
    })
}

/// Writes an object by its name, from text.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_set_text(device: In<hbk_device>, name: CText, text: CText) -> hbk_status {
    guard(|| Ok(device.device()?.write(name.get()?, text.get()?)?))
}

/// Compares the device with its dictionary, and writes nothing. `agrees` becomes 1 or 0; `report` may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_check(
    device: In<hbk_device>,
    agrees: Mut<u8>,
    report: Mut<*mut hbk_data>,
) -> hbk_status {
    agrees.answer(|| {
        let found = hbk::check::check(device.device()?, |_, _| ())?;
        report.offer(found.to_string());
        Ok(found.agrees().into())
    })
}
