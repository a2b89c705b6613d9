//! Identity, clock, language and passcode (manual 16.2.4 to 16.2.6).

use super::records::{channel_slot, device_slot};
use super::{Channel, Mp85a, OnOff, YesNo};
use crate::macros::{codes, objects};
use crate::{Model, Value};

objects! {
    Mp85a, Device, "Device";

    /// Serial number, 12 digits.
    device_serial_number = "device.serial_number" @ 0x2082:0, str, ro, length(12), dpv1(device_slot, 0x22);
    /// Which variant it is.
    device_type = "device.type" @ 0x2084:0, AmplifierType, ro, system, dpv1(device_slot, 0x24);
    /// Name of the device. It replaces anything but letters and digits by `-`.
    device_name = "device.name" @ 0x291A:0, str, rw, system, length(17), factory_text("MP85A"), assumed,
        dpv1(device_slot, 0xCA);
    /// Name of the channel. The device replaces anything but letters and digits by `-`.
    channel_name(channel: Channel) = "channel.name.{}" @ 0x291B:1, str, rw, system, length(17),
        factory_each(|[channel, _]| Value::text(if channel == 0 { "x" } else { "y" })), assumed,
        dpv1(channel_slot, 0xAB);
    /// Whether loading a parameter set leaves the device's name alone.
    device_keep_name = "device.keep_name" @ 0x20FF:0, OnOff, rw, system, factory(0);
    /// Whether the keys on the device work.
    device_keyboard = "device.keyboard" @ 0x208C:0, Keyboard, rw, system, factory(5), dpv1(device_slot, 0x2C);
    /// Whether firmware updates are prevented.
    device_firmware_locked = "device.firmware_locked" @ 0x5FF7:0, YesNo, rw, system, factory(0);
    /// Whether the factory calibration is faulty.
    device_calibration_error = "device.calibration_error" @ 0x2090:0, YesNo, ro, dpv1(device_slot, 0x30);
    /// Whether the EEPROM is faulty.
    device_eeprom_error = "device.eeprom_error" @ 0x2119:0, OnOff, ro, dpv1(device_slot, 0x69);
    /// Whether the flash is faulty.
    device_flash_error = "device.flash_error" @ 0x211A:0, OnOff, ro, dpv1(device_slot, 0x6A);
    /// Whether it gives or takes the carrier frequency that neighbouring devices share.
    device_synchronization = "device.synchronization" @ 0x2271:0, Synchronization, rw, system, factory(6700),
        dpv1(device_slot, 0x6F);
    /// Language of the display.
    device_language = "device.language" @ 0x2101:0, Language, rw, factory(1500), dpv1(device_slot, 0x51);

    /// The time as `dd.mm.yyyy/hh:mm:ss`, then `!` if it is valid or `?` if not.
    clock_time = "clock.time" @ 0x20A1:0, str, ro, length(21), dpv1(device_slot, 0x40);
    /// Sets the clock to `dd.mm.yyyy/hh:mm:ss`.
    clock_set = "clock.set" @ 0x20A2:0, str, wo, length(19), dpv1(device_slot, 0x41);

    /// Sets the passcode.
    passcode_define = "passcode.define" @ 0x2103:0, u16, wo, system, range(0, 9999), dpv1(device_slot, 0x53);
    /// Whether the passcode is asked for.
    passcode_enabled = "passcode.enabled" @ 0x2104:0, OnOff, rw, system, factory(0), dpv1(device_slot, 0x54);
    /// Enters the passcode.
    passcode_enter = "passcode.enter" @ 0x2105:0, u16, rw, command, range(0, 9999), dpv1(device_slot, 0x55);
}

codes! {
    /// A variant of the device.
    pub enum AmplifierType: u16 {
        /// The predecessor of the MP85A.
        Mp85 = 5084, "mp85";
        /// The predecessor of the MP85ADP.
        Mp85Dp = 5085, "mp85dp";
        Mp85a = 5088, "mp85a";
        Mp85aDp = 5089, "mp85adp";
        Mp85aS = 5090, "mp85a-s";
        Mp85aDpS = 5091, "mp85adp-s";
    }

    /// Whether the keys on the device work.
    pub enum Keyboard: u16 {
        Locked = 4, "locked";
        Free = 5, "free";
    }

    /// A device's part in sharing the carrier frequency.
    pub enum Synchronization: u16 {
        Master = 6700, "master";
        Slave = 6701, "slave";
    }

    /// A language of the display.
    pub enum Language: u16 {
        German = 1500, "german";
        English = 1501, "english";
        French = 1502, "french";
    }
}

impl AmplifierType {
    /// The model that reports this type; `None` for one that the library does not know.
    pub const fn model(self) -> Option<Model> {
        match self {
            Self::Mp85a => Some(Model::Mp85a),
            Self::Mp85aDp => Some(Model::Mp85aDp),
            Self::Mp85aS => Some(Model::Mp85aS),
            Self::Mp85aDpS => Some(Model::Mp85aDpS),
            _ => None,
        }
    }
}
