//! The blocking typed client on an `embedded-can` driver: it reads and writes numbers, flags and text.

#![no_std]
#![no_main]

use core::hint::black_box;
use core::time::Duration;

use embedded_can::ErrorKind;
use hbk_can::Frame;
use hbk_can::canopen::sdo::{BlockingClient, Polled};
use hbk_od::mp85a::{self, Channel};
use hbk_od::{MAX_TEXT_LEN, TypedClient};
use sizes::{keep, node_id, now};

struct Driver;

impl embedded_can::nb::Can for Driver {
    type Frame = Frame;
    type Error = ErrorKind;

    fn transmit(&mut self, frame: &Frame) -> nb::Result<Option<Frame>, ErrorKind> {
        keep(frame);
        black_box(Ok(None))
    }

    fn receive(&mut self) -> nb::Result<Frame, ErrorKind> {
        black_box(Err(nb::Error::WouldBlock))
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let client = BlockingClient::new(Polled::new(Driver, now), node_id(), black_box(Duration::ZERO));
    let mut device = TypedClient::new(client);
    loop {
        keep(device.write_text(black_box(mp85a::workpiece_name()), black_box("")));
        keep(device.write(black_box(mp85a::process_start()), black_box(1)));
        keep(device.read(black_box(mp85a::process_status())));
        keep(device.read(black_box(mp85a::gross(Channel::Y))));
        keep(device.read_text(black_box(mp85a::workpiece_current()), &mut [0; MAX_TEXT_LEN]));
    }
}
