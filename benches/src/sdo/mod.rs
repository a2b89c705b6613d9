//! SDO transfers between a client and a whole CANopen node in one thread.
//!
//! On both sides the client reads the machine's clock for its timeout, and sending a request runs
//! the node at once, whose own time moves on by one frame.

mod ours;
#[cfg(feature = "zencan")]
mod zencan;

use std::sync::LazyLock;

use crate::Outcome;
use crate::rounds::Rounds;

const NODE: u8 = 3;
const NUMBER_INDEX: u16 = 0x2000;
const NUMBER: u32 = 0x1234_5678;
const BLOCK_INDEX: u16 = 0x2001;
/// As long as a curve of 4,000 points. The period of 251 shows a segment that is out of place.
static BLOCK: LazyLock<Vec<u8>> = LazyLock::new(|| (0..251).cycle().take(48_000).collect());
/// A request and its reply at 1 Mbit/s.
const EXCHANGE_MICROS: u64 = 250;

/// A client with its node.
trait Pair {
    fn read_number(&mut self) -> u32;
    fn read_block(&mut self) -> Vec<u8>;
    /// How many requests the node has had.
    fn requests(&mut self) -> u64;

    /// Makes sure of the number of frames, so that neither side can take a shorter way.
    fn check_requests(&mut self) {
        let before = self.requests();
        self.read_number();
        assert_eq!(self.requests() - before, 1);
        self.read_block();
        assert_eq!(self.requests() - before, 2 + BLOCK.len().div_ceil(7) as u64);
    }
}

#[cfg(feature = "zencan")]
pub fn run() -> Outcome {
    zencan::with_pair(|theirs| compare(theirs, "zencan"))
}

/// Without its peer, our side is measured against itself, which shows the noise of the method.
#[cfg(not(feature = "zencan"))]
pub fn run() -> Outcome {
    compare(&mut ours::two_objects(), "itself")
}

fn compare(theirs: &mut impl Pair, name: &str) -> Outcome {
    let (mut ours, mut model) = (ours::two_objects(), ours::mp85a()?);
    ours.check_requests();
    theirs.check_requests();
    Rounds::compare(|| assert_eq!(ours.read_number(), NUMBER), || assert_eq!(theirs.read_number(), NUMBER))
        .print("SDO read of a u32", name, Some(3.0));
    Rounds::compare(|| assert_eq!(model.read_number(), NUMBER), || assert_eq!(theirs.read_number(), NUMBER))
        .print("SDO read of a u32, ours from the whole MP85A model", name, None);
    Rounds::compare(|| assert!(ours.read_block() == *BLOCK), || assert!(theirs.read_block() == *BLOCK))
        .print("SDO upload of 48,000 bytes", name, Some(5.0));
    Ok(())
}
