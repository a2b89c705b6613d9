use hbk_files::results::{Cell, Reader, Row};
use hbk_files::{DateTime, ErrorKind, Format};

use crate::results::{WIDE, names, read, write};
use crate::{assert_refused, saved};

pub const UNKEYED: &str = "K0100 2\nK1001 Welle\nK2142/0 µm\nK2001/1 1\nK2002/1 Bore\nK2101/1 10\nK2112/1 -0,5\n\
    K2111/1 11\nK2001/2 2\nK2002/2 Bore\nK2142/2 mm\n\
    1.05000E+0001\x140\x1403.02.2020/08:00:00\x14\x14#L7\x0F2,5\x140\x1403.02.2020/08:00:09\nK0014/0 SN1\n\
    0\x14255\x142/4/20 1:00:00 PM\x0F3\n";

fn numbers(rows: &[Row]) -> Vec<Vec<Option<f64>>> {
    rows.iter().map(|row| row.cells.iter().map(Cell::number).collect()).collect()
}

#[test]
fn reads_lines_without_keys() {
    let (table, rows) = read(UNKEYED, "a.dfq").unwrap();
    assert_eq!(names(&table), ["Bore", "Bore (2)", "workpiece.current"]);
    let [first, second, _] = table.columns() else { panic!() };
    assert_eq!(
        (first.lower_limit, first.upper_limit, &*first.unit, &*second.unit),
        (Some(9.5), Some(11.0), "µm", "mm")
    );
    assert_eq!(rows[0].cells, [Cell::Number(10.5), Cell::Number(2.5), Cell::Text("SN1".into())]);
    assert_eq!(rows[1].cells, [Cell::Empty, Cell::Number(3.0), Cell::Empty]);
    assert_eq!(
        [rows[0].start, rows[1].start],
        [DateTime::new(2020, 2, 3, 8, 0, 0), DateTime::new(2020, 2, 4, 13, 0, 0)]
    );
    let details: Vec<_> =
        rows[0].details.iter().map(|detail| (detail.column, detail.key, &*detail.text)).collect();
    assert_eq!(details, [(0, 6, "L7"), (1, 4, "2020-02-03T08:00:09")]);
    for (form, content) in saved::by_editors(UNKEYED) {
        assert_eq!(read(content, "a.DFQ"), read(UNKEYED, "a.DFQ"), "{form}");
    }
}

#[test]
fn reads_parts_whose_values_come_column_by_column() {
    let text = "K0100 3\nK1001/1 A\nK2001/1 a\nK0001/1 1\nK0001/1 2\nK2001/2 b\nK0001/2 3\nK0001/2 4\nK0002/2/1 256\n\
        K1001/2 B\nK2001/3 a\nK2004/3 1\nK0020/3 5000\nK0021/3 2\n";
    let (table, rows) = read(text, "a.dfq").unwrap();
    assert_eq!(names(&table), ["A/a", "A/b", "B/a"]);
    assert_eq!(
        numbers(&rows),
        [[Some(1.0), None, None], [Some(2.0), Some(4.0), None], [None, None, Some(2.0)]]
    );
    assert_eq!((rows[2].details[0].key, &*rows[2].details[0].text), (20, "5000"));
}

#[test]
fn rows_come_before_the_file_has_been_read_to_its_end() {
    let text = format!("{UNKEYED}1\x0F2\n1\x0Foops\n");
    let outcomes: Vec<bool> =
        Reader::from_bytes(text.as_bytes(), "a.dfq").unwrap().map(|row| row.is_ok()).collect();
    assert_eq!(outcomes, [true, true, false]);
}

#[test]
fn writes_objects_units_and_workpieces() {
    let results = read(WIDE, "a.R85").unwrap();
    let written = write(&results, Format::Dfq);
    let text = String::from_utf8_lossy(&written);
    assert!(text.starts_with("K0100 5\r\nK1001/1 MP85A\r\nK1002/1 MP85A\r\n"));
    assert!(text.contains("K2001/5 0x2943:36\r\nK2002/5 window1.y_max\r\nK2004/5 0\r\nK2142/5 kN\r\n"));
    assert!(text.ends_with("\x0F0\x14255\x142011-05-11/09:23:40\r\nK0014/0 '=A1\r\n"));
    let (table, rows) = read(written, "a.DFQ").unwrap();
    assert_eq!((names(&table), &rows), (names(&results.0), &results.1));
}

#[test]
fn flaws_are_named_with_their_line() {
    let with = |more: &str| read(format!("{UNKEYED}{more}"), "a.dfq");
    assert_refused(with("1"), 15, "cut short");
    assert_refused(with("1\x0F2\x0F3\n"), 15, "3 values for 2");
    assert_refused(with("K0001/3 1\n"), 15, "no characteristic 3");
    assert_refused(with("K0001/1 high\n"), 15, "not a number");
    assert_refused(with("K2001/1 other\n"), 15, "in line 4");
    assert_refused(with("K00"), 15, "neither a key nor values");
    assert_refused(read("K0100 2\nK2001/1 a\n", "a.dfq"), 2, "1 of 2 characteristics");
    assert_eq!(with("K0001/1/99999999999 1\n").unwrap_err().kind(), ErrorKind::TooLarge);
}
