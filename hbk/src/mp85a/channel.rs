//! The two measuring channels: values, zero, shunt, filter and the transducer test.

use std::time::Duration;

use hbk_od::mp85a::{self as od, ChannelStatus2, TransducerTestResult};

use super::{Channel, Filter, Mp85a, Unit, item, wrong_state};
use crate::Result;

/// What makes a measured value meaningless.
const FAULTS: [(ChannelStatus2, &str); 5] = [
    (ChannelStatus2::TRANSDUCER_ERROR, "transducer error"),
    (ChannelStatus2::ADC_OVERFLOW, "ADC overflow"),
    (ChannelStatus2::GROSS_OVERFLOW, "gross overflow"),
    (ChannelStatus2::SCALING_ERROR, "scaling error"),
    (ChannelStatus2::CALIBRATION_ERROR, "faulty factory calibration"),
];

/// The flags of `status` that make a value meaningless.
pub(super) fn fault_flags(status: ChannelStatus2) -> ChannelStatus2 {
    status & FAULTS.into_iter().map(|(flag, _)| flag).collect::<ChannelStatus2>()
}

/// Those flags in words; `None` if there is none.
pub(super) fn describe_faults(status: ChannelStatus2) -> Option<String> {
    let names: Vec<_> =
        FAULTS.iter().filter(|(flag, _)| status.contains(*flag)).map(|(_, name)| *name).collect();
    (!names.is_empty()).then(|| names.join(", "))
}

/// A zero balance or a transducer test takes up to 15 ms (manual 10.3 and 10.4), and no flag tells.
pub(super) const COMMAND_TIME: Duration = Duration::from_millis(30);

impl Mp85a {
    /// The present value of a channel, in its unit. It fails, with the cause, if the device flags
    /// the value as not valid.
    pub fn measure(&self, channel: Channel) -> Result<f32> {
        self.device().exclusive(|| {
            let value = self.read(od::gross(channel))?;
            self.require_valid_value(channel).map(|()| value)
        })
    }

    /// Sets a channel's unit and its 0 to 5 decimal places. No value is converted.
    pub fn set_unit(&self, channel: Channel, unit: Unit, decimals: u8) -> Result<()> {
        self.write_all([item(od::unit(channel), unit), item(od::decimals(channel), decimals.into())])
    }

    /// Sets the low-pass filter of both channels, and with it the data rate.
    pub fn set_filter(&self, filter: Filter) -> Result<()> {
        self.write(od::filter(), filter)
    }

    /// Balances the zero, so that the channel now shows `reference`. Let the filter settle first.
    pub fn zero(&self, channel: Channel, reference: f32) -> Result<()> {
        self.write_all([item(od::zero_reference(channel), reference), item(od::zero_balance(channel), 1)])?;
        self.device().pause(COMMAND_TIME)
    }

    /// Undoes a zero balance.
    pub fn clear_zero(&self, channel: Channel) -> Result<()> {
        self.write_all([item(od::zero_reference(channel), 0.0), item(od::zero_value(channel), 0.0)])
    }

    /// Switches the shunt resistor, which unbalances a bridge by a known amount.
    pub fn set_shunt(&self, channel: Channel, on: bool) -> Result<()> {
        self.write(od::transducer_shunt(channel), on.into())
    }

    /// Takes the present value as the one that the transducer test expects, within `tolerance`.
    pub fn teach_transducer_test(&self, channel: Channel, tolerance: f32) -> Result<()> {
        if tolerance < 0.0 {
            return Err(crate::Error::invalid("the tolerance must not be negative"));
        }
        self.require_valid_value(channel)?;
        self.write_all([
            item(od::transducer_test_tolerance(channel), tolerance),
            item(od::transducer_test_teach(channel), 1),
        ])
    }

    /// Runs the transducer test, and tells whether it passed.
    pub fn test_transducer(&self, channel: Channel) -> Result<bool> {
        self.write(od::transducer_test_run(channel), 1)?;
        self.device().pause(COMMAND_TIME)?;
        match self.read(od::transducer_test_result(channel))? {
            TransducerTestResult::Passed => Ok(true),
            TransducerTestResult::Failed => Ok(false),
            other => Err(wrong_state(format_args!("the transducer test gave no result ({other})"))),
        }
    }

    pub(super) fn require_valid_value(&self, channel: Channel) -> Result<()> {
        let Some(faults) = describe_faults(self.read(od::status2(channel))?) else { return Ok(()) };
        Err(wrong_state(format_args!("channel {} has no valid value: {faults}", channel.label())))
    }
}
