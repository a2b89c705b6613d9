//! Numbers with a decimal point or comma. One file uses one of the two.

use std::str::FromStr;

use super::excerpt;
use crate::{Error, Result};

/// Spaces and apostrophes between groups of three digits.
const GROUP_MARKS: [char; 4] = [' ', '\u{202F}', '\'', '\u{2019}'];

/// Reads the numbers of one file, and notices when their spelling leaves a value in doubt.
#[derive(Debug, Default)]
pub(crate) struct Numbers {
    mark: Option<char>,
    /// Set where commas divide the cells, so that a quoted `1,234` may well mean 1234.
    distrust_comma: bool,
    doubt: Option<Error>,
}

impl Numbers {
    pub fn new(delimiter: char) -> Self {
        Self { distrust_comma: delimiter == ',', ..Self::default() }
    }

    pub fn mark(&self) -> Option<char> {
        self.mark
    }

    /// The number in a cell; `None` if it holds something else.
    pub fn read<T: FromStr>(&mut self, cell: &str, line: u64) -> Result<Option<T>> {
        let Some((number, mark)) = parse(cell) else { return Ok(None) };
        let Some(mark) = mark else { return Ok(Some(number)) };
        let refuse = |cause: &str| Error::invalid(format!("{} {cause}", excerpt(cell))).at_line(line);
        if *self.mark.get_or_insert(mark) != mark {
            return Err(refuse(
                "is ambiguous, because the file has both points and commas in its numbers; \
                 save it with one decimal mark and no thousands separators",
            ));
        }
        if self.distrust_comma && mark == ',' {
            if !is_grouped(cell, &[',']) {
                (self.distrust_comma, self.doubt) = (false, None);
            } else if self.doubt.is_none() {
                self.doubt = Some(refuse(
                    "is ambiguous, because its comma could mark decimals or thousands; \
                     save the file with decimal points and no thousands separators",
                ));
            }
        }
        Ok(Some(number))
    }

    /// A number that has to be there, and has to fit the devices' 32-bit floats.
    pub fn float(&mut self, cell: &str, what: &str, line: u64) -> Result<f32> {
        let cause = match self.read::<f32>(cell, line)? {
            Some(number) if number.is_finite() => return Ok(number),
            Some(_) => format!("{what} is {}, which is too large", excerpt(cell)),
            None if cell.is_empty() => format!("{what} is missing"),
            None => format!("{what} is {}, which is not a number", excerpt(cell)),
        };
        Err(Error::invalid(cause).at_line(line))
    }

    /// Fails if nothing in the file settled what its commas mean.
    pub fn finish(&mut self) -> Result<()> {
        self.doubt.take().map_or(Ok(()), Err)
    }
}

pub(crate) fn is_number(cell: &str) -> bool {
    parse::<f64>(cell).is_some()
}

/// A counter or an object number, which a spreadsheet may have given decimals.
pub(crate) fn whole_number(cell: &str) -> Option<u32> {
    let padded = cell.split_once(['.', ',']).filter(|(_, zeros)| matches!(*zeros, "0" | "00"));
    padded.map_or(cell, |(whole, _)| whole).parse().ok()
}

/// The number and its decimal mark. Words such as `NaN` and `inf` are not numbers.
fn parse<T: FromStr>(cell: &str) -> Option<(T, Option<char>)> {
    if !cell.ends_with(|letter: char| letter.is_ascii_digit() || matches!(letter, '.' | ',')) {
        return None;
    }
    if let Ok(number) = cell.parse() {
        return Some((number, cell.contains('.').then_some('.')));
    }
    let cell = cell.replace('\u{2212}', "-");
    let mark = cell.chars().rfind(|letter| matches!(letter, '.' | ','));
    let (whole, fraction) = mark.and_then(|mark| cell.rsplit_once(mark)).unwrap_or((&cell, ""));
    let other_mark = [if mark == Some('.') { ',' } else { '.' }];
    let marks = [&GROUP_MARKS[..], &other_mark].into_iter().find(|marks| is_grouped(whole, marks));
    let mut plain = whole.replace(marks.unwrap_or_default(), "");
    if mark.is_some() {
        plain.extend([".", fraction]);
    }
    Some((plain.parse().ok()?, mark))
}

/// Whether this is a whole number in groups of three digits.
fn is_grouped(text: &str, marks: &[char]) -> bool {
    let Some((first, rest)) = text.trim_start_matches(['-', '+']).split_once(marks) else { return false };
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    matches!(first.as_bytes(), [b'1'..=b'9', more @ ..] if more.len() < 3)
        && is_digits(first)
        && rest.split(marks).all(|group| group.len() == 3 && is_digits(group))
}

/// The short cut for `-12.345` at the start of `bytes`: its value, its count of decimals and the
/// bytes after it. The value is the one that `str::parse` gives; in any doubt there is none.
#[inline(always)]
pub(crate) fn plain_f32(mut bytes: &[u8], mark: u8) -> Option<(f32, usize, &[u8])> {
    const POWERS: [f64; 16] =
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
    while let [b' ', rest @ ..] = bytes {
        bytes = rest;
    }
    let negative = bytes.first() == Some(&b'-');
    let bytes = bytes.get(usize::from(negative)..)?;
    let (mut mantissa, mut rest) = digits(0, bytes);
    let (whole, mut decimals) = (bytes.len() - rest.len(), 0);
    if let [first, fraction @ ..] = rest
        && *first == mark
    {
        (mantissa, rest) = digits(mantissa, fraction);
        decimals = fraction.len() - rest.len();
    }
    // Up to 15 digits are exact in an f64, so the division rounds once.
    if whole == 0 || whole + decimals > 15 {
        return None;
    }
    let wide = mantissa as f64 / POWERS.get(decimals)?;
    // Exactly between two f32 values, rounding a second time could go the wrong way.
    if wide.to_bits() & 0x1FFF_FFFF == 0x1000_0000 {
        return None;
    }
    Some((if negative { -wide } else { wide } as f32, decimals, rest))
}

#[inline(always)]
fn digits(mut number: i64, mut bytes: &[u8]) -> (i64, &[u8]) {
    while let [digit @ b'0'..=b'9', rest @ ..] = bytes {
        number = number.wrapping_mul(10).wrapping_add(i64::from(digit - b'0'));
        bytes = rest;
    }
    (number, bytes)
}
