//! The statements of a GSD file: comments removed, lines joined, and their parts told apart.

use nom::branch::alt;
use nom::bytes::complete::{tag_no_case, take_till, take_while1};
use nom::character::complete::{char, hex_digit1, i64 as decimal, space0};
use nom::combinator::{all_consuming, map, map_res, opt, rest};
use nom::multi::many0;
use nom::sequence::{delimited, preceded, terminated};
use nom::{IResult, Parser};

use crate::Result;
use crate::text::{Line, Lines};

/// `Keyword(argument) = "text" values`, of which only the keyword is always there.
pub(super) struct Statement<'a> {
    /// In lower case.
    pub keyword: String,
    pub argument: &'a str,
    pub text: Option<&'a str>,
    pub values: &'a str,
}

impl<'a> Statement<'a> {
    pub fn parse(line: &'a str) -> Option<Self> {
        let keyword = take_while1(|c: char| c.is_ascii_alphanumeric() || "_.#".contains(c));
        let parts = (
            padded(keyword),
            padded(opt(delimited(char('('), take_till(|c| c == ')'), char(')')))),
            padded(opt(char('='))),
            opt(quoted),
            rest,
        );
        let statement =
            map(parts, |(keyword, argument, _, text, values): (&str, Option<&str>, _, _, &str)| Self {
                keyword: keyword.to_ascii_lowercase(),
                argument: argument.unwrap_or_default(),
                text,
                values: values.trim(),
            });
        all_consuming(statement).parse(line).ok().map(|(_, statement)| statement)
    }
}

fn padded<'a, O>(
    inner: impl Parser<&'a str, Output = O, Error = ()>,
) -> impl Parser<&'a str, Output = O, Error = ()> {
    delimited(space0, inner, space0)
}

fn quoted(input: &str) -> IResult<&str, &str, ()> {
    delimited(char('"'), take_till(|c| c == '"'), char('"')).parse(input)
}

fn number(input: &str) -> IResult<&str, i64, ()> {
    let hex = map_res(preceded(tag_no_case("0x"), hex_digit1), |digits| i64::from_str_radix(digits, 16));
    padded(alt((hex, decimal))).parse(input)
}

/// Numbers with commas or spaces between them.
pub(super) fn numbers<T: TryFrom<i64>>(text: &str) -> Option<Vec<T>> {
    let (_, numbers) = all_consuming(many0(terminated(number, opt(char(','))))).parse(text.trim()).ok()?;
    numbers.into_iter().map(|number| number.try_into().ok()).collect()
}

/// The number at the start, and what follows it.
pub(super) fn leading_number(text: &str) -> Option<(i64, &str)> {
    number(text).ok().map(|(after, number)| (number, after))
}

/// `first-last`.
pub(super) fn range(text: &str) -> Option<(i64, i64)> {
    all_consuming((number, preceded(char('-'), number))).parse(text).ok().map(|(_, range)| range)
}

/// The next statement's text, with the number of its first line.
pub(super) fn next_line(lines: &mut Lines<'_>) -> Result<Option<Line>> {
    let mut joined: Option<Line> = None;
    while let Some(mut line) = lines.next()? {
        let mut in_text = false;
        let comment = line.text.find(|c| {
            in_text ^= c == '"';
            c == ';' && !in_text
        });
        line.text.truncate(comment.unwrap_or(line.text.len()));
        let (part, continued) = match line.text.trim().strip_suffix('\\') {
            Some(part) => (part.to_owned(), true),
            None => (line.text.trim().to_owned(), false),
        };
        if joined.is_none() && part.is_empty() {
            continue;
        }
        joined.get_or_insert(Line { text: String::new(), ..line }).text += &part;
        if !continued {
            break;
        }
    }
    Ok(joined)
}
