//! Scaling, transducer settings and signal conditioning (manual 7.3.8, 7.3.10 and 7.3.11).
//!
//! The two points are the main form of the characteristic; zero and span are views of them.

use super::{Digiclip, Key, Point};
use crate::Value;
use crate::declaration::Positions;
use crate::macros::{codes, objects};

const FIRST: Point = Point::ALL[0];
const SECOND: Point = Point::ALL[1];

objects! {
    Digiclip, Scaling, "Scaling";

    /// Bridge signal at this point of the characteristic, in mV/V.
    point_electrical(point: Point) = "scaling.point{}.electrical" @ 102/6/1, f32, rw, factory_each(unit_line);
    /// Bridge signal at this point, in mV/V with the set decimal places.
    point_electrical_fixed(point: Point) = "scaling.point{}.electrical_fixed" @ 102/5/1, i32, rw,
        view_of(point_electrical(FIRST).address()), factory_each(unit_line_fixed);
    /// Physical value at this point of the characteristic.
    point_physical(point: Point) = "scaling.point{}.physical" @ 102/6/2, f32, rw, factory_each(unit_line);
    /// Physical value at this point, in the set decimal places.
    point_physical_fixed(point: Point) = "scaling.point{}.physical_fixed" @ 102/5/2, i32, rw,
        view_of(point_physical(FIRST).address()), factory_each(unit_line_fixed);
    /// Takes the present bridge signal as that of point 1.
    measure_point1 = "scaling.point1.measure" @ 102/4/1, Key, wo, range(0x3174_6573, 0x3174_6573);
    /// Takes the present bridge signal as that of point 2.
    measure_point2 = "scaling.point2.measure" @ 102/4/2, Key, wo, range(0x3274_6573, 0x3274_6573);
    /// Bridge signal at the start of the span, in mV/V. Writing it moves both points.
    origin_electrical = "scaling.zero.electrical" @ 102/3/1, f32, rw,
        view_of(point_electrical(FIRST).address()), factory_float(0.0);
    /// Bridge signal at the start of the span, in mV/V with the set decimal places.
    origin_electrical_fixed = "scaling.zero.electrical_fixed" @ 102/2/1, i32, rw,
        view_of(origin_electrical().address()), factory(0);
    /// Physical value at the start of the span. Writing it moves both points.
    origin_physical = "scaling.zero.physical" @ 102/3/2, f32, rw,
        view_of(point_physical(FIRST).address()), factory_float(0.0);
    /// Physical value at the start of the span, in the set decimal places.
    origin_physical_fixed = "scaling.zero.physical_fixed" @ 102/2/2, i32, rw,
        view_of(origin_physical().address()), factory(0);
    /// Bridge signal of point 2 less that of point 1, in mV/V.
    span_electrical = "scaling.span.electrical" @ 102/3/3, f32, rw,
        view_of(point_electrical(SECOND).address()), factory_float(1.0);
    /// Electrical span, in mV/V with the set decimal places.
    span_electrical_fixed = "scaling.span.electrical_fixed" @ 102/2/3, i32, rw,
        view_of(span_electrical().address()), factory(1000);
    /// Physical value of point 2 less that of point 1.
    span_physical = "scaling.span.physical" @ 102/3/4, f32, rw,
        view_of(point_physical(SECOND).address()), factory_float(1.0);
    /// Physical span, in the set decimal places.
    span_physical_fixed = "scaling.span.physical_fixed" @ 102/2/4, i32, rw,
        view_of(span_physical().address()), factory(1000);
    /// Decimal places of all fixed-point values.
    decimals = "decimals" @ 102/7/1, u8, rw, range(0, 9), factory(3);
}

objects! {
    Digiclip, Conditioning, "Transducer and signal conditioning";

    /// Bridge excitation, which also sets the input range.
    excitation = "excitation" @ 102/1/1, Excitation, rw, factory(0);
    /// Input range.
    input_range = "input_range" @ 102/1/2, InputRange, ro;
    /// What the amplifier measures. Every start selects the transducer.
    amplifier_input = "amplifier_input" @ 107/3/1, AmplifierInput, rw, state, factory(0);
    /// Physical unit as text. The device only keeps it.
    unit = "unit" @ 102/7/2, str, rw, length(12), factory_text("");
    /// Physical unit as a CiA 303-2 code. Writing a code that the device knows also sets the text.
    unit_code = "unit_code" @ 102/7/3, u32, rw, factory(0), assumed;
    /// Cut-off of the Bessel low-pass filter.
    filter = "filter" @ 102/7/5, Filter, rw, factory(120);
    /// Cut-off of the filter in hertz. A write selects the next one at or above it.
    filter_frequency = "filter_frequency" @ 102/7/4, f32, rw, view_of(filter().address()),
        float_range(0.0, 100.0), factory_float(100.0);
    /// Zero value, which is taken from the scaled signal to give gross.
    zero = "zero" @ 102/9/1, f32, rw, factory_float(0.0);
    /// Zero value, in the set decimal places.
    zero_fixed = "zero_fixed" @ 102/8/1, i32, rw, view_of(zero().address()), factory(0);
    /// Tare value, which is taken from gross to give net.
    tare = "tare" @ 102/9/2, f32, rw, factory_float(0.0);
    /// Tare value, in the set decimal places.
    tare_fixed = "tare_fixed" @ 102/8/2, i32, rw, view_of(tare().address()), factory(0);
}

fn unit_line([point, _]: Positions) -> Value<'static> {
    Value::F32(point.into())
}

fn unit_line_fixed([point, _]: Positions) -> Value<'static> {
    Value::I32(i32::from(point) * 1000)
}

codes! {
    /// A bridge excitation voltage.
    pub enum Excitation: u8 {
        /// The input range is 4 mV/V.
        Volts2_5 = 0, "2.5 V";
        /// The input range is 10 mV/V.
        Volts1 = 1, "1 V";
    }

    /// An input range, in both directions.
    pub enum InputRange: u8 {
        MvPerV4 = 0, "4 mV/V";
        MvPerV10 = 1, "10 mV/V";
    }

    /// A signal at the amplifier's input.
    pub enum AmplifierInput: u8 {
        Transducer = 0, "transducer";
        InternalZero = 1, "internal_zero";
        InternalCalibration = 2, "internal_calibration";
    }

    /// A cut-off frequency.
    pub enum Filter: u8 {
        Hz0_05 = 110, "0.05 Hz";
        Hz0_1 = 111, "0.1 Hz";
        Hz0_2 = 112, "0.2 Hz";
        Hz0_5 = 113, "0.5 Hz";
        Hz1 = 114, "1 Hz";
        Hz2 = 115, "2 Hz";
        Hz5 = 116, "5 Hz";
        Hz10 = 117, "10 Hz";
        Hz20 = 118, "20 Hz";
        Hz50 = 119, "50 Hz";
        Hz100 = 120, "100 Hz";
    }
}

impl Filter {
    /// The cut-off in hertz; `None` for an unknown code.
    pub fn hertz(self) -> Option<f32> {
        const HERTZ: [f32; 11] = [0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0];
        HERTZ.get(usize::from(self.code().checked_sub(Self::Hz0_05.code())?)).copied()
    }
}
