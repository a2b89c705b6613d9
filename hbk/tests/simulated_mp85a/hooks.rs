//! Inputs, outputs, faults and TEDS through the simulator's handle.

use std::time::Duration;

use hbk::sim::{Fault, SimulatedDevice, Teds};
use hbk::{ErrorKind, Model};
use hbk_od::mp85a::Channel;

use crate::{number, stroke, write_all};

#[test]
fn an_input_that_the_variant_lacks_is_an_error() {
    let simulated = SimulatedDevice::new(Model::Mp85aDp).unwrap();
    simulated.set_inputs(0b01).unwrap();
    let error = simulated.set_inputs(0b10).unwrap_err();
    assert_eq!(error.to_string(), "the simulated mp85adp has no terminal for input 2");
    assert_eq!(number(&simulated, "io.state"), 256.0);
}

#[test]
fn a_missing_card_stops_the_line_until_it_is_back() {
    let simulated = SimulatedDevice::new(Model::Mp85a).unwrap();
    write_all(&simulated, &[("storage.curves", "all"), ("output3.function", "process_finished")]);
    assert_eq!(simulated.outputs().unwrap(), 0b100);
    simulated.set_fault(Fault::CardMissing, true).unwrap();
    stroke(&simulated);
    assert_eq!(simulated.run_stroke(Duration::from_secs(5)).unwrap_err().kind(), ErrorKind::Timeout);
    assert_eq!(simulated.outputs().unwrap(), 0);
    simulated.set_fault(Fault::CardMissing, false).unwrap();
    simulated.advance(Duration::from_secs(10)).unwrap();
    assert_eq!(simulated.card_files().unwrap(), ["00000001.C85", "00000002.C85"]);
}

#[test]
fn a_teds_reaches_the_model() {
    let simulated = SimulatedDevice::new(Model::Mp85a).unwrap();
    simulated.set_teds(Channel::Y, Some(Teds::new("N", (0.0, 0.0), (2.0, 500.0)))).unwrap();
    write_all(&simulated, &[("teds.search.y", "1")]);
    assert_eq!(number(&simulated, "scaling.span_value.y"), 500.0);
}

#[test]
fn the_card_on_the_heap_is_bounded() {
    let simulated = SimulatedDevice::new(Model::Mp85a).unwrap();
    let empty = number(&simulated, "card.free");
    write_all(&simulated, &[("storage.curves", "all")]);
    stroke(&simulated);
    let kilobytes = simulated.card_file("00000001.C85").unwrap().len().div_ceil(1024);
    assert_eq!((empty, number(&simulated, "card.free")), (16_384.0, 16_384.0 - kilobytes as f64));
}
