//! Sets up three windows, runs five press strokes and prints each verdict.
//!
//! `cargo run -p hbk --example press_cycle` uses a simulator on loopback.

use std::time::Duration;

use hbk::Model;
use hbk::mp85a::{Condition, Limits, ProcessSettings, Sides, Window};
use hbk::sim::Simulator;

const TIMEOUT: Duration = Duration::from_secs(10);

fn main() -> hbk::Result<()> {
    let simulator = Simulator::start(Model::Mp85a)?;
    let press = hbk::connect(simulator.url())?.mp85a()?;

    let thread_in =
        Window::rectangle(0.5..=3.0, -0.5..=2.0).entry(Sides::LEFT).exit(Sides::RIGHT).real_time();
    let progress = Window::slanted(3.5..=8.0, 0.8..=2.0, 2.4..=4.2).entry(Sides::LEFT).exit(Sides::RIGHT);
    let block = Window::rectangle(9.5..=10.3, 7.0..=10.5).entry(Sides::BOTTOM);
    for (number, window) in [(1, thread_in), (2, progress), (3, block)] {
        press.define_window(number, &window)?;
    }
    // The measurement stops 50 ms after the force has reached 8 kN.
    press.set_range_window(Limits::new(-1.0..=12.0, -1.0..=12.0))?;
    press.set_process_settings(
        &ProcessSettings::new().stop_when(Condition::y_above(8.0), 0.05).max_time(2.0),
    )?;

    for part in 1..=5 {
        press.wait_until_ready(TIMEOUT)?;
        press.set_workpiece_name(&format!("PART-{part}"))?;
        let process = press.start()?;
        let result = press.wait_for_result(process, TIMEOUT)?;
        let curve = press.curve_of(&result)?;
        println!("{} ({} points) {result}", result.workpiece, curve.len());
    }
    Ok(())
}
