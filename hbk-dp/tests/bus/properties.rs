//! What holds for any bytes and any faults.

use hbk_dp::dpv1::{Request, Response};
use hbk_dp::mp85adp::Layout;
use hbk_dp::phy::Injection;
use hbk_dp::wire::{Control, Diagnosis, Frame, Receiver, Telegram};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::master::{COUNTER, Rig, SINK};

fn injection() -> impl Strategy<Value = Injection<'static>> {
    prop_oneof![
        6 => Just(Injection::None),
        1 => Just(Injection::Lose),
        2 => Just(Injection::Delay),
        1 => Just(Injection::Prefix(&[0x00, 0xFF])),
        1 => (0..2048_usize).prop_map(Injection::FlipBit),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(61158), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn no_fault_repeats_a_write_or_mixes_up_answers(faults in vec(injection(), 0..200)) {
        let (mut rig, mut faults) = (Rig::exchanging(), faults.into_iter());
        let mut inject = |_, _: &[u8]| faults.next().unwrap_or(Injection::None);
        for round in 0..15 {
            let before = rig.toy.reads;
            if let Ok(data) = rig.record(Request::Read(COUNTER, 1), &mut inject) {
                prop_assert!(data == [rig.toy.reads] && rig.toy.reads > before);
            }
            let confirmed = rig.record(Request::Write(SINK, &[round]), &mut inject).is_ok();
            prop_assert!(!confirmed || rig.toy.writes.last() == Some(&vec![round]));
        }
        prop_assert!(rig.toy.writes.is_sorted_by(|earlier, later| earlier < later));
        // Once the line is sound, it all works again.
        prop_assert!((0..4).any(|_| rig.record(Request::Read(COUNTER, 1), |_, _| Injection::None).is_ok()));
    }

    #[test]
    fn both_ends_survive_any_well_framed_telegram(
        frames in vec((any::<u8>(), prop::option::of(50..63_u8), vec(any::<u8>(), 0..12), any::<bool>()), 0..40),
    ) {
        let mut rig = Rig::exchanging();
        for (control, sap, data, to_slave) in frames {
            let (destination, source) = if to_slave { (8, 2) } else { (2, 8) };
            let frame = Frame { destination, source, destination_sap: sap, source_sap: sap, control: Control(control), data: &data };
            let bytes = Telegram::Frame(frame).encode().unwrap();
            prop_assert_eq!(Telegram::parse(&bytes), Ok((Telegram::Frame(frame), bytes.len())));
            rig.line.step_with(&mut rig.toy, |_, _| Injection::Prefix(&bytes));
        }
        prop_assert!((0..4).any(|_| rig.record(Request::Read(COUNTER, 1), |_, _| Injection::None).is_ok()));
    }

    #[test]
    fn parsers_take_any_bytes(bytes in vec(any::<u8>(), 0..700)) {
        let mut receiver = Receiver::default();
        receiver.handle_bytes(&bytes);
        while receiver.poll_telegram().is_some() {}
        receiver.handle_idle();
        receiver.handle_bytes(&[0xE5]);
        prop_assert_eq!(receiver.poll_telegram(), Some(Telegram::ShortAcknowledge));
        prop_assert!(Diagnosis::parse(&bytes).is_none_or(|diagnosis| diagnosis.blocks().count() <= bytes.len()));
        let _ = (Request::parse(&bytes), Response::parse(&bytes), Layout::from_configuration(&bytes), Layout::new(&bytes));
    }
}
