//! The MP85A model in the simulator: its state folder, its hooks, and its files in our readers.

mod files;
mod hooks;
mod state;

use std::time::Duration;

use hbk::sim::SimulatedDevice;

fn write_all(simulated: &SimulatedDevice, settings: &[(&str, &str)]) {
    let device = simulated.connect();
    settings.iter().for_each(|&(name, value)| device.write(name, value).unwrap());
}

fn number(simulated: &SimulatedDevice, name: &str) -> f64 {
    simulated.connect().read(name).unwrap().number().unwrap()
}

fn stroke(simulated: &SimulatedDevice) {
    simulated.run_stroke(Duration::from_secs(20)).unwrap();
}
