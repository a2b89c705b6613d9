//! The two dialogues of section 7.6 of the digiCLIP manual, from either end.

use hbk_can::devicenet::{Choice, Request};
use hbk_od::digiclip::{Assembly, Reading};
use hbk_od::{Address, DataType};

use crate::{Script, Station};

/// What the master is asked, what it sends, what the slave answers, and the data in that.
type Step = (Request<'static>, &'static str, &'static str, &'static [u8]);

const BOTH: Choice = Choice::EXPLICIT.union(Choice::POLL);

const fn no_timeout(instance: u16) -> Request<'static> {
    Request::Set(Address::path(5, instance, 9), DataType::U16, &[0, 0])
}

const CYCLIC: [Step; 5] = [
    (Request::Allocate(BOTH), "42E#00.4B.03.01.03.00", "42B#00.CB.00", &[]),
    (no_timeout(1), "42C#40.10.05.01.09.0000", "42B#40.90.0000", &[0, 0]),
    (no_timeout(2), "42C#00.10.05.02.09.0000", "42B#00.90.0000", &[0, 0]),
    (
        Request::Poll { outputs: &[0], input_size: 5 },
        "42D#00",
        "3C5#1AC4FFFF.05.00",
        &[0x1A, 0xC4, 0xFF, 0xFF, 5, 0],
    ),
    (Request::Release(BOTH), "42E#40.4C.03.01.03", "42B#40.CC", &[]),
];

const ACYCLIC: [Step; 5] = [
    (Request::Allocate(Choice::EXPLICIT), "42E#00.4B.03.01.01.00", "42B#00.CB.00", &[]),
    (no_timeout(1), "42C#40.10.05.01.09.0000", "42B#40.90.0000", &[0, 0]),
    (
        Request::Get(Address::path(101, 1, 1), DataType::I32),
        "42C#00.0E.65.01.01",
        "42B#00.8E.295E2400",
        &[0x29, 0x5E, 0x24, 0],
    ),
    (Request::Set(Address::path(102, 7, 5), DataType::U8, &[120]), "42C#40.10.66.07.05.78", "42B#40.90", &[]),
    (Request::Release(Choice::EXPLICIT), "42E#00.4C.03.01.01", "42B#00.CC", &[]),
];

#[test]
fn the_master_speaks_both_dialogues() {
    for dialogue in [CYCLIC, ACYCLIC] {
        let mut script = Script::new();
        for (request, sent, response, data) in dialogue {
            assert_eq!(script.start(request, sent).feed(response, "").outcome(), Some(Ok(data.to_vec())));
        }
        assert_eq!(script.master.allocated(), Choice::empty());
    }
}

/// The example's value, -15.334 mV/V, is the overload that its status tells of.
#[test]
fn the_slave_speaks_the_cyclic_dialogue() {
    let mut station = Station::new(-15.334);
    for (_, request, response, _) in CYCLIC {
        // The example has a sixth byte, which no poll assembly of section 7.4.2 has.
        station.expect(request, if request == "42D#00" { "3C5#1AC4FFFF.05" } else { response });
    }
    assert_eq!(station.slave.owner(), None);
}

#[test]
fn the_slave_speaks_the_acyclic_dialogue() {
    let mut station = Station::new(2383.401);
    for (_, request, response, _) in ACYCLIC {
        station.expect(request, response);
    }
    assert_eq!(station.slave.owner(), None);
}

#[test]
fn the_six_byte_poll_response_of_the_example_is_understood() {
    let inputs = Assembly::new(120).unwrap().decode(CYCLIC[3].3).unwrap();
    assert_eq!(inputs.gross, Some(Reading::Fixed(0xFFFF_C41A_u32.cast_signed())));
    assert_eq!((inputs.status.bits(), inputs.digital.map(|lines| lines.bits())), (5, Some(0)));
}
