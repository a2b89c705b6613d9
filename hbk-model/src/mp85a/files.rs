//! The text of curve, result and Q-DAS files (manual 17): Latin-1, with CR LF.

use core::fmt::{self, Write};

use hbk_od::mp85a::{self as od, BandPoint, Channel, DICTIONARY, EvaluationMode, Limit, OnOff, Window};
use hbk_od::{Address, DataType, Entry, Role, Text, Value};

use super::controller::Controller;
use super::read::Scratch;
use super::windows::entries_of;
use crate::storage::{Sink, StorageError};

/// Set number (2 digits), process number (6) and extension, such as `01000384.C85`.
pub(super) type FileName = heapless::String<12>;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    GoodCurve,
    BadCurve,
    Results,
    Qdas,
}

impl Kind {
    fn extension(self) -> &'static str {
        match self {
            Self::GoodCurve => "C85",
            Self::BadCurve => "D85",
            Self::Results => "R85",
            Self::Qdas => "DFQ",
        }
    }

    pub fn is_curve(self) -> bool {
        matches!(self, Self::GoodCurve | Self::BadCurve)
    }

    /// The process number and kind in a file's name.
    pub fn parse(name: &str) -> Option<(u32, Self)> {
        let (stem, extension) = name.split_once('.').filter(|(stem, _)| stem.len() == 8)?;
        let kind = [Self::GoodCurve, Self::BadCurve, Self::Results, Self::Qdas]
            .into_iter()
            .find(|kind| kind.extension() == extension)?;
        Some((stem.parse::<u32>().ok()? % hbk_od::mp85a::COUNTER_WRAP, kind))
    }
}

/// What decides a result file's header and columns. A row joins only a file with the same.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Layout {
    kind: Kind,
    set: u16,
    units: [od::Unit; 2],
    windows: [bool; Window::ALL.len()],
    limits: [[bool; 2]; 4],
    band: bool,
}

impl Layout {
    /// The columns after the date. The first three are those of figure 17.2.
    fn columns(&self) -> impl Iterator<Item = Address> {
        let process = [
            od::unit(Channel::X).address(),
            od::unit(Channel::Y).address(),
            od::process_number().address(),
            od::process_status().address(),
            od::process_errors().address(),
            od::process_alarm_reason().address(),
            od::process_end_reason().address(),
            od::workpiece_current().address(),
            od::parameter_set_current().address(),
            od::curve_points().address(),
            od::process_last_x().address(),
            od::process_last_y().address(),
            od::process_overshoot_x().address(),
            od::process_overshoot_y().address(),
            od::evaluation_mode().address(),
            od::windows_sequence().address(),
            od::windows_result().address(),
            od::relative_mode().address(),
            od::relative_threshold().address(),
            od::relative_target().address(),
            od::relative_offset_x().address(),
            od::relative_offset_y().address(),
            od::limits_triggered().address(),
        ];
        let limits = Limit::ALL.into_iter().flat_map(|limit| Channel::ALL.map(|channel| (limit, channel)));
        let limits = limits
            .filter(|(limit, channel)| self.limits[limit.position()][channel.position()])
            .flat_map(|(limit, channel)| {
                [
                    od::limit_direction(limit, channel).address(),
                    od::limit_level(limit, channel).address(),
                    od::limit_in_verdict(limit, channel).address(),
                ]
            });
        let windows =
            Window::ALL.into_iter().filter(|window| self.windows[window.position()]).flat_map(entries_of);
        let band = BandPoint::ALL.into_iter().filter(|_| self.band);
        let band = band.flat_map(|point| [od::band_x(point).address(), od::band_y(point).address()]);
        process.into_iter().chain(limits).chain(windows.map(Entry::address)).chain(band)
    }
}

/// Turns formatted text into Latin-1, and keeps the error that `fmt` cannot carry.
struct Encoder<'a> {
    sink: &'a mut dyn Sink,
    error: StorageError,
}

impl Write for Encoder<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let outcome = match text.is_ascii() {
            true => self.sink.put(text.as_bytes()),
            false => text.chars().try_for_each(|letter| self.sink.put(&[letter.try_into().unwrap_or(b'?')])),
        };
        outcome.map_err(|error| self.error = error).map_err(|()| fmt::Error)
    }
}

/// A user's text as one cell that a spreadsheet will not run.
struct Cell<'a>(Text<'a>);

impl fmt::Display for Cell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let quote = if self.0.chars().any(|letter| matches!(letter, ';' | '"')) { "\"" } else { "" };
        let first = self.0.chars().find(|letter| !letter.is_control() && *letter != ' ');
        write!(f, "{quote}{}", if matches!(first, Some('=' | '+' | '-' | '@')) { "'" } else { "" })?;
        self.0.chars().try_for_each(|letter| match letter {
            '"' => f.write_str("\"\""),
            _ => f.write_char(if letter.is_control() { ' ' } else { letter }),
        })?;
        f.write_str(quote)
    }
}

impl Controller {
    pub fn file_name(&self, kind: Kind) -> FileName {
        let set = self.settings.get(od::parameter_set_current());
        heapless::format!("{set:02}{:06}.{}", self.recording.number, kind.extension()).unwrap_or_default()
    }

    pub fn layout(&self, kind: Kind) -> Layout {
        let band = self.settings.get(od::evaluation_mode()) != EvaluationMode::Windows;
        let enabled = |limit, channel| self.settings.get(od::limit_enabled(limit, channel)) == OnOff::On;
        Layout {
            kind,
            set: self.settings.get(od::parameter_set_current()),
            units: Channel::ALL.map(|channel| self.settings.get(od::unit(channel))),
            windows: Window::ALL
                .map(|window| self.windows.is_active(window) && !(band && window.as_tolerance().is_some())),
            limits: Limit::ALL.map(|limit| Channel::ALL.map(|channel| enabled(limit, channel))),
            band,
        }
    }

    /// Writes the last process: as a whole file with that name, or else as what is appended to one.
    pub fn write_file(
        &self,
        sink: &mut dyn Sink,
        kind: Kind,
        name: Option<&str>,
    ) -> Result<(), StorageError> {
        let mut out = Encoder { sink, error: StorageError::Failed };
        let layout = self.layout(kind);
        match kind {
            Kind::GoodCurve | Kind::BadCurve => self.write_curve(&mut out, &layout, name.unwrap_or("")),
            Kind::Results => self.write_results(&mut out, &layout, name),
            Kind::Qdas => self.write_qdas(&mut out, &layout, name.is_some()),
        }
        .map_err(|fmt::Error| out.error)
    }

    fn write_header(&self, out: &mut Encoder<'_>, layout: &Layout, name: &str) -> fmt::Result {
        let title = if layout.kind.is_curve() { "Curve" } else { "Windows Results" };
        write!(
            out,
            "[TYPE]\r\n{}\r\n[HEADER]\r\nHBM MP85 {title}\r\nVersion;1.0.1\r\n",
            layout.kind.extension()
        )?;
        write!(
            out,
            "File Name;{name}\r\nTCP/IP Address;{}\r\n",
            self.dotted(od::Octet::ALL.map(od::ethernet_address))
        )?;
        if !layout.kind.is_curve() {
            write!(
                out,
                "TCP/IP Gateway;{}\r\n",
                self.dotted(od::GatewayOctet::ALL.map(od::ethernet_gateway))
            )?;
        }
        write!(out, "Parameter Set;{}\r\n", layout.set)?;
        write!(out, "Parameter Set Name;{}\r\n", Cell(self.settings.text(od::parameter_set_name())))?;
        write!(
            out,
            "Date/Time of Process Start;{}{}\r\n",
            self.cycle.started_on,
            self.cycle.started_on.mark()
        )?;
        write!(out, "Project Name;{}\r\n", Cell(self.settings.text(od::device_name())))
    }

    fn workpiece(&self) -> Text<'_> {
        Text::from_wire(&self.recording.workpiece)
    }

    fn write_curve(&self, out: &mut Encoder<'_>, layout: &Layout, name: &str) -> fmt::Result {
        self.write_header(out, layout, name)?;
        write!(
            out,
            "Workpiece Id;{}\r\nProcess Nr.;{:05}\r\n\r\n",
            Cell(self.workpiece()),
            self.recording.number
        )?;
        for (channel, unit) in Channel::ALL.into_iter().zip(layout.units) {
            write!(out, "{} [{}];", Cell(self.settings.text(od::channel_name(channel))), unit.symbol())?;
        }
        out.write_str("Time offset [s]\r\n[DATA]\r\n")?;
        // Three decimals, as in the manual, would give two samples the same time.
        self.process
            .curve()
            .iter()
            .try_for_each(|point| write!(out, "{};{}; {:.4}\r\n", point.x, point.y, point.t))
    }

    fn columns(&self, layout: &Layout) -> impl Iterator<Item = Entry> {
        layout.columns().filter_map(|address| DICTIONARY.served_by(self.model, address).ok())
    }

    /// An object as it counted for the process.
    fn recorded<'a>(&'a self, entry: Entry, scratch: &'a mut Scratch) -> Value<'a> {
        match entry.address() {
            address if address == od::workpiece_current().address() => Value::Text(self.workpiece()),
            address if address == od::process_number().address() => self.recording.number.into(),
            _ => self.windows.value(entry).unwrap_or_else(|| self.value(entry, scratch)),
        }
    }

    fn write_results(&self, out: &mut Encoder<'_>, layout: &Layout, name: Option<&str>) -> fmt::Result {
        if let Some(name) = name {
            self.write_header(out, layout, name)?;
            out.write_str("\r\n[CANOBJ]")?;
            for (index, sub) in self.columns(layout).filter_map(|entry| entry.address().as_index()) {
                write!(out, ";{}", u32::from(index) << 16 | u32::from(sub))?;
            }
            out.write_str("\r\n\r\nDate/Time of Process Start;xUnit;yUnit;Process Nr.")?;
            self.columns(layout).skip(3).try_for_each(|entry| write!(out, ";{}", entry.name()))?;
            out.write_str("\r\n[DATA]\r\n")?;
        }
        let ([x_unit, y_unit], date) = (layout.units, self.cycle.started_on);
        write!(out, "{date}{};{x_unit};{y_unit}", date.mark())?;
        for entry in self.columns(layout).skip(2) {
            match self.recorded(entry, &mut Scratch::new()) {
                Value::Text(text) => write!(out, ";{}", Cell(text))?,
                number => write!(out, ";{number}")?,
            }
        }
        out.write_str("\r\n")
    }

    /// Each numeric result is a characteristic, and each process a line of values.
    fn write_qdas(&self, out: &mut Encoder<'_>, layout: &Layout, whole: bool) -> fmt::Result {
        let is_result = |entry: &Entry| entry.role() == Role::State && entry.data_type() != DataType::String;
        let characteristics = || self.columns(layout).filter(is_result);
        if whole {
            write!(out, "K0100 {}\r\nK1001/1 {}\r\n", characteristics().count(), layout.set)?;
            let set_name = Some(self.settings.text(od::parameter_set_name())).filter(|name| !name.is_empty());
            write!(out, "K1002/1 {}\r\n", set_name.unwrap_or(self.settings.text(od::device_name())))?;
            for (number, entry) in (1..).zip(characteristics()) {
                write!(out, "K2001/{number} {}\r\nK2002/{number} {}\r\n", entry.address(), entry.name())?;
                if let Some(channel) = axis_of(entry) {
                    write!(out, "K2142/{number} {}\r\n", layout.units[channel.position()].symbol())?;
                }
            }
        }
        for (position, entry) in characteristics().enumerate() {
            let (separator, scratch) = (if position == 0 { "" } else { "\x0F" }, &mut Scratch::new());
            write!(out, "{separator}{}\x140\x14{:#}", self.recorded(entry, scratch), self.cycle.started_on)?;
        }
        write!(out, "\r\nK0014/0 {}\r\n", self.workpiece())
    }
}

/// The channel in whose unit a result is.
fn axis_of(entry: Entry) -> Option<Channel> {
    let last = entry.name_pattern().rsplit('.').next().filter(|_| entry.data_type() == DataType::F32)?;
    match last.split('_').find(|word| matches!(*word, "x" | "y" | "travel" | "force"))? {
        _ if last.ends_with("ratio") => None,
        "x" | "travel" => Some(Channel::X),
        _ => Some(Channel::Y),
    }
}
