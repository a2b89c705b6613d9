//! A layout as text. [`Layout`] has the grammar.

use core::ops::RangeInclusive;
use core::str::FromStr;

use hbk_od::ml77b::{ChannelControl, DeviceStatus};

use super::{DeviceWords, Error, Format, Item, Kind, Layout, Module, SLOTS};
use crate::Rejected;
use crate::words::{excerpt, named_bits};

const KINDS: &str = "1ch, 8ch, 32ch, ml77b or empty, with / between slots";
const FORMATS: &str = "f32, i16:DECIMALS, i32:DECIMALS, s5, raw24 or raw16";
const ITEMS: &str = "time, gross, net, peak1, peak2, status, control_status, software_peak, contacts, control, \
                     level1 to level4 or tare_value, with N. or N-M. in front for subchannels";
const CONTROLS: &str = "control, or control:NAME:NAME with autocalibration, tare, zero, clear_peak1, clear_peak2, \
                        hold_peak1, hold_peak2, follow_peak1, follow_peak2 or parameter_set";

fn expected(what: &'static str, word: &str) -> Error {
    Error::Word(excerpt(word), what)
}

fn split(text: &str, separator: char) -> (&str, Option<&str>) {
    text.split_once(separator).map_or((text, None), |(first, rest)| (first, Some(rest)))
}

impl FromStr for Kind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.into_iter().find(|kind| kind.name() == name).ok_or_else(|| expected(KINDS, name))
    }
}

impl FromStr for Layout {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut parts = text.split('/').map(|part| part.split(',').map(str::trim)).peekable();
        let (device, broadcast) = match parts.next_if(|words| words.clone().next() == Some("device")) {
            Some(words) => device_words(words.skip(1))?,
            None => (DeviceWords::None, 0),
        };
        let mut modules = heapless::Vec::<_, SLOTS>::new();
        let mut diagnosed = DeviceStatus::all();
        for mut words in parts {
            let mut module = head(words.next().unwrap_or(""))?;
            // The rack's control word does not reach a 32-channel module's user-defined bits.
            if module.kind() != Kind::ThirtyTwoChannel {
                module.enable(broadcast);
            }
            let mut silent = false;
            for word in words {
                match word {
                    "no_diagnosis" => silent = true,
                    _ => add(&mut module, word)?,
                }
            }
            modules.push(module).map_err(|_| Rejected("a rack has 16 slots"))?;
            diagnosed.set(DeviceStatus::from_bits_retain(1 << (modules.len() - 1)), !silent);
        }
        Ok(Self::new(device, &modules)?.with_diagnosis(diagnosed))
    }
}

/// The rack's words, and the bits to enable in every module.
fn device_words<'a>(words: impl Iterator<Item = &'a str>) -> Result<(DeviceWords, u16), Error> {
    let (mut status, mut echo, mut control) = (false, false, None);
    for word in words {
        match split(word, ':') {
            ("status", None) => status = true,
            ("control_status", None) => echo = true,
            ("control", names) => control = Some(control_bits(word, names)?),
            _ => return Err(expected("status, control or control_status", word)),
        }
    }
    let device = match (status, control.is_some(), echo) {
        (false, false, false) => DeviceWords::None,
        (true, false, false) => DeviceWords::Status,
        (false, true, false) => DeviceWords::Control,
        (true, true, false) => DeviceWords::StatusAndControl,
        (true, true, true) => DeviceWords::Handshake,
        _ => return Err(Rejected("the device's control_status needs both status and control").into()),
    };
    Ok((device, control.unwrap_or(0)))
}

fn control_bits(word: &str, names: Option<&str>) -> Result<u16, Error> {
    named_bits(ChannelControl::SYMBOLS, names).ok_or_else(|| expected(CONTROLS, word))
}

fn head(word: &str) -> Result<Module, Error> {
    let (kind, rest) = split(word, ':');
    let kind: Kind = kind.parse()?;
    let Some((format, decimals)) = rest.map(|rest| split(rest, ':')) else {
        let format = match kind {
            Kind::Empty => Format::default(),
            Kind::Ml77b => Format::Raw24,
            _ => Format::Float,
        };
        return Ok(Module::new(kind, format));
    };
    let format = Format::ALL
        .into_iter()
        .find(|known| known.name() == format && (decimals.is_none() || known.has_decimals()))
        .ok_or_else(|| expected(FORMATS, word))?;
    let mut module = Module::new(kind, format);
    if let Some(decimals) = decimals {
        set_decimals(&mut module, 1..=kind.subchannels(), decimals)?;
    }
    Ok(module)
}

fn set_decimals(module: &mut Module, mut subchannels: RangeInclusive<u8>, text: &str) -> Result<(), Error> {
    let decimals = text.parse().map_err(|_| expected("a number of decimal places", text))?;
    subchannels.try_for_each(|subchannel| module.set_decimals(subchannel, decimals).map(drop))
}

fn subchannels(text: &str) -> Option<RangeInclusive<u8>> {
    let (first, last) = split(text, '-');
    Some(first.parse().ok()?..=last.unwrap_or(first).parse().ok()?).filter(|range| !range.is_empty())
}

fn add(module: &mut Module, word: &str) -> Result<(), Error> {
    let (range, rest) = match word.split_once('.') {
        Some((range, rest)) => (Some(subchannels(range).ok_or_else(|| expected(ITEMS, word))?), rest),
        None => (None, word),
    };
    if let (Kind::Ml77b, Some(range)) = (module.kind(), &range) {
        if *range.start() != 1 || rest != "gross" || module.selected().next().is_some() {
            return Err(expected("1-N.gross alone, for the ML77B's multichannel mode", word));
        }
        module.multichannel = *range.end();
        return Ok(());
    }
    let mut range = range.unwrap_or(1..=1);
    let item = match split(rest, ':') {
        ("decimals", Some(decimals)) => return set_decimals(module, range, decimals),
        ("control", names) if names.is_none() || module.kind() != Kind::ThirtyTwoChannel => {
            module.enable(control_bits(word, names)?);
            Some(Item::Control)
        }
        _ => Item::from_name(rest),
    };
    let item = item.ok_or_else(|| expected(ITEMS, word))?;
    range.try_for_each(|subchannel| module.select(subchannel, item).map(drop))
}
