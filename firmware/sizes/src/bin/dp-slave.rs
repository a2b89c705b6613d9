//! A PROFIBUS slave with DP-V0 and DPV1 in front of any device.

#![no_std]
#![no_main]

use core::hint::black_box;

use hbk_dp::{DpDevice, Slave};
use sizes::{bytes, keep, now};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut slave = Slave::new(black_box(0));
    loop {
        slave.handle_bytes(now(), bytes());
        if let Some(device) = black_box(None::<&mut dyn DpDevice>) {
            keep(slave.poll_transmit(now(), device));
        }
        keep((slave.response_delay(black_box(0)), slave.poll_deadline()));
    }
}
