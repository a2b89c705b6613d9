//! Leaves out the points of a line that make no visible difference.

use super::frame::Pixel;

/// How far a left-out point may lie from the line, in pixels.
const TOLERANCE: f64 = 0.35;
/// The search is quadratic at worst, so it works on stretches of this many points.
const STRETCH: usize = 256;

/// The Ramer-Douglas-Peucker method. Peaks and turning points stay.
pub(super) fn thin(line: &[Pixel]) -> Vec<Pixel> {
    let mut kept = Vec::from_iter(line.first().copied());
    for start in (0..line.len().saturating_sub(1)).step_by(STRETCH) {
        keep_after_first(&line[start..line.len().min(start + STRETCH + 1)], &mut kept);
    }
    kept
}

fn keep_after_first(stretch: &[Pixel], kept: &mut Vec<Pixel>) {
    let &[first, ref inner @ .., last] = stretch else { return };
    let distances = inner.iter().map(|&point| squared_distance(point, first, last)).zip(1..);
    match distances.max_by(|one, other| one.0.total_cmp(&other.0)) {
        Some((distance, at)) if distance > TOLERANCE * TOLERANCE => {
            keep_after_first(&stretch[..=at], kept);
            keep_after_first(&stretch[at..], kept);
        }
        _ => kept.push(last),
    }
}

fn squared_distance(point: Pixel, from: Pixel, to: Pixel) -> f64 {
    let (along, offset) = ((to.0 - from.0, to.1 - from.1), (point.0 - from.0, point.1 - from.1));
    let length = (along.0 * along.0 + along.1 * along.1).max(f64::MIN_POSITIVE);
    let share = ((offset.0 * along.0 + offset.1 * along.1) / length).clamp(0.0, 1.0);
    (offset.0 - share * along.0).powi(2) + (offset.1 - share * along.1).powi(2)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_a_spike_and_a_return_along_the_same_line() {
        let mut line: Vec<Pixel> = (0..=100).chain((40..100).rev()).map(|x| (f64::from(x), 0.0)).collect();
        line[20].1 = 9.0;
        assert_eq!(
            thin(&line),
            [(0.0, 0.0), (19.0, 0.0), (20.0, 9.0), (21.0, 0.0), (100.0, 0.0), (40.0, 0.0)]
        );
    }
}
