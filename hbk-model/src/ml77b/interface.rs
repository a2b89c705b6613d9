//! The ML77B's own channels, through which a PLC's values enter the rack (manual 9.2.9 and 9.2.10).

use hbk_dp::ml77b::{Format, Item, Scaling};

/// One identifier carries no more values than this.
const REACHABLE: usize = 64;
/// What subchannel 1 has beside gross.
const FURTHER_SIGNALS: [Item; 5] =
    [Item::Net, Item::Peak1, Item::Peak2, Item::SoftwarePeak, Item::RemoteContacts];

/// The ML77B's own channels, as the rack's display or its software reads them.
#[derive(Debug, Clone)]
pub struct Interface {
    /// Whether the rack is read at under 60 Hz. It then averages, which loses the lowest two bits of a
    /// 24-bit value.
    pub averaging: bool,
    format: Format,
    scalings: [Scaling; REACHABLE],
    /// The gross values, then the further signals.
    integers: [Option<i32>; REACHABLE + FURTHER_SIGNALS.len()],
    statuses: [u8; REACHABLE],
}

fn place(subchannel: u8) -> Option<usize> {
    usize::from(subchannel).checked_sub(1).filter(|&place| place < REACHABLE)
}

fn signal_place(subchannel: u8, item: Item) -> Option<usize> {
    match (subchannel, item) {
        (_, Item::Gross) => place(subchannel),
        (1, _) => Some(REACHABLE + FURTHER_SIGNALS.iter().position(|&signal| signal == item)?),
        _ => None,
    }
}

impl Interface {
    pub(super) fn new() -> Self {
        Self {
            averaging: false,
            format: Format::Raw24,
            scalings: [Scaling { full_scale: 1.0, zero_offset: 0.0 }; REACHABLE],
            integers: [None; _],
            statuses: [0; REACHABLE],
        }
    }

    /// The scaling of a subchannel, counted from 1. At first full scale is 1, with no offset.
    pub fn scaling_mut(&mut self, subchannel: u8) -> Option<&mut Scaling> {
        self.scalings.get_mut(place(subchannel)?)
    }

    /// The integer that the master sent last; `None` if it sends none for this signal.
    pub fn integer(&self, subchannel: u8, item: Item) -> Option<i32> {
        let integer = self.integers[signal_place(subchannel, item)?]?;
        Some(if self.averaging && self.format == Format::Raw24 { integer & !3 } else { integer })
    }

    /// The same as a physical value.
    pub fn value(&self, subchannel: u8, item: Item) -> Option<f64> {
        self.scalings[place(subchannel)?].physical(self.format, self.integer(subchannel, item)?)
    }

    /// The status byte that came with a value in 24-bit multichannel mode, and otherwise 0.
    pub fn status(&self, subchannel: u8) -> u8 {
        place(subchannel).map_or(0, |place| self.statuses[place])
    }

    pub(super) fn clear(&mut self) {
        self.integers.fill(None);
        self.statuses.fill(0);
    }

    pub(super) fn receive(&mut self, format: Format, subchannel: u8, item: Item, number: f64) {
        self.format = format;
        match (item, place(subchannel), signal_place(subchannel, item)) {
            (Item::Status, Some(place), _) => self.statuses[place] = number as u8,
            (.., Some(place)) => self.integers[place] = Some(number as i32),
            _ => {}
        }
    }
}
