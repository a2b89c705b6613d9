//! The CANopen profiles of the HBK devices: configuration only.

use hbk_od::mp60::{self, DetailedStatus, Emergency, PdoFormat, Signal};
use hbk_od::mp85a::{self, Channel, ChannelStatus2};
use hbk_od::{Bus, Model};

use crate::canopen::Profile;
use crate::canopen::emcy::Source;
use crate::canopen::pdo::MappedObject;

/// From an integer object to its float twin.
const FLOAT_OFFSET: u16 = 0x1000;

// Bits of the error register (MP60 manual, section 9.4).
const FATAL: u8 = 0x01;
const COMMUNICATION: u8 = 0x10;
const DEVICE: u8 = 0x80;

// Words of the error history: additional information above a class of error (MP85A manual, 13.3).
const SYSTEM_ERROR: u32 = 2 << 16 | 0x1000;
const TRANSMISSION_ERROR: u32 = 1 << 16 | 0x8100;
const WRONG_PARAMETER: u32 = 5 << 16 | 0xFF00;
const OVERLOADED: u32 = 7 << 16 | 0xFF00;
const MEASURING_ERROR: u32 = 11 << 16 | 0xFF00;
const RANGE_ERROR: u32 = 13 << 16 | 0xFF00;

/// The profile of a model; `None` if it has no CANopen.
pub fn canopen(model: Model) -> Option<&'static Profile> {
    model.has_bus(Bus::CanOpen).then(|| if model.has_bus(Bus::Ethernet) { &MP85A } else { &MP60 })
}

const fn gross_and_status(sub: u8) -> [MappedObject; 2] {
    [MappedObject::new(0x2000, sub, 32), MappedObject::new(0x2010, sub, 8)]
}

/// The MP85A and its variants (manual, sections 13.2 and 16.2.22).
pub static MP85A: Profile = Profile::new()
    .declared_by_device()
    .with_pdos(&[&gross_and_status(1), &gross_and_status(2)], &[&[MappedObject::new(0x2630, 0, 8)]])
    .with_send_rate(mp85a::can_pdo_period().address())
    .with_float_format(mp85a::can_pdo_format().address(), mp85a::PdoFormat::Float.code(), FLOAT_OFFSET)
    .with_node_id(mp85a::can_address().address())
    .with_communication_errors(COMMUNICATION, TRANSMISSION_ERROR)
    .with_emergencies(MP85A_ERRORS.as_flattened());

static MP85A_ERRORS: [[Source; 5]; 2] = [mp85a_errors(Channel::X), mp85a_errors(Channel::Y)];

/// Its manual lists no emergency codes, so these are the MP60's.
const fn mp85a_errors(channel: Channel) -> [Source; 5] {
    let status = mp85a::status2(channel).address();
    [
        source(status, ChannelStatus2::CALIBRATION_ERROR.bits(), Emergency::CalibrationError),
        source(status, ChannelStatus2::TRANSDUCER_ERROR.bits(), Emergency::TransducerError),
        source(status, ChannelStatus2::SCALING_ERROR.bits(), Emergency::ScalingError),
        source(status, ChannelStatus2::ADC_OVERFLOW.bits(), Emergency::RangeOverflow),
        source(status, ChannelStatus2::GROSS_OVERFLOW.bits(), Emergency::GrossOverflow),
    ]
}

/// The MP60 and MP60DP (manual, sections 9.2 to 9.6).
pub static MP60: Profile = Profile::new()
    .declared_by_device()
    .with_pdos(&[&gross_and_status(1)], &[&[MappedObject::new(0x2630, 1, 8)]])
    .with_send_rate(mp60::pdo_period().address())
    .with_content(
        mp60::pdo_content().address(),
        &[
            (Signal::Gross.code(), 0x2000),
            (Signal::Net.code(), 0x2001),
            (Signal::Maximum.code(), 0x2002),
            (Signal::Minimum.code(), 0x2003),
            (Signal::PeakToPeak.code(), 0x2004),
        ],
    )
    .with_float_format(mp60::pdo_format().address(), PdoFormat::Float.code(), FLOAT_OFFSET)
    .with_node_id(mp60::can_address().address())
    .with_aliases(&[(mp60::emergency_id_alias().address(), mp60::emergency_id().address())])
    .with_communication_errors(COMMUNICATION, TRANSMISSION_ERROR)
    .with_emergencies(&[
        mp60_error(DetailedStatus::CALIBRATION_ERROR, Emergency::CalibrationError),
        mp60_error(DetailedStatus::TRANSDUCER_ERROR, Emergency::TransducerError),
        mp60_error(DetailedStatus::INPUT_SCALING_ERROR, Emergency::ScalingError),
        mp60_error(DetailedStatus::OUTPUT_SCALING_ERROR, Emergency::AnalogScalingError),
        mp60_error(
            DetailedStatus::COUNTER_OVERFLOW.union(DetailedStatus::INPUT_OVERFLOW),
            Emergency::RangeOverflow,
        ),
        mp60_error(DetailedStatus::ANALOG_OVERFLOW, Emergency::AnalogOverflow),
        mp60_error(DetailedStatus::NET_OVERFLOW, Emergency::NetOverflow),
        mp60_error(DetailedStatus::GROSS_OVERFLOW, Emergency::GrossOverflow),
        mp60_error(DetailedStatus::MINIMUM_OVERFLOW, Emergency::MinimumOverflow),
        mp60_error(DetailedStatus::MAXIMUM_OVERFLOW, Emergency::MaximumOverflow),
    ]);

const fn mp60_error(causes: DetailedStatus, code: Emergency) -> Source {
    source(mp60::detailed_status().address(), causes.bits(), code)
}

const fn source(status: hbk_od::Address, mask: u32, code: Emergency) -> Source {
    let (meaning, register, history) = match code {
        Emergency::CalibrationError => ("factory calibration error", FATAL, SYSTEM_ERROR),
        Emergency::TransducerError => ("transducer error", DEVICE, MEASURING_ERROR),
        Emergency::ScalingError => ("scaling error", DEVICE, WRONG_PARAMETER),
        Emergency::AnalogScalingError => ("analog output scaling error", DEVICE, WRONG_PARAMETER),
        Emergency::RangeOverflow => ("measuring range overflow", DEVICE, RANGE_ERROR),
        Emergency::AnalogOverflow => ("analog output overflow", DEVICE, OVERLOADED),
        Emergency::NetOverflow => ("net overflow", DEVICE, OVERLOADED),
        Emergency::MinimumOverflow => ("minimum overflow", DEVICE, OVERLOADED),
        Emergency::MaximumOverflow => ("maximum overflow", DEVICE, OVERLOADED),
        _ => ("gross overflow", DEVICE, OVERLOADED),
    };
    Source::new(status, mask, code.code(), meaning).recorded_as(register, history)
}
