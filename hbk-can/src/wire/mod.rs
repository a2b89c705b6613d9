//! CAN frames as lines of text.

pub mod candump;
pub mod slcan;

use embedded_can::{ExtendedId, Id, StandardId};
use nom::bytes::complete::take;
use nom::{IResult, Parser};

type Parsed<'a, T> = IResult<&'a [u8], T, ()>;

/// A number of exactly `digits` hex digits, at most eight.
fn hex<'a>(digits: usize) -> impl Parser<&'a [u8], Output = u32, Error = ()> {
    take(digits).map_opt(|digits: &[u8]| {
        digits.iter().try_fold(0, |number, digit| Some(number << 4 | char::from(*digit).to_digit(16)?))
    })
}

fn standard_id(input: &[u8]) -> Parsed<'_, Id> {
    hex(3).map_opt(|id| StandardId::new(id as u16).map(Id::from)).parse(input)
}

fn extended_id(input: &[u8]) -> Parsed<'_, Id> {
    hex(8).map_opt(|id| ExtendedId::new(id).map(Id::from)).parse(input)
}

fn byte(input: &[u8]) -> Parsed<'_, u8> {
    hex(2).map(|byte| byte as u8).parse(input)
}
