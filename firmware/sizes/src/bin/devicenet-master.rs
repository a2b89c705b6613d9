//! A DeviceNet master with every kind of request.

#![no_std]
#![no_main]

use core::hint::black_box;
use core::time::Duration;

use hbk_can::devicenet::{MacId, Master, Node, Request};
use sizes::{frame, keep, now};

const MAC: MacId = MacId::new(0).unwrap();

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut master = Master::new(black_box(Node::new(MAC, 0, 0)), black_box(MAC));
    master.check_mac(now(), black_box(Duration::ZERO));
    loop {
        keep(master.start(now(), black_box(Request::Strobe(true)), black_box(Duration::ZERO)));
        if let Some(frame) = frame() {
            master.handle_frame(now(), &frame);
        }
        master.handle_timeout(now());
        keep((master.poll_transmit(), master.poll_deadline()));
        keep(master.poll_outcome());
        keep(master.poll_production());
    }
}
