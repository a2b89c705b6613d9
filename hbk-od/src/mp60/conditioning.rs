//! Zero, tare, the filter and the analog output (manual 9.6 and 9.7).

use super::{Mp60, Signal};
use crate::macros::{codes, objects};

objects! {
    Mp60, Conditioning, "Conditioning";

    /// What is taken off gross to give net.
    tare_value = "tare_value" @ 0x3180:1, f32, rw, factory_float(0.0), assumed;
    /// What is taken off the scaled value to give gross.
    zero_value = "zero_value" @ 0x3181:1, f32, rw, factory_float(0.0), assumed;
    /// What gross shows right after zeroing.
    zero_reference = "zero_reference" @ 0x3185:1, f32, rw, factory_float(0.0), assumed;
    /// The tare value, in the display's decimal places.
    tare_value_fixed = "tare_value_fixed" @ 0x2180:1, i32, rw, view_of(tare_value().address());
    /// The zero value, in the display's decimal places.
    zero_value_fixed = "zero_value_fixed" @ 0x2181:1, i32, rw, view_of(zero_value().address());
    /// The zero reference, in the display's decimal places.
    zero_reference_fixed = "zero_reference_fixed" @ 0x2185:1, i32, rw, view_of(zero_reference().address());
    /// Whether each taring is stored in the EEPROM.
    tare_storage = "tare_storage" @ 0x2182:1, StorageMode, rw, factory(6611), assumed;
    /// Whether each zeroing is stored in the EEPROM, which lasts 100,000 writes.
    zero_storage = "zero_storage" @ 0x2183:1, StorageMode, rw, factory(6611), assumed;
    /// Cut-off frequency of the low-pass filter.
    filter = "filter" @ 0x2190:1, FilterFrequency, rw, factory(955), assumed;
    /// Characteristic of the low-pass filter.
    filter_characteristic = "filter_characteristic" @ 0x2191:1, FilterCharacteristic, rw, factory(142), assumed;
}

objects! {
    Mp60, Analog, "Analog output";

    /// Voltage or current, set by DIP switches.
    analog_mode = "analog.mode" @ 0x21C0:1, AnalogMode, ro, factory(290);
    /// The value that the analog output shows.
    analog_source = "analog.source" @ 0x21C1:1, Signal, rw, range(204, 218), factory(214), assumed;
    /// Physical value at the output's zero point.
    analog_zero = "analog.zero" @ 0x31D0:1, f32, rw, factory_float(0.0), assumed;
    /// Physical value at the output's end point.
    analog_end = "analog.end" @ 0x31D1:1, f32, rw, factory_float(100_000.0), assumed;
    /// Volts at the output's zero point.
    analog_zero_volts = "analog.zero_volts" @ 0x31D2:1, f32, rw, factory_float(0.0), assumed;
    /// Volts at the output's end point.
    analog_end_volts = "analog.end_volts" @ 0x31D3:1, f32, rw, factory_float(10.0), assumed;
    /// Physical value at the output's zero point, in the display's decimal places.
    analog_zero_fixed = "analog.zero_fixed" @ 0x21D0:1, i32, rw, view_of(analog_zero().address());
    /// Physical value at the output's end point, in the display's decimal places.
    analog_end_fixed = "analog.end_fixed" @ 0x21D1:1, i32, rw, view_of(analog_end().address());
    /// Millivolts at the output's zero point.
    analog_zero_volts_fixed = "analog.zero_volts_fixed" @ 0x21D2:1, i32, rw,
        view_of(analog_zero_volts().address());
    /// Millivolts at the output's end point.
    analog_end_volts_fixed = "analog.end_volts_fixed" @ 0x21D3:1, i32, rw,
        view_of(analog_end_volts().address());
}

codes! {
    /// Whether a zero or tare value outlasts a power failure.
    pub enum StorageMode: u16 {
        Permanent = 6610, "permanent";
        Volatile = 6611, "volatile";
    }

    /// A cut-off frequency of the low-pass filter.
    pub enum FilterFrequency: u16 {
        Off = 0, "off";
        Hz0_05 = 908, "0.05 Hz";
        Hz0_1 = 914, "0.1 Hz";
        Hz0_2 = 917, "0.2 Hz";
        Hz0_5 = 921, "0.5 Hz";
        Hz1 = 927, "1 Hz";
        Hz2 = 931, "2 Hz";
        Hz5 = 935, "5 Hz";
        Hz10 = 941, "10 Hz";
        Hz20 = 945, "20 Hz";
        Hz50 = 949, "50 Hz";
        Hz100 = 955, "100 Hz";
        Hz200 = 958, "200 Hz";
        Hz500 = 962, "500 Hz";
    }

    /// A characteristic of the low-pass filter.
    pub enum FilterCharacteristic: u16 {
        Butterworth = 141, "butterworth";
        Bessel = 142, "bessel";
    }

    /// The signal of the analog output.
    pub enum AnalogMode: u16 {
        /// ±10 V.
        Voltage = 290, "10 V";
        /// ±20 mA.
        Current = 291, "20 mA";
        /// 4 to 20 mA.
        LiveZeroCurrent = 292, "4-20 mA";
    }
}

impl FilterFrequency {
    /// The frequency in hertz; `None` if the filter is off or the code unknown.
    pub fn hertz(self) -> Option<f32> {
        const HERTZ: [f32; 13] = [0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0];
        Self::ALL.iter().skip(1).zip(HERTZ).find_map(|(&code, hertz)| (code == self).then_some(hertz))
    }
}
