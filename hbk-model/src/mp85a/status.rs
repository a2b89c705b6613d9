//! The status words and the ready handshake. They are worked out when asked for.

use hbk_od::mp85a::{
    self as od, CardState, Channel, ChannelStatus, ChannelStatus2, ProcessErrors, ProcessStatus,
    ProcessStatus2, TransducerTestResult, WindowResults,
};
use hbk_od::{Object, Scalar};

use super::Fault;
use super::controller::{Controller, Timer};
use crate::process::Phase;

/// What bit 0 of the short status sums up (manual 14.2).
pub(super) const MEASUREMENT_ERRORS: ChannelStatus2 = ChannelStatus2::TRANSDUCER_ERROR
    .union(ChannelStatus2::ADC_OVERFLOW)
    .union(ChannelStatus2::GROSS_OVERFLOW)
    .union(ChannelStatus2::CALIBRATION_ERROR);

impl Controller {
    /// A result of the running or last process.
    pub fn result<T: Scalar, A>(&self, object: Object<od::Mp85a, T, A>) -> Option<T> {
        T::from_value(self.process.value(object.address())?)
    }

    /// The top bit is the "global result" (manual 16.2.32), so a limit switch can clear it too.
    pub fn window_results(&self) -> WindowResults {
        let mut results = self.result(od::windows_result()).unwrap_or_default();
        results.set(WindowResults::ALL_OK, self.cycle.verdict == Some(true));
        results
    }

    /// Whether a process can start (manual 10.2).
    pub fn is_ready(&self) -> bool {
        let held_back = self.recording.has_unsaved() || (self.recording.lossless && self.is_saving());
        !(self.in_process()
            || self.is_running(Timer::Recovery)
            || self.is_running(Timer::Loading)
            || held_back)
    }

    fn is_saving(&self) -> bool {
        self.recording.has_unsaved()
            || self.is_running(Timer::CardSaving)
            || (self.recording.to_bus && self.transfer.has_file())
    }

    pub fn has_flash_error(&self) -> bool {
        self.faults.has(Fault::Flash) || self.latched_errors.contains(ProcessErrors::FLASH_ERROR)
    }

    pub fn channel_status2(&self, channel: Channel) -> ChannelStatus2 {
        let mut status = self.channels[channel.position()].status();
        let tested = self.settings.get(od::transducer_test_result(channel)) == TransducerTestResult::Passed;
        status.set(ChannelStatus2::TRANSDUCER_TEST_OK, tested);
        status.set(ChannelStatus2::FLASH_ERROR, self.has_flash_error());
        status.set(ChannelStatus2::EEPROM_ERROR, self.faults.has(Fault::Eeprom));
        status.set(ChannelStatus2::CALIBRATION_ERROR, self.faults.has(Fault::Calibration));
        status.set(ChannelStatus2::CAN_BUS_OFF, self.faults.has(Fault::CanBusOff));
        status.set(ChannelStatus2::CAN_TRANSMIT_FAULT, self.faults.has(Fault::CanTransmit));
        status
    }

    pub fn channel_status(&self, channel: Channel) -> ChannelStatus {
        let detail = self.channel_status2(channel);
        let mut status = ChannelStatus::from_bits_retain(self.channels[channel.position()].limits_on << 4);
        status.set(ChannelStatus::MEASUREMENT_ERROR, detail.intersects(MEASUREMENT_ERRORS));
        status.set(ChannelStatus::SCALING_ERROR, detail.contains(ChannelStatus2::SCALING_ERROR));
        status.set(
            ChannelStatus::MEMORY_ERROR,
            detail.intersects(ChannelStatus2::EEPROM_ERROR | ChannelStatus2::FLASH_ERROR),
        );
        status
    }

    pub fn process_status(&self) -> ProcessStatus {
        let (phase, verdict) = (self.process.phase(), self.cycle.verdict);
        let mut status = ProcessStatus::INITIALIZED;
        status.set(ProcessStatus::STARTED, self.in_process());
        status.set(ProcessStatus::OVERSHOOT, phase == Phase::Overshoot);
        status.set(ProcessStatus::STOPPED, phase == Phase::Stopped || verdict.is_some());
        status.set(ProcessStatus::READY, self.is_ready());
        if let Some(ok) = verdict {
            status |= ProcessStatus::RESULT_VALID | if ok { ProcessStatus::OK } else { ProcessStatus::NOK };
        }
        if self.in_process() || verdict.is_some() {
            status |=
                if self.process.online_ok() { ProcessStatus::ONLINE_OK } else { ProcessStatus::ONLINE_NOK };
        }
        status
    }

    pub fn process_status2(&self) -> ProcessStatus2 {
        let mut status = ProcessStatus2::from_bits_retain(self.card_state().code() << 8);
        status.set(ProcessStatus2::SAVING, self.is_saving());
        status.set(ProcessStatus2::OVERSHOOT, self.process.phase() == Phase::Overshoot);
        status.set(ProcessStatus2::HEARTBEAT, self.now.as_micros() % 1_000_000 >= 500_000);
        status.set(ProcessStatus2::LOADING, self.is_running(Timer::Loading));
        status
    }

    pub fn process_errors(&self) -> ProcessErrors {
        let card = self.card_state();
        let flags = [
            (ProcessErrors::EEPROM_ERROR, self.faults.has(Fault::Eeprom)),
            (ProcessErrors::FLASH_ERROR, self.faults.has(Fault::Flash)),
            (ProcessErrors::CARD_ACCESS_ERROR, card == CardState::Defective),
            (ProcessErrors::CARD_ALMOST_FULL, self.is_card_almost_full()),
            (ProcessErrors::CARD_FULL, card == CardState::Full),
            (ProcessErrors::TRANSFER_MEMORY_ALMOST_FULL, self.transfer.is_almost_full()),
            (ProcessErrors::TCP_INACTIVE, self.recording.to_bus && !self.transfer.connected),
            (ProcessErrors::NO_CARD, card == CardState::Missing),
        ];
        flags.into_iter().filter(|flag| flag.1).fold(self.latched_errors, |errors, flag| errors | flag.0)
    }
}
