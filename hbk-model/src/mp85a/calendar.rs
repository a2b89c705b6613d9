//! The real-time clock (manual 16.2.5).

use core::fmt;

use hbk_od::Instant;

const FIRST_YEAR: u32 = 2000;
const DAY: u32 = 86_400;
/// The clock wraps after 2099, so every fourth year is a leap year.
const CENTURY: u64 = 36_525 * DAY as u64;

/// Counts from 1 January 2000 until it is set.
#[derive(Debug, Clone, Copy)]
pub(super) struct Calendar {
    then: DateTime,
    since: Instant,
}

/// It prints as `dd.mm.yyyy/hh:mm:ss`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct DateTime {
    seconds: u32,
    valid: bool,
}

impl Calendar {
    pub const UNSET: Self = Self { then: DateTime::UNSET, since: Instant::ZERO };

    pub fn set_to(then: DateTime, now: Instant) -> Self {
        Self { then, since: now }
    }

    pub fn at(self, now: Instant) -> DateTime {
        let seconds = (u64::from(self.then.seconds) + (now - self.since).as_secs()) % CENTURY;
        DateTime { seconds: seconds as u32, ..self.then }
    }
}

impl DateTime {
    pub const UNSET: Self = Self { seconds: 0, valid: false };

    /// Takes exactly the printed form, with a date that exists.
    pub fn parse(text: &[u8]) -> Option<Self> {
        const SHAPE: &[u8] = b"00.00.0000/00:00:00";
        let fits =
            |(&byte, &shape): (&u8, &u8)| if shape == b'0' { byte.is_ascii_digit() } else { byte == shape };
        if text.len() != SHAPE.len() || !text.iter().zip(SHAPE).all(fits) {
            return None;
        }
        let [day, month, year, hour, minute, second] = [0..2, 3..5, 6..10, 11..13, 14..16, 17..19]
            .map(|digits| text[digits].iter().fold(0, |number, digit| number * 10 + u32::from(digit - b'0')));
        let year = year.checked_sub(FIRST_YEAR).filter(|&year| year < 100)?;
        let months = month_lengths(year);
        let (&length, earlier) = months.get(..month as usize)?.split_last()?;
        if !(1..=length).contains(&day) || hour > 23 || minute > 59 || second > 59 {
            return None;
        }
        let days = year * 365 + year.div_ceil(4) + earlier.iter().sum::<u32>() + day - 1;
        Some(Self { seconds: days * DAY + hour * 3600 + minute * 60 + second, valid: true })
    }

    /// `!` for a clock that was set, `?` for one that was not.
    pub fn mark(self) -> char {
        if self.valid { '!' } else { '?' }
    }
}

/// The alternate form starts with `yyyy-mm-dd`, which no Q-DAS reader takes for month first.
impl fmt::Display for DateTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (days, time) = (self.seconds / DAY, self.seconds % DAY);
        let year = days * 4 / 1461;
        let (mut day, mut month) = (days - year * 365 - year.div_ceil(4), 1);
        for length in month_lengths(year) {
            let Some(later) = day.checked_sub(length) else { break };
            (day, month) = (later, month + 1);
        }
        let (day, year) = (day + 1, FIRST_YEAR + year);
        if f.alternate() {
            write!(f, "{year}-{month:02}-{day:02}")?;
        } else {
            write!(f, "{day:02}.{month:02}.{year}")?;
        }
        write!(f, "/{:02}:{:02}:{:02}", time / 3600, time / 60 % 60, time % 60)
    }
}

fn month_lengths(year: u32) -> [u32; 12] {
    [31, if year.is_multiple_of(4) { 29 } else { 28 }, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
}
