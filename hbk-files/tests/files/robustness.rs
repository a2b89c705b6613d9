//! Damaged files give an error that names them, or something that can be written again.

use hbk_files::setup::Setup;
use hbk_files::{Columns, Curve, Format};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::{curves, dfq, results, seeded, setups};

const PIECES: &[&str] = &[
    "",
    "\"",
    ";",
    ",",
    "\n",
    "\r",
    "/0",
    "/2",
    "-",
    "9999999999",
    "e99",
    "é",
    "\x0F",
    "\x14",
    "[DATA]\n",
    "[TYPE]\n",
    "[",
    ".",
];

fn damaged(text: &'static str) -> impl Strategy<Value = Vec<u8>> {
    prop::collection::vec((any::<Index>(), 0..6usize, select(PIECES)), 1..5).prop_map(move |edits| {
        let mut bytes = text.as_bytes().to_vec();
        for (place, removed, piece) in edits {
            let start = place.index(bytes.len());
            bytes.splice(start..bytes.len().min(start + removed), piece.bytes());
        }
        bytes
    })
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn curves_survive(content in prop_oneof![damaged(curves::FIGURE), damaged("Title\nx [mm],\"y\",t\nmm,N,ms\n1.5,2,3\n4,5,6\n")]) {
        match Curve::from_bytes(&content, "a", &Columns::default()) {
            Ok(curve) => {
                let back = Curve::from_bytes(&curve.to_bytes(Format::C85).unwrap(), "a", &Columns::default()).unwrap();
                prop_assert!(back.points().eq(curve.points()));
            }
            Err(error) => prop_assert!(error.path().is_some()),
        }
    }

    #[test]
    fn results_survive(content in prop_oneof![damaged(results::WIDE), damaged(dfq::UNKEYED)]) {
        match results::read(&content, "a") {
            Ok(read) => {
                let json: serde_json::Value = serde_json::from_slice(&results::write(&read, Format::Json)).unwrap();
                prop_assert_eq!(json["rows"].as_array().unwrap().len(), read.1.len());
            }
            Err(error) => prop_assert!(error.path().is_some()),
        }
    }

    #[test]
    fn setups_survive(content in damaged(setups::VERSION_1)) {
        match Setup::from_bytes(&content, "a") {
            Ok(setup) => prop_assert_eq!(Setup::from_bytes(setup.to_toml().as_bytes(), "a").unwrap(), setup),
            Err(error) => prop_assert!(error.line().is_some()),
        }
    }
}
