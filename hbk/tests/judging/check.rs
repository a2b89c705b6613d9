use std::collections::HashMap;
use std::net::TcpListener;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use hbk::check::{Finding, Report, check};
use hbk::model::evaluation::{Criteria, Limits, Sides, Window, XReference};
use hbk::od::{Description, ObjectServer, Role};
use hbk::sim::SimulatedDevice;
use hbk::tcp::phy::TcpServer;
use hbk::{Address, Connector, Model, Refusal};

type Answers = HashMap<Address, Result<Vec<u8>, Refusal>>;

/// A model that gives some answers of its own, and notes every request.
#[derive(Clone)]
struct Mock {
    model: SimulatedDevice,
    answers: Answers,
    reads: Arc<Mutex<Vec<Address>>>,
    writes: Arc<Mutex<Vec<Address>>>,
}

impl ObjectServer for Mock {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        self.model.describe(address)
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        self.reads.lock().unwrap().push(address);
        match self.answers.get(&address) {
            Some(answer) => {
                hbk::Value::Bytes(answer.as_ref().map_err(|refusal| *refusal)?).serve(offset, buffer)
            }
            None => self.model.read(address, offset, buffer),
        }
    }

    fn write(&mut self, address: Address, _: &[u8]) -> Result<(), Refusal> {
        self.writes.lock().unwrap().push(address);
        Ok(())
    }
}

impl Mock {
    fn new(model: SimulatedDevice, answers: &[(&str, Result<&[u8], Refusal>)]) -> Self {
        let address = |name: &str| model.model().dictionary().find(name).unwrap().address();
        let answers =
            answers.iter().map(|(name, answer)| (address(name), answer.map(<[u8]>::to_vec))).collect();
        Self { model, answers, reads: Arc::default(), writes: Arc::default() }
    }

    fn serve(&self) -> (TcpServer, hbk::Device) {
        let server = TcpServer::start(TcpListener::bind("127.0.0.1:0").unwrap(), self.clone()).unwrap();
        let device =
            Connector::new().timeout(Duration::from_secs(60)).connect(&format!("tcp://{}", server.address()));
        (server, device.unwrap())
    }

    fn check(&self) -> Report {
        let (_server, device) = self.serve();
        check(&device, |_, _| {}).unwrap()
    }
}

fn fresh(model: Model) -> SimulatedDevice {
    SimulatedDevice::new(model).unwrap()
}

fn holds(report: &Report, topic: &str) -> Option<bool> {
    report.assumptions.iter().find(|assumption| assumption.topic == topic).unwrap().holds
}

#[test]
fn every_model_agrees_with_its_dictionary_and_every_topic_is_documented() {
    let documented = include_str!("../../../docs/assumptions.md");
    let mut assumptions = Mock::new(fresh(Model::Mp85a), &[]).check().assumptions;
    for model in Model::ALL.iter().copied().filter(|model| model.entries().next().is_some()) {
        let report = check(&fresh(model).connect(), |_, _| {}).unwrap();
        assert!(report.agrees(), "{report}");
        assert_eq!(report.matching + report.skipped.len(), model.entries().count());
        assumptions.extend(report.assumptions);
    }
    for assumption in assumptions {
        assert!(documented.contains(&format!("| {} |", assumption.topic)), "{}", assumption.topic);
    }
}

#[test]
fn it_writes_nothing_and_reads_no_command_or_transfer() {
    let mock = Mock::new(fresh(Model::Mp85aS), &[]);
    let report = mock.check();
    assert!(report.agrees(), "{report}");
    assert_eq!(*mock.writes.lock().unwrap(), []);

    let reads = mock.reads.lock().unwrap();
    assert!(reads.len() > 1000);
    for address in reads.iter() {
        assert!(!matches!(address.as_index(), Some((0x281A, _) | (0x2030, 3))), "{address}");
        let entry = Model::Mp85aS.dictionary().by_address(*address);
        assert!(entry.is_none_or(|entry| entry.role() != Role::Command), "{address}");
    }
}

#[test]
fn it_reports_each_way_in_which_a_device_differs() {
    let answers: [(&str, Result<&[u8], Refusal>); 8] = [
        ("decimals.x", Ok(&[9, 0])),
        ("filter", Ok(&[0xE7, 0x03])),
        ("device.name", Ok(b"a name of more than 17 characters")),
        ("window1.mode", Ok(&[0x04, 0x00])),
        ("window2.haptic.checks", Ok(&[0, 0])),
        ("process.max_time", Err(Refusal::NoSuchObject)),
        ("0x2F05:0", Ok(&[7])),
        ("limit1.level_fixed.x", Ok(&[7, 0, 0, 0])),
    ];
    let report = Mock::new(fresh(Model::Mp85a), &answers).check();
    let found: Vec<_> =
        report.differences.iter().map(|it| (it.entry.address().to_string(), it.finding)).collect();
    let expected = [
        ("0x2120:1", Finding::Range),
        ("0x2191:0", Finding::Code),
        ("0x291A:0", Finding::Width),
        ("0x2943:13", Finding::Flags),
        ("0x2944:53", Finding::Unexpected),
        ("0x2950:4", Finding::Refused),
        ("0x2F05:0", Finding::Width),
    ];
    assert_eq!(found, expected.map(|(address, finding)| (address.to_owned(), finding)));
    assert_eq!(holds(&report, "Types of 0x2000 and 0x2F05"), Some(false));
    assert_eq!(holds(&report, "Integer and float twins"), Some(false));
    assert_eq!(holds(&report, "Byte order"), Some(true));

    let text = report.to_string();
    assert!(!report.agrees() && text.contains("filter (0x2191:0): unknown code: 999"), "{text}");
    assert!(!text.contains("a name") && !text.contains("127.0.0.1"), "{text}");
}

#[test]
fn the_last_process_tests_more_assumptions() {
    let simulated = fresh(Model::Mp85aS);
    let mut criteria = Criteria::new();
    criteria.alarm = Limits::new(-5.0..=20.0, -5.0..=7.0);
    criteria.x_reference = XReference::RisingThrough(0.5);
    criteria.windows[0] = Some(Window::rectangle(1.5..=3.0, 0.0..=5.0).haptic());
    criteria.windows[1] = Some(Window::rectangle(2.0..=3.0, 0.0..=5.0).entry(Sides::LEFT).relative_x());
    simulated.connect().mp85a().unwrap().set_criteria(&criteria).unwrap();
    simulated.run_stroke(Duration::from_secs(10)).unwrap();

    let spoiled = [
        ("When a result is final", "process.status", 0x6401_u16.to_le_bytes().to_vec()),
        ("Scaling", "scaling.point2_value.y", 3_f32.to_le_bytes().to_vec()),
        ("Alarm", "process.end_reason", 4_u16.to_le_bytes().to_vec()),
        ("Extremes of the range window", "range_window.x_max", 1_f32.to_le_bytes().to_vec()),
        ("Offset of a relative axis", "relative.offset_x", (-1.4_f32).to_le_bytes().to_vec()),
        ("Haptic figures", "window1.haptic.click_ratio", 0.2_f32.to_le_bytes().to_vec()),
    ];
    let answers: Vec<_> = spoiled.iter().map(|(_, name, data)| (*name, Ok(data.as_slice()))).collect();
    let (faithful, other) =
        (Mock::new(simulated.clone(), &[]).check(), Mock::new(simulated, &answers).check());
    for (topic, ..) in &spoiled {
        assert_eq!((holds(&faithful, topic), holds(&other, topic)), (Some(true), Some(false)), "{topic}");
    }
}

#[test]
fn a_band_in_another_layout_is_reported_with_its_points() {
    let report = Mock::new(fresh(Model::Mp85a), &[("evaluation.mode", Ok(&2041_u16.to_le_bytes()))]).check();
    assert_eq!(holds(&report, "Lines of a band or envelope"), Some(false));
}

#[test]
fn a_device_that_goes_away_leaves_a_partial_report() {
    let (server, device) = Mock::new(fresh(Model::Mp85a), &[]).serve();
    let mut server = Some(server);
    let report = check(&device, |done, _| drop(server.take_if(|_| done == 100))).unwrap();
    assert!(report.matching > 0 && report.cut_short.is_some() && !report.agrees(), "{report}");
}
