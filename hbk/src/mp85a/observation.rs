//! What a device does not keep with a result, and so must be noted while the process runs.

use hbk_od::mp85a::{self as od, ChannelStatus2, ProcessStatus};

use super::channel::fault_flags;
use super::process::Phase;
use super::{Channel, Mp85a, if_reachable};
use crate::Result;

/// The longest workpiece name (manual 16.2.25).
const NAME_LEN: usize = 59;

/// It has no heap data, so that a [`Mark`](super::Mark) can be copied.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Observation {
    /// Latin-1, filled with zeros.
    workpiece: Option<[u8; NAME_LEN]>,
    pub parameter_set: Option<u16>,
    pub channel_faults: [ChannelStatus2; 2],
}

impl Observation {
    pub const NONE: Self =
        Self { workpiece: None, parameter_set: None, channel_faults: [ChannelStatus2::empty(); 2] };

    pub fn workpiece(&self) -> Option<String> {
        Some(self.workpiece?.into_iter().take_while(|byte| *byte != 0).map(char::from).collect())
    }
}

impl Mp85a {
    /// Adds the present state to `seen`, unless the process has ended meanwhile.
    pub(super) fn observe(&self, seen: &mut Observation) -> Result<()> {
        let mut now = *seen;
        if now.parameter_set.is_none() {
            now.parameter_set = if_reachable(self.read(od::parameter_set_current()))?;
        }
        // A PLC may name the part while it is being pressed.
        now.workpiece = if_reachable(self.read_text(od::workpiece_current()))?.map(|name| {
            let mut letters = name.chars().map(|letter| letter.try_into().unwrap_or(b'-'));
            std::array::from_fn(|_| letters.next().unwrap_or(0))
        });
        let faults = self.add_channel_faults(seen.channel_faults)?;
        let status = self.read(od::process_status())?;
        // The return stroke may take a sensor out of its range, and is not judged.
        if !status.contains(ProcessStatus::STOPPED) {
            now.channel_faults = faults;
        }
        if Phase::of(status) == Phase::Running {
            *seen = now;
        }
        Ok(())
    }

    /// `faults`, and those that the channels report now.
    pub(super) fn add_channel_faults(&self, mut faults: [ChannelStatus2; 2]) -> Result<[ChannelStatus2; 2]> {
        for (faults, channel) in faults.iter_mut().zip(Channel::ALL) {
            *faults |= fault_flags(if_reachable(self.read(od::status2(channel)))?.unwrap_or_default());
        }
        Ok(faults)
    }
}
