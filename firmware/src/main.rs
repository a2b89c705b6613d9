//! Presses a good and a bad part, and exits with 0 only if the MP85A judges both as expected.
//!
//! The argument `swapped` expects the opposite verdicts, to show that a run can fail.

#![no_std]
#![no_main]

mod bench;
mod station;

use core::convert::Infallible;
use core::time::Duration;

use hbk_can::canopen::NodeId;
use hbk_can::canopen::sdo::{BlockingClient, Polled};
use hbk_model::storage::MemoryStorage;
use hbk_od::Model;
use hbk_od::mp85a::WindowResult;
use semihosting::experimental::env::args;
use semihosting::{println, process};

use bench::{Bench, Device};
use station::{Error, Station};

const NODE: NodeId = NodeId::new(3).unwrap();

#[cortex_m_rt::entry]
fn main() -> ! {
    // Too large for the stack. `entry` turns it into a `&'static mut`.
    static mut DEVICE: Device = Device::switched_off(Model::Mp85a, MemoryStorage::new());
    DEVICE.switch_on().expect("an empty flash loads");

    let swapped =
        args::<1024>().is_ok_and(|args| (&args).any(|word| word.is_ok_and(|word| word == "swapped")));
    if let Err(error) = run(&Bench::new(DEVICE, NODE), swapped) {
        println!("{error}");
        process::exit(1);
    }
    process::exit(0)
}

fn run(bench: &Bench, swapped: bool) -> Result<(), Error<Infallible>> {
    // On a board, these two are its CAN driver and its timer.
    let (can, clock) = (bench, || bench.now());
    let mut station =
        Station::new(BlockingClient::new(Polled::new(can, clock), NODE, Duration::from_millis(100)));
    station.set_window([4.0, 8.0], [1.5, 5.0])?;

    // At 0.5 kN/mm the force rises from 2 to 4 kN in the window. At 0.8 it leaves through the top.
    for (workpiece, stiffness, good) in [("GOOD-PART", 0.5, true), ("TIGHT-PART", 0.8, false)] {
        bench.load();
        let part = station.press(workpiece, || bench.stroke(stiffness))?;
        let verdict = if part.ok { "OK" } else { "NOK" };
        println!("process {}: {workpiece} is {verdict}, peak {} N", part.number, (part.peak * 1e3) as i32);

        assert!(part.ok == (good != swapped), "{workpiece} has the wrong verdict");
        if good {
            assert!(part.window.contains(WindowResult::OK) && (3.9..=4.01).contains(&part.peak));
        } else {
            assert!(part.window.contains(WindowResult::Y_TOO_BIG));
        }
    }
    Ok(())
}
