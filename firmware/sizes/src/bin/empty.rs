//! The vector table and start-up code, which the report takes off every other image.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        sizes::keep(());
    }
}
