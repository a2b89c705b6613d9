//! The benchmarks that are written in Rust. A wrong result panics; a missed target is only printed.

mod ethernet;
mod model;
mod rounds;
mod sdo;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

fn main() -> Outcome {
    match std::env::args().nth(1).as_deref() {
        Some("ethernet") => ethernet::run(),
        Some("sdo") => sdo::run(),
        Some("model") => model::run(),
        _ => Err("usage: hbk-benches ethernet|sdo|model".into()),
    }
}
