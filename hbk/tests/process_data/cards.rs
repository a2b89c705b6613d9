//! The files that the MP85A model puts on its card, read as a user's program would.

use std::time::Duration;

use hbk::files::results::{Cell, Reader};
use hbk::files::{Columns, Curve, Format, Verdict};
use hbk::sim::SimulatedDevice;
use hbk::{Address, Model};

use crate::setups::apply;

/// The built-in press passes this, unless a part cants or is too loose.
pub const THREADING: &str = "[window1]\nmode = ['active', 'rectangular', 'curve']\nside = { left = ['entry'], right = ['exit'] }\n\
    bottom_left = { x = 1.8, y = 0.85 }\nbottom_right = { x = 3, y = 0.85 }\ntop_left = { x = 1.8, y = 1.7 }\ntop_right = { x = 3, y = 1.7 }\n";

pub struct Run {
    pub files: Vec<(String, Vec<u8>)>,
    /// For each process, as read from the device: status, last y and the highest y in window 1.
    pub results: Vec<[Cell; 3]>,
}

const RESULTS: [Address; 3] =
    [Address::index(0x2950, 2), Address::index(0x2950, 17), Address::index(0x2943, 36)];

pub fn run(strokes: usize, format: &str) -> Run {
    let simulated = SimulatedDevice::new(Model::Mp85a).unwrap();
    let device = simulated.connect();
    apply(
        &device,
        &format!("storage = {{ curves = 'all', results = 'all', format = '{format}' }}\n{THREADING}"),
    )
    .unwrap();
    device.write("workpiece.name", "Bush7").unwrap();
    let stroke = |_| {
        simulated.run_stroke(Duration::from_secs(60)).unwrap();
        RESULTS.map(|address| device.read(address).unwrap().value().into())
    };
    let results = (0..strokes).map(stroke).collect();
    simulated.advance(Duration::from_secs(10)).unwrap();
    let names = simulated.card_files().unwrap().into_iter();
    Run { files: names.map(|name| (name.clone(), simulated.card_file(&name).unwrap())).collect(), results }
}

impl Run {
    pub fn verdict(&self, process: usize) -> Verdict {
        if self.results[process][0].number().unwrap() as u16 & 1 << 12 == 0 {
            Verdict::Nok
        } else {
            Verdict::Ok
        }
    }
}

#[test]
fn the_models_files_hold_what_its_objects_say() {
    for (format, kind) in [("ascii", Format::R85), ("qdas", Format::Dfq)] {
        let run = run(4, format);
        let (mut curves, mut rows) = (0, 0);
        for (name, content) in &run.files {
            if Format::of(name) == Some(kind) {
                let reader = Reader::from_bytes(content, name).unwrap();
                let table = reader.table().clone();
                for row in reader.map(Result::unwrap) {
                    let cell = |address| table.cell(&row, address).unwrap().clone();
                    assert_eq!(RESULTS.map(cell)[1..], run.results[rows][1..]);
                    assert_eq!(
                        (table.verdict(&row), cell(Address::index(0x2950, 40))),
                        (Some(run.verdict(rows)), Cell::Text("Bush7".into()))
                    );
                    assert!(row.start.is_some());
                    rows += 1;
                }
            } else {
                let curve = Curve::from_bytes(content, name, &Columns::default()).unwrap();
                let process = curve.header.process_number.unwrap() as usize - 1;
                assert_eq!((curve.header.verdict, &*curve.y_axis.unit), (Some(run.verdict(process)), "kN"));
                assert_eq!(curve.y().last().copied(), run.results[process][1].number().map(|y| y as f32));
                curves += 1;
            }
        }
        assert_eq!((curves, rows), (4, 4), "{format}");
    }
}
