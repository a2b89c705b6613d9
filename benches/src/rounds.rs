//! Times two sides in turns, so that a change in the machine's load strikes both.

use std::time::{Duration, Instant};

/// Odd, so that the median is a round that was measured.
const ROUNDS: usize = 101;
/// How long one side runs in one round, at least.
const TURN: Duration = Duration::from_millis(15);

/// The seconds that one call takes on our side and on the other, in each round.
pub struct Rounds(Vec<[f64; 2]>);

impl Rounds {
    /// The sides swap places from round to round. Two rounds before the others warm up.
    pub fn compare(mut ours: impl FnMut(), mut theirs: impl FnMut()) -> Self {
        let round = |number: usize| match number % 2 {
            0 => [turn(&mut ours), turn(&mut theirs)],
            _ => {
                let first = turn(&mut theirs);
                [turn(&mut ours), first]
            }
        };
        let mut rounds: Vec<_> = (0..ROUNDS + 2).map(round).collect();
        Self(rounds.split_off(2))
    }

    /// For work that stands for `real_time` of a device.
    pub fn against_clock(mut ours: impl FnMut(), real_time: Duration) -> Self {
        Self((0..ROUNDS).map(|_| [turn(&mut ours), real_time.as_secs_f64()]).collect())
    }

    /// Prints the median times, and the median and quartiles of the rounds' ratios.
    pub fn print(&self, work: &str, beside: &str, target: Option<f64>) {
        let [ours, theirs] =
            [0, 1].map(|side| Duration::from_secs_f64(self.quartiles(|round| round[side])[1]));
        let [low, ratio, high] = self.quartiles(|[ours, theirs]| theirs / ours);
        let verdict = target.map_or("no target".to_owned(), |target| {
            format!("target: at least {target}, {}", if ratio >= target { "met" } else { "MISSED" })
        });
        println!("{work}: {ratio:.2} times as fast as {beside} ({verdict})");
        println!("  {ours:.1?} beside {theirs:.1?}; quartiles of the ratio {low:.2} and {high:.2}");
    }

    fn quartiles(&self, figure: impl Fn([f64; 2]) -> f64) -> [f64; 3] {
        let mut figures: Vec<_> = self.0.iter().copied().map(figure).collect();
        figures.sort_by(f64::total_cmp);
        [1, 2, 3].map(|quarter| figures[figures.len() * quarter / 4])
    }
}

/// The seconds of one call. The batches double, so that reading the clock costs next to nothing.
fn turn(work: &mut impl FnMut()) -> f64 {
    let (start, mut calls) = (Instant::now(), 0_u32);
    while start.elapsed() < TURN {
        (0..=calls).for_each(|_| work());
        calls = 2 * calls + 1;
    }
    start.elapsed().as_secs_f64() / f64::from(calls)
}
