//! The DP services, and the data of Set_Prm and Global_Control.

use core::time::Duration;

use crate::{Payload, TooLong};

/// The service access points of a slave. Data_Exchange has none.
pub mod sap {
    /// DPV1 records, class 1. The master's side has the same number.
    pub const RECORDS: u8 = 51;
    /// Rd_Inp.
    pub const READ_INPUTS: u8 = 56;
    /// Rd_Outp.
    pub const READ_OUTPUTS: u8 = 57;
    /// Global_Control.
    pub const GLOBAL_CONTROL: u8 = 58;
    /// Get_Cfg.
    pub const GET_CONFIGURATION: u8 = 59;
    /// Slave_Diag.
    pub const DIAGNOSIS: u8 = 60;
    /// Set_Prm.
    pub const SET_PARAMETERS: u8 = 61;
    /// Chk_Cfg.
    pub const CHECK_CONFIGURATION: u8 = 62;
    /// The master's side of all services but the records.
    pub const MASTER: u8 = 62;
}

bitflags::bitflags! {
    /// The first byte of Set_Prm.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
    pub struct ParameterFlags: u8 {
        /// The watchdog runs.
        const WATCHDOG = 0x08;
        /// The master will use Freeze.
        const FREEZE = 0x10;
        /// The master will use Sync.
        const SYNC = 0x20;
        /// The slave becomes free for any master.
        const UNLOCK = 0x40;
        /// The slave takes the parameters and belongs to this master.
        const LOCK = 0x80;
    }

    /// The first byte of Global_Control. A mask of groups follows it, in which 0 means all.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
    pub struct GlobalCommand: u8 {
        /// The master has stopped: outputs do not count until a command without this bit.
        const CLEAR = 0x02;
        /// Inputs follow the device again.
        const UNFREEZE = 0x04;
        /// Inputs are sampled now and held.
        const FREEZE = 0x08;
        /// Outputs take effect as they come again.
        const UNSYNC = 0x10;
        /// The last outputs take effect now; later ones wait for the next Sync.
        const SYNC = 0x20;
    }
}

/// The data of Set_Prm, in the order of its bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Parameters<'a> {
    /// What the master asks for.
    pub flags: ParameterFlags,
    /// Their product is the watchdog's time in steps of 10 ms.
    pub watchdog_factors: [u8; 2],
    /// The bit times that the slave waits before it answers; 0 keeps the old value.
    pub min_response_delay: u8,
    /// The slave's ident number.
    pub ident: u16,
    /// The slave's groups for Global_Control.
    pub groups: u8,
    /// The device's own parameters.
    pub user: &'a [u8],
}

impl<'a> Parameters<'a> {
    /// In the first user byte of a DPV1 slave: the master will use records.
    pub const DPV1_ENABLE: u8 = 0x80;
    /// In the same byte: a master that has stopped sends Data_Exchange without outputs.
    pub const DPV1_FAIL_SAFE: u8 = 0x40;
    /// In the same byte: the watchdog counts in steps of 1 ms.
    pub const DPV1_FAST_WATCHDOG: u8 = 0x04;

    /// `None` if the seven standard bytes are not all there.
    pub fn parse(data: &'a [u8]) -> Option<Self> {
        let (&[flags, first, second, min_response_delay, high, low, groups], user) =
            data.split_first_chunk()?;
        Some(Self {
            flags: ParameterFlags::from_bits_retain(flags),
            watchdog_factors: [first, second],
            min_response_delay,
            ident: u16::from_be_bytes([high, low]),
            groups,
            user,
        })
    }

    /// Its bytes.
    pub fn encode(&self) -> Result<Payload, TooLong> {
        let ([first, second], [high, low]) = (self.watchdog_factors, self.ident.to_be_bytes());
        let mut data = Payload::from_slice(&[
            self.flags.bits(),
            first,
            second,
            self.min_response_delay,
            high,
            low,
            self.groups,
        ])?;
        data.append(self.user)?;
        Ok(data)
    }

    /// Factors for a watchdog of at least `time`, or the longest there is, 650.25 s.
    pub fn watchdog_factors_for(time: Duration) -> [u8; 2] {
        let steps = time.as_secs().min(651) as u32 * 100 + time.subsec_nanos().div_ceil(10_000_000);
        let second = steps.div_ceil(255).clamp(1, 255);
        [steps.div_ceil(second).clamp(1, 255) as u8, second as u8]
    }
}
