//! The time on a device's clock, and the ways that files spell it.

use std::fmt;
use std::str::FromStr;

use jiff::civil;
use nom::branch::alt;
use nom::bytes::complete::{is_a, tag_no_case};
use nom::character::complete::{char, digit1, i8, i16, one_of, space0};
use nom::combinator::{all_consuming, consumed, opt, value};
use nom::sequence::preceded;
use nom::{IResult, Parser};

use crate::Error;
use crate::text::excerpt;

/// A date and time to the second. It has no time zone, because the devices know none.
///
/// ```
/// let start: hbk_files::DateTime = "24.05.2011/13:25:14!".parse()?;
/// assert_eq!(start.to_string(), "2011-05-24T13:25:14");
/// # Ok::<(), hbk_files::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DateTime(civil::DateTime);

impl DateTime {
    /// `None` if the calendar has no such day or the day no such time.
    pub fn new(year: u16, month: u8, day: u8, hour: u8, minute: u8, second: u8) -> Option<Self> {
        let [month, day, hour, minute, second] = [month, day, hour, minute, second].map(u8::cast_signed);
        civil::DateTime::new(year.try_into().ok()?, month, day, hour, minute, second, 0).ok().map(Self)
    }

    /// The local time of this computer.
    pub fn now() -> Self {
        let now = jiff::ZonedDateTime::now().datetime();
        Self(now.with().subsec_nanosecond(0).build().unwrap_or(now))
    }

    /// Year, month and day.
    pub fn date(self) -> (u16, u8, u8) {
        (self.0.year().cast_unsigned(), self.0.month().cast_unsigned(), self.0.day().cast_unsigned())
    }

    /// Hour, minute and second.
    pub fn time(self) -> (u8, u8, u8) {
        (self.0.hour().cast_unsigned(), self.0.minute().cast_unsigned(), self.0.second().cast_unsigned())
    }

    /// `24.05.2011/13:25:14`, as Q-DAS writes it. The MP85A adds a `!`.
    pub(crate) fn dotted(self) -> String {
        let ((year, month, day), (hour, minute, second)) = (self.date(), self.time());
        format!("{day:02}.{month:02}.{year:04}/{hour:02}:{minute:02}:{second:02}")
    }

    /// Q-DAS defines that slashes put the month first. Elsewhere they can mean either order.
    pub(crate) fn parse(text: &str, slashes_put_month_first: bool) -> Result<Self, Error> {
        let refuse =
            |cause| Error::invalid(format!("{} {cause}; write it as 24.05.2011/13:25:14", excerpt(text)));
        let (_, (((first_digits, first), mark, second, _, third), time)) =
            all_consuming((date, opt(preceded(is_a("/ T."), time))))
                .parse(text.trim().trim_end_matches(['!', '?']))
                .map_err(|_| refuse("is not a date and time"))?;
        let (year, month, day) = match mark {
            _ if first_digits.len() == 4 => (first, second, third),
            '.' => (third, second, first),
            '-' if slashes_put_month_first => (first, second, third),
            '-' if third < 100 => return Err(refuse("could start with the day or the year")),
            '/' if slashes_put_month_first => (third, first, second),
            _ if second > 12 => (third, first, second),
            _ if first > 12 || first == second => (third, second, first),
            _ => return Err(refuse("could start with the day or the month")),
        };
        let year = match year {
            0..70 => year + 2000,
            70..100 => year + 1900,
            _ => year,
        };
        let (hour, minute, second) = time.unwrap_or_default();
        let narrow = |number: i16| i8::try_from(number).unwrap_or(0);
        let moment = civil::DateTime::new(year, narrow(month), narrow(day), hour, minute, second, 0);
        moment.ok().filter(|_| year >= 0).map(Self).ok_or_else(|| refuse("is not in the calendar"))
    }
}

type DateParts<'a> = ((&'a str, i16), char, i16, char, i16);

fn date(text: &str) -> IResult<&str, DateParts<'_>> {
    (consumed(i16), one_of("./-"), i16, one_of("./-"), i16).parse(text)
}

fn time(text: &str) -> IResult<&str, (i8, i8, i8)> {
    let seconds = opt((char(':'), i8, opt((one_of(".,"), digit1))));
    let half_day = opt(preceded(space0, alt((value(0, tag_no_case("AM")), value(12, tag_no_case("PM"))))));
    let zone = opt((one_of("Z+-"), opt(is_a("0123456789:"))));
    (i8, char(':'), i8, seconds, half_day, zone)
        .map(|(hour, _, minute, seconds, half_day, _)| {
            let hour = half_day.filter(|_| hour <= 12).map_or(hour, |offset| hour % 12 + offset);
            (hour, minute, seconds.map_or(0, |(_, second, _)| second))
        })
        .parse(text)
}

/// ISO 8601, such as `2011-05-24T13:25:14`.
impl fmt::Display for DateTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for DateTime {
    type Err = Error;

    /// Takes the MP85A's spelling, ISO 8601, and others whose order of day and month is plain.
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text, false)
    }
}
