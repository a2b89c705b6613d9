use hbk_dp::DpDevice;
use hbk_dp::wire::{StationFlags, StationStatus};
use hbk_model::storage::MemoryStorage;
use hbk_od::Model;
use hbk_od::mp60::DetailedStatus;

use super::{Bench, Device};

impl Bench {
    /// Starts up in 16 bits with gross, net, maximum and status 1 in, and the control word and level 1 out.
    fn start_up(&mut self, enables: u16) -> &mut Self {
        let [high, low] = enables.to_be_bytes();
        self.0.handle_clear();
        self.0.handle_parameters(&[0, 0xFF, 0xFF, 0, high, low]).unwrap();
        self.0.handle_configuration(&[0xC2, 0x41, 0x43, 0x27, 0x03]).unwrap();
        self
    }

    fn cycle(&mut self, control: u16, level: u16) -> [u16; 4] {
        let mut inputs = [0; 8];
        self.0.handle_outputs([control, level].map(u16::to_be_bytes).as_flattened());
        self.0.poll_inputs(&mut inputs);
        [0, 2, 4, 6].map(|at| u16::from_be_bytes([inputs[at], inputs[at + 1]]))
    }

    fn diagnosis(&mut self) -> Vec<u8> {
        let status = StationStatus { flags: StationFlags::empty(), master: None, ident: 0 };
        self.0.poll_diagnosis().encode(status)[6..].to_vec()
    }
}

#[test]
fn only_enabled_bits_act_and_only_on_their_edge() {
    let mut bench = Bench::with("decimals=3");
    assert_eq!(bench.run(2.0, 1).start_up(0).cycle(0x0313, 0), [2000, 2000, 2000, 0x8000]);
    assert_eq!(bench.start_up(0x42).cycle(0x43, 0), [2000, 0, 2000, 0x8000]);
    assert_eq!(bench.run(3.0, 1).cycle(0x43, 0), [3000, 1000, 2000, 0x8000]);
    // The master goes and returns with the tare bit still set: the hold ended, and the bit is a new edge.
    assert_eq!(bench.start_up(0x42).run(3.0, 1).cycle(0x43, 0), [3000, 0, 3000, 0x8000]);
}

#[test]
fn the_shunt_needs_no_enable_and_goes_off_with_the_master() {
    let mut bench = Bench::with("");
    bench.start_up(0).cycle(0x04, 0);
    assert_eq!(bench.run(1.0, 1).get("gross"), 2501.0);
    bench.0.handle_clear();
    assert_eq!(bench.run(1.0, 1).get("gross"), 1.0);
}

#[test]
fn levels_and_sets_come_from_the_outputs() {
    let mut bench = Bench::with("limit1.enabled=on tare_value=1 parameter_set.save=set3 tare_value=2");
    bench.start_up(0x0300).cycle(0x0200, 45);
    assert_eq!(bench.run(5.0, 1).cycle(0x0200, 45), [50, 30, 50, 0x8210], "the active set is not reloaded");
    bench.cycle(0x0000, 45);
    assert_eq!(["0x2110:1", "tare_value", "limit1.level"].map(|name| bench.get(name)), [6601.0, 0.0, 4.5]);
}

#[test]
fn a_value_beyond_16_bits_is_clipped_and_not_ok() {
    assert_eq!(Bench::with("").run(4000.0, 1).start_up(0).cycle(0, 0), [0x7FFF, 0x7FFF, 0x7FFF, 0x0001]);
}

#[test]
fn the_diagnosis_has_the_five_octets_of_table_10_8() {
    let mut bench = Bench::with("transducer_error_input=on");
    bench.0.set_faults(DetailedStatus::CAN_BUS_OFF);
    assert_eq!(bench.start_up(0).diagnosis(), [0xC1, 4, 0, 0, 0]);
    assert!(!bench.0.poll_diagnosis().is_fault());
    bench.set("scaling.span_electrical=101 scaling.span_physical=101000").0.transducer_mut().error = true;
    assert_eq!(bench.diagnosis(), [0xC1, 4, 0, 0x40, 1]);
    assert!(bench.0.poll_diagnosis().is_fault());
    bench.0.handle_parameters(&[0; 6]).unwrap();
    assert_eq!(bench.diagnosis(), []);
}

#[test]
fn a_plain_mp60_takes_no_parameters() {
    assert!(Device::new(Model::Mp60, MemoryStorage::new()).unwrap().handle_parameters(&[0; 6]).is_err());
}
