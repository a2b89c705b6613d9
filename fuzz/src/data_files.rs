//! C85, D85, CSV, R85 and DFQ. What is read can be written, and reads back the same.

use hbk::files::plot::Plot;
use hbk::files::results::{Cell, Reader, Row, Table, Writer};
use hbk::files::{Columns, Curve, Format, Result};

/// One short line of a Q-DAS file can stand for millions of empty rows.
const MOST_ROWS: usize = 200;

pub fn run(data: &[u8]) {
    if let Ok(curve) = Curve::from_bytes(data, "input", &Columns::default()) {
        check_curve(&curve, data.len().is_multiple_of(32));
    }
    match read_results(data) {
        Ok((table, rows)) => check_results(&table, &rows),
        Err(error) => assert!(!error.to_string().contains(char::is_control), "{error:?}"),
    }
}

fn check_curve(curve: &Curve, draw: bool) {
    assert!(curve.points().all(|(x, y)| x.is_finite() && y.is_finite()));
    for format in [Format::C85, Format::Csv] {
        let written = curve.to_bytes(format).unwrap();
        // Titles alone need not make the columns plain, and a table without rows is no curve.
        let [x, y] = ["1", "2"].map(|number| (format == Format::Csv).then(|| number.to_owned()));
        match Curve::from_bytes(&written, "copy", &Columns::new(x, y, None)) {
            Ok(copy) => assert!(copy.points().eq(curve.points()), "{}", written.escape_ascii()),
            Err(error) => assert!(curve.is_empty(), "{error}: {}", written.escape_ascii()),
        }
    }
    if draw && let Ok(svg) = Plot::new("", &curve.x_axis, &curve.y_axis).curve(curve).to_svg() {
        assert!(!svg.contains("<script"));
    }
}

fn read_results(content: &[u8]) -> Result<(Table, Vec<Row>)> {
    let reader = Reader::from_bytes(content, "input")?;
    Ok((reader.table().clone(), reader.take(MOST_ROWS).collect::<Result<_>>()?))
}

/// A row that holds nothing is a blank line in an R85 file.
fn filled(rows: &[Row]) -> usize {
    rows.iter()
        .filter(|row| row.start.is_some() || row.cells.iter().any(|cell| cell.number().is_some()))
        .count()
}

fn check_results(table: &Table, rows: &[Row]) {
    assert!(rows.iter().all(|row| row.cells.len() == table.columns().len()));
    assert!(rows.iter().flat_map(|row| &row.cells).filter_map(Cell::number).all(f64::is_finite));
    // A short file can declare thousands of columns, which only costs the fuzzer time.
    if table.columns().len() > 100 {
        return;
    }
    for format in [Format::Json, Format::Csv, Format::R85, Format::Dfq] {
        let write = || {
            let mut writer = Writer::new(Vec::new(), format, table.clone())?;
            rows.iter().try_for_each(|row| writer.write(row))?;
            writer.finish()
        };
        let Ok(written) = write() else { continue };
        match format {
            Format::Json => {
                let json: serde_json::Value = serde_json::from_slice(&written).unwrap();
                assert_eq!(json["rows"].as_array().unwrap().len(), rows.len());
            }
            Format::Csv => assert_eq!(written.split(|byte| *byte == b'\n').count(), rows.len() + 2),
            _ => match read_results(&written) {
                Ok((_, copy)) => assert_eq!(filled(&copy), filled(rows), "{}", written.escape_ascii()),
                Err(error) => panic!("{error}: {}", written.escape_ascii()),
            },
        }
    }
}
