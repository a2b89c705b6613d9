//! What a process file says about itself, and the `[TYPE]` and `[HEADER]` sections that hold it.

use std::borrow::Cow;
use std::fmt;
use std::io::{self, Write};

use serde_json::{Map, Value as Json};

use crate::limits::{HEADER_BYTES, HEADER_LINES};
use crate::text::{self, DELIMITERS, Line, Lines, excerpt, from_cell, to_cell, write_ansi_line};
use crate::{DateTime, Error, ErrorKind, Format, Result};

pub(crate) const START: &str = "Date/Time of Process Start";
const FILE_NAME: &str = "File Name";
const ADDRESS: &str = "TCP/IP Address";
const GATEWAY: &str = "TCP/IP Gateway";
const SET: &str = "Parameter Set";
const SET_NAME: &str = "Parameter Set Name";
const PROJECT: &str = "Project Name";
const WORKPIECE: &str = "Workpiece Id";
const NUMBER: &str = "Process Nr.";
const VERSION: &str = "Version";

/// Whether a process was good.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// It met every criterion.
    Ok,
    /// It did not.
    Nok,
}

impl Verdict {
    /// `OK` or `NOK`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Ok => "OK",
            Self::Nok => "NOK",
        }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Where a curve or a file of results comes from. Whatever the file does not say is `None`.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Header {
    /// The verdict on a curve's process.
    pub verdict: Option<Verdict>,
    /// The name of the workpiece.
    pub workpiece: Option<String>,
    /// The process counter.
    pub process_number: Option<u32>,
    /// When the process started; in a file of results, the first one.
    pub start: Option<DateTime>,
    /// The name of the project.
    pub project: Option<String>,
    /// The number of the parameter set.
    pub parameter_set: Option<u32>,
    /// The name of the parameter set.
    pub parameter_set_name: Option<String>,
    /// The file's name on the device's memory card.
    pub file_name: Option<String>,
    /// The device's IP address.
    pub ip_address: Option<String>,
    /// The device's IP gateway.
    pub ip_gateway: Option<String>,
    /// Any other lines, as name and value.
    pub other: Vec<(String, String)>,
}

/// The start of a C85, D85 or R85 file, up to its `[DATA]` line.
pub(crate) struct Preamble {
    pub format: Format,
    pub delimiter: char,
    /// The lines between `[HEADER]` and `[DATA]` that are not empty.
    pub lines: Vec<Line>,
}

impl Preamble {
    /// Whether this is the first line of such a file.
    pub fn starts_with(line: &Line) -> bool {
        is_section(line, "[TYPE]")
    }

    pub fn read(source: &mut Lines<'_>) -> Result<Self> {
        let mut next = |expected: &str| match source.next_filled()? {
            Some(line) if line.number > HEADER_LINES => Err(line.error(format!("no {expected} up to here"))),
            Some(line) => Ok(line),
            None if source.number() == 0 => Err(Error::invalid("the file is empty")),
            None => Err(Error::invalid(format!("the file is cut short: it ends before {expected}"))
                .at_line(source.number())),
        };
        // A title may have been typed above it.
        let first = next("[TYPE]")?;
        let mut line = first.clone();
        while !Self::starts_with(&line) {
            line = next("[TYPE]").map_err(|_| {
                first.error(format!("an MP85A file starts with [TYPE], not {}", excerpt(&first.text)))
            })?;
        }
        let kind = next("its type")?;
        let format = [Format::C85, Format::D85, Format::R85]
            .into_iter()
            .find(|format| is_section(&kind, format.extension()))
            .ok_or_else(|| kind.error(format!("the type {} is not C85, D85 or R85", excerpt(&kind.text))))?;
        let (mut lines, mut bytes) = (Vec::new(), 0);
        loop {
            let line = next("[DATA]")?;
            bytes += line.text.len();
            if bytes > HEADER_BYTES {
                let cause = format!("the header is larger than the limit of {} MiB", HEADER_BYTES >> 20);
                return Err(Error::new(ErrorKind::TooLarge, cause).at_line(line.number));
            }
            match line {
                line if is_section(&line, "[DATA]") => break,
                line if is_section(&line, "[HEADER]") => {}
                line => lines.push(line),
            }
        }
        // The line of the version, or any other that has a name of ours, shows the delimiter.
        let divides = |line: &Line, delimiter: char| {
            matches!(&text::split(&line.text, delimiter)[..], [name, _, ..]
                if [VERSION, FILE_NAME, START, NUMBER, "[CANOBJ]"].iter().any(|known| name.eq_ignore_ascii_case(known)))
        };
        let shown = lines.iter().find_map(|line| DELIMITERS.into_iter().find(|&mark| divides(line, mark)));
        Ok(Self { format, delimiter: shown.unwrap_or(';'), lines })
    }
}

/// Whether a line's first cell is this word.
pub(crate) fn is_section(line: &Line, word: &str) -> bool {
    let first = line.text.trim_start().split(DELIMITERS).next().unwrap_or_default();
    first.trim().trim_matches('"').trim().eq_ignore_ascii_case(word)
}

/// The cells of a line, without the empty ones that a spreadsheet adds on the right.
pub(crate) fn filled_cells(line: &Line, delimiter: char) -> Vec<Cow<'_, str>> {
    let mut cells = text::split(&line.text, delimiter);
    cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
    cells
}

impl Header {
    pub(crate) fn parse(lines: &[Line], delimiter: char) -> Result<Self> {
        let mut header = Self::default();
        for line in lines {
            // A device does not quote a name that holds the delimiter.
            if let Some((name, rest)) = filled_cells(line, delimiter).split_first()
                && !rest.is_empty()
            {
                let value = rest.join(&delimiter.to_string());
                header.set(from_cell(name), from_cell(&value)).map_err(|error| error.at_line(line.number))?;
            }
        }
        Ok(header)
    }

    fn set(&mut self, name: &str, value: &str) -> Result<()> {
        let text = Some(value.to_owned());
        let not_whole = || Error::invalid(format!("{name} is {}, not a whole number", excerpt(value)));
        let number = || text::whole_number(value).map(Some).ok_or_else(not_whole);
        let is = |known: &str| name.eq_ignore_ascii_case(known);
        match () {
            () if is(FILE_NAME) => self.file_name = text,
            () if is(ADDRESS) => self.ip_address = text,
            () if is(GATEWAY) => self.ip_gateway = text,
            () if is(SET) => self.parameter_set = number()?,
            () if is(SET_NAME) => self.parameter_set_name = text,
            () if is(START) => self.start = Some(value.parse()?),
            () if is(PROJECT) => self.project = text,
            () if is(WORKPIECE) => self.workpiece = text,
            () if is(NUMBER) => self.process_number = number()?,
            () if is(VERSION) && value.contains("2001") => {} // Excel takes 1.0.1 for a date.
            () if is(VERSION) && value.split(['.', ',']).next() == Some("1") => {}
            () if is(VERSION) => {
                let cause = format!("format version {} is not known; 1.x is", excerpt(value));
                return Err(Error::new(ErrorKind::Unsupported, cause));
            }
            () => self.other.push((name.to_owned(), value.to_owned())),
        }
        Ok(())
    }

    /// Writes from `[TYPE]` to the empty line after the header (manual, figures 17.1 and 17.2).
    pub(crate) fn write(&self, out: &mut impl Write, format: Format) -> io::Result<()> {
        let title = if format == Format::R85 { "HBM MP85 Windows Results" } else { "HBM MP85 Curve" };
        for line in ["[TYPE]", format.extension(), "[HEADER]", title, "Version;1.0.1"] {
            write_ansi_line(out, line)?;
        }
        let known = [
            (FILE_NAME, self.file_name.clone()),
            (ADDRESS, self.ip_address.clone()),
            (GATEWAY, self.ip_gateway.clone()),
            (SET, self.parameter_set.map(|number| number.to_string())),
            (SET_NAME, self.parameter_set_name.clone()),
            (START, self.start.map(|start| start.dotted() + "!")),
            (PROJECT, self.project.clone()),
            (WORKPIECE, self.workpiece.clone()),
            (NUMBER, self.process_number.map(|number| format!("{number:05}"))),
        ];
        let known = known.iter().filter_map(|(name, value)| Some((*name, value.as_ref()?)));
        // A name in brackets would be read as a section.
        let other = self.other.iter().map(|(name, value)| (name.trim_start_matches(['[', ' ', '"']), value));
        for (name, value) in known.chain(other) {
            write_ansi_line(out, &text::join([to_cell(name), to_cell(value)], ';'))?;
        }
        write_ansi_line(out, "")
    }

    /// The fields that are known.
    pub(crate) fn to_json(&self) -> Map<String, Json> {
        let other: Map<_, _> =
            self.other.iter().map(|(name, value)| (name.clone(), value.as_str().into())).collect();
        let fields: [(&str, Json); 11] = [
            ("verdict", self.verdict.map(Verdict::name).into()),
            ("workpiece", self.workpiece.clone().into()),
            ("process_number", self.process_number.into()),
            ("start", self.start.map(|start| start.to_string()).into()),
            ("project", self.project.clone().into()),
            ("parameter_set", self.parameter_set.into()),
            ("parameter_set_name", self.parameter_set_name.clone().into()),
            ("file_name", self.file_name.clone().into()),
            ("ip_address", self.ip_address.clone().into()),
            ("ip_gateway", self.ip_gateway.clone().into()),
            ("other", (!other.is_empty()).then_some(other).into()),
        ];
        fields
            .into_iter()
            .filter(|(_, value)| !value.is_null())
            .map(|(key, value)| (key.into(), value))
            .collect()
    }
}
