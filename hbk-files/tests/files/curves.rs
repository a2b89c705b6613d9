use hbk_files::{
    Axis, Columns, Curve, DateTime, ErrorKind, Format, Verdict, limits, read_curve, write_curve,
};
use proptest::prelude::*;

use crate::{assert_refused, saved, seeded};

/// The values of the manual's figure 17.1.
pub const FIGURE: &str = "[TYPE]\nC85\n[HEADER]\nHBM MP85 Curve\nVersion;1.0.1\nFile Name;01000384.C85\n\
    TCP/IP Address;192.168.100.36\nParameter Set;1\nParameter Set Name;Default ParaSet\n\
    Date/Time of Process Start;24.05.2011/13:25:14!\nProject Name;My Project\nWorkpiece Id;Feder_8\n\
    Process Nr.;00384\n\nweg [ mm];Kraft [ kg];Time offset [s]\n[DATA]\n10.137;3.362; 0.003\n\
    10.263;3.358; 0.020\n10.381;3.358; 0.033\n10.49;3.361; 0.047\n10.605;3.364; 0.063\n\
    10.715;3.36; 0.080\n10.828;3.358; 0.097\n";

fn read(content: impl AsRef<[u8]>, name: &str) -> hbk_files::Result<Curve> {
    Curve::from_bytes(content.as_ref(), name, &Columns::default())
}

fn columns(curve: &Curve) -> (&[f32], &[f32], Option<&[f32]>) {
    (curve.x(), curve.y(), curve.t())
}

#[test]
fn reads_the_curve_of_the_manual() {
    let curve = read(FIGURE, "Feder_8__01000384.C85").unwrap();
    assert_eq!(curve.x(), [10.137, 10.263, 10.381, 10.49, 10.605, 10.715, 10.828]);
    assert_eq!(curve.y(), [3.362, 3.358, 3.358, 3.361, 3.364, 3.36, 3.358]);
    assert_eq!(curve.t().unwrap(), [0.003, 0.020, 0.033, 0.047, 0.063, 0.080, 0.097]);
    assert_eq!((curve.x_axis, curve.y_axis), (Axis::new("weg", "mm"), Axis::new("Kraft", "kg")));
    let header = curve.header;
    assert_eq!(
        (header.verdict, header.process_number, header.parameter_set),
        (Some(Verdict::Ok), Some(384), Some(1))
    );
    assert_eq!(header.start, DateTime::new(2011, 5, 24, 13, 25, 14));
    assert_eq!(header.workpiece.unwrap(), "Feder_8");
    assert_eq!(header.other, []);
}

#[test]
fn writes_the_curve_of_the_manual() {
    let written = read(FIGURE, "a.C85").unwrap().to_bytes(Format::C85).unwrap();
    assert_eq!(String::from_utf8(written).unwrap(), FIGURE.replace("[ ", "[").replace('\n', "\r\n"));
}

#[test]
fn any_sign_of_a_reject_makes_it_one() {
    let signs = [
        (FIGURE.into(), "a.d85"),
        (FIGURE.replace("\nC85", "\nD85"), "a.C85"),
        (FIGURE.replace(".C85", ".D85"), "a.c85"),
    ];
    for (text, name) in signs {
        let curve = read(&text, name).unwrap();
        assert_eq!(curve.header.verdict, Some(Verdict::Nok));
        assert_eq!(
            read(curve.to_bytes(Format::C85).unwrap(), "b.C85").unwrap().header.verdict,
            Some(Verdict::Nok)
        );
    }
}

#[test]
fn saved_forms_give_the_same_curve() {
    let csv = "Weg [µm];Kraft [N];Zeit [s]\n1.5;-2;0\n1250.125;3e-2;0.5\n";
    assert_eq!(
        columns(&read(csv, "a.csv").unwrap()),
        (&[1.5, 1250.125][..], &[-2.0, 0.03][..], Some(&[0.0, 0.5][..]))
    );
    for (text, name) in [(FIGURE.replace("Feder", "Gehäuse"), "a.C85"), (csv.into(), "a.CSV")] {
        for (form, content) in saved::by_anyone(&text) {
            assert_eq!(read(content, name), read(&text, name), "{name}: {form}");
        }
    }
}

#[test]
fn a_stray_byte_does_not_spoil_the_utf8_around_it() {
    let name = |title: &[u8]| read([b"x: ", title, b",y\n1,2\n"].concat(), "a.csv").unwrap().x_axis.name;
    assert_eq!(name(b"\xC3\xA4\xC3\xB6 \xB5"), "äö µ");
    assert_eq!(name(b"\x84Ma\xDF\x93"), "„Maß“");
}

#[test]
fn a_cut_anywhere_gives_an_error_or_whole_points() {
    let whole = read(FIGURE, "a.C85").unwrap();
    let second_point = FIGURE.find("10.263").unwrap();
    for length in second_point..FIGURE.len() {
        match read(&FIGURE[..length], "a.C85") {
            Ok(curve) => assert!(whole.t().unwrap().starts_with(curve.t().unwrap()), "{length}"),
            Err(error) => assert!(error.cause().contains("cut short"), "{error}"),
        }
    }
    assert_refused(read(&FIGURE[..FIGURE.len() - 2], "a.C85"), 23, "cut short");
    assert_refused(read(&FIGURE[..FIGURE.find("10.137").unwrap()], "a.C85"), 16, "no points");
    assert_refused(read(&FIGURE[..FIGURE.find("weg").unwrap()], "a.C85"), 14, "before [DATA]");
}

#[test]
fn flaws_are_named_with_their_line() {
    let changed = |from, to| read(FIGURE.replace(from, to), "a.C85");
    assert_refused(changed("10.49", "Okt 49"), 20, "x is \"Okt 49\"");
    assert_refused(changed("10.49", "10,49"), 20, "ambiguous");
    assert_refused(changed("3.361", "NaN"), 20, "not a number");
    assert_refused(changed("3.361", "1e39"), 20, "too large");
    assert_refused(changed("3.361", "3;361"), 20, "this has 4");
    assert_refused(changed("3.361", "3\0"), 20, "zero bytes");
    assert_refused(changed("1.0.1", "2.0"), 5, "version");
    assert_refused(changed("24.05.2011/", "04/05/2011 "), 10, "day or the month");
    assert_refused(changed("24.05", "31.04"), 10, "calendar");
    assert_refused(read("x,y\n1,5,2,5\n", "a.csv"), 2, "decimal commas");
    assert_refused(read("x,y\n1,2\n2,\"1,234\"\n", "a.csv"), 3, "decimals or thousands");
    assert_refused(read("x,y\n1,oops\n2,3\n", "a.csv"), 2, "two numbers");
    assert_refused(read("x,y,note\n1,2,a\n2,3", "a.csv"), 3, "cut short");
    assert_refused(read("a,b\n1,2\n", "a.csv"), 1, "1 \"a\", 2 \"b\"; choose with --x");
    assert_refused(read("Travel,Force 1,Force 2\n1,2,3\n", "a.csv"), 1, "columns 2 and 3 could both be y");
    assert_refused(read("1,2\n3,4\n", "a.csv"), 1, "no header");
    assert_refused(read("x,y,t [days]\n1,2,3\n", "a.csv"), 2, "\"days\"");
}

#[test]
fn finds_plain_columns() {
    let cases = [
        ("force,displacement,judge,name\n2,1,0,\"A, 5\"\" long\"\n", None),
        ("Millis,Steps,Travel (mm),Scale raw,Scale (grams)\n1500,8,1,17174.00,2\n", Some(1.5)),
        ("a,b,Time offset [s]\n1,2,3\n", Some(3.0)),
        ("Part;17;4\nForce, displacement\n\nTime;Load;Stroke\nms;kN;mm\n250;2;1\n", Some(0.25)),
        ("\"Force\n(N)\",\"Travel\n(mm)\"\n2,1\n", None),
        ("Millis,Travel,Scale（g）\n-,-,-\n500,1,2\n", Some(0.5)),
        ("time,x,y\n1700000000.25,1,2\n", Some(0.0)),
        ("time,x,y\n12:00:01,1,2\n", None),
    ];
    for (text, time) in cases {
        let curve = read(text, "a.csv").unwrap();
        assert_eq!((curve.x(), curve.y(), curve.t().map(|t| t[0])), (&[1.0][..], &[2.0][..], time), "{text}");
    }
    assert_eq!(read("x;y\n1.234,5;1 000\n", "a.csv").unwrap().points().next(), Some((1234.5, 1000.0)));
}

#[test]
fn takes_the_columns_that_are_asked_for() {
    for (text, x, y) in
        [("a,B (N),c\n3,2,1\n", "c", "b"), ("a,B (N),c\n3,2,1\n", "3", "B (N)"), ("3,2,1\n", "3", "2")]
    {
        let curve =
            Curve::from_bytes(text.as_bytes(), "a.csv", &Columns::new(Some(x.into()), Some(y.into()), None));
        assert_eq!(columns(&curve.unwrap()), (&[1.0][..], &[2.0][..], None));
    }
    let asked = Columns::new(Some("weg".into()), None, None);
    assert_refused(Curve::from_bytes(b"x,y\n1,2\n", "a.csv", &asked), 1, "no column \"weg\"");
}

#[test]
fn text_stays_text() {
    let mut curve = read(FIGURE, "a.C85").unwrap();
    curve.header.workpiece = Some("=1+1;\"ä\"\r\n[DATA]".into());
    curve.header.project = Some("圧入".into());
    (curve.x_axis.name, curve.y_axis.name) = ("@Kraft,".into(), "-Weg".into());
    let c85 = curve.to_bytes(Format::C85).unwrap();
    let expected = saved::latin1("Workpiece Id;\"'=1+1;\"\"ä\"\"  [DATA]\"\r\n");
    assert!(c85.windows(expected.len()).any(|window| window == expected));
    curve.header.workpiece = Some("=1+1;\"ä\"  [DATA]".into());
    assert_eq!(read(c85, "a.C85").unwrap(), curve);

    let csv = curve.to_bytes(Format::Csv).unwrap();
    assert!(csv.starts_with(b"\"x: @Kraft, [mm]\",y: -Weg [kg],t [s]\n10.137,3.362,0.003\n"));
    let back = read(csv, "a.csv").unwrap();
    assert_eq!((columns(&back), &back.x_axis), (columns(&curve), &curve.x_axis));
}

#[test]
fn files_go_by_their_extension_and_have_a_limit() {
    let folder = tempfile::tempdir().unwrap();
    let curve = read(FIGURE, "a.C85").unwrap();
    write_curve(folder.path().join("a.JSON"), &curve).unwrap();
    let json: serde_json::Value =
        serde_json::from_slice(&std::fs::read(folder.path().join("a.JSON")).unwrap()).unwrap();
    assert!(json["x"][0] == 10.137 && json["y_unit"] == "kg" && json["start"] == "2011-05-24T13:25:14");
    assert_eq!(write_curve(folder.path().join("a.xlsx"), &curve).unwrap_err().kind(), ErrorKind::Unsupported);

    let huge = folder.path().join("huge.C85");
    std::fs::File::create(&huge).unwrap().set_len(limits::CURVE_BYTES + 1).unwrap();
    assert_eq!(read_curve(&huge, &Columns::default()).unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(read("1".repeat(limits::LINE_BYTES + 1), "a.csv").unwrap_err().kind(), ErrorKind::TooLarge);
    assert!(
        Curve::new(vec![1.0], vec![], None).is_err() && Curve::new(vec![1.0], vec![f32::NAN], None).is_err()
    );
}

#[test]
fn a_long_file_is_read_across_buffers() {
    let rows: String = (0..9000).map(|row| format!("{row}.5;-{row}; {row}.250\r\n")).collect();
    let text = format!("{}{rows}oops\r\n", &FIGURE[..FIGURE.find("10.137").unwrap()]);
    for (_, content) in &saved::by_editors(&text)[..6] {
        assert_refused(read(content, "a.C85"), 9017, "this has 1");
    }
    let curve = read(text.replace("oops", ""), "a.C85").unwrap();
    assert!(curve.points().eq((0..9000).map(|row| (row as f32 + 0.5, -row as f32))));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_float_comes_back(values in prop::collection::vec(prop_oneof![prop::num::f32::NORMAL, -100f32..100.0], 1..30)) {
        let curve = Curve::new(values.clone(), values.clone(), Some(values.iter().map(|t| t % 3600.0).collect())).unwrap();
        for format in [Format::C85, Format::Csv] {
            let back = read(curve.to_bytes(format).unwrap(), "a").unwrap();
            prop_assert_eq!(columns(&back), columns(&curve));
        }
    }

    #[test]
    fn numbers_are_those_of_the_standard_library(numbers in prop::collection::vec("-?[0-9]{1,9}\\.[0-9]{1,9}|16777217|16777219", 1..30)) {
        let rows: String = numbers.iter().map(|number| format!("{number};0;0\n")).collect();
        let curve = read(format!("{FIGURE}{rows}"), "a.C85").unwrap();
        prop_assert_eq!(&curve.x()[7..], numbers.iter().map(|number| number.parse().unwrap()).collect::<Vec<f32>>());
    }
}
