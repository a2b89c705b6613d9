//! The line, its two ends, and the MP85ADP's images, container and records.

mod container;
mod images;
mod master;
mod properties;
mod records;
mod slave;
mod toy;
mod wire;

fn hex(text: &str) -> Vec<u8> {
    text.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect()
}
