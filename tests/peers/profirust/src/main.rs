//! `profirust-peer PORT GSD OUTPUTS INPUT_LEN MODULE... [PARAMETER=VALUE]...`
//!
//! Starts up slave 3 from a GSD file, sends the outputs (hex), and prints the inputs of the
//! twentieth cycle as hex. Modules are reference numbers.

use std::fs::File;
use std::io::{Read, Write};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use gsd_parser::PrmBuilder;
use profirust::phy::ProfibusPhy;
use profirust::time::Instant;
use profirust::{Baudrate, dp, fdl};

/// The stock ports of profirust refuse a pseudo-terminal.
struct Terminal {
    file: File,
    incoming: Receiver<Vec<u8>>,
    received: Vec<u8>,
}

impl Terminal {
    fn open(path: &str) -> Self {
        let file = File::options().read(true).write(true).open(path).unwrap();
        let (mut reader, (sender, incoming)) = (file.try_clone().unwrap(), mpsc::channel());
        std::thread::spawn(move || {
            let mut buffer = [0; 256];
            while let Ok(length) = reader.read(&mut buffer) {
                if length == 0 {
                    // An earlier client may have set the terminal to return at once.
                    std::thread::sleep(Duration::from_millis(1));
                }
                sender.send(buffer[..length].to_vec()).unwrap();
            }
        });
        Self { file, incoming, received: Vec::new() }
    }
}

impl ProfibusPhy for Terminal {
    fn poll_transmission(&mut self, _: Instant) -> bool {
        false
    }

    fn transmit_data<F: FnOnce(&mut [u8]) -> (usize, R), R>(&mut self, _: Instant, fill: F) -> R {
        let mut buffer = [0; 256];
        let (length, result) = fill(&mut buffer);
        self.file.write_all(&buffer[..length]).unwrap();
        result
    }

    fn receive_data<F: FnOnce(&[u8]) -> (usize, R), R>(&mut self, _: Instant, take: F) -> R {
        self.received.extend(self.incoming.try_iter().flatten());
        let (length, result) = take(&self.received);
        self.received.drain(..length);
        result
    }
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [port, gsd, outputs, input_len, choices @ ..] = &arguments[..] else { panic!("too few arguments") };
    let gsd = gsd_parser::parse_from_file(gsd);
    let find = |number| gsd.available_modules.iter().find(|module| module.reference == Some(number)).unwrap();
    let modules: Vec<_> = choices.iter().filter_map(|choice| choice.parse().ok()).map(find).collect();

    let mut parameters = Vec::new();
    for block in [&gsd.user_prm_data].into_iter().chain(modules.iter().map(|module| &module.module_prm_data))
    {
        let mut builder = PrmBuilder::new(block);
        for (name, value) in choices.iter().filter_map(|choice| choice.split_once('=')) {
            if block.data_ref.iter().any(|(_, definition)| definition.name == name) {
                builder.set_prm_from_text(name, value);
            }
        }
        parameters.extend(builder.into_bytes());
    }
    let configuration: Vec<u8> = modules.iter().flat_map(|module| module.config.clone()).collect();
    let options = dp::PeripheralOptions {
        ident_number: gsd.ident_number,
        max_tsdr: gsd.max_tsdr.b19200,
        fail_safe: gsd.fail_safe,
        user_parameters: Some(&parameters),
        config: Some(&configuration),
        ..Default::default()
    };
    let outputs: Vec<u8> = (0..outputs.len())
        .step_by(2)
        .map(|at| u8::from_str_radix(&outputs[at..at + 2], 16).unwrap())
        .collect();
    let mut master = dp::DpMaster::new(Vec::new());
    let slave = master.add(dp::Peripheral::new(3, options, vec![0; input_len.parse().unwrap()], outputs));

    // It also sends tokens and polls stations that are not there. A slot of 50 ms suits a busy machine.
    let mut bus = fdl::ParametersBuilder::new(2, Baudrate::B19200);
    let mut station = fdl::FdlActiveStation::new(
        bus.slot_bits(1000).highest_station_address(3).max_retry_limit(7).build_verified(&master),
    );
    let (mut terminal, mut cycles) = (Terminal::open(port), 0);
    station.set_online();
    master.enter_operate();
    while cycles < 20 {
        station.poll(Instant::now(), &mut terminal, &mut master);
        let exchanged =
            matches!(master.take_last_events().peripheral, Some((_, dp::PeripheralEvent::DataExchanged)));
        cycles += u32::from(exchanged);
        std::thread::sleep(Duration::from_millis(1));
    }
    println!("{}", master.get_mut(slave).pi_i().iter().map(|byte| format!("{byte:02x}")).collect::<String>());
}
