use std::time::Duration;

use hbk_dp::ml77b::{Error, Format, Handshake, Item, Point, Progress, Scaling, TimeStamp};
use hbk_od::Instant;
use hbk_od::ml77b::{ChannelControl, DeviceControl};
use proptest::prelude::*;

use super::ml77b::layout;

const GROSS: Point = Point::new(1, 1, Item::Gross);

#[track_caller]
fn assert_coded(format: &str, value: f64, bytes: &[u8]) {
    let (layout, mut image) = (layout(&format!("1ch:{format},gross")), vec![0xAA; bytes.len()]);
    layout.write(GROSS, value, &mut image).unwrap();
    assert_eq!(image, bytes, "{value}");
    assert_eq!(layout.read(GROSS, bytes), Ok(value));
}

#[test]
fn values_come_in_six_formats() {
    assert_coded("i16:3", 2.0, &[0x07, 0xD0]);
    assert_coded("i32:3", -2.0, &[0xFF, 0xFF, 0xF8, 0x30]);
    assert_coded("f32", 2.0, &[0x40, 0, 0, 0]);
    assert_coded("s5", 2.0, &[0x02, 0x40, 0, 0]);
    assert_coded("raw24", 7_680_000.0, &[0x00, 0x75, 0x30, 0x00]);
    assert_coded("raw16", -30_000.0, &[0x8A, 0xD0]);
}

/// The value is `fraction / 2^23 * 2^exponent`.
#[test]
fn the_siemens_float_is_an_exponent_and_a_fraction() {
    assert_coded("s5", 10.0, &[0x04, 0x50, 0, 0]);
    assert_coded("s5", -10.0, &[0x04, 0xB0, 0, 0]);
    assert_coded("s5", 0.1875, &[0xFE, 0x60, 0, 0]);
    assert_coded("s5", 0.0, &[0x80, 0, 0, 0]);
    let (layout, mut image) = (layout("1ch:s5,gross"), [0; 4]);
    layout.write(GROSS, 0.999_999_99, &mut image).unwrap();
    assert_eq!(image, [0x01, 0x40, 0, 0], "rounding carries into the exponent");
    for value in [2e38, f64::NAN] {
        assert!(matches!(layout.write(GROSS, value, &mut image), Err(Error::Field(..))));
    }
    layout.write(GROSS, 1e-45, &mut image).unwrap();
    assert_eq!(layout.read(GROSS, &image), Ok(0.0));
}

/// Manual 10.1, examples 1 and 2.
#[test]
fn both_scaling_examples_come_out_exactly() {
    let examples: [(Format, i32, &[u8], f64); 2] = [
        (Format::Raw24, 100_000, &[0x01, 0x86, 0xA0, 0x00], 7680.0),
        (Format::Raw16, 10_000, &[0x27, 0x10], 300.0),
    ];
    for (format, integer, bytes, full_scale) in examples {
        let scaling = Scaling::showing(format, integer, 100.0, 0.0).unwrap();
        assert_eq!(scaling, Scaling { full_scale, zero_offset: 0.0 });
        assert_eq!(scaling.physical(format, integer), Some(100.0));
        assert_eq!(scaling.integer(format, -100.0), Some(-integer));

        let layout = layout(&format!("1ch,gross/ml77b:{},1-1.gross", format.name()));
        let mut outputs = vec![0; bytes.len()];
        layout.write(Point::new(2, 1, Item::Gross), integer.into(), &mut outputs).unwrap();
        assert_eq!(outputs, bytes);
    }
}

#[test]
fn the_zero_offset_is_taken_off_and_the_range_is_kept() {
    let scaling = Scaling { full_scale: 300.0, zero_offset: 20.0 };
    assert_eq!(scaling.physical(Format::Raw16, 10_000), Some(80.0));
    assert_eq!(Scaling::showing(Format::Raw16, 10_000, 80.0, 20.0), Some(scaling));
    let integers = [280.0, 280.01, f64::NAN].map(|value| scaling.integer(Format::Raw16, value));
    assert_eq!(integers, [Some(30_000), None, None]);
    assert_eq!(Scaling::showing(Format::Raw16, 0, 1.0, 0.0), None);
    assert_eq!(scaling.physical(Format::Float, 1), None);
}

/// Manual 9.2.9: gross bytes 0 and 1, gross byte 2 and net byte 0, net bytes 1 and 2.
#[test]
fn with_one_subchannel_the_lowest_byte_comes_first() {
    let (layout, mut outputs) = (layout("1ch,gross/ml77b:raw24,gross"), [0; 6]);
    layout.write(Point::new(2, 1, Item::Gross), 100_000.0, &mut outputs).unwrap();
    layout.write(Point::new(2, 1, Item::Net), -2.0, &mut outputs).unwrap();
    assert_eq!(outputs, [0xA0, 0x86, 0x01, 0xFE, 0xFF, 0xFF]);
    assert!(layout.write(Point::new(2, 1, Item::Net), 8_388_608.0, &mut outputs).is_err());
    assert!(matches!(layout.read(Point::new(2, 1, Item::Peak1), &outputs), Err(Error::NotInLayout(_))));
    assert!(matches!(layout.read(GROSS, &outputs), Err(Error::Length { actual: 6, expected: 4 })));
}

#[test]
fn time_stamps_tick_at_76_8_khz_and_wrap() {
    assert_eq!(TimeStamp::after(Duration::from_millis(1500)), TimeStamp(115_200));
    assert_eq!(TimeStamp(1).since(TimeStamp(0)), Duration::from_nanos(13_020));
    let [before, after] = [55_924, 55_925].map(|seconds| TimeStamp::after(Duration::from_secs(seconds)));
    assert!(after.0 < before.0);
    assert_eq!(after.since(before), Duration::from_secs(1));
}

/// Manual 9.2.1 against 9.2.3.
#[test]
fn the_two_control_words_have_their_own_bits() {
    let pairs = [
        (1, 0),
        (2, 1),
        (3, 2),
        (4, 3),
        (5, 4),
        (6, 5),
        (7, 6),
        (12, 7),
        (8, 8),
        (11, 11),
        (14, 14),
        (15, 15),
    ];
    for (device, channel) in pairs {
        let (device, channel) =
            (DeviceControl::from_bits_retain(1 << device), ChannelControl::from_bits_retain(1 << channel));
        assert_eq!((ChannelControl::from(device), DeviceControl::from(channel)), (channel, device));
    }
    assert_eq!(ChannelControl::from(DeviceControl::PRINT), ChannelControl::empty());
}

#[test]
fn a_handshake_waits_for_each_echo_and_ignores_a_stale_one() {
    let mut handshake = Handshake::new(0x20, 0x02, Instant::from_millis(100));
    let steps = [(0x20, 0x22), (0x20, 0x20), (0x22, 0x20), (0x22, 0x22), (0x20, 0x22)];
    for (sent, echo) in steps {
        assert_eq!(handshake.poll_control(), sent);
        assert_eq!(handshake.handle_status(echo, Instant::ZERO), Progress::Waiting);
    }
    assert_eq!(handshake.handle_status(0x20, Instant::from_millis(100)), Progress::Done);
}

#[test]
fn a_handshake_that_times_out_drops_its_edge() {
    let mut handshake = Handshake::new(0, 0x02, Instant::from_millis(100));
    handshake.handle_status(0, Instant::ZERO);
    assert_eq!(handshake.handle_status(0, Instant::from_millis(100)), Progress::TimedOut);
    assert_eq!(
        (handshake.poll_control(), handshake.handle_status(0, Instant::ZERO)),
        (0, Progress::TimedOut)
    );
}

proptest! {
    #![proptest_config(super::seeded())]

    #[test]
    fn the_siemens_float_keeps_23_bits(fraction in -1.0..1.0_f64, exponent in -90..120) {
        let (layout, mut image, value) = (layout("1ch:s5,gross"), [0; 4], fraction * 2_f64.powi(exponent));
        layout.write(GROSS, value, &mut image).unwrap();
        prop_assert!((layout.read(GROSS, &image).unwrap() - value).abs() <= value.abs() / 2_f64.powi(23));
    }
}
