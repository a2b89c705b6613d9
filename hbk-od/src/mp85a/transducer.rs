//! Transducers, their scaling and TEDS (manual 16.2.9 to 16.2.12 and 16.3.2).

use super::records::{channel_slot, either_channel_slot};
use super::{Channel, Mp85a, OnOff};
use crate::macros::{codes, flags, objects};

objects! {
    Mp85a, Transducer, "Transducers and scaling";

    /// Excitation voltage of the bridge.
    transducer_excitation(channel: Channel) = "transducer.excitation.{}" @ 0x2131:1, Excitation, ro,
        factory(13), dpv1(channel_slot, 0x31);
    /// What is connected.
    transducer_type(channel: Channel) = "transducer.type.{}" @ 0x2132:1, TransducerType, rw, factory(350),
        dpv1(channel_slot, 0x32);
    /// Input range of a bridge transducer.
    transducer_range(channel: Channel) = "transducer.range.{}" @ 0x2133:1, InputRange, rw, factory(778),
        dpv1(channel_slot, 0x33);
    /// Whether the channel measures.
    transducer_enabled(channel: Channel) = "transducer.enabled.{}" @ 0x2134:1, OnOff, rw, factory(1),
        dpv1(channel_slot, 0x34);
    /// Whether transducer identification is on.
    transducer_identification(channel: Channel) = "transducer.identification.{}" @ 0x2135:1, OnOff, rw,
        factory(0), dpv1(channel_slot, 0x35);
    /// Whether the shunt resistor unbalances the bridge.
    transducer_shunt(channel: Channel) = "transducer.shunt.{}" @ 0x2139:1, OnOff, rw, factory(0),
        dpv1(channel_slot, 0x39);

    /// Signal at the transducer's zero, in mV/V, V or pulses.
    scaling_zero_signal(channel: Channel) = "scaling.zero_signal.{}" @ 0x3140:1, f32, rw,
        factory_float(0.0), assumed, dpv1(channel_slot, 0xC0);
    /// `scaling.zero_signal` in the channel's decimal places.
    scaling_zero_signal_fixed(channel: Channel) = "scaling.zero_signal_fixed.{}" @ 0x2140:1, i32, rw,
        view_of(scaling_zero_signal(Channel::X).address()), factory(0), assumed,
        dpv1(channel_slot, 0x40);
    /// Value at the transducer's zero.
    scaling_zero_value(channel: Channel) = "scaling.zero_value.{}" @ 0x3141:1, f32, rw,
        factory_float(0.0), assumed, dpv1(channel_slot, 0xC1);
    /// `scaling.zero_value` in the channel's decimal places.
    scaling_zero_value_fixed(channel: Channel) = "scaling.zero_value_fixed.{}" @ 0x2141:1, i32, rw,
        view_of(scaling_zero_value(Channel::X).address()), factory(0), assumed,
        dpv1(channel_slot, 0x41);
    /// Sensitivity: how far the signal rises above its zero at the nominal value.
    scaling_span_signal(channel: Channel) = "scaling.span_signal.{}" @ 0x3142:1, f32, rw,
        factory_float(2.0), assumed, dpv1(channel_slot, 0xC2);
    /// `scaling.span_signal` in the channel's decimal places.
    scaling_span_signal_fixed(channel: Channel) = "scaling.span_signal_fixed.{}" @ 0x2142:1, i32, rw,
        view_of(scaling_span_signal(Channel::X).address()), factory(2_000), assumed,
        dpv1(channel_slot, 0x42);
    /// Nominal value: how far the value rises over the sensitivity.
    scaling_span_value(channel: Channel) = "scaling.span_value.{}" @ 0x3143:1, f32, rw,
        factory_float(10_000.0), assumed, dpv1(channel_slot, 0xC3);
    /// `scaling.span_value` in the channel's decimal places.
    scaling_span_value_fixed(channel: Channel) = "scaling.span_value_fixed.{}" @ 0x2143:1, i32, rw,
        view_of(scaling_span_value(Channel::X).address()), factory(10_000_000), assumed,
        dpv1(channel_slot, 0x43);
    /// Signal at the first point of the characteristic.
    scaling_point1_signal(channel: Channel) = "scaling.point1_signal.{}" @ 0x3150:1, f32, rw,
        factory_float(0.0), assumed, dpv1(channel_slot, 0xD0);
    /// `scaling.point1_signal` in the channel's decimal places.
    scaling_point1_signal_fixed(channel: Channel) = "scaling.point1_signal_fixed.{}" @ 0x2150:1, i32, rw,
        view_of(scaling_point1_signal(Channel::X).address()), factory(0), assumed,
        dpv1(channel_slot, 0x50);
    /// Signal at the second point of the characteristic.
    scaling_point2_signal(channel: Channel) = "scaling.point2_signal.{}" @ 0x3151:1, f32, rw,
        factory_float(2.0), assumed, dpv1(channel_slot, 0xD1);
    /// `scaling.point2_signal` in the channel's decimal places.
    scaling_point2_signal_fixed(channel: Channel) = "scaling.point2_signal_fixed.{}" @ 0x2151:1, i32, rw,
        view_of(scaling_point2_signal(Channel::X).address()), factory(2_000), assumed,
        dpv1(channel_slot, 0x51);
    /// Value at the first point of the characteristic.
    scaling_point1_value(channel: Channel) = "scaling.point1_value.{}" @ 0x3160:1, f32, rw,
        factory_float(0.0), assumed, dpv1(channel_slot, 0xE0);
    /// `scaling.point1_value` in the channel's decimal places.
    scaling_point1_value_fixed(channel: Channel) = "scaling.point1_value_fixed.{}" @ 0x2160:1, i32, rw,
        view_of(scaling_point1_value(Channel::X).address()), factory(0), assumed,
        dpv1(channel_slot, 0x60);
    /// Value at the second point of the characteristic.
    scaling_point2_value(channel: Channel) = "scaling.point2_value.{}" @ 0x3161:1, f32, rw,
        factory_float(10_000.0), assumed, dpv1(channel_slot, 0xE1);
    /// `scaling.point2_value` in the channel's decimal places.
    scaling_point2_value_fixed(channel: Channel) = "scaling.point2_value_fixed.{}" @ 0x2161:1, i32, rw,
        view_of(scaling_point2_value(Channel::X).address()), factory(10_000_000), assumed,
        dpv1(channel_slot, 0x61);
    /// Takes the present signal as that of the first point. Any value will do.
    scaling_measure_point1(channel: Channel) = "scaling.measure_point1.{}" @ 0x215E:1, u16, rw, command,
        dpv1(channel_slot, 0x5E);
    /// Takes the present signal as that of the second point. Any value will do.
    scaling_measure_point2(channel: Channel) = "scaling.measure_point2.{}" @ 0x215F:1, u16, rw, command,
        dpv1(channel_slot, 0x5F);
    /// Start of the measuring range, in the channel's unit.
    scaling_range_start(channel: Channel) = "scaling.range_start.{}" @ 0x316E:1, f32, rw,
        factory_float(-20_000.0), assumed, dpv1(channel_slot, 0xEE);
    /// End of the measuring range, in the channel's unit.
    scaling_range_end(channel: Channel) = "scaling.range_end.{}" @ 0x316F:1, f32, rw,
        factory_float(20_000.0), assumed, dpv1(channel_slot, 0xEF);

    /// 1 runs the transducer test.
    transducer_test_run(channel: Channel) = "transducer_test.run.{}" @ 0x2159:1, u16, rw, command,
        range(0, 1), dpv1(channel_slot, 0x59);
    /// Takes the present value as the one that the test expects. Any value will do.
    transducer_test_teach(channel: Channel) = "transducer_test.teach.{}" @ 0x215A:1, u16, rw, command,
        dpv1(channel_slot, 0x5A);
    /// Result of the last transducer test.
    transducer_test_result(channel: Channel) = "transducer_test.result.{}" @ 0x215D:1, TransducerTestResult,
        ro, dpv1(channel_slot, 0x5D);
    /// How far the value may be from the expected one.
    transducer_test_tolerance(channel: Channel) = "transducer_test.tolerance.{}" @ 0x315B:1, f32, rw,
        factory_float(0.1), assumed, dpv1(channel_slot, 0xDB);
    /// The value that the test expects.
    transducer_test_expected(channel: Channel) = "transducer_test.expected.{}" @ 0x315C:1, f32, rw,
        factory_float(0.0), assumed, dpv1(channel_slot, 0xDC);

    /// Whether the counter follows the direction of rotation.
    encoder_direction(channel: Channel) = "encoder.direction.{}" @ 0x213A:1, OnOff, rw, factory(0), assumed,
        dpv1(channel_slot, 0x3A);
    /// Whether the encoder's index pulse clears the counter.
    encoder_zero_index(channel: Channel) = "encoder.zero_index.{}" @ 0x213B:1, OnOff, rw, factory(0), assumed,
        dpv1(channel_slot, 0x3B);

    /// Kind of SSI encoder.
    ssi_type(channel: Channel) = "ssi.type.{}" @ 0x2170:1, SsiType, rw, factory(681), assumed,
        dpv1(channel_slot, 0x70);
    /// Bits in an SSI telegram.
    ssi_resolution(channel: Channel) = "ssi.resolution.{}" @ 0x2171:1, SsiResolution, rw, factory(692),
        assumed, dpv1(channel_slot, 0x71);
    /// SSI clock rate of both channels.
    ssi_bit_rate = "ssi.bit_rate" @ 0x2173:0, SsiBitRate, rw, factory(1427), assumed,
        dpv1(either_channel_slot, 0x73);
    /// How the SSI encoder codes its position.
    ssi_coding(channel: Channel) = "ssi.coding.{}" @ 0x2174:1, SsiCoding, rw, factory(687), assumed,
        dpv1(channel_slot, 0x74);

    /// Outcome of the last search for a TEDS.
    teds_status(channel: Channel) = "teds.status.{}" @ 0x21AA:1, TedsStatus, ro, dpv1(channel_slot, 0x94);
    /// On: the channel takes the unit of the TEDS. Off: its data are converted to the channel's unit.
    teds_use_unit(channel: Channel) = "teds.use_unit.{}" @ 0x21AB:1, OnOff, rw, system, factory(1);
    /// When the device looks for a TEDS by itself.
    teds_auto_search(channel: Channel) = "teds.auto_search.{}" @ 0x21AC:1, TedsSearch, rw, factory(0);
    /// 1 looks for a TEDS and scales the channel from it.
    teds_search(channel: Channel) = "teds.search.{}" @ 0x21AE:1, u16, wo, range(1, 1);
}

codes! {
    /// An excitation voltage.
    pub enum Excitation: u16 {
        Volts2_5 = 13, "2.5 V";
    }

    /// What a channel measures with.
    pub enum TransducerType: u16 {
        FullBridge = 350, "full_bridge";
        HalfBridge = 351, "half_bridge";
        Lvdt = 380, "lvdt";
        Potentiometer = 385, "potentiometer";
        /// A signal of up to 10 V.
        Voltage = 426, "voltage";
        /// An incremental encoder.
        Counter = 525, "counter";
        /// An absolute encoder.
        Ssi = 580, "ssi";
        /// No transducer: the time since the start of the process.
        Time = 581, "time";
    }

    /// The input range of a bridge transducer.
    pub enum InputRange: u16 {
        MvPerV4 = 778, "4 mV/V";
        MvPerV100 = 774, "100 mV/V";
        MvPerV1000 = 776, "1000 mV/V";
    }

    /// The result of a transducer test.
    pub enum TransducerTestResult: u16 {
        /// No test has run. The manual lists no such code.
        None = 0, "none";
        Failed = 2, "failed";
        Passed = 3, "passed";
    }

    /// A kind of SSI encoder.
    pub enum SsiType: u16 {
        SingleTurn = 680, "single_turn";
        MultiTurn = 681, "multi_turn";
    }

    /// The bits in an SSI telegram.
    pub enum SsiResolution: u16 {
        Bits12 = 690, "12 bits";
        Bits13 = 691, "13 bits";
        Bits24 = 692, "24 bits";
        Bits25 = 693, "25 bits";
    }

    /// An SSI clock rate.
    pub enum SsiBitRate: u16 {
        Kbit100 = 1427, "100 kbit/s";
        Kbit200 = 1429, "200 kbit/s";
        Kbit500 = 1421, "500 kbit/s";
        Kbit1000 = 1424, "1000 kbit/s";
    }

    /// How an SSI encoder codes its position.
    pub enum SsiCoding: u16 {
        Gray = 687, "gray";
        Binary = 688, "binary";
    }

    /// When the device looks for a TEDS by itself.
    pub enum TedsSearch: u16 {
        Never = 0, "never";
        OnRestart = 1, "on_restart";
        /// After a transducer error of a bridge, LVDT or potentiometer.
        OnError = 2, "on_error";
        OnRestartOrError = 3, "on_restart_or_error";
    }
}

flags! {
    /// The outcome of a search for a TEDS.
    pub struct TedsStatus: u16 {
        /// Its unit cannot be converted to the channel's.
        UNIT_NOT_CONVERTIBLE = 1 << 2;
        /// The device cannot supply the excitation that it asks for.
        EXCITATION_NOT_POSSIBLE = 1 << 3;
        /// The device does not know its unit.
        UNKNOWN_UNIT = 1 << 4;
        /// The device does not know its template.
        TEMPLATE_NOT_SUPPORTED = 1 << 5;
        /// Its data cannot be understood.
        DATA_NOT_READABLE = 1 << 6;
        /// The channel was scaled from it.
        SCALED = 1 << 12;
        /// The search is over.
        SEARCH_FINISHED = 1 << 13;
        /// The transducer has a TEDS.
        FOUND = 1 << 14;
    }
}
