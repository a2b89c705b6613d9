//! The slave, as transcripts of bytes. Master 2 talks to slave 8.

use hbk_dp::{DeviceDiagnosis, Slave, SlaveState};
use hbk_od::Instant;

use crate::hex;
use crate::toy::Toy;

/// The requests are those that pyprofibus sends.
pub const START_UP: [(&str, &str); 6] = [
    ("10 08 02 49 53 16", "10 02 08 00 0A 16"),
    ("68 05 05 68 88 82 6D 3C 3E F1 16", "68 0B 0B 68 82 88 08 3E 3C 02 05 00 FF 06 99 31 16"),
    ("68 0F 0F 68 88 82 5D 3D 3E 88 1E 01 00 06 99 01 80 00 00 A9 16", "E5"),
    ("68 07 07 68 88 82 7D 3E 3E D1 E0 B4 16", "E5"),
    ("68 05 05 68 88 82 5D 3C 3E E1 16", "68 0B 0B 68 82 88 08 3E 3C 00 0C 00 02 06 99 39 16"),
    ("68 05 05 68 08 02 7D 12 34 CD 16", "68 07 07 68 02 08 08 0D 0A 11 13 4D 16"),
];

const NO_SERVICE: &str = "02 08 03";
/// Lock, Sync, Freeze and a watchdog of 300 ms; group 1; DPV1 and fail-safe.
const SET_PARAMETERS: &str = "88 82 4D 3D 3E B8 1E 01 00 06 99 01 C0 00 00";
const CHECK_CONFIGURATION: &str = "88 82 4D 3E 3E D1 E0";

struct Rig {
    slave: Slave,
    toy: Toy,
    now: Instant,
}

impl Rig {
    fn new() -> Self {
        Self { slave: Slave::new(8), toy: Toy::new(), now: Instant::ZERO }
    }

    fn exchanging() -> Self {
        let mut rig = Self::new();
        assert_eq!([rig.ask(SET_PARAMETERS), rig.ask(CHECK_CONFIGURATION)], ["E5", "E5"]);
        rig
    }

    fn send(&mut self, bytes: &[u8]) -> Vec<u8> {
        self.slave.handle_bytes(self.now, bytes);
        std::iter::from_fn(|| self.slave.poll_transmit(self.now, &mut self.toy))
            .flat_map(|reply| reply.to_vec())
            .collect()
    }

    /// Frames `body`, from DA to the data, and gives the same part of the reply.
    fn ask(&mut self, body: &str) -> String {
        let body = hex(body);
        let (length, sum) = (body.len() as u8, body.iter().map(|&byte| u32::from(byte)).sum::<u32>() as u8);
        let header = if length == 3 { vec![0x10] } else { vec![0x68, length, length, 0x68] };
        let reply = self.send(&[header, body, vec![sum, 0x16]].concat());
        let body = match &reply[..] {
            [0x10, body @ .., _, 0x16] | [0x68, _, _, 0x68, body @ .., _, 0x16] => body,
            other => other,
        };
        body.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
    }

    fn diagnosis(&mut self) -> String {
        self.ask("88 82 4D 3C 3E").strip_prefix("82 88 08 3E 3C ").unwrap().to_owned()
    }
}

#[test]
fn starts_up_whole_or_byte_by_byte() {
    for size in [255, 1] {
        let mut rig = Rig::new();
        for (request, reply) in START_UP {
            assert_eq!(
                hex(request).chunks(size).flat_map(|part| rig.send(part)).collect::<Vec<_>>(),
                hex(reply),
                "{request}"
            );
        }
        assert_eq!(rig.toy.outputs, [[0x12, 0x34]]);
        assert_eq!(rig.send(&hex("68 07 07 68 FF 82 46 3A 3E 08 01 48 16")), []);
    }
}

#[test]
fn a_repeated_frame_count_bit_gets_the_last_reply_and_acts_once() {
    let mut rig = Rig::exchanging();
    assert_eq!(rig.ask("08 02 7D 00 01"), "02 08 08 0D 0A 11 13");
    rig.toy.inputs = vec![1, 2, 3, 4];
    assert_eq!(rig.ask("08 02 49"), "02 08 00", "an unsequenced request in between changes nothing");
    assert_eq!(rig.ask("08 02 7D 00 01"), "02 08 08 0D 0A 11 13");
    assert_eq!(rig.toy.outputs.len(), 1);
    assert_eq!(rig.ask("08 02 5C 00 02"), "02 08 08 01 02 03 04", "low priority counts the same");
    // The start of a sequence is carried out each time.
    rig.ask("08 02 6D 00 03");
    rig.ask("08 02 6D 00 03");
    assert_eq!(rig.toy.outputs.len(), 4);
}

#[test]
fn ignores_tokens_and_other_stations() {
    let mut rig = Rig::exchanging();
    for other in [
        "DC 08 02",
        "DC 02 02",
        "10 09 02 49 54 16",
        "68 05 05 68 09 02 7D 12 34 CE 16",
        "E5",
        "10 08 09 00 11 16",
    ] {
        assert_eq!(rig.send(&hex(other)), [], "{other}");
    }
    assert_eq!(rig.ask("FF 82 4D 3C 3E"), "", "a broadcast is never answered");
    assert_eq!((rig.toy.outputs.len(), rig.slave.skipped_bytes()), (0, 0));
    assert_eq!(rig.send(&hex("DC 02 02 10 08 02 49 53 16")), hex("10 02 08 00 0A 16"));
}

#[test]
fn skips_stray_bytes_and_what_is_left_unfinished() {
    let mut rig = Rig::new();
    assert_eq!(rig.send(&hex("00 FF 00 10 08 02 49 53 16 FF")), hex("10 02 08 00 0A 16"));
    assert_eq!(rig.slave.skipped_bytes(), 4);
    assert_eq!(rig.send(&hex("68 F0 F0 68 08")), []);
    rig.now = Instant::from_millis(50);
    assert_eq!(rig.ask("08 02 49"), "02 08 00");
}

#[test]
fn wrong_parameters_and_wrong_modules_are_different_faults() {
    for parameters in
        ["80 01 01 00 06 98 00 80 00 00", "80 01 01 00 06 99 00 80", "88 00 01 00 06 99 00 80 00 00", "80 01"]
    {
        let mut rig = Rig::new();
        assert_eq!(
            [rig.ask(&format!("88 82 4D 3D 3E {parameters}")), rig.ask(CHECK_CONFIGURATION)],
            ["E5", "E5"]
        );
        assert_eq!(rig.diagnosis(), "42 05 00 FF 06 99", "{parameters}");
    }
    for configuration in ["D1", "C2 C8", "40 7F 40 7F"] {
        let mut rig = Rig::new();
        assert_eq!(
            [rig.ask(SET_PARAMETERS), rig.ask(&format!("88 82 4D 3E 3E {configuration}"))],
            ["E5", "E5"]
        );
        assert_eq!(rig.diagnosis(), "06 05 00 FF 06 99", "{configuration}");
    }
}

#[test]
fn watchdog_factors_may_be_zero_while_it_is_off() {
    let mut rig = Rig::new();
    rig.ask("88 82 4C 3D 3E 80 00 00 16 06 99 00 80 00 00");
    assert_eq!((rig.diagnosis().as_str(), rig.slave.poll_deadline()), ("02 04 00 02 06 99", None));
    assert_eq!(rig.slave.response_delay(9600).as_micros(), 2292, "22 bit times");
}

#[test]
fn data_exchange_needs_a_start_up_and_the_right_length() {
    assert_eq!(Rig::new().send(&hex(START_UP[5].0)), hex("10 02 08 03 0D 16"));
    let mut rig = Rig::exchanging();
    assert_eq!(rig.ask("08 02 4D 01 02 03"), NO_SERVICE);
    assert_eq!(
        (rig.slave.state(), rig.toy.clears, rig.toy.outputs.len()),
        (SlaveState::WaitingForParameters, 1, 0)
    );
}

#[test]
fn only_its_own_master_feeds_the_watchdog() {
    let mut rig = Rig::exchanging();
    rig.now = Instant::from_millis(299);
    rig.ask("08 02 4D 00 01");
    rig.now = Instant::from_millis(598);
    assert_eq!(rig.ask("88 85 4D 3C 3E"), "85 88 08 3E 3C 00 0C 00 02 06 99");
    assert_eq!((rig.slave.poll_deadline(), rig.toy.clears), (Some(Instant::from_millis(599)), 0));
    rig.now = Instant::from_millis(599);
    rig.send(&[]);
    assert_eq!((rig.toy.clears, rig.diagnosis().as_str()), (1, "02 05 00 FF 06 99"));

    rig.ask("88 82 4D 3D 3E 88 05 02 00 06 99 00 84 00 00");
    assert_eq!(rig.slave.poll_deadline(), Some(Instant::from_millis(609)), "DPV1 can count in milliseconds");
}

#[test]
fn another_master_can_look_but_not_touch() {
    let mut rig = Rig::exchanging();
    rig.ask("08 02 4D 12 34");
    assert_eq!(
        [rig.ask("88 85 4D 3D 3E 80 01 01 00 06 99 00 80 00 00"), rig.ask("88 85 4D 3E 3E 10")],
        ["E5", "E5"]
    );
    assert_eq!([rig.ask("08 05 4D 00 00"), rig.ask("88 85 4D 33 33 5E 00 01 01")], ["05 08 03", "05 08 03"]);
    rig.ask("FF 85 46 3A 3E 02 00");
    assert_eq!(rig.ask("88 85 4D 38 3E"), "85 88 08 3E 38 0D 0A 11 13");
    assert_eq!(rig.ask("88 85 4D 39 3E"), "85 88 08 3E 39 12 34");
    assert_eq!(rig.ask("88 85 4D 3B 3E"), "85 88 08 3E 3B D1 E0");
    assert_eq!((rig.slave.state(), rig.toy.clears), (SlaveState::Exchanging, 0));

    rig.ask("88 82 4D 3D 3E 40 01 01 00 06 99 00");
    assert_eq!((rig.diagnosis().as_str(), rig.toy.clears), ("02 05 00 FF 06 99", 1), "unlocked");
}

#[test]
fn freeze_holds_the_inputs_of_its_group() {
    let mut rig = Rig::exchanging();
    rig.ask("FF 82 46 3A 3E 08 02");
    assert_eq!(rig.diagnosis(), "00 0C 00 02 06 99");
    rig.ask("FF 82 44 3A 3E 08 01");
    rig.toy.inputs = vec![1, 2, 3, 4];
    assert_eq!([rig.ask("08 02 4D 00 00"), rig.diagnosis()], ["02 08 08 0D 0A 11 13", "00 1C 00 02 06 99"]);
    rig.ask("FF 82 46 3A 3E 08 00");
    rig.toy.inputs = vec![5, 6, 7, 8];
    assert_eq!(rig.ask("08 02 4D 00 00"), "02 08 08 01 02 03 04");
    rig.ask("FF 82 46 3A 3E 0C 00");
    assert_eq!(rig.ask("08 02 4D 00 00"), "02 08 08 05 06 07 08", "Unfreeze wins over Freeze");
}

#[test]
fn sync_holds_the_outputs_back() {
    let mut rig = Rig::exchanging();
    rig.ask("FF 82 46 3A 3E 20 00");
    rig.ask("08 02 4D 00 01");
    rig.ask("08 02 4D 00 02");
    assert_eq!((rig.toy.outputs.len(), rig.diagnosis().as_str()), (0, "00 2C 00 02 06 99"));
    rig.ask("FF 82 46 3A 3E 20 00");
    rig.ask("FF 82 46 3A 3E 10 00");
    rig.ask("08 02 4D 00 03");
    assert_eq!(rig.toy.outputs, [[0, 2], [0, 3]]);
}

#[test]
fn a_stopped_master_has_no_outputs() {
    let mut rig = Rig::exchanging();
    rig.ask("FF 82 46 3A 3E 02 00");
    assert_eq!(rig.ask("08 02 4D 00 00"), "02 08 08 0D 0A 11 13");
    assert_eq!((rig.toy.clears, rig.toy.outputs.len()), (1, 0));
    rig.ask("FF 82 46 3A 3E 00 00");
    rig.ask("08 02 4D 00 01");
    assert_eq!(rig.ask("08 02 4D"), "02 08 08 0D 0A 11 13", "fail-safe");
    assert_eq!((rig.toy.clears, rig.toy.outputs.len()), (2, 1));
}

#[test]
fn announces_a_new_diagnosis_until_its_master_has_read_it() {
    let mut rig = Rig::exchanging();
    rig.toy.diagnosis = DeviceDiagnosis::new(&[0xAA, 0xBB], true).with_revision(1);
    rig.ask("88 85 4D 3C 3E");
    assert_eq!(rig.ask("08 02 4D 00 00"), "02 08 0A 0D 0A 11 13");
    assert_eq!(rig.diagnosis(), "08 0C 00 02 06 99 C1 03 AA BB");
    assert_eq!(rig.ask("08 02 4D 00 00"), "02 08 08 0D 0A 11 13");
    rig.toy.diagnosis = DeviceDiagnosis::default();
    assert_eq!(rig.ask("08 02 4D 00 00"), "02 08 0A 0D 0A 11 13");
}

#[test]
fn a_record_is_asked_for_and_then_polled() {
    let mut rig = Rig::exchanging();
    for (request, response) in [
        ("5E 00 01 02", "5E 00 01 02 01 01"),
        ("5F 00 02 01 07", "5F 00 02 01"),
        ("5E 00 09 04", "DE 80 B0 00"),
        ("5F 00 02 02 07", "DF 80 B1 00"),
        ("5C 00 00 00", "DC 80 A9 00"),
    ] {
        assert_eq!(rig.ask(&format!("88 82 4D 33 33 {request}")), "E5");
        assert_eq!(rig.ask("88 82 4D 33 33"), format!("82 88 08 33 33 {response}"));
        assert_eq!(rig.ask("88 82 4D 33 33"), "E5");
    }
    assert_eq!(rig.toy.writes, [[7]]);

    rig.ask("88 82 4D 3D 3E 80 01 01 00 06 99 00 00 00 00");
    assert_eq!(rig.ask("88 82 4D 33 33 5E 00 01 02"), NO_SERVICE, "DPV1 is not enabled");
    assert_eq!(rig.ask("88 82 4D 37 3E 09 06 99 00"), NO_SERVICE, "the address cannot be set");
}
