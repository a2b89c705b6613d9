//! The keyboard, the parameter sets, the display and the CAN interface (manual 9.6).

use super::{CanBitRate, Mp60, OnOff, PdoFormat, Signal};
use crate::macros::{codes, flags, objects};

objects! {
    Mp60, Device, "Device and display";

    /// Whether somebody is changing settings at the keyboard: 1 if so.
    edit_mode = "edit_mode" @ 0x2080:0, u8, ro;
    /// 1 after a restart. A write clears it.
    restarted = "restarted" @ 0x2081:0, u8, rw, state;
    /// Serial number.
    serial_number = "serial_number" @ 0x2082:0, str, ro, length(12), factory_text("000000000001"), assumed;
    /// Any value returns the display to the measured value.
    leave_edit_mode = "leave_edit_mode" @ 0x2083:0, u8, wo;
    /// Language of the display.
    language = "language" @ 0x2101:0, Language, rw, system, factory(1500), assumed;
    /// Password for the keyboard.
    password = "password" @ 0x2103:0, i16, rw, system, range(0, 9999), factory(0);
    /// The menus that the keyboard cannot open.
    menu_locks = "menu_locks" @ 0x2104:1, MenuLocks, rw, system, factory(0), assumed;
    /// The active parameter set. A write loads one, and drops changes that were not saved.
    parameter_set = "parameter_set.load" @ 0x2110:1, ParameterSet, rw, command, factory(6601), assumed;
    /// Saves the settings as a parameter set, which becomes the active one.
    save_parameter_set = "parameter_set.save" @ 0x2111:1, ParameterSet, rw, command, range(6601, 6604),
        factory(6601), assumed;
    /// Decimal places of the display and of the integer objects.
    decimals = "decimals" @ 0x2120:1, u16, rw, range(0, 5), factory(1), assumed;
    /// Step of the display, in units of its last digit.
    display_step = "display_step" @ 0x2121:1, DisplayStep, rw, factory(110), assumed;
    /// Role in the synchronisation of several modules, set by a DIP switch.
    synchronization = "synchronization" @ 0x2271:0, Synchronization, ro, factory(6700);
    /// Whether loading a parameter set also loads its zero value.
    load_zero = "parameter_set.load_zero" @ 0x2273:0, OnOff, rw, system, factory(1), assumed;
}

objects! {
    Mp60, Can, "CAN interface";

    /// Bit rate of the CAN bus.
    can_bit_rate = "can.bit_rate" @ 0x2400:0, CanBitRate, rw, interface, system, factory(1424), assumed;
    /// CANopen node id.
    can_address = "can.address" @ 0x2405:0, u8, rw, interface, system, range(1, 127), factory(3), assumed;
    /// The value that the first PDO carries.
    pdo_content = "pdo.content" @ 0x2410:1, Signal, rw, factory(214), assumed;
    /// Time between PDOs, in tenths of a millisecond; 0 sends none by time.
    pdo_period = "pdo.period" @ 0x2411:1, i32, rw, range(0, 0x7FFF_FFFF), factory(0), assumed;
    /// Format of the value in the first PDO.
    pdo_format = "pdo.format" @ 0x2412:1, PdoFormat, rw, factory(1253), assumed;
}

flags! {
    /// Menus that are locked against the keyboard.
    pub struct MenuLocks: u16 {
        /// Password entry.
        PASSWORD = 1 << 0;
        /// Dialog.
        DIALOG = 1 << 1;
        /// Parameter sets.
        PARAMETER_SET = 1 << 2;
        /// Display.
        DISPLAY = 1 << 3;
        /// Transducer.
        TRANSDUCER = 1 << 4;
        /// Conditioning.
        CONDITIONING = 1 << 5;
        /// Analog output.
        ANALOG_OUTPUT = 1 << 6;
        /// Limit switches.
        LIMITS = 1 << 7;
        /// Peak values.
        PEAKS = 1 << 8;
        /// Inputs and outputs.
        INPUTS_OUTPUTS = 1 << 9;
        /// CAN bus.
        CAN = 1 << 10;
        /// Additional functions.
        ADDITIONAL = 1 << 11;
        /// Calibration.
        CALIBRATION = 1 << 12;
        /// PROFIBUS.
        PROFIBUS = 1 << 13;
        /// The whole keyboard.
        KEYBOARD = 1 << 15;
    }
}

codes! {
    /// A language of the display.
    pub enum Language: u16 {
        German = 1500, "german";
        English = 1501, "english";
    }

    /// A parameter set.
    pub enum ParameterSet: u16 {
        Factory = 6600, "factory";
        Set1 = 6601, "set1";
        Set2 = 6602, "set2";
        Set3 = 6603, "set3";
        Set4 = 6604, "set4";
    }

    /// A step of the display.
    pub enum DisplayStep: u16 {
        Step1 = 110, "step1";
        Step2 = 111, "step2";
        Step5 = 112, "step5";
        Step10 = 113, "step10";
        Step20 = 114, "step20";
        Step50 = 115, "step50";
        Step100 = 116, "step100";
        Step200 = 117, "step200";
        Step500 = 118, "step500";
        Step1000 = 119, "step1000";
    }

    /// A role in the synchronisation of several modules.
    pub enum Synchronization: u16 {
        Master = 6700, "master";
        Slave = 6701, "slave";
    }
}

impl ParameterSet {
    /// The set that two selection bits stand for: 0 is set 1. Higher bits are ignored.
    pub const fn from_selection(bits: u8) -> Self {
        Self::from_code(Self::Set1.code() + (bits & 3) as u16)
    }

    /// Its two selection bits; `None` for the factory set.
    pub fn selection(self) -> Option<u8> {
        (0..4).find(|&bits| Self::from_selection(bits) == self)
    }
}

impl DisplayStep {
    /// Its size, in units of the last digit.
    pub fn digits(self) -> Option<u16> {
        let position = self.code().checked_sub(Self::Step1.code())?;
        [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].get(usize::from(position)).copied()
    }
}
