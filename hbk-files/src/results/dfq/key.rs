//! The lines of a Q-DAS file, and the keys that we give a meaning to.

use nom::bytes::complete::take_while_m_n;
use nom::character::complete::{char, one_of, space1, usize as index};
use nom::combinator::{eof, opt};
use nom::sequence::preceded;
use nom::{IResult, Parser};

use crate::text::Line;

/// Divides the characteristics of a line without keys.
pub(super) const NEXT_CHARACTERISTIC: char = '\x0F';
/// Divides the fields of one characteristic.
pub(super) const NEXT_FIELD: char = '\x14';

pub(super) const VALUE: u32 = 1;
pub(super) const ATTRIBUTE: u32 = 2;
pub(super) const TIME: u32 = 4;
pub(super) const WORKPIECE: u32 = 14;
pub(super) const SAMPLE_SIZE: u32 = 20;
pub(super) const DEFECTS: u32 = 21;
pub(super) const COUNT: u32 = 100;
pub(super) const PART_NUMBER: u32 = 1001;
pub(super) const PART_NAME: u32 = 1002;
pub(super) const NUMBER: u32 = 2001;
pub(super) const NAME: u32 = 2002;
pub(super) const KIND: u32 = 2004;
pub(super) const NOMINAL: u32 = 2101;
pub(super) const LOWER_LIMIT: u32 = 2110;
pub(super) const UPPER_LIMIT: u32 = 2111;
pub(super) const UNIT: u32 = 2142;

/// The attribute of a field that holds no value.
pub(super) const EMPTY: &str = "255";

/// `K0006/2/5 content`.
pub(super) struct KeyLine<'a> {
    pub key: u32,
    /// The part or characteristic, from 1; 0 means all.
    pub index: usize,
    /// Which of the characteristic's values, from 1.
    pub value_number: Option<usize>,
    pub content: &'a str,
}

impl<'a> KeyLine<'a> {
    pub fn parse(line: &'a Line) -> Option<Self> {
        let key = take_while_m_n(4, 5, |letter: char| letter.is_ascii_digit()).map_res(str::parse);
        let slash_index = || opt(preceded(char('/'), index));
        let parsed: IResult<_, _> =
            (one_of("Kk"), key, slash_index(), slash_index(), space1.or(eof)).parse(line.text.trim());
        let (content, (_, key, index, value_number, _)) = parsed.ok()?;
        Some(Self { key, index: index.unwrap_or(1), value_number, content })
    }

    pub fn is_about_a_value(&self) -> bool {
        self.key < COUNT
    }

    /// Attributive characteristics have a sample size in place of a measured value.
    pub fn opens_a_value(&self) -> bool {
        matches!(self.key, VALUE | SAMPLE_SIZE)
    }
}

pub(in crate::results) fn is_key_line(line: &Line) -> bool {
    KeyLine::parse(line).is_some()
}
