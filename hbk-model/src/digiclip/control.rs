//! Control bytes and the digital input on one side; status and the digital outputs on the other.

use hbk_od::digiclip::{
    self as od, Control1, Control2, DetailedStatus, Lines, Output, OutputSource, Peak, Status,
};
use hbk_od::{Model, Refusal};

use super::{DigiclipModel, scaling};
use crate::storage::Storage;

const WIRE_FAULTS: DetailedStatus = DetailedStatus::from_bits_retain(0x3F << 16);
/// The faults that make the measured value invalid, apart from an overload.
const FATAL: DetailedStatus = WIRE_FAULTS
    .union(DetailedStatus::SCALING_ERROR)
    .union(DetailedStatus::CALIBRATION_ERROR)
    .union(DetailedStatus::AUTOCAL_ERROR)
    .union(DetailedStatus::TEDS_ERROR);
const OVERLOAD: DetailedStatus = DetailedStatus::POSITIVE_OVERLOAD.union(DetailedStatus::NEGATIVE_OVERLOAD);
/// The faults that only a test can cause.
pub(super) const INJECTABLE: DetailedStatus = WIRE_FAULTS
    .union(DetailedStatus::CALIBRATION_ERROR)
    .union(DetailedStatus::LIMIT_ERROR)
    .union(DetailedStatus::EEPROM_ERROR)
    .union(DetailedStatus::FLASH_ERROR)
    .union(DetailedStatus::AUTOCAL_ERROR);
/// The bits of control byte 1 that act for as long as they are set. Only these are saved.
const LEVELS: Control1 =
    Control1::FOLLOW_MAX.union(Control1::FOLLOW_MIN).union(Control1::HOLD_MAX).union(Control1::HOLD_MIN);

/// The manual forbids the TEDS bit together with any other.
pub(super) fn check_control2(byte: Control2) -> Result<(), Refusal> {
    if byte.contains(Control2::TEDS) && byte != Control2::TEDS { Err(Refusal::InvalidValue) } else { Ok(()) }
}

impl<S: Storage> DigiclipModel<S> {
    pub(super) fn set_control1(&mut self, byte: Control1) {
        self.control1 = byte;
        self.settings.set(od::control1(), byte & LEVELS);
    }

    /// What control byte 1, control byte 2 and the digital input ask for at present.
    pub(super) fn requests(&self) -> u32 {
        let first = self.control1 & self.settings.get(od::control1_mask());
        let second = self.settings.get(od::control2()) & self.settings.get(od::control2_mask());
        let input = if self.is_input_active() { self.settings.get(od::input_action()).bits() } else { 0 };
        u32::from_le_bytes([first.bits(), second.bits(), input, 0])
    }

    /// Brings everything in line with the settings, and acts on each request that has just been made.
    pub(super) fn reconfigure(&mut self) {
        let split = |word: u32| {
            let [first, second, input, _] = word.to_le_bytes();
            (Control1::from_bits_retain(first | input), Control2::from_bits_retain(second))
        };
        let (first, second) = split(self.edges.update(self.requests()));
        if second.contains(Control2::TEDS) {
            // A control byte comes with a poll, which cannot be refused; `teds.in_use` tells the result.
            let _ = self.scale_from_teds();
        }
        self.configure_chain();
        if first.contains(Control1::ZERO) || second.contains(Control2::ZERO) {
            self.set_zero();
        }
        if first.contains(Control1::TARE) || second.contains(Control2::TARE) {
            self.set_tare();
        }
        for (peak, bit) in Peak::ALL.into_iter().zip([Control1::CLEAR_MAX, Control1::CLEAR_MIN]) {
            if first.contains(bit) {
                self.chain.clear_peak(peak);
            }
        }
        if second.contains(Control2::AUTOCALIBRATE) {
            self.chain.calibrate(self.now);
        }
        self.chain.compare(self.now);
    }

    fn configure_chain(&mut self) {
        let [first, _, input, _] = self.edges.levels().to_le_bytes();
        self.chain.configure(&self.settings, Control1::from_bits_retain(first | input));
    }

    pub(super) fn set_zero(&mut self) {
        self.balance(od::zero(), self.chain.scaled());
    }

    pub(super) fn set_tare(&mut self) {
        self.balance(od::tare(), self.chain.gross());
    }

    fn balance(&mut self, offset: scaling::Float, value: f32) {
        if value.is_finite() {
            self.settings.set(offset, value);
            self.configure_chain();
        }
    }

    pub(super) fn detailed_status(&self) -> DetailedStatus {
        let gross = self.chain.gross();
        let (positive, negative) = self.chain.overload();
        let mut status =
            self.faults | DetailedStatus::from_bits_retain(u32::from(self.chain.switch_states()) << 8);
        status.set(DetailedStatus::POSITIVE_OVERLOAD, positive);
        status.set(DetailedStatus::NEGATIVE_OVERLOAD, negative);
        status.set(DetailedStatus::ABOVE_RANGE, gross > self.settings.get(od::range_upper()));
        status.set(DetailedStatus::BELOW_RANGE, gross < self.settings.get(od::range_lower()));
        status.set(DetailedStatus::SCALING_ERROR, !scaling::is_usable(&self.settings));
        status.set(DetailedStatus::TEDS_ERROR, self.is_teds_enforced() && !self.teds_in_use);
        status.set(DetailedStatus::INVALID, status.intersects(FATAL | OVERLOAD));
        status
    }

    pub(super) fn status(&self) -> Status {
        let detail = self.detailed_status();
        let mut status = Status::from_bits_retain(self.chain.switch_states() << 4);
        status.set(Status::INVALID, detail.contains(DetailedStatus::INVALID));
        status.set(
            Status::ABOVE_RANGE,
            detail.intersects(DetailedStatus::POSITIVE_OVERLOAD | DetailedStatus::ABOVE_RANGE),
        );
        status.set(
            Status::BELOW_RANGE,
            detail.intersects(DetailedStatus::NEGATIVE_OVERLOAD | DetailedStatus::BELOW_RANGE),
        );
        status.set(Status::BUS_ERROR, self.bus_error);
        status
    }

    fn is_input_active(&self) -> bool {
        self.input_high != self.settings.get(od::digital_polarity()).contains(Lines::INPUT)
    }

    pub(super) fn active_lines(&self) -> Lines {
        let detail = self.detailed_status();
        let mut present = OutputSource::from_bits_retain(self.chain.switch_states());
        present.set(OutputSource::ABOVE_RANGE, detail.contains(DetailedStatus::ABOVE_RANGE));
        present.set(OutputSource::BELOW_RANGE, detail.contains(DetailedStatus::BELOW_RANGE));
        present.set(OutputSource::OVERLOAD, detail.intersects(OVERLOAD));
        present.set(OutputSource::INVALID, detail.contains(DetailedStatus::INVALID));

        let mut lines = Lines::empty();
        lines.set(Lines::INPUT, self.is_input_active());
        for (output, line) in Output::ALL.into_iter().zip([Lines::OUTPUT1, Lines::OUTPUT2]) {
            lines.set(line, self.settings.get(od::output_source(output)).intersects(present));
        }
        if self.model == Model::Df31dn { lines } else { Lines::empty() }
    }

    /// The lines that are at 24 V.
    pub(super) fn high_lines(&self) -> Lines {
        let inverted = self.settings.get(od::digital_polarity());
        if self.model == Model::Df31dn { self.active_lines() ^ inverted } else { Lines::empty() }
    }
}
