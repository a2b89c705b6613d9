//! A world that the optimiser cannot see through. Every input of an image comes out of `black_box`,
//! which may have changed it to anything, and every result goes into one, so no code can be dropped.
//! The images are linked and measured, not run.

#![no_std]

use core::hint::black_box;

use hbk_can::Frame;
use hbk_can::canopen::NodeId;
use hbk_od::{Address, Description, Instant, ObjectServer, Refusal};

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}

/// Uses a result.
pub fn keep<T>(value: T) {
    black_box(&value);
}

/// Any time.
pub fn now() -> Instant {
    black_box(Instant::ZERO)
}

/// Any frame, or none.
pub fn frame() -> Option<Frame> {
    black_box(None)
}

/// Any bytes.
pub fn bytes() -> &'static [u8] {
    black_box(&[])
}

/// Any node id.
pub fn node_id() -> NodeId {
    black_box(const { NodeId::new(1).unwrap() })
}

/// Any device's objects, without a dictionary.
pub struct Objects;

impl ObjectServer for Objects {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        keep(address);
        black_box(Err(Refusal::NoSuchObject))
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        keep((address, offset, buffer));
        black_box(Ok(0))
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        keep((address, data));
        black_box(Ok(()))
    }
}
