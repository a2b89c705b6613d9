use std::net::TcpListener;
use std::time::Duration;

use hbk::sim::Simulator;
use hbk::{Bus, Connector, ErrorKind, Model};

use crate::assert_fails;

#[test]
fn a_wrong_url_says_what_is_wrong_before_anything_is_opened() {
    for (url, words) in [
        ("127.0.0.1", "not a URL"),
        ("tcp://", "there is no default"),
        ("http://127.0.0.1", "unknown scheme"),
        ("tcp://127.0.0.1:70000", "a port from 0 to 65535"),
        ("tcp://127.0.0.1/path", "not a host name"),
        ("tcp://127.0.0.1?node=3", "unknown option \"node\""),
        ("tcp://127.0.0.1?model=mp99", "the models are mp85a mp85a-s"),
        ("tcp://127.0.0.1?model", "lacks its value"),
        ("sim://mp85a?seed=1&seed=2", "given twice"),
        ("sim://mp85a?speed=0", "the speed must be"),
        ("sim://mp85a?speed=NaN", "the speed must be"),
        ("sim://mp85a?hold=1;2", "expected X or X,Y"),
        ("sim://mp85a?model=mp60", "two different models"),
        ("sim://mp99", "unknown model"),
    ] {
        assert_fails(hbk::connect(url), ErrorKind::Invalid, words);
    }
    assert_fails(
        Connector::new().timeout(Duration::ZERO).connect("sim://mp85a"),
        ErrorKind::Invalid,
        "timeout",
    );
}

#[test]
fn every_variant_is_detected_over_ethernet() {
    for model in [Model::Mp85a, Model::Mp85aS, Model::Mp85aDp, Model::Mp85aDpS] {
        let simulator = Simulator::start(model).unwrap();
        let device = Connector::new().timeout(Duration::MAX).connect(simulator.url()).unwrap();
        assert_eq!((device.model(), device.bus()), (model, Some(Bus::Ethernet)));
    }
}

#[test]
fn a_named_model_skips_detection() {
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("tcp://{}", silent.local_addr().unwrap());
    assert_eq!(hbk::connect(&format!("{url}?model=MP85A-S")).unwrap().model(), Model::Mp85aS);
    assert_fails(hbk::connect(&format!("{url}?model=mp60")), ErrorKind::Invalid, "no Ethernet interface");
    let hasty = Connector::new().timeout(Duration::from_millis(200));
    assert_fails(hasty.connect(&url), ErrorKind::Timeout, "did not answer");
    assert_fails(hbk::interruptible(|| true, || hbk::connect(&url)), ErrorKind::Interrupted, "interrupted");
}
