//! The state machine of the Ethernet client, without a TCP stack.

#![no_std]
#![no_main]

use core::hint::black_box;

use sizes::{bytes, keep, now};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut client = hbk_tcp::Client::new();
    loop {
        let (index, sub, length) = black_box((0, 0, 0));
        if black_box(true) {
            keep(client.start_read(index, sub, length, now()));
        } else {
            keep(client.start_write(index, sub, length, now()));
        }
        keep(client.handle_input(bytes(), black_box(&mut [])));
        keep(client.handle_timeout(now()));
        keep((client.poll_deadline(), client.is_in_step()));
    }
}
