//! A rack that restarts in the middle of a handshake, on a pseudo-terminal.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use hbk::dp::phy::SerialLine;
use hbk::dp::{DpDevice, Payload, Rejected, Slave};
use hbk::ml77b::{ChannelControl, Target};
use hbk::od::Instant;
use hbk::{Connector, ErrorKind};

use super::{PATIENCE, fails};

/// Bit 1 of the channel control word (manual 9.2.3).
const TARE: u16 = 0x0002;

/// It reflects its control word, and counts the rising edges that tare.
#[derive(Default)]
struct Rack {
    word: u16,
    tares: u32,
}

impl DpDevice for Rack {
    fn ident(&self) -> u16 {
        hbk::dp::ml77b::IDENT
    }

    fn handle_parameters(&mut self, _: &[u8]) -> Result<(), Rejected> {
        Ok(())
    }

    fn handle_configuration(&mut self, _: &[u8]) -> Result<(), Rejected> {
        Ok(())
    }

    fn default_configuration(&self) -> Payload {
        Payload::new()
    }

    fn handle_outputs(&mut self, outputs: &[u8]) {
        let word = u16::from_be_bytes(outputs.try_into().unwrap());
        self.tares += u32::from(word & !self.word & TARE != 0);
        self.word = word;
    }

    fn handle_clear(&mut self) {
        self.word = 0;
    }

    fn poll_inputs(&mut self, inputs: &mut [u8]) {
        inputs.copy_from_slice(&self.word.to_be_bytes());
    }
}

/// Restarts once, just after it has answered the cycle that tared. Gives the number of tares.
fn serve(mut line: SerialLine, done: &AtomicBool) -> u32 {
    let (mut rack, mut slave, mut restarted) = (Rack::default(), Slave::new(3), false);
    let mut buffer = [0; 255];
    while !done.load(Ordering::SeqCst) {
        let length = line.receive(&mut buffer, Duration::from_millis(20)).unwrap();
        slave.handle_bytes(Instant::ZERO, &buffer[..length]);
        while let Some(reply) = slave.poll_transmit(Instant::ZERO, &mut rack) {
            line.send(&reply).unwrap();
        }
        if rack.tares == 1 && !std::mem::replace(&mut restarted, true) {
            (slave, rack.word) = (Slave::new(3), 0);
        }
    }
    rack.tares
}

#[test]
fn a_command_is_not_given_again_after_a_restart() {
    let (line, done) = (SerialLine::pseudo_terminal().unwrap(), AtomicBool::new(false));
    let url = format!("dp://{}?address=3&modules=1ch,control:tare,control_status", line.path());
    let (outcome, tares) = std::thread::scope(|scope| {
        let server = scope.spawn(|| serve(line, &done));
        let rack = Connector::new().timeout(PATIENCE).connect(&url).and_then(|device| device.ml77b());
        let outcome =
            rack.and_then(|rack| rack.trigger(Target::Channel(1, 1), ChannelControl::TARE, PATIENCE));
        done.store(true, Ordering::SeqCst);
        (outcome, server.join().unwrap())
    });
    assert_eq!(tares, 1, "{outcome:?}");
    fails(outcome, ErrorKind::Link, "left data exchange");
}
