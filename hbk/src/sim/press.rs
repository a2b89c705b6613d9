//! The built-in press: a bush pressed into a bore, in millimetres and kilonewtons.

use fastrand::Rng;

const TRAVEL_SECONDS: f32 = 0.6;
const DWELL_SECONDS: f32 = 0.05;
/// The share of parts with a defect.
const DEFECT_RATE: f32 = 0.2;

/// Makes parts with seeded scatter.
#[derive(Debug, Clone)]
pub(super) struct Press {
    random: Rng,
    part: Part,
}

/// Force over displacement, as corners to be joined by straight lines.
#[derive(Debug, Clone, Copy)]
struct Part([(f32, f32); 8]);

/// The bush touches at 1 mm, threads in over a peak at 2 mm, slides with rising friction, and meets
/// its shoulder at 9.4 mm.
const NOMINAL: Part =
    Part([(0.0, 0.0), (1.0, 0.0), (2.0, 1.3), (2.8, 1.0), (5.5, 2.2), (6.2, 2.5), (9.4, 4.0), (10.0, 9.0)]);

impl Press {
    pub fn new(seed: u64) -> Self {
        Self { random: Rng::with_seed(seed), part: NOMINAL }
    }

    pub fn load_next_part(&mut self) {
        let Part(mut corners) = NOMINAL;
        let (friction, offset) = (1.0 + 0.06 * self.scatter(), 0.05 * self.scatter());
        corners[2..7].iter_mut().for_each(|(_, force)| *force *= friction);
        corners[1..].iter_mut().for_each(|(position, _)| *position += offset);
        corners[7].1 += 0.3 * self.scatter();
        if self.random.f32() < DEFECT_RATE {
            match self.random.u8(..4) {
                // Canted while threading in.
                0 => corners[2].1 *= 2.0,
                // The bore is too wide.
                1 => corners[3..7].iter_mut().for_each(|(_, force)| *force *= 0.45),
                // Galling halfway.
                2 => corners[5..7].iter_mut().for_each(|(_, force)| *force += 2.2),
                // A chip under the shoulder.
                _ => corners[6..].iter_mut().for_each(|(position, _)| *position -= 0.9),
            }
        }
        self.part = Part(corners);
    }

    /// The sensors' values `seconds` into the stroke; `None` once it is over.
    pub fn at(&mut self, seconds: f32) -> Option<[f32; 2]> {
        if seconds > TRAVEL_SECONDS + DWELL_SECONDS {
            return None;
        }
        let Part(corners) = self.part;
        let phase = (seconds / TRAVEL_SECONDS).min(1.0);
        let x = corners[7].0 * phase * phase * (3.0 - 2.0 * phase);
        let after = corners.iter().position(|&(position, _)| position > x).unwrap_or(7).max(1);
        let ((x0, y0), (x1, y1)) = (corners[after - 1], corners[after]);
        Some([x, y0 + (y1 - y0) * (x - x0) / (x1 - x0) + 0.03 * self.scatter()])
    }

    /// Between -1 and 1, and most often near 0.
    fn scatter(&mut self) -> f32 {
        self.random.f32() - self.random.f32()
    }
}
