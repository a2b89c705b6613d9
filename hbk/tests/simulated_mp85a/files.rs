//! The readers of `hbk-files` understand what the model writes.

use hbk::Model;
use hbk::sim::SimulatedDevice;
use hbk_files::results::{Cell, Reader};
use hbk_files::{Columns, Curve, Verdict};
use hbk_od::mp85a as od;

use crate::{number, stroke, write_all};

fn after_two_strokes(format: &str) -> SimulatedDevice {
    let simulated = SimulatedDevice::new(Model::Mp85aS).unwrap();
    write_all(
        &simulated,
        &[("storage.curves", "all"), ("storage.results", "all"), ("storage.format", format)],
    );
    write_all(&simulated, &[("workpiece.name", "#17 a"), ("clock.set", "02.03.2031/04:05:06")]);
    // No curve crosses a window of no size.
    write_all(
        &simulated,
        &[("window2.name", "=a;\"b"), ("window2.mode", "active|curve"), ("windows.apply", "4")],
    );
    stroke(&simulated);
    stroke(&simulated);
    simulated
}

#[test]
fn a_curve_file_gives_back_the_curve() {
    let simulated = after_two_strokes("ascii");
    let bytes = simulated.card_file("00000002.D85").unwrap();
    let curve = Curve::from_bytes(&bytes, "00000002.D85", &Columns::default()).unwrap();
    assert_eq!(curve.len() as f64, number(&simulated, "curve.points"));
    assert_eq!(f64::from(*curve.y().last().unwrap()), number(&simulated, "process.last_y"));
    let header = &curve.header;
    assert_eq!((header.verdict, header.process_number), (Some(Verdict::Nok), Some(2)));
    assert_eq!((header.workpiece.as_deref(), curve.y_axis.unit.as_str()), (Some("-17-a"), "kN"));
}

#[test]
fn result_files_give_back_the_results() {
    for (format, name) in [("ascii", "00000001.R85"), ("qdas", "00000001.DFQ")] {
        let simulated = after_two_strokes(format);
        let bytes = simulated.card_file(name).unwrap();
        let mut reader = Reader::from_bytes(&bytes, name).unwrap();
        let rows: Vec<_> = reader.by_ref().map(Result::unwrap).collect();
        let (table, [first, last]) = (reader.table(), &rows[..]) else { panic!("{rows:?}") };
        assert_eq!(table.verdict(last), Some(Verdict::Nok));
        let last_y = table.cell(last, od::process_last_y().address()).and_then(Cell::number).unwrap();
        assert_eq!(last_y as f32, number(&simulated, "process.last_y") as f32);
        assert!(first.start.unwrap().to_string().contains("04:05:06"));
        if format == "ascii" {
            let window_name = table.cell(last, od::window_name(od::Window::Tolerance2).address());
            assert_eq!(window_name, Some(&Cell::Text("=a;\"b".into())));
        }
    }
}
