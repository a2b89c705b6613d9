use hbk_files::results::{Cell, Column, Reader, Row, Table, Writer};
use hbk_files::{Columns, DateTime, Format, Header, Verdict, convert};
use hbk_od::Address;
use serde_json::json;

use crate::{assert_refused, saved};

/// The values of the manual's figure 17.2.
const FIGURE: &str = "[TYPE]\nR85\n[HEADER]\nHBM MP85 Windows Results\nVersion;1.0.1\nFile Name;01000716.R85\n\
    TCP/IP Address;172.21.108.222\nTCP/IP Gateway;192.168.2.1\nParameter Set;1\nParameter Set Name;PS1_6win+8GW\n\
    Date/Time of Process Start;11.05.2011/09:23:32!\nProject Name;Press#1\n\n\n\n\n\
    [CANOBJ];555876353;555876354;693108737\n\n;;;Process Items\n\
    Date/Time of Process Start;xUnit;yUnit;Process Nr.\n[DATA]\n11.05.2011/09:23:32!;mm;N;716\n";

/// 0x2122:2, 0x2950:2, 0x2950:6, 0x2943:30, 0x2943:36 and 0x2950:40, with the values of section 17.2.
pub const WIDE: &str = "[TYPE]\nR85\n[HEADER]\nVersion;1.0.1\n\
    [CANOBJ];555876354;693108738;693108742;692256798;692256804;693108776\n\
    Start;Unit;Status;End;Result;Peak;Part\n[DATA]\n\
    11.05.2011/09:23:32!;kN;21514;4;-32768;0.125;Gehäuse\n\
    11.05.2011/09:23:40!;kN;25610;4;128;;=A1\n";

pub fn read(content: impl AsRef<[u8]>, name: &str) -> hbk_files::Result<(Table, Vec<Row>)> {
    let reader = Reader::from_bytes(content.as_ref(), name)?;
    Ok((reader.table().clone(), reader.collect::<Result<_, _>>()?))
}

pub fn write((table, rows): &(Table, Vec<Row>), format: Format) -> Vec<u8> {
    let mut writer = Writer::new(Vec::new(), format, table.clone()).unwrap();
    rows.iter().for_each(|row| writer.write(row).unwrap());
    writer.finish().unwrap()
}

pub fn names(table: &Table) -> Vec<&str> {
    table.columns().iter().map(|column| column.name.as_str()).collect()
}

#[test]
fn reads_the_results_of_the_manual() {
    let (table, rows) = read(FIGURE, "01000716.R85").unwrap();
    assert_eq!(names(&table), ["unit.x", "unit.y", "process.number"]);
    assert_eq!(table.columns()[2].address, Some(Address::index(0x2950, 1)));
    assert_eq!(table.columns()[2].title, "Process Nr.");
    assert_eq!(table.header.ip_gateway.as_deref(), Some("192.168.2.1"));
    assert_eq!(
        rows,
        [Row::new(DateTime::new(2011, 5, 11, 9, 23, 32), [1620.0, 1610.0, 716.0].map(Cell::Number).into())]
    );
    assert!(
        write(&(table, rows), Format::R85)
            .ends_with(b"yUnit;Process Nr.\r\n[DATA]\r\n11.05.2011/09:23:32!;mm;N;716\r\n")
    );
}

#[test]
fn understands_verdicts_flags_and_signed_words() {
    let (table, rows) = read(WIDE, "a.r85").unwrap();
    assert_eq!([table.verdict(&rows[0]), table.verdict(&rows[1])], [Some(Verdict::Ok), Some(Verdict::Nok)]);
    assert_eq!(rows[0].cells[3], Cell::Number(32768.0));
    assert_eq!(table.columns()[3].label(&rows[0].cells[3]).unwrap(), "ok");
    assert_eq!(table.unit(&rows[0], &table.columns()[4]), "kN");
}

#[test]
fn saved_forms_give_the_same_results() {
    for text in [FIGURE, WIDE] {
        for (form, content) in saved::by_anyone(text) {
            assert_eq!(read(content, "a.R85"), Ok(read(text, "a.R85").unwrap()), "{form}");
        }
    }
}

#[test]
fn a_header_in_mid_file_adds_its_columns() {
    let (table, rows) = read(format!("{FIGURE}{WIDE}"), "a.R85").unwrap();
    assert_eq!(names(&table)[..4], ["unit.x", "unit.y", "process.number", "process.status"]);
    assert_eq!(rows[0].cells[1..4], [Cell::Number(1610.0), Cell::Number(716.0), Cell::Empty]);
    assert_eq!(rows[2].cells[1..4], [Cell::Number(1611.0), Cell::Empty, Cell::Number(25610.0)]);
}

#[test]
fn flaws_are_named_with_their_line() {
    let changed = |from, to| read(WIDE.replace(from, to), "a.R85");
    assert_refused(changed(";128;;=A1\n", ";12"), 9, "5 of 7 cells");
    assert_refused(changed("=A1", "a;b"), 9, "has 8 cells");
    assert_refused(changed("-32768", "-32769"), 8, "window1.result is \"-32769\"");
    assert_refused(changed("21514", "21.514"), 8, "whole number");
    assert_refused(changed("0.125", "12. Mai"), 8, "not a number");
    assert_refused(changed("693108738", "6,93109E+08"), 5, "column 3");
    assert_refused(changed("[CANOBJ]", "objects"), 7, "no [CANOBJ]");
}

#[test]
fn csv_has_words_and_no_formulas() {
    let written = write(&read(WIDE, "a.R85").unwrap(), Format::Csv);
    let rows: Vec<std::collections::HashMap<String, String>> =
        csv::Reader::from_reader(&written[..]).deserialize().map(Result::unwrap).collect();
    let cells = [
        "start",
        "verdict",
        "unit.y",
        "window1.result",
        "window1.result.flags",
        "window1.y_max",
        "workpiece.current",
    ];
    assert_eq!(
        cells.map(|name| &rows[0][name]),
        ["2011-05-11T09:23:32", "OK", "kN", "32768", "ok", "0.125", "Gehäuse"]
    );
    assert_eq!(
        cells.map(|name| &rows[1][name]),
        ["2011-05-11T09:23:40", "NOK", "kN", "128", "y_too_big", "", "'=A1"]
    );
}

#[test]
fn json_has_numbers_and_labels() {
    let (table, rows) = read(WIDE, "a.R85").unwrap();
    let parse = |rows| {
        serde_json::from_slice::<serde_json::Value>(&write(&(table.clone(), rows), Format::Json)).unwrap()
    };
    let document = parse(rows);
    assert_eq!(
        document["columns"][4],
        json!({"name": "window1.y_max", "title": "Peak", "address": "0x2943:36", "type": "f32", "unit": "kN"})
    );
    let row = &document["rows"][1];
    assert!(
        row["verdict"] == "NOK"
            && row["values"]["process.status"] == 25610
            && row["values"]["workpiece.current"] == "=A1"
    );
    assert_eq!(row["labels"]["window1.result"], json!(["y_too_big"]));
    assert_eq!(parse(Vec::new())["rows"], json!([]));
}

#[test]
fn hundreds_of_columns_come_back() {
    let columns = (0..600).map(|number| Column::at(Address::index(0x7000 + number, 1))).collect();
    let row = |row: u32| {
        Row::new(
            DateTime::new(2024, 2, 29, 0, 0, 1),
            (0..600).map(|column| Cell::Number(f64::from(row * column) / -8.0)).collect(),
        )
    };
    let results = (Table::new(Header::default(), columns), (1..20).map(row).collect());
    for format in [Format::R85, Format::Dfq] {
        let (table, rows) = read(write(&results, format), "a").unwrap();
        assert_eq!((names(&table), &rows), (names(&results.0), &results.1));
    }
}

#[test]
fn a_failed_conversion_leaves_the_output_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let [input, output] = ["in.R85", "out.csv"].map(|name| folder.path().join(name));
    std::fs::write(&input, format!("{WIDE}11.05.2011")).unwrap();
    std::fs::write(&output, "kept").unwrap();
    let error = convert(&input, &output, &Columns::default(), |_| {}).unwrap_err();
    assert_eq!((error.path(), error.line()), (Some(input.as_path()), Some(10)));
    assert_eq!(std::fs::read(&output).unwrap(), b"kept");
    assert!(
        convert(&input, &input, &Columns::default(), |_| {}).unwrap_err().cause().contains("also the input")
    );
}
