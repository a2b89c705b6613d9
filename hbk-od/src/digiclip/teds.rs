//! The transducer's data sheet (manual 7.3.9) and the counters beside it (manual 8.1).

use super::{Counter, Digiclip, Key, Unit};
use crate::macros::objects;

objects! {
    Digiclip, Teds, "TEDS";

    /// Writing 1 reads the TEDS into the device. It reads 1 while TEDS data is available.
    teds_read = "teds.read" @ 103/1/1, u8, rw, command, range(0, 1);
    /// The unit into which the TEDS values are converted.
    teds_unit = "teds.unit" @ 103/1/2, Unit, rw, factory(0);
    /// Scales by the TEDS.
    teds_activate = "teds.activate" @ 103/1/3, Key, wo, range(0x7364_6574, 0x7364_6574);
    /// Date of the last calibration, in days since 1 January 1998.
    teds_calibration_date = "teds.calibration_date" @ 103/1/4, i16, ro;
    /// Calibration period, in days.
    teds_calibration_period = "teds.calibration_period" @ 103/1/5, i16, ro;
    /// Initials of who calibrated the transducer.
    teds_initials = "teds.initials" @ 103/1/6, str, ro, length(3);
    /// Comment on the transducer.
    teds_comment = "teds.comment" @ 103/1/7, str, ro, length(45);
    /// Identification of the transducer (T-ID).
    teds_id = "teds.id" @ 103/1/8, [u8], ro, length(8);
    /// 1 scales by the TEDS whenever one is found, reports its absence and refuses manual scaling.
    teds_always = "teds.always" @ 103/1/9, u8, rw, range(0, 1), factory(0);
    /// 1 while the scaling is that of the TEDS.
    teds_in_use = "teds.in_use" @ 103/1/10, u8, ro, range(0, 1);
    /// Basic TEDS: manufacturer.
    teds_manufacturer = "teds.manufacturer" @ 103/1/12, u16, ro;
    /// Basic TEDS: model.
    teds_model = "teds.model" @ 103/1/13, u16, ro;
    /// Basic TEDS: version letter.
    teds_version_letter = "teds.version_letter" @ 103/1/14, u8, ro;
    /// Basic TEDS: version number.
    teds_version_number = "teds.version_number" @ 103/1/15, u16, ro;
    /// Basic TEDS: serial number.
    teds_serial_number = "teds.serial_number" @ 103/1/16, u32, ro;
}

objects! {
    Digiclip, Counters, "Counters in the sensor";

    /// A write adds to the counter, which stops at its highest value. A read gives the count.
    counter_add(counter: Counter) = "counter{}.add" @ 103/2/1, u32, rw, command;
    /// The count. Each write needs an unlock before it.
    counter(counter: Counter) = "counter{}" @ 103/3/1, u32, rw, state;
    /// Allows one counter to be set, once.
    counter_unlock = "counter.unlock" @ 103/4/1, Key, wo, range(0x6B63_6C75, 0x6B63_6C75);
}
