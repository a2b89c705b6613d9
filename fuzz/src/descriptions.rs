//! Setups in TOML, and GSD files.

use hbk::evaluate::Judge;
use hbk::files::Curve;
use hbk::files::gsd::Gsd;
use hbk::files::setup::{Setup, diff};

pub fn run(data: &[u8]) {
    match Setup::from_bytes(data, "input") {
        Ok(setup) => {
            let copy = Setup::from_bytes(setup.to_toml().as_bytes(), "copy").unwrap();
            assert!(diff(&setup, &copy).unwrap().is_empty(), "{}", setup.to_toml());
            if let Ok(judge) = Judge::new(&setup) {
                let curve = Curve::new(vec![0.0, 1.5, 3.0], vec![1.0, 2.0, 1.0], None).unwrap();
                assert!(judge.can_reject() || judge.judge(&curve).windows().all(|window| !window.counts));
            }
        }
        Err(error) => assert!(!error.to_string().contains(char::is_control), "{error:?}"),
    }
    if let Ok(gsd) = Gsd::parse(data) {
        let modules: Vec<_> = (0..4).filter(|module| gsd.identifiers(*module).is_ok()).collect();
        for settings in [&[][..], &[("Tare", 1)], &[("Set", i64::MIN)], &[("Set", 3), ("Level", 300)]] {
            if let Ok(setup) = gsd.setup(&modules, settings) {
                let identifiers = modules.iter().flat_map(|module| gsd.identifiers(*module).unwrap());
                assert!(setup.configuration.iter().eq(identifiers) && setup.ident == gsd.ident());
            }
        }
    }
}
