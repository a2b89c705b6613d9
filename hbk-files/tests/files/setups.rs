use hbk_files::setup::{Setup, diff};
use hbk_files::{ErrorKind, Result};
use hbk_od::{Address, DataType, Entry, Meaning, Model, Value};

use crate::{assert_refused, saved};

pub const VERSION_1: &str = include_str!("version1.toml");

fn read(content: impl AsRef<[u8]>) -> Result<Setup> {
    Setup::from_bytes(content.as_ref(), "a.toml")
}

fn with(lines: &str) -> Result<Setup> {
    read(format!("version = 1\nmodel = 'mp85a'\n{lines}"))
}

#[test]
fn opens_format_version_1() {
    let setup = read(VERSION_1).unwrap();
    let value = |index, sub| setup.value(Address::index(index, sub)).unwrap();
    assert_eq!((setup.model(), setup.windows(), setup.clears_other_windows()), (Model::Mp85a, vec![2], true));
    assert_eq!(setup.iter().count(), 20);
    assert_eq!(value(0x291A, 0), Value::text("Presse Süd"));
    // Codes and bits from the manual's section 16.2.
    let words = [
        (0x2122, 1, 1620),
        (0x2122, 2, 1611),
        (0x2210, 2, 1),
        (0x2413, 0, 1300),
        (0x2944, 13, 0x109),
        (0x2944, 15, 2),
    ];
    for (index, sub, word) in words {
        assert_eq!(value(index, sub), Value::U16(word));
    }
    assert_eq!([value(0x3216, 2), value(0x2950, 4), value(0x2944, 10)], [12.5, 30.0, 3.0].map(Value::F32));
    assert_eq!(value(0x2120, 1), Value::U16(3), "what is not stated has its factory value");
}

#[test]
fn saved_forms_give_the_same_setup() {
    for (form, content) in saved::by_editors(VERSION_1) {
        assert_eq!(read(content), Ok(read(VERSION_1).unwrap()), "{form}");
    }
}

/// Values that an object takes, and some that only a device could report.
fn values_of(entry: Entry) -> Vec<Value<'static>> {
    let integers = match (entry.meaning(), entry.data_type()) {
        (_, DataType::String) => return ["", "ä\"\\\n#\u{7F}\u{A0}", "12"].map(Value::text).into(),
        (_, DataType::F32) => {
            return [0.1, -1e-30, 7.038_531e-26, f32::MAX, f32::INFINITY].map(Value::F32).into();
        }
        (Meaning::Codes(symbols) | Meaning::Flags(symbols), _) => {
            symbols.iter().map(|symbol| symbol.value()).collect()
        }
        _ => Vec::new(),
    };
    integers
        .into_iter()
        .chain([0, 1, -1, 255, 65_535])
        .filter_map(|integer| Value::from_integer(entry.data_type(), integer))
        .collect()
}

#[test]
fn every_setting_of_every_model_comes_back() {
    for &model in Model::ALL {
        let settings: Vec<_> = model
            .entries()
            .filter(|&entry| Setup::can_hold(entry))
            .map(|entry| (entry, values_of(entry)))
            .collect();
        let rounds = settings.iter().map(|(_, values)| values.len()).max().unwrap_or(0);
        for round in 0..rounds {
            let mut setup = Setup::new(model);
            for (entry, value) in
                settings.iter().filter_map(|(entry, values)| Some((entry, values.get(round)?)))
            {
                setup.set_unchecked(*entry, *value).unwrap();
            }
            assert_eq!(read(setup.to_toml()).unwrap_or_else(|error| panic!("{model}: {error}")), setup);
        }
    }
}

#[test]
fn prints_names_and_labels() {
    let text = read(VERSION_1).unwrap().to_toml();
    for part in [
        "\nfilter = \"100 Hz\"\n",
        "\n[window2]\nname = \"seat\"\n",
        "\nmode = [\"active\", \"rectangular\", \"curve\"]\n",
    ] {
        assert!(text.contains(part), "{text}");
    }
}

#[test]
fn flaws_are_named_with_their_line() {
    assert_refused(with("\n[window1]\nbotom_left.x = 1"), 5, "did you mean window1.bottom_left.x?");
    assert_refused(with("[window1]\nfilter = '100 Hz'"), 4, "filter belongs above the first [table]");
    assert_refused(with("filter = '101 Hz'"), 3, "100 Hz (955)");
    assert_refused(with("decimals.x = 6"), 3, "0 to 5");
    assert_refused(with("decimals.x = 2.5"), 3, "whole number");
    assert_refused(with("start.x = nan"), 3, "finite");
    assert_refused(with("start.x = 1,5"), 3, "decimal point");
    assert_refused(with("device.name = 17"), 3, "text in quotes");
    assert_refused(with("process.start = 1"), 3, "never triggers");
    assert_refused(with("process.start = { unchecked = 1 }"), 3, "never triggers");
    assert_refused(with("gross.x = 1"), 3, "not a setting");
    assert_refused(with("limit1.level_fixed.x = 1"), 3, "state limit1.level.x instead");
    assert_refused(with("dp.address = 4"), 3, "does not exist on the mp85a");
    assert_refused(with("decimals.x = 1\n'0x2120:1' = 2"), 4, "already stated in line 3");
    assert_refused(read("model = 'mp85a'"), 1, "version = 1");
    assert_refused(read("version = 1\nmodel = 'mp86'"), 2, "mp85a-s");
    assert_eq!(read("version = 2\nnew = 1").unwrap_err().kind(), ErrorKind::Unsupported);
    assert!(
        with(&format!("{}a = 1", "a.".repeat(100_000))).is_err()
            && with(&format!("a = {}", "[".repeat(100_000))).is_err()
    );
}

#[test]
fn differences_are_in_the_words_of_the_file() {
    let left =
        with("unit.y = 'kN'\nstart.x = 0.0\nstart.y = 1\nwindow1.name = 'a'\nwindow1.mode = []").unwrap();
    let right = with("unit.y = 1610\nstart.x = -0.0").unwrap();
    let lines: Vec<String> = diff(&left, &right).unwrap().iter().map(ToString::to_string).collect();
    assert_eq!(lines, ["unit.y: \"kN\" -> \"N\"", "window1: present -> (none)", "start.y: 1.0 -> (none)"]);
    assert!(diff(&left, &Setup::new(Model::Mp60)).is_err());
}
