//! What is in a rack's slots.

use core::str::FromStr;

use hbk_dp::Rejected;
use hbk_dp::ml77b::{Error, Kind, SLOTS};

/// As many as sixteen 8-channel modules have.
pub(super) const MAX_CHANNELS: usize = 128;

/// The modules of a rack, from the left.
///
/// As text it is a list with commas of `1ch`, `8ch`, `32ch`, `empty` and `ml77b`. The ML77B may be given
/// its number of subchannels, from 1 to 128, as in `ml77b:8`; it has 64 otherwise. If the list lacks it,
/// it takes the next slot. The default is `1ch,1ch,8ch,32ch,ml77b`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Modules {
    kinds: heapless::Vec<Kind, SLOTS>,
    subchannels: u8,
}

impl Default for Modules {
    fn default() -> Self {
        let kinds =
            [Kind::OneChannel, Kind::OneChannel, Kind::EightChannel, Kind::ThirtyTwoChannel, Kind::Ml77b];
        Self { kinds: kinds.into(), subchannels: Kind::Ml77b.subchannels() }
    }
}

const TOO_MANY: Rejected = Rejected("a rack has 16 slots, one of them for the ML77B");

impl Modules {
    /// These modules, with `subchannels` in the ML77B. That takes the next slot if it is not among them.
    pub fn new(kinds: &[Kind], subchannels: u8) -> Result<Self, Rejected> {
        let mut modules =
            Self { kinds: heapless::Vec::from_slice(kinds).map_err(|_| TOO_MANY)?, subchannels };
        match kinds.iter().filter(|&&kind| kind == Kind::Ml77b).count() {
            0 => modules.kinds.push(Kind::Ml77b).map_err(|_| TOO_MANY)?,
            1 => {}
            _ => return Err(Rejected("the model has one ML77B")),
        }
        if !(1..=128).contains(&subchannels) {
            return Err(Rejected("an ML77B has 1 to 128 subchannels"));
        }
        if modules.channel_count() > MAX_CHANNELS {
            return Err(Rejected("the model has at most 128 measuring channels"));
        }
        Ok(modules)
    }

    /// The kinds, from slot 1 on.
    pub fn kinds(&self) -> &[Kind] {
        &self.kinds
    }

    /// What is in a slot, counted from 1.
    pub fn kind(&self, slot: u8) -> Kind {
        usize::from(slot).checked_sub(1).and_then(|place| self.kinds.get(place)).copied().unwrap_or_default()
    }

    /// The ML77B's own subchannels.
    pub fn subchannels(&self) -> u8 {
        self.subchannels
    }

    pub(super) fn channel_count(&self) -> usize {
        self.kinds.iter().map(|&kind| usize::from(channels_in(kind))).sum()
    }

    /// The place of a subchannel among all measuring channels.
    // Across a call, the optimiser compares the unset index of a `None`, and Valgrind reports that.
    #[inline(always)]
    pub(super) fn channel_position(&self, slot: u8, subchannel: u8) -> Option<usize> {
        (1..=channels_in(self.kind(slot))).contains(&subchannel).then(|| {
            let before: usize = (1..slot).map(|slot| usize::from(channels_in(self.kind(slot)))).sum();
            before + usize::from(subchannel - 1)
        })
    }
}

fn channels_in(kind: Kind) -> u8 {
    if kind == Kind::Ml77b { 0 } else { kind.subchannels() }
}

impl FromStr for Modules {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut kinds = heapless::Vec::<_, SLOTS>::new();
        let mut subchannels = Kind::Ml77b.subchannels();
        for word in text.split([',', '/']).map(str::trim) {
            let kind = match word.strip_prefix("ml77b:") {
                Some(count) => {
                    // What is no number is refused below, like a number out of range.
                    subchannels = count.parse().unwrap_or(0);
                    Kind::Ml77b
                }
                None => word.parse()?,
            };
            kinds.push(kind).map_err(|_| TOO_MANY)?;
        }
        Ok(Self::new(&kinds, subchannels)?)
    }
}
