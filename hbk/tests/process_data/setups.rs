use std::time::Duration;

use hbk::od::{Meaning, Range, Role};
use hbk::setup::{Options, Restored, Setup, backup, compare, restore};
use hbk::sim::SimulatedDevice;
use hbk::{DataType, Device, Entry, ErrorKind, Model, Value};

pub const WINDOW: &str = "mode = ['active', 'rectangular', 'curve']\nside = { left = ['entry'], right = ['exit'] }\n\
    bottom_left = { x = 1, y = 1 }\nbottom_right = { x = 2, y = 1 }\ntop_left = { x = 1, y = 3 }\ntop_right = { x = 2, y = 3 }\n";

fn fresh(model: Model) -> Device {
    SimulatedDevice::new(model).unwrap().connect()
}

pub fn setup(model: Model, lines: &str) -> Setup {
    Setup::from_bytes(format!("version = 1\nmodel = '{model}'\n{lines}").as_bytes(), "test.toml").unwrap()
}

pub fn apply(device: &Device, lines: &str) -> hbk::Result<Restored> {
    restore(device, &setup(device.model(), lines), &Options::default(), |_| {})
}

fn number(device: &Device, name: &str) -> f64 {
    device.read(name).unwrap().value().as_f64().unwrap()
}

fn with(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

/// Writes the first value that the device takes in place of the present one.
fn change(device: &Device, entry: Entry) -> bool {
    let old = device.read(entry).unwrap();
    let odd = 0.1 + entry.position() as f64 / 7.0;
    let numbers = match (entry.meaning(), entry.range()) {
        (Meaning::Codes(symbols) | Meaning::Flags(symbols), _) => {
            symbols.iter().map(|symbol| symbol.value() as f64).collect()
        }
        (_, Some(Range::Integer(min, max) | Range::ZeroOrInteger(min, max))) => {
            vec![(min + 200) as f64, (min + 1) as f64, min as f64, max as f64]
        }
        _ => vec![odd, 0.3, 1.0, 2.0],
    };
    let text = (entry.data_type() == DataType::String).then_some(Value::text("Other1"));
    let values = numbers.into_iter().filter_map(|number| entry.value_from_number(number).ok());
    values
        .chain(text)
        .filter(|value| *value != old.value())
        .any(|value| device.write_unchecked(entry.address(), value).is_ok())
}

#[test]
fn a_backup_with_every_setting_changed_restores_onto_a_fresh_model() {
    for &model in Model::ALL.iter().filter(|&&model| model != Model::Ml77b) {
        let (old, new) = (fresh(model), fresh(model));
        if old.mp85a().is_ok() {
            (3..=11).for_each(|window| old.write("windows.create", window).unwrap());
        }
        let settings: Vec<Entry> = model
            .entries()
            .filter(|&entry| Setup::can_hold(entry) && entry.role() == Role::Setting)
            .collect();
        for &entry in &settings {
            let has_one_code = matches!(entry.meaning(), Meaning::Codes(codes) if codes.iter().count() == 1);
            assert!(change(&old, entry) || has_one_code, "{model}: {entry} could not be changed");
        }
        let saved = backup(&old).unwrap();
        assert_eq!(saved.missing, []);
        let saved = Setup::from_bytes(saved.setup.to_toml().as_bytes(), "backup.toml").unwrap();
        let options = Options::default();
        assert!(compare((&saved).into(), (&new).into(), &options).unwrap().len() > 25, "{model}");

        restore(&new, &saved, &options, |_| {}).unwrap_or_else(|error| panic!("{model}: {error}"));
        assert_eq!(compare((&saved).into(), (&new).into(), &options).unwrap(), [], "{model}");
        assert_eq!(compare((&old).into(), (&new).into(), &options).unwrap(), [], "{model}");
        // Without the backup's help, and with the views that it leaves out.
        for entry in
            model.entries().filter(|entry| entry.role() == Role::Setting && entry.access().is_readable())
        {
            let [old, new] = [&old, &new].map(|device| device.read(entry).unwrap());
            let is_near = old
                .value()
                .as_f64()
                .zip(new.value().as_f64())
                .is_some_and(|(old, new)| (old - new).abs() <= old.abs() * 1e-5);
            assert!(
                old.value() == new.value() || is_near && entry.name_pattern().starts_with("scaling"),
                "{model}: {entry}"
            );
        }
        assert_eq!(restore(&new, &saved, &options, |_| {}).unwrap().changes, []);
    }
}

#[test]
fn restored_windows_judge_the_next_process() {
    let simulated = SimulatedDevice::new(Model::Mp85a).unwrap();
    let device = simulated.connect();
    let verdict = || {
        simulated.run_stroke(Duration::from_secs(60)).unwrap();
        number(&device, "process.status") as u16 >> 12 & 3
    };
    let factory = backup(&device).unwrap().setup;
    apply(&device, &format!("[window4]\n{}", WINDOW.replace("y = 1", "y = 900").replace("y = 3", "y = 901")))
        .unwrap();
    assert_eq!(verdict(), 2, "NOK");
    apply(&device, &format!("[window1]\n{WINDOW}")).unwrap();
    assert_eq!(backup(&device).unwrap().setup.windows(), [1, 4]);
    apply(&device, "window1.mode = []").unwrap();

    let surplus = compare((&factory).into(), (&device).into(), &Options::default()).unwrap();
    assert_eq!(surplus.iter().map(ToString::to_string).collect::<Vec<_>>(), ["window4: (none) -> present"]);
    restore(&device, &factory, &Options::default(), |_| {}).unwrap();
    assert_eq!(verdict(), 1, "OK");
}

#[test]
fn nothing_is_written_unless_all_of_it_suits() {
    let device = fresh(Model::Mp85a);
    let before = backup(&device).unwrap();
    let cases = [
        (Model::Mp60, "", "is for the mp60"),
        (Model::Mp85a, "window3.name = 'a'", "state its mode"),
        (Model::Mp85a, "scaling.span_value.y = 5\nscaling.point1_value.y = 1", "same line"),
        (Model::Mp85aS, "input.switch1 = 101", "lacks input.switch1"),
        (Model::Mp85aS, "window1.mode = ['active', 'haptic_test']", "cannot judge"),
    ];
    for (model, lines, cause) in cases {
        let error = restore(
            &device,
            &setup(
                model,
                &format!("decimals = {}\n{lines}", if model == Model::Mp60 { "2" } else { "{ x = 2 }" }),
            ),
            &Options::default(),
            |_| {},
        );
        let message = error.unwrap_err().to_string();
        assert!(message.contains(cause) && message.ends_with("nothing was written"), "{message}");
    }
    let planned = restore(
        &device,
        &setup(Model::Mp85a, &format!("decimals.x = 2\n[window1]\n{WINDOW}")),
        &with(|options| options.dry_run = true),
        |_| {},
    );
    assert_eq!(
        planned.unwrap().changes.iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["decimals.x: 3 -> 2", "window1: (none) -> present"]
    );

    device.mp85a().unwrap().start().unwrap();
    assert_eq!(apply(&device, "decimals.x = 2").unwrap_err().kind(), ErrorKind::State);
    assert_eq!(backup(&device).unwrap(), before);
}

#[test]
fn another_variant_takes_what_it_has() {
    let (switch_tester, plain) = (fresh(Model::Mp85aDpS), fresh(Model::Mp85a));
    apply(&switch_tester, &format!("[window1]\n{WINDOW}")).unwrap();
    restore(&plain, &backup(&switch_tester).unwrap().setup, &Options::default(), |_| {}).unwrap();
    assert_eq!(number(&plain, "window1.top_right.y"), 3.0);

    let used = setup(Model::Mp85aS, "input.switch1 = 101\ndecimals.x = 1");
    let restored = restore(&plain, &used, &with(|options| options.skip_missing = true), |_| {}).unwrap();
    assert!(restored.notes[0].contains("input.switch1") && number(&plain, "decimals.x") == 1.0);
}

#[test]
fn bus_settings_are_written_only_when_asked_for() {
    let (device, moved) = (fresh(Model::Mp85a), setup(Model::Mp85a, "ethernet.address4 = 9"));
    let restored = restore(&device, &moved, &Options::default(), |_| {}).unwrap();
    assert!(restored.changes.is_empty() && restored.notes[0].contains("ethernet.address4"));
    let asked = with(|options| options.bus_settings = true);
    assert_eq!(
        [Options::default(), asked]
            .map(|options| compare((&moved).into(), (&device).into(), &options).unwrap().len()),
        [0, 1]
    );
    restore(&device, &moved, &asked, |_| {}).unwrap();
    assert_eq!(number(&device, "ethernet.address4"), 9.0);
}

#[test]
fn a_failure_midway_says_what_was_written() {
    // The dictionary allows this period, but the PROFIBUS variants do not.
    let error =
        apply(&fresh(Model::Mp85aDp), "can.pdo_period = 50\ndecimals.y = 1\nscaling.span_value.y = 5")
            .unwrap_err();
    let message = error.to_string();
    assert_eq!(error.kind(), ErrorKind::Refused);
    assert!(
        message.starts_with("can.pdo_period")
            && message.ends_with("written: decimals.y, scaling.span_value.y"),
        "{message}"
    );
}

#[test]
fn a_process_that_starts_midway_stops_the_restore() {
    let device = fresh(Model::Mp85a);
    let start = |_: &_| drop(device.write("process.start", 1));
    let error =
        restore(&device, &setup(Model::Mp85a, "decimals = { x = 1, y = 1 }"), &Options::default(), start)
            .unwrap_err();
    assert!(
        error.kind() == ErrorKind::State && error.to_string().ends_with("written: decimals.x"),
        "{error}"
    );
}

#[test]
fn a_value_that_does_not_stay_is_reported() {
    let device = fresh(Model::Mp85a);
    let undo = |_: &_| device.write("decimals.x", 4).unwrap();
    let error =
        restore(&device, &setup(Model::Mp85a, "decimals.x = 1"), &Options::default(), undo).unwrap_err();
    assert!(error.to_string().contains("reads back other values: decimals.x: 1 -> 4"), "{error}");
}

#[test]
fn two_points_names_and_the_passcode_work_by_hand() {
    let device = fresh(Model::Mp85a);
    device.write("passcode.define", 1234).unwrap();
    let lines = "passcode.enabled = true\ndevice.name = 'Press 3'\nwindow2.mode = ['active']\nwindow2.top_left.x = 5\n\
        [scaling]\npoint1_value.y = 2\npoint2_value.y = 7";
    let notes = apply(&device, lines).unwrap().notes.join("\n");
    assert!(notes.contains("\"Press-3\"") && notes.contains("window2 rejects every curve"), "{notes}");
    assert_eq!((number(&device, "scaling.span_value.y"), number(&device, "passcode.enabled")), (5.0, 1.0));
}

#[test]
fn a_digiclip_that_scales_by_teds_is_unlocked_first_and_locked_last() {
    let device = fresh(Model::Df30dn);
    let span_after = |always: u8, span: u8| {
        apply(&device, &format!("teds.always = {always}\nscaling.point2.physical = {span}")).unwrap();
        number(&device, "scaling.point2.physical")
    };
    device.write("teds.always", 1).unwrap();
    let of_teds = number(&device, "scaling.point2.physical");
    assert_eq!([span_after(1, 5), span_after(0, 6), span_after(1, 7)], [of_teds, 6.0, of_teds]);
}
