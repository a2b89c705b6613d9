//! The simulator

use std::ffi::CString;

use hbk::Model;
use hbk::sim::{Simulator, SimulatorBuilder};

use super::convert::{narrow, unless_zero};
use super::machine::hbk_machine;
use crate::boundary::*;

/// Devices that run by the clock, and their endpoints. Threads may share it.
pub struct hbk_simulator {
    simulator: Simulator,
    urls: Vec<CString>,
}

/// Zero or NULL is the default of each. With no endpoint, a model serves its usual bus on loopback.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_simulator_options {
    pub size: u32,
    /// The node id, MAC id or station address; 3 by default.
    pub address: u32,
    /// Independent devices, for a whole line; 1 by default.
    pub count: u32,
    /// Model time runs this many times as fast as the clock.
    pub speed: f32,
    /// Ethernet at `HOST:PORT`, or at `PORT` on loopback; port 0 picks a free one.
    pub tcp: CText,
    /// A CAN bus as slcan lines over TCP, at such an address.
    pub slcan: CText,
    /// A real CAN bus, such as `socketcan://vcan0`.
    pub can: CText,
    /// PROFIBUS on a serial port, or on a new pseudo-terminal for `pty`.
    pub dp: CText,
    /// A folder that keeps flash and memory card across restarts.
    pub state: CText,
    /// The modules of an ML77B's rack, such as `1ch,8ch,ml77b`.
    pub rack: CText,
}

growable!(hbk_simulator_options);

fn builder(model: u32, options: &hbk_simulator_options) -> Result<SimulatorBuilder> {
    type Setter = fn(SimulatorBuilder, &str) -> SimulatorBuilder;
    let texts: [(CText, Setter); 5] = [
        (options.tcp, SimulatorBuilder::tcp),
        (options.slcan, SimulatorBuilder::slcan),
        (options.can, SimulatorBuilder::can),
        (options.dp, SimulatorBuilder::dp),
        (options.state, |builder, folder| builder.state(folder)),
    ];
    let mut builder = Simulator::builder(Model::from_c(model)?).count(narrow(options.count.max(1))?);
    for (text, set) in texts {
        builder = text.optional()?.into_iter().fold(builder, set);
    }
    if let Some(modules) = options.rack.optional()? {
        builder = builder.rack(modules.parse().map_err(invalid)?);
    }
    builder = unless_zero(narrow(options.address)?).into_iter().fold(builder, SimulatorBuilder::address);
    Ok(unless_zero(options.speed.into()).into_iter().fold(builder, SimulatorBuilder::speed))
}

/// Starts devices of an `HBK_MODEL_*`. `options` may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_simulator_start(
    model: u32,
    options: In<hbk_simulator_options>,
    simulator: Mut<*mut hbk_simulator>,
) -> hbk_status {
    simulator.create(|| {
        let simulator = builder(model, &options.read_options()?)?.start()?;
        let urls = simulator.urls().map(|url| CString::new(url).unwrap_or_default()).collect();
        Ok(hbk_simulator { simulator, urls })
    })
}

/// As `hbk_machine_new`, with the `state` and `rack` of these options.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_machine_new_with(
    model: u32,
    options: In<hbk_simulator_options>,
    machine: Mut<*mut hbk_machine>,
) -> hbk_status {
    machine.create(|| Ok(hbk_machine(builder(model, &options.read_options()?)?.build_virtual()?)))
}

/// The URL of each device on each endpoint, from position 0 until NULL. It lasts as long as the simulator does.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_simulator_url(simulator: In<hbk_simulator>, position: usize) -> *const c_char {
    simulator
        .optional()
        .and_then(|simulator| simulator.urls.get(position))
        .map_or(core::ptr::null(), |url| url.as_ptr())
}

/// Each device's machine side, from position 0 until `HBK_NONE`. Free it with `hbk_machine_free`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_simulator_machine(
    simulator: In<hbk_simulator>,
    position: usize,
    machine: Mut<*mut hbk_machine>,
) -> hbk_status {
    machine.create(|| {
        simulator.get()?.simulator.devices().get(position).cloned().map(hbk_machine).ok_or(HBK_NONE)
    })
}

/// Stops the endpoints, and frees their ports and the handle.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_simulator_stop(simulator: Mut<hbk_simulator>) {
    simulator.destroy();
}
