//! Puts each label near its point, where it hides the least.

use std::collections::HashSet;

use super::frame::{Frame, Pixel};
use crate::escape_markup;

/// The width of an average letter and the height of a line, in pixels.
const LETTER: f64 = 6.6;
const LINE: f64 = 13.0;
/// What has been drawn is noted in squares of this size.
const SQUARE: f64 = 4.0;

type Square = (i32, i32);

fn square((x, y): Pixel) -> Square {
    ((x / SQUARE).floor() as i32, (y / SQUARE).floor() as i32)
}

fn squares(top_left: Pixel, bottom_right: Pixel) -> impl Iterator<Item = Square> {
    let (first, last) = (square(top_left), square(bottom_right));
    (first.0..=last.0).flat_map(move |x| (first.1..=last.1).map(move |y| (x, y)))
}

pub(super) fn shortened(text: &str, room: f64) -> String {
    let letters = (room / LETTER).max(2.0) as usize;
    if text.chars().count() <= letters {
        text.into()
    } else {
        text.chars().take(letters - 1).chain(['…']).collect()
    }
}

pub(super) struct Labels<'a> {
    frame: &'a Frame,
    /// Lines, which a label should not hide, and marks and labels, which it must not.
    inked: HashSet<Square>,
    reserved: HashSet<Square>,
}

impl<'a> Labels<'a> {
    pub fn new(frame: &'a Frame) -> Self {
        Self { frame, inked: HashSet::new(), reserved: HashSet::new() }
    }

    pub fn avoid(&mut self, line: &[Pixel]) {
        for (from, to) in line.iter().zip(line.iter().skip(1)) {
            let steps = ((to.0 - from.0).hypot(to.1 - from.1) / SQUARE).clamp(1.0, 300.0);
            let shares = (0..=steps as u32).map(|step| f64::from(step) / steps);
            self.inked.extend(
                shares.map(|share| {
                    square((from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1)))
                }),
            );
        }
    }

    pub fn keep_clear(&mut self, (x, y): Pixel) {
        self.reserved.extend(squares((x - 4.0, y - 4.0), (x + 4.0, y + 4.0)));
    }

    /// `gap` is the room to leave beside the point.
    pub fn place(&mut self, text: &str, point: Pixel, gap: f64, colour: &str, svg: &mut String) {
        let text = shortened(text, self.frame.width - 8.0);
        let width = text.chars().count() as f64 * LETTER;
        let area = |(x, baseline): Pixel| squares((x, baseline - LINE + 3.0), (x + width, baseline + 1.0));
        let rows = [-8.0, 4.0, 20.0, -20.0, 32.0, -32.0];
        // Without a gap it names a shape, and to the left of that it could pass for its neighbour's.
        let sides = if gap > 0.0 { [gap, -gap - width, -width / 2.0] } else { [0.0; 3] };
        let places = rows.into_iter().flat_map(|down| sides.map(|right| (right, down)));
        let inside = places.map(|(right, down)| {
            (
                (point.0 + right).min(self.frame.width - width - 3.0).max(3.0),
                (point.1 + down).min(self.frame.height - 5.0).max(LINE - 3.0),
            )
        });
        let hidden = |square| {
            usize::from(self.inked.contains(&square)) + 50 * usize::from(self.reserved.contains(&square))
        };
        let best =
            inside.enumerate().min_by_key(|&(rank, place)| rank / 2 + area(place).map(hidden).sum::<usize>());
        let Some((_, (x, y))) = best.filter(|_| !text.is_empty()) else { return };
        self.reserved.extend(area((x, y)));
        *svg += &format!(
            "<text x=\"{x:.0}\" y=\"{y:.0}\" fill=\"{colour}\" stroke=\"#FFF\" stroke-width=\"3\" \
             stroke-linejoin=\"round\" paint-order=\"stroke\">{}</text>\n",
            escape_markup(&text)
        );
    }
}
