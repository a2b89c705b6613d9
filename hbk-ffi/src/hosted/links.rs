//! CAN buses, and links of your own

use std::io;
use std::time::Duration;

use hbk::can::Frame;
use hbk::can::phy::Link;
use hbk::od::Failure;
use hbk::profibus::{RecordAccess, RecordAddress, RecordError};
use hbk::{Bus, CanBus, Connector};

use super::convert::lines;
use super::device::{connector, hbk_device};
use super::general::hbk_data;
use crate::boundary::*;
use crate::portable::frame::hbk_frame;
use crate::portable::records::{hbk_record, hbk_slots};

/// An open CAN link, for any number of devices and threads.
pub struct hbk_can(CanBus);

/// Your CAN adapter. The callbacks are called from any thread, one of the library's too, and `send` may
/// be called while `receive` waits. They must not call a device on this bus.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_can_callbacks {
    pub size: u32,
    pub reserved: u32,
    pub context: *mut c_void,
    /// Queues a frame: `HBK_OK`, `HBK_ERROR_TIMEOUT` if there is no room in time, or `HBK_ERROR_LINK`.
    pub send:
        Option<extern "C" fn(context: *mut c_void, frame: *const hbk_frame, timeout_us: u64) -> StatusCode>,
    /// Waits for a frame, but none that `send` has sent: `HBK_OK`, `HBK_NONE` after the timeout, or `HBK_ERROR_LINK`.
    pub receive:
        Option<extern "C" fn(context: *mut c_void, frame: *mut hbk_frame, timeout_us: u64) -> StatusCode>,
}

/// Your access to an MP85ADP's DPV1 records: a master card, a soft PLC or a PROFINET stack. The callbacks
/// are called one at a time, on the thread that uses the device, and bring their own timeouts. Each returns
/// `HBK_OK`, `HBK_ERROR_TIMEOUT`, `HBK_ERROR_LINK`, or `HBK_ERROR_REFUSED` after it has stored the
/// device's Error_Code_1 in `error_code`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_record_callbacks {
    pub size: u32,
    pub reserved: u32,
    pub context: *mut c_void,
    /// Asks for `capacity` bytes, and stores how many came.
    pub read: Option<
        extern "C" fn(
            context: *mut c_void,
            record: hbk_record,
            data: *mut u8,
            capacity: usize,
            length: *mut usize,
            error_code: *mut u8,
        ) -> StatusCode,
    >,
    /// Writes a record, once.
    pub write: Option<
        extern "C" fn(
            context: *mut c_void,
            record: hbk_record,
            data: *const u8,
            length: usize,
            error_code: *mut u8,
        ) -> StatusCode,
    >,
}

growable!(hbk_can_callbacks, hbk_record_callbacks);

// SAFETY: Their documentation asks this of the callbacks.
unsafe impl Send for hbk_can_callbacks {}
// SAFETY: As above.
unsafe impl Sync for hbk_can_callbacks {}
// SAFETY: As above.
unsafe impl Send for hbk_record_callbacks {}

fn micros(timeout: Duration) -> u64 {
    timeout.as_micros().try_into().unwrap_or(u64::MAX)
}

fn link_outcome(callback: &str, status: Option<StatusCode>) -> io::Result<()> {
    match status.unwrap_or(HBK_ERROR_NULL as _) {
        0 => Ok(()),
        status if status == HBK_ERROR_TIMEOUT as StatusCode => Err(io::ErrorKind::TimedOut.into()),
        status => Err(io::Error::other(format!("the {callback} callback returned {status}"))),
    }
}

impl Link for hbk_can_callbacks {
    fn send(&self, frame: &Frame, timeout: Duration) -> io::Result<()> {
        link_outcome(
            "send",
            self.send.map(|send| send(self.context, &hbk_frame::from(*frame), micros(timeout))),
        )
    }

    fn receive(&self, timeout: Duration) -> io::Result<Option<Frame>> {
        let mut frame = hbk_frame::default();
        let status = self.receive.map(|receive| receive(self.context, &mut frame, micros(timeout)));
        if status == Some(HBK_NONE as _) || status == Some(HBK_ERROR_TIMEOUT as _) {
            return Ok(None);
        }
        link_outcome("receive", status)?;
        frame.checked().map(Some).map_err(|_| io::Error::other("the receive callback gave an invalid frame"))
    }
}

type RecordResult<T> = core::result::Result<T, Failure<io::Error>>;

fn record_outcome(callback: &str, status: Option<StatusCode>, error_code: u8) -> RecordResult<()> {
    link_outcome(callback, status).map_err(|error| match error.kind() {
        _ if status == Some(HBK_ERROR_REFUSED as _) => RecordError::new(error_code, 0).into(),
        io::ErrorKind::TimedOut => Failure::Timeout,
        _ => Failure::Link(error),
    })
}

impl RecordAccess for hbk_record_callbacks {
    type LinkError = io::Error;

    fn read_record(&mut self, record: RecordAddress, buffer: &mut [u8]) -> RecordResult<usize> {
        let (data, capacity, mut length, mut code) = (buffer.as_mut_ptr(), buffer.len(), 0, 0);
        let status =
            self.read.map(|read| read(self.context, record.into(), data, capacity, &mut length, &mut code));
        record_outcome("read", status, code)?;
        if length <= capacity {
            Ok(length)
        } else {
            Err(Failure::Malformed("more bytes came than were asked for"))
        }
    }

    fn write_record(&mut self, record: RecordAddress, data: &[u8]) -> RecordResult<()> {
        let mut code = 0;
        let status =
            self.write.map(|write| write(self.context, record.into(), data.as_ptr(), data.len(), &mut code));
        record_outcome("write", status, code)
    }
}

fn require_callbacks(present: bool) -> Result {
    if present { Ok(()) } else { Err(fail(HBK_ERROR_NULL, "a callback is NULL")) }
}

/// Opens `socketcan://can0`, `slcan:///dev/ttyACM0?bitrate=1000000` or `slcan+tcp://HOST:PORT`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_can_open(link: CText, timeout_ms: u32, can: Mut<*mut hbk_can>) -> hbk_status {
    can.create(|| Ok(hbk_can(connector(timeout_ms).open_can(link.get()?)?)))
}

/// Opens a bus behind your callbacks, which are copied. They are called until the bus and all that was
/// made from it have been freed, and never after.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_can_open_callbacks(
    callbacks: In<hbk_can_callbacks>,
    can: Mut<*mut hbk_can>,
) -> hbk_status {
    can.create(|| {
        let callbacks = callbacks.read_struct()?;
        require_callbacks(callbacks.send.is_some() && callbacks.receive.is_some())?;
        Ok(hbk_can(CanBus::from_link(callbacks)?))
    })
}

/// Frees the handle. Devices on the bus stay connected.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_can_close(can: Mut<hbk_can>) {
    can.destroy();
}

/// Connects to a node id with `HBK_BUS_CANOPEN`, or to a MAC id with `HBK_BUS_DEVICENET`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_can_connect(
    can: In<hbk_can>,
    bus: u32,
    address: u8,
    timeout_ms: u32,
    device: Mut<*mut hbk_device>,
) -> hbk_status {
    device.create(|| match Bus::from_c(bus)? {
        Bus::CanOpen => Ok(hbk_device(connector(timeout_ms).connect_canopen(&can.get()?.0, address)?)),
        Bus::DeviceNet => Ok(hbk_device(connector(timeout_ms).connect_devicenet(&can.get()?.0, address)?)),
        other => Err(invalid(format_args!("{other} does not run on CAN"))),
    })
}

/// Lists the nodes that answer in time, a line each: the address, the model or `?`, and the URL, with a
/// space between them. `bus` is an `HBK_BUS_*`, or 0 to try CANopen and then DeviceNet.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_can_scan(
    can: In<hbk_can>,
    bus: u32,
    timeout_ms: u32,
    nodes: Mut<*mut hbk_data>,
) -> hbk_status {
    nodes.create(|| {
        let found = match bus {
            0 => can.get()?.0.scan(millis(timeout_ms))?,
            _ => can.get()?.0.scan_for(Bus::from_c(bus)?, millis(timeout_ms))?,
        };
        let line = |node: &hbk::FoundNode| {
            format!("{} {} {}", node.address, node.model.map_or("?", hbk::Model::name), node.url)
        };
        Ok(hbk_data::new(lines(found.iter().map(line))))
    })
}

/// Connects to an MP85ADP through your callbacks. They and the slots of your master are copied.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_connect_records(
    callbacks: In<hbk_record_callbacks>,
    slots: In<hbk_slots>,
    device: Mut<*mut hbk_device>,
) -> hbk_status {
    device.create(|| {
        let callbacks = callbacks.read_struct()?;
        require_callbacks(callbacks.read.is_some() && callbacks.write.is_some())?;
        Ok(hbk_device(Connector::new().connect_records(callbacks, slots.state()?.clone())?))
    })
}
