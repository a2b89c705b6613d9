//! Which columns of a CSV file hold x, y and the time.

use super::Axis;
use crate::text::excerpt;

/// The columns to take from a CSV file, each by its title or its number from 1. Those left out
/// are found from the header where that is plain.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Columns {
    /// The column of channel x.
    pub x: Option<String>,
    /// The column of channel y.
    pub y: Option<String>,
    /// The column of the time.
    pub t: Option<String>,
}

/// Positions in a row, from 0.
#[derive(Debug, Clone, Copy)]
pub(super) struct Positions {
    pub x: usize,
    pub y: usize,
    pub t: Option<usize>,
}

/// The words and units, in lower case, that give a column away.
struct Signs {
    letter: &'static str,
    words: &'static str,
    units: &'static str,
}

const X: Signs = Signs {
    letter: "x",
    words: "displacement travel stroke position distance deflection extension angle \
            weg hub winkel drehwinkel déplacement course",
    units: "mm cm m µm μm um in inch deg ° rad",
};
const Y: Signs = Signs {
    letter: "y",
    words: "force load torque pressure kraft last moment drehmoment druck effort couple",
    units: "n kn mn cn g gf gram grams kg kgf lb lbf oz nm knm ncm bar",
};
const T: Signs = Signs {
    letter: "t",
    words: "time seconds millis milliseconds micros zeit temps",
    units: "s sec ms µs μs us",
};

fn words(title: &Axis) -> Vec<String> {
    let words = title.name.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty());
    words.map(str::to_lowercase).collect()
}

impl Signs {
    /// A title that starts with the letter beats one with a word and a unit, which beats either alone.
    fn score(&self, title: &Axis) -> u8 {
        let is_in = |list: &str, word: &str| list.split(' ').any(|known| known == word);
        let (name, words) = (title.name.to_lowercase(), words(title));
        let lettered = |letter: &str| {
            name.strip_prefix(letter).is_some_and(|rest| rest.is_empty() || rest.starts_with(':'))
        };
        if let Some(letter) = ["x", "y", "t"].into_iter().find(|letter| lettered(letter)) {
            return if letter == self.letter { 4 } else { 0 };
        }
        let has_word = words.iter().any(|word| word == self.letter || is_in(self.words, word));
        2 * u8::from(has_word) + u8::from(is_in(self.units, &title.unit.to_lowercase()))
    }

    fn find(&self, titles: &[Axis], asked: Option<&str>) -> Result<Option<usize>, String> {
        let letter = self.letter;
        let scores: Vec<u8> = match asked.map(str::trim) {
            None => titles.iter().map(|title| self.score(title)).collect(),
            Some(asked) => {
                let number = asked.parse::<usize>().ok();
                let wanted = Axis::from_title(asked);
                let alike = |one: &str, other: &str| one.to_lowercase() == other.to_lowercase();
                let score = |(title, position): (&Axis, usize)| match () {
                    () if number.is_some() => u8::from(number == Some(position)),
                    () if *title == wanted => 3,
                    () if !wanted.unit.is_empty() && !alike(&title.unit, &wanted.unit) => 0,
                    () if alike(&title.name, &wanted.name) => 2,
                    () => u8::from(
                        without_letter(title, letter).name == wanted.name
                            || title.name.starts_with(&format!("{asked}:")),
                    ),
                };
                titles.iter().zip(1..).map(score).collect()
            }
        };
        let best = scores.iter().copied().max().filter(|&best| best > 0);
        let mut found = (0..titles.len()).filter(|&position| Some(scores[position]) == best);
        match (found.next(), found.next(), asked) {
            (Some(first), Some(second), _) => {
                Err(format!("columns {} and {} could both be {letter}", first + 1, second + 1))
            }
            (None, _, Some(asked)) => Err(format!("there is no column {} for {letter}", excerpt(asked))),
            (found, ..) => Ok(found),
        }
    }
}

impl Columns {
    /// The columns given as on the command line.
    pub fn new(x: Option<String>, y: Option<String>, t: Option<String>) -> Self {
        Self { x, y, t }
    }

    /// Finds the columns under these titles, or says why not.
    pub(super) fn locate(&self, titles: &[Axis]) -> Result<Positions, String> {
        let x = X.find(titles, self.x.as_deref())?;
        let y = Y.find(titles, self.y.as_deref())?;
        let t = T.find(titles, self.t.as_deref())?;
        match (x, y) {
            (Some(x), Some(y)) if x == y => Err(format!("column {} would be both x and y", x + 1)),
            (Some(x), Some(y)) => Ok(Positions { x, y, t }),
            // Two channels and then the time is the device's own order.
            (None | Some(0), None | Some(1)) if titles.len() == 3 && t == Some(2) => {
                Ok(Positions { x: 0, y: 1, t })
            }
            (None, None) => Err("the header does not say which columns are x and y".into()),
            (None, _) => Err("the header does not say which column is x".into()),
            (_, None) => Err("the header does not say which column is y".into()),
        }
    }
}

/// The axis without the `x: ` that our own files put before its name.
pub(super) fn without_letter(title: &Axis, letter: &str) -> Axis {
    match title.name.strip_prefix(letter).map(|rest| (rest, rest.strip_prefix(':'))) {
        Some(("", _)) => Axis::new("", &title.unit),
        Some((_, Some(name))) => Axis::new(name.trim(), &title.unit),
        _ => title.clone(),
    }
}

/// How many units of a time column make a second; `None` for a unit that is not known.
pub(super) fn units_per_second(title: &Axis) -> Option<f64> {
    let of_word = |word: &str| match word {
        "s" | "sec" | "secs" | "second" | "seconds" => Some(1.0),
        "ms" | "msec" | "millis" | "milliseconds" => Some(1e3),
        "us" | "µs" | "μs" | "micros" | "microseconds" => Some(1e6),
        "ns" | "nanos" | "nanoseconds" => Some(1e9),
        "min" | "minutes" => Some(1.0 / 60.0),
        _ => None,
    };
    match title.unit.as_str() {
        "" => words(title).iter().find_map(|word| of_word(word)).or(Some(1.0)),
        unit => of_word(&unit.to_lowercase()),
    }
}
