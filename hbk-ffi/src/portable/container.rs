//! PROFIBUS: commands through the cyclic data

use hbk_dp::ml77b::{Handshake, Progress};
use hbk_dp::mp85adp::{ContainerClient, ContainerError};
use hbk_od::Instant;

use super::image::hbk_layout;
use crate::boundary::*;

/// The size of a buffer for any string of a device, in UTF-8 and with its zero.
pub const HBK_MAX_TEXT: usize = 129;
const _: () = assert!(HBK_MAX_TEXT == 2 * hbk_od::MAX_TEXT_LEN + 1);

/// The PLC's side of the MP85ADP's container (modules 8 and 234), which carries the workpiece name a
/// character at a time. Start a transfer, then call `hbk_container_step` once in every scan until
/// `hbk_container_poll_result` gives something other than `HBK_NONE`.
#[repr(C)]
pub struct hbk_container {
    opaque: [u64; 32],
}

/// Gives an ML77B one command through a control word, exactly once. In each scan, pass the control word
/// status to `hbk_handshake_step` and send the word of `hbk_handshake_control`.
#[repr(C)]
pub struct hbk_handshake {
    opaque: [u64; 8],
}

storage!(hbk_container, ContainerClient, b"Cont");
storage!(hbk_handshake, Handshake, b"Hand");

impl From<ContainerError> for hbk_status {
    fn from(error: ContainerError) -> Self {
        match error {
            ContainerError::InvalidName => invalid(error),
            ContainerError::Timeout(_) => fail(HBK_ERROR_TIMEOUT, error),
            _ => fail(HBK_ERROR_STATE, error),
        }
    }
}

/// Readies a container that gives the device `timeout_ms` for each single answer.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_container_init(container: Mut<hbk_container>, timeout_ms: u32) -> hbk_status {
    container.init(|| Ok(ContainerClient::new(millis(timeout_ms))))
}

/// Starts to write a workpiece name of up to 59 characters, which is copied.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_container_start_write(
    mut container: Mut<hbk_container>,
    now_us: u64,
    name: CText,
) -> hbk_status {
    guard(|| Ok(container.state()?.start_write(Instant::from_micros(now_us), name.get()?)?))
}

/// Starts to read the workpiece name.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_container_start_read(mut container: Mut<hbk_container>, now_us: u64) -> hbk_status {
    guard(|| Ok(container.state()?.start_read(Instant::from_micros(now_us))?))
}

/// Takes this scan's answer from the inputs, and puts the next query into the outputs.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_container_step(
    mut container: Mut<hbk_container>,
    now_us: u64,
    layout: In<hbk_layout>,
    inputs: In<u8>,
    input_size: usize,
    mut outputs: Mut<u8>,
    output_size: usize,
) -> hbk_status {
    guard(|| {
        let layout = layout.mp85adp()?;
        let answer =
            layout.inputs(inputs.slice(input_size)?).and_then(|image| image.container()).map_err(invalid)?;
        let mut outputs = layout.outputs(outputs.bytes(output_size)?).map_err(invalid)?;
        // A query that cannot be sent must not count as a step.
        outputs.container().map_err(invalid)?;
        outputs.set_container(container.state()?.step(Instant::from_micros(now_us), answer)).map_err(invalid)
    })
}

/// How the transfer ended, once, with the name that was read or written; `HBK_NONE` until then. The buffer
/// needs `HBK_MAX_TEXT` bytes.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_container_poll_result(
    mut container: Mut<hbk_container>,
    name: Mut<c_char>,
    capacity: usize,
    needed: Mut<usize>,
) -> hbk_status {
    guard(|| {
        let buffer = Buffer::for_text(name, capacity, needed)?;
        buffer.require(HBK_MAX_TEXT)?;
        buffer.put_text(container.state()?.poll_result().ok_or(HBK_NONE)??)
    })
}

/// Starts a handshake. `levels` are the bits that stay set, such as a hold; `edges` are pulsed, such as a tare.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_handshake_init(
    handshake: Mut<hbk_handshake>,
    levels: u16,
    edges: u16,
    deadline_us: u64,
) -> hbk_status {
    handshake.init(|| Ok(Handshake::new(levels, edges, Instant::from_micros(deadline_us))))
}

/// Takes this scan's control word status. `HBK_OK` once the rack has carried the command out, and
/// `HBK_NONE` until then.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_handshake_step(
    mut handshake: Mut<hbk_handshake>,
    now_us: u64,
    control_status: u16,
) -> hbk_status {
    guard(|| match handshake.state()?.handle_status(control_status, Instant::from_micros(now_us)) {
        Progress::Done => Ok(()),
        Progress::Waiting => Err(HBK_NONE),
        Progress::TimedOut => {
            Err(fail(HBK_ERROR_TIMEOUT, "the rack did not reflect the control word in time"))
        }
    })
}

/// The control word to send. After the end it is the levels alone.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_handshake_control(handshake: In<hbk_handshake>, control: Mut<u16>) -> hbk_status {
    control.answer(|| Ok(handshake.state()?.poll_control()))
}
