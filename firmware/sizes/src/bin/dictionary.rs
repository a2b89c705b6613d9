//! The MP85A's run-time dictionary: look-up by name or address, and the check of a write.

#![no_std]
#![no_main]

use core::hint::black_box;

use hbk_od::mp85a::DICTIONARY;
use sizes::{bytes, keep};

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        keep(DICTIONARY.find(black_box("")).map(|entry| (entry.describe(), entry.accept_write(bytes()))));
    }
}
