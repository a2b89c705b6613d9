//! The MGCplus rack model, driven by cyclic data alone.

use std::time::Duration;

use hbk_dp::DpDevice;
use hbk_dp::image::{Direction, ImageLayout};
use hbk_dp::ml77b::{Item, Layout, Point, Scaling};
use hbk_model::DeviceModel;
use hbk_model::ml77b::{Channel, Ml77bModel, Modules};
use hbk_od::ml77b::DeviceStatus;

struct Bench {
    rack: Ml77bModel,
    layout: Layout,
    outputs: Vec<u8>,
}

impl Bench {
    fn new(modules: &str, layout: &str) -> Self {
        let layout: Layout = layout.parse().unwrap();
        let outputs = vec![0; layout.image_len(Direction::Output)];
        let mut bench = Self { rack: Ml77bModel::new(modules.parse().unwrap()), layout, outputs };
        bench.start_up().unwrap();
        bench
    }

    fn start_up(&mut self) -> Result<(), hbk_dp::Rejected> {
        self.rack.handle_clear();
        self.rack.handle_parameters(&self.layout.parameters())?;
        self.rack.handle_configuration(&self.layout.configuration())
    }

    fn run(&mut self, x: f32, y: f32) -> &mut Self {
        self.rack.advance_to(self.rack.now() + Duration::from_millis(5), &mut [x, y]);
        self
    }

    fn send(&mut self, name: &str, value: impl Into<f64>) -> &mut Self {
        self.layout
            .field(Direction::Output, name)
            .expect(name)
            .set_value(value.into(), &mut self.outputs)
            .unwrap();
        self.rack.handle_outputs(&self.outputs);
        self
    }

    fn inputs(&mut self) -> Vec<u8> {
        let mut inputs = vec![0; self.layout.image_len(Direction::Input)];
        self.rack.poll_inputs(&mut inputs);
        inputs
    }

    /// Every input, in the order of the image.
    fn values(&mut self) -> Vec<f64> {
        let inputs = self.inputs();
        let fields = self.layout.points().filter(|(_, field)| field.direction == Direction::Input);
        fields.map(|(_, field)| field.value(&inputs).unwrap()).collect()
    }

    fn channel(&mut self, slot: u8, subchannel: u8) -> &mut Channel {
        self.rack.channel_mut(slot, subchannel).unwrap()
    }
}

#[test]
fn one_value_is_sent_in_all_six_formats() {
    let layout = "1ch:i16:1,gross/1ch:i32:2,gross/1ch:f32,gross/1ch:s5,gross/1ch:raw24,gross/1ch:raw16,gross";
    let inputs = Bench::new("1ch,1ch,1ch,1ch,1ch,1ch", layout).run(2500.0, 2500.0).inputs();
    let expected: [&[u8]; 6] = [
        &25_000_i16.to_be_bytes(),
        &250_000_i32.to_be_bytes(),
        &2500_f32.to_be_bytes(),
        &[12, 0x4E, 0x20, 0x00],
        &1_920_000_i32.to_be_bytes(),
        &7500_i16.to_be_bytes(),
    ];
    assert_eq!(inputs, expected.concat());
}

#[test]
fn channels_take_x_and_y_in_turn_and_carry_a_time_stamp() {
    let mut bench =
        Bench::new("1ch,empty,8ch,32ch", "1ch,gross,contacts/empty/8ch,time,1-2.gross/32ch,31-32.gross");
    bench.channel(4, 32).signal = Some(7.0);
    bench.channel(1, 1).contacts = 0x81;
    assert_eq!(bench.run(1.0, 2.0).values(), [1.0, 129.0, 384.0, 2.0, 1.0, 2.0, 7.0]);
    assert!(bench.rack.channel(2, 1).is_none() && bench.rack.channel(3, 9).is_none());
}

#[test]
fn a_command_is_reflected_with_the_first_sample_that_shows_it() {
    let mut bench = Bench::new("1ch", "1ch,gross,net,control_status,control:tare");
    assert_eq!(bench.run(5.0, 0.0).send("ch1.1.control", 0x06).values(), [5.0, 0.0, 0.0]);
    assert_eq!(bench.run(6.0, 0.0).values(), [6.0, 1.0, 6.0], "zeroing is not enabled");
    assert_eq!(bench.send("ch1.1.control", 0x02).values()[1], 1.0, "a bit that stays set does not act again");
    bench.start_up().unwrap();
    assert_eq!(bench.send("ch1.1.control", 0x02).values()[1], 0.0, "after a start-up it is a new edge");
}

#[test]
fn the_device_control_word_reaches_the_modules_that_enable_it() {
    let mut bench = Bench::new("1ch,8ch", "device,control:hold_peak1/1ch,gross/8ch,1.control:zero,1-2.gross");
    assert_eq!(bench.run(3.0, 4.0).send("control", 0x09).values(), [3.0, 0.0, 0.0]);
    assert_eq!(bench.send("control", 0x1001).run(3.0, 4.0).values(), [5000.0, 4996.0, 4997.0]);
    assert_eq!(bench.rack.prints(), 1);
    bench.rack.handle_clear();
    assert_eq!(bench.run(3.0, 4.0).values(), [3.0, 0.0, 0.0]);
}

#[test]
fn peak_memories_clear_hold_and_follow() {
    let mut bench = Bench::new("1ch", "1ch,peak1,peak2,software_peak,control");
    assert_eq!(bench.run(9.0, 0.0).run(-2.0, 0.0).run(4.0, 0.0).values(), [9.0, -2.0, 11.0]);
    assert_eq!(bench.send("ch1.1.control", 0x0018).values(), [4.0, 4.0, 0.0]);
    assert_eq!(bench.send("ch1.1.control", 0x8021).run(6.0, 0.0).values(), [4.0, 6.0, -2.0]);
    assert!(bench.channel(1, 1).is_autocalibrating());
    assert_eq!(bench.send("ch1.1.control", 0x4040).run(1.0, 0.0).values(), [1.0, 6.0, -5.0]);
}

#[test]
fn levels_tare_values_and_parameter_sets_come_from_the_outputs() {
    let mut bench = Bench::new("1ch", "device,status/1ch:raw16,net,status,control,level2,tare_value");
    bench.send("ch1.1.level2", 300).send("ch1.1.tare_value", 30);
    assert_eq!(bench.run(100.0, 0.0).values(), [0.0, 270.0, 0.0]);
    assert_eq!(bench.run(101.0, 0.0).values(), [0.0, 273.0, 2.0]);
    assert_eq!(
        bench.send("ch1.1.control", 0x0002).values(),
        [0.0, 0.0, 2.0],
        "the constant tare value does not return"
    );
    assert_eq!(bench.send("ch1.1.control", 0x0700).values(), [0.0, 303.0, f64::from(0x0702)]);
    assert_eq!(
        bench.send("ch1.1.control", 0x0800).values(),
        [1.0, 303.0, f64::from(0x0702)],
        "there is no set 9"
    );
    assert_eq!(bench.send("ch1.1.control", 0x0000).values(), [0.0, 0.0, 2.0]);
}

#[test]
fn a_32_channel_module_gets_its_users_bits() {
    let mut bench = Bench::new("32ch", "32ch,control,control_status");
    assert_eq!(bench.send("ch1.1.control", 0xA5C3).run(0.0, 0.0).values(), [f64::from(0xA5C3)]);
    assert_eq!((bench.rack.user_word(1), bench.rack.user_word(2)), (Some(0xA5C3), None));
}

#[test]
fn overloads_show_in_both_status_modes_and_in_the_diagnosis() {
    let mut bench = Bench::new("1ch,8ch", "device,status/1ch:i16:1,gross,status/8ch:i16:1,1.gross,1.status");
    assert_eq!(bench.run(4000.0, 4000.0).inputs(), [0, 0, 0x7F, 0xFF, 0, 0x10, 0x7F, 0xFF, 0, 0x20]);
    bench.channel(2, 1).set_full_scale(100.0);
    assert_eq!(bench.run(1.0, 109.0).values(), [0.0, 1.0, 0.0, 109.0, 128.0]);
    bench.start_up().unwrap();
    assert_eq!(bench.run(1.0, 110.0).values(), [2.0, 1.0, 0.0, 110.0, 48.0]);
    assert_eq!(bench.rack.poll_diagnosis().data(), [0, 2, 0, 0]);
    bench.channel(2, 1).status_mode1 = true;
    bench.channel(1, 1).error = true;
    assert_eq!(bench.values(), [3.0, 1.0, 64.0, 110.0, f64::from(0x8040)]);
}

#[test]
fn a_missing_or_silent_module_is_diagnosed_or_refused() {
    let layout =
        "device,status/1ch,gross,status,control,control_status/8ch,gross,status/1ch,gross,no_diagnosis";
    let mut bench = Bench::new("1ch,1ch", layout);
    assert_eq!(bench.run(1.0, 2.0).values(), [6.0, 1.0, 0.0, 0.0, 0.0, 64.0, 0.0]);
    bench.rack.set_silent(DeviceStatus::SLOT1);
    assert_eq!(bench.send("ch1.1.control", 2).run(1.0, 2.0).values()[..4], [7.0, 0.0, 64.0, 0.0]);
    let diagnosis = bench.rack.poll_diagnosis();
    assert_eq!((diagnosis.data(), diagnosis.is_fault()), (&[0, 3, 0, 1][..], true));
    bench.rack.set_exchange_despite_errors(false);
    assert!(bench.start_up().is_err());
}

/// Manual 10.1, examples 1 and 2.
#[test]
fn the_rack_shows_a_plcs_values_as_in_both_examples() {
    let examples: [(&str, &[u8], f64); 2] = [
        ("raw24", &[0x01, 0x86, 0xA0, 0x00, 0xFE, 0x79, 0x60, 0x07], 7680.0),
        ("raw16", &[0x27, 0x10, 0xD8, 0xF0], 300.0),
    ];
    for (format, outputs, full_scale) in examples {
        let mut bench = Bench::new("1ch,ml77b:2", &format!("1ch,gross/ml77b:{format},1-2.gross"));
        for subchannel in 1..=2 {
            *bench.rack.interface_mut().scaling_mut(subchannel).unwrap() =
                Scaling { full_scale, zero_offset: 0.0 };
        }
        bench.rack.handle_outputs(outputs);
        let interface = bench.rack.interface();
        assert_eq!([1, 2, 3].map(|n| interface.value(n, Item::Gross)), [Some(100.0), Some(-100.0), None]);
        assert_eq!(interface.status(2), if format == "raw24" { 7 } else { 0 });

        bench.layout = format!("1ch,gross/ml77b:{format},1-3.gross").parse().unwrap();
        assert!(bench.start_up().unwrap_err().to_string().contains("fewer subchannels"));
    }
}

#[test]
fn averaging_loses_the_two_lowest_of_24_bits() {
    let mut bench = Bench::new("1ch", "1ch,gross/ml77b:raw24,peak2");
    bench.send(&Point::new(2, 1, Item::Peak2).to_string(), 1003);
    assert_eq!(bench.rack.interface().integer(1, Item::Peak2), Some(1003));
    bench.rack.interface_mut().averaging = true;
    assert_eq!(bench.rack.interface().integer(1, Item::Peak2), Some(1000));
}

#[test]
fn a_rack_that_cannot_exist_is_refused_with_its_cause() {
    let sixteen = ["1ch"; 16].join(",");
    let cases = [
        ("2ch", "not understood"),
        (&sixteen, "16 slots"),
        ("ml77b,ml77b", "one ML77B"),
        ("ml77b:129", "1 to 128"),
        ("32ch,32ch,32ch,32ch,1ch", "128 measuring"),
    ];
    for (text, cause) in cases {
        assert!(text.parse::<Modules>().unwrap_err().to_string().contains(cause), "{text}");
    }
    assert_eq!("1ch,1ch,8ch,32ch".parse(), Ok(Modules::default()));
}
