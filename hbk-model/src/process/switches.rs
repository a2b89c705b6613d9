//! Records where the switches under test change state (manual 9.1).

use crate::evaluation::{Position, SwitchingDirection, SwitchingPoint};

/// The most switching points that one process records.
pub const SWITCHING_CAPACITY: usize = 16;

const INPUTS: usize = 5;
/// A state must last longer than this many microseconds to be seen.
const SHORTEST_STATE: u64 = 1000;

/// One more switching operation than there is room for.
pub(super) struct TooMany;

#[derive(Debug, Clone)]
pub(super) struct Switches {
    /// The accepted states, a bit for each input; `None` before the first sample.
    states: Option<u8>,
    /// The inputs with an edge that is not yet old enough.
    changing: u8,
    edges: [Option<(u64, SwitchingPoint)>; INPUTS],
    pub points: heapless::Vec<SwitchingPoint, SWITCHING_CAPACITY>,
}

impl Switches {
    pub const fn new() -> Self {
        Self { states: None, changing: 0, edges: [None; INPUTS], points: heapless::Vec::new() }
    }

    /// `index` is that of the last stored point.
    #[inline]
    pub fn handle_sample(
        &mut self,
        elapsed: u64,
        levels: u8,
        at: Position,
        index: usize,
    ) -> Result<(), TooMany> {
        let states = self.states.get_or_insert(levels);
        if levels == *states && self.changing == 0 {
            return Ok(());
        }
        self.changing = 0;
        for (input, edge) in (1..).zip(&mut self.edges) {
            let bit = 1 << (input - 1);
            if let Some((_, point)) =
                edge.take_if(|(since, _)| elapsed.saturating_sub(*since) > SHORTEST_STATE)
            {
                self.points.push(point).map_err(|_| TooMany)?;
                *states ^= bit;
            }
            if (levels ^ *states) & bit == 0 {
                *edge = None;
            } else {
                let direction =
                    if levels & bit == 0 { SwitchingDirection::Off } else { SwitchingDirection::On };
                edge.get_or_insert((elapsed, SwitchingPoint::new(input, direction, at, index)));
                self.changing |= bit;
            }
        }
        Ok(())
    }
}
