//! A DeviceNet slave in front of any device's objects.

#![no_std]
#![no_main]

use core::hint::black_box;

use hbk_can::devicenet::{MacId, Slave};
use sizes::{Objects, frame, keep, now};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut slave = Slave::new(black_box(const { MacId::new(0).unwrap() }), &mut Objects);
    slave.restart(now(), &mut Objects);
    loop {
        if let Some(frame) = frame() {
            slave.handle_frame(now(), &frame, &mut Objects);
        }
        slave.handle_timeout(now(), &mut Objects);
        keep((slave.poll_transmit(), slave.poll_deadline()));
    }
}
