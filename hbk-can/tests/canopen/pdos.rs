//! Process data: the predefined PDOs, remapping and transmission types.

use hbk_can::canopen::pdo::{CobId, MappedObject, Mapping, Pdo, Settings};
use hbk_od::ObjectServer;

use crate::support::{self, BYTE, Bench, Table, frame, scripted, table};

const START: &str = "000#0103";

fn map<S: ObjectServer>(bench: &mut Bench<S>, index: u16, entries: &[u32]) -> Result<(), u32> {
    bench.set(index, 0, [0])?;
    (1..).zip(entries).try_for_each(|(sub, entry)| bench.set(index, sub, entry.to_le_bytes()))?;
    bench.set(index, 0, [entries.len() as u8])
}

/// A started node whose first transmit and receive PDOs both carry `BYTE`, which holds 7.
fn with_transmission(transmit: u8, receive: u8) -> Bench<Table> {
    let mut bench = table();
    for (index, id, code) in [(0x1800, 0x183_u32, transmit), (0x1400, 0x203, receive)] {
        map(&mut bench, index + 0x200, &[0x2000_0008]).unwrap();
        bench.set(index, 2, [code]).unwrap();
        bench.set(index, 1, id.to_le_bytes()).unwrap();
    }
    bench.transcript(&[START]);
    bench
}

#[test]
fn an_mp85a_sends_both_channels_at_its_rate_and_in_its_format() {
    let mut bench = support::mp85a([1.5, -2.0]);
    bench.set(0x2120, 1, [3, 0]).unwrap();
    bench.set(0x2120, 2, [3, 0]).unwrap();
    bench.transcript(&[START]);
    assert_eq!(bench.wait(1000), [], "the factory rate of 0 sends nothing");
    bench.transcript(&["000#8003"]);
    bench.set(0x2411, 0, 250u16.to_le_bytes()).unwrap();
    assert_eq!(bench.wait(1000), [], "nor does a pre-operational node");

    // 1500 and -2000, then the status.
    let [x, y] = ["183#DC050000 00", "283#30F8FFFF 00"].map(frame);
    assert_eq!(bench.send(&frame(START)), [x, y]);
    assert_eq!(bench.wait(60), [(25, x), (25, y), (50, x), (50, y)]);

    bench.transcript(&["000#8003"]);
    bench.set(0x2413, 0, 1257u16.to_le_bytes()).unwrap();
    bench.transcript(&["000#0103 > 183#0000C03F 00 > 283#000000C0 00"]);
    assert_eq!(bench.get(0x1A00, 1), Ok(0x3000_0120));
}

#[test]
fn a_remapped_pdo_no_longer_follows_the_format() {
    let mut bench = support::mp85a([0.0; 2]);
    map(&mut bench, 0x1A00, &[0x2000_0120]).unwrap();
    bench.set(0x2413, 0, 1257u16.to_le_bytes()).unwrap();
    assert_eq!([bench.get(0x1A00, 1), bench.get(0x1A01, 1)], [Ok(0x2000_0120), Ok(0x3000_0220)]);
}

#[test]
fn an_mp60_sends_the_chosen_value_and_takes_its_control_word() {
    let mut bench = support::mp60(250.0);
    bench.set(0x2410, 1, 215u16.to_le_bytes()).unwrap();
    bench.set(0x2412, 1, 1257u16.to_le_bytes()).unwrap();
    bench.transcript(&["203#02", START, "183#R > 183#00007A43 00", "203#02"]);
    bench.measure([250.0, 0.0]);
    bench.transcript(&["183#R > 183#00000000 00"]);
    bench.set(0x2410, 1, 200u16.to_le_bytes()).unwrap();
    bench.transcript(&["183#R"]);
    assert_eq!(map(&mut bench, 0x1A00, &[]), Err(0x0601_0002));
}

#[test]
fn a_mapping_is_checked() {
    let mut bench = support::mp85a([0.0; 2]);
    assert_eq!(bench.set(0x1A01, 1, 0x3000_0120_u32.to_le_bytes()), Err(0x0601_0000), "while it is in use");
    for (index, entries, code) in [
        (0x1A01, &[0x5555_0020][..], 0x0602_0000),
        (0x1A01, &[0x2191_0010], 0x0604_0041),
        (0x1A01, &[0x3000_0110], 0x0604_0041),
        (0x1601, &[0x3000_0120], 0x0604_0041),
        (0x1A01, &[0x3000_0120, 0x3000_0220, 0x2010_0108], 0x0604_0042),
    ] {
        assert_eq!(map(&mut bench, index, entries), Err(code), "{entries:X?}");
        assert_eq!(bench.get(index, 0), Ok(0));
    }
    assert_eq!(bench.set(0x1A01, 0, [9]), Err(0x0604_0042));
    assert_eq!(map(&mut bench, 0x1600, &[0x2630_0008]), Ok(()), "the default can be written back");
}

#[test]
fn an_identifier_moves_only_while_off_and_only_to_a_free_place() {
    let mut bench = support::mp85a([0.0; 2]);
    let mut set = |id: u32| bench.set(0x1800, 1, id.to_le_bytes()).is_ok();
    let attempts = [0x190, 0x8000_0183, 0x583, 0x000, 0x703, 0x2000_0190, 0x800, 0x190];
    assert_eq!(attempts.map(&mut set), [false, true, false, false, false, false, false, true]);
    assert_eq!([bench.set(0x1800, 2, [241]), bench.set(0x1400, 2, [253])], [Err(0x0609_0030); 2]);
}

#[test]
fn transmission_types_decide_when_a_pdo_is_sent() {
    with_transmission(3, 255).transcript(&[
        "080#",
        "080#",
        "080# > 183#07",
        "080#",
        "080#01",
        "080# > 183#07",
    ]);
    with_transmission(0, 255).transcript(&["080# > 183#07", "080#", "203#08", "080# > 183#08"]);
    with_transmission(252, 255).transcript(&["183#R", "080#", "203#08", "183#R > 183#07"]);
    with_transmission(253, 255).transcript(&["080#", "203#08", "183#R > 183#08"]);
    with_transmission(1, 0).transcript(&["203#08", "183#R > 183#07", "203#09", "080# > 183#09"]);

    let mut bench = with_transmission(1, 255);
    bench.set(0x1800, 1, 0x4000_0183_u32.to_le_bytes()).unwrap();
    bench.set(0x1005, 0, 0x100_u32.to_le_bytes()).unwrap();
    bench.transcript(&["183#R", "080#", "100# > 183#07"]);
}

#[test]
fn the_inhibit_time_thins_out_timed_pdos() {
    let mut bench = with_transmission(255, 255);
    let times = |bench: &mut Bench<Table>| bench.wait(100).iter().map(|(time, _)| *time).collect::<Vec<_>>();
    bench.set(0x1800, 5, 25u16.to_le_bytes()).unwrap();
    assert_eq!(times(&mut bench), [25, 50, 75, 100]);
    bench.set(0x1800, 3, 400u16.to_le_bytes()).unwrap();
    assert_eq!(times(&mut bench), [40, 80]);
}

#[test]
fn a_short_receive_pdo_is_not_taken_and_raises_an_emergency() {
    let mut bench = with_transmission(253, 255);
    bench.transcript(&["203# > 083#1082 11 0000000000", "203#"]);
    assert_eq!(bench.device.value(BYTE), &[7]);
    bench.transcript(&["203#08FF > 083#0000 00 0000000000"]);
    assert_eq!(bench.device.value(BYTE), &[8]);
}

#[test]
fn switching_a_pdo_off_keeps_the_other_bits_of_its_identifier() {
    let present =
        Settings::new(CobId::new(0x4000_0183), Mapping::new(&[MappedObject::new(0x2000, 1, 32)]).unwrap());
    let mut wanted = present;
    wanted.cob_id = present.cob_id.enabled(false);
    let mut client = scripted(&["603#23 001801 830100C0 > 583#60 001801 00000000"]);
    assert_eq!(wanted.write(&mut client, Pdo::transmit(1).unwrap(), &present), Ok(()));
}
