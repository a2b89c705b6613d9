//! Every writable object has an effect that is shown here, or a reason for having none.

use hbk_model::signal::Teds;
use hbk_od::mp85a::Channel;
use hbk_od::{Entry, Model};

use crate::bench::Bench;
use crate::files::fill_ring;

/// Names, where each `*` stands for any text, and why the model only keeps their values.
const STORED_ONLY: &[(&str, &str)] = &[
    ("device.language device.keyboard", "the model has no display and no keys"),
    ("device.firmware_locked", "the model has no firmware update"),
    ("device.synchronization", "the model has no carrier frequency"),
    ("transducer.identification.*", "the manual does not say what it does"),
    ("ssi.bit_rate ssi.coding.*", "the simulated encoder always matches them"),
    ("limit*.source.*", "it has a single code"),
    ("ethernet.pc_address* storage.folder", "the program on the PC uses them"),
    ("can.* dp.address plc.info_*", "the bus side reads them"),
    (
        "canopen.*_id canopen.error_count canopen.guard_time canopen.life_time_factor",
        "the CANopen node serves them",
    ),
    ("canopen.*.communication sdo.* rpdo* tpdo*", "the CANopen node serves them"),
    ("alarm_window.side.* range_window.side.*", "leaving these windows counts on every side"),
    (
        "*_window.bottom_right.* *_window.top_left.*",
        "these windows are rectangles, which the other two corners fix",
    ),
    (
        "*.absolute.* switching* stop.standstill_x card.state transfer.free",
        "results, which the device overwrites",
    ),
    (
        "windows.error card_set.format joint_set.requested joint_set.current_alias",
        "outcomes of the next command",
    ),
];

const BAND: &str = "band; evaluation.mode = band";
const CLICK: &str = "apply window$1; start; move 2 5; move 3 2; move 6 6; stop";
const SWITCH: &str =
    "input.switch1 = input1; box window$1 1 0 9 9; window$1.mode = active|rectangular|switch_test";
const FLIP: &str =
    "apply window$1; start; move 3 3; inputs 1; wait 5; inputs 0; wait 5; inputs 1; move 10 3; stop";
const RANGE: &str = "box range_window -5 -5 15 15";
const RELATIVE: &str =
    "box window1 2 0 4 9; window1.mode = active|rectangular|curve|x_relative; apply window1";
const CLASSES: &str =
    "box window1 2 0 4 9; window1.side.top = statistics; apply window1; parameter_set.save = 1; stroke
    statistics.window = 3; statistics.extreme = 1; statistics.figure = class; statistics.class = 5";

/// Names, the parts of a script, and what to look at afterwards. `? = value` writes the object under
/// test, and `? += number` moves it; with several values, one must show. `$1` is the first `*`.
type Experiment = (&'static str, &'static [&'static str], &'static str);

#[rustfmt::skip]
const EXPERIMENTS: &[Experiment] = &[
    ("curve.block_points curve.first_point", &["stroke; curve.block_points = 1; ? = 2"], "curve.data"),
    ("device.name channel.name.* parameter_set.name workpiece.name", &["? = New; storage.curves = all; stroke"], "files"),
    ("*window*.name", &["box $1window$2 -1 -1 20 20; ? = New; storage.results = all; stroke"], "files"),
    ("ethernet.gateway*", &["? = 7; storage.results = all; stroke"], "files"),
    ("ethernet.address*", &["? = 7"], "ethernet.address_text"),
    ("ethernet.mask*", &["? = 7"], "ethernet.mask_text"),
    ("device.keep_name", &["device.name = A; parameter_set.save = 1; device.name = B; ? = on; parameter_set.load = 1"], "device.name"),
    ("clock.set", &["? = 01.02.2030/04:05:06"], "clock.time"),
    ("passcode.define", &["passcode.enabled = on; ? = 1; try decimals.x 1"], "decimals.x"),
    ("passcode.enabled", &["passcode.define = 1; ? = on; try decimals.x 1"], "decimals.x"),
    ("passcode.enter", &["passcode.enabled = on; ? = 1; try decimals.x 1"], "decimals.x"),
    ("parameter_set.load* card_set.load* joint_set.load", &["card_set.save = 1; card_set.save_xml = 1; joint_set.save = 1; decimals.x = 1; ? = 1"], "decimals.x"),
    ("parameter_set.save", &["decimals.x = 1; ? = 1; parameter_set.load = 1"], "decimals.x"),
    ("card_set.save* joint_set.save", &["? = 1"], "files"),
    ("canopen.store.*", &["decimals.x = 1; ? = 0x65766173; parameter_set.load = 1"], "decimals.x"),
    ("canopen.restore.*", &["decimals.x = 1; ? = 0x64616F6C"], "decimals.x"),
    ("transducer.type.*", &["? = time; hold 1 1"], "gross.$1"),
    ("transducer.range.*", &["? = 100 mV/V; hold 30000 30000"], "gross.$1"),
    ("transducer.enabled.* transducer.shunt.*", &["? = off, on; hold 1 1"], "gross.$1"),
    ("scaling.range_*.*", &["hold 1 1; ? = 2, 0"], "status.$2"),
    ("scaling.*.* zero.*.*", &["hold 1 1; ? = 1, 1000"], "gross.$2"),
    ("transducer_test.run.*", &["? = 1"], "status2.$1"),
    ("transducer_test.*.*", &["hold 1 1; ? = 1; transducer_test.run.$2 = 1"], "status2.$2"),
    ("encoder.*.*", &["transducer.type.$2 = counter; ? = on; hold 1 1; hold -1 -1"], "status2.$2 gross.$2"),
    ("ssi.type.*", &["transducer.type.$1 = ssi; ? = single_turn; hold 9 9"], "gross.$1"),
    ("ssi.resolution.*", &["transducer.type.$1 = ssi; ? = 12 bits; hold 9 9"], "gross.$1"),
    ("teds.search.*", &["teds; ? = 1"], "unit.$1"),
    ("teds.use_unit.*", &["teds; ? = off; teds.search.$1 = 1"], "unit.$1"),
    ("teds.auto_search.*", &["teds; ? = on_error; fault sensor_$1; mend sensor_$1"], "unit.$1"),
    ("decimals.*", &["hold 1 1; ? = 1"], "gross_fixed.$1"),
    ("unit.*", &["teds; teds.use_unit.$1 = off; ? = N; teds.search.$1 = 1"], "scaling.span_value.$1"),
    ("zero.keep", &["zero.value.x = 1; ? = on; parameter_set.load = 0"], "zero.value.x"),
    ("filter*", &["? = 1 Hz; hold 1 1"], "gross.x"),
    ("limit*.enabled.*", &["hold 1 1; ? = on"], "limit$1.state.$2"),
    ("limit*.direction.*", &["hold 1 1; limit$1.enabled.$2 = on; ? = below"], "limit$1.state.$2"),
    ("limit*.level*.*", &["hold 1 1; limit$1.enabled.$3 = on; ? = 5000"], "limit$1.state.$3"),
    ("limit*.hysteresis*.*", &["hold 1 1; limit$1.enabled.$3 = on; ? = 5000; hold -1 -1"], "limit$1.state.$3"),
    ("limit*.in_verdict.*", &["limit$1.enabled.$2 = on; ? = yes; stroke"], "process.status"),
    ("output*.function", &["? = process_finished"], "io.state"),
    ("output*.logic", &["? = negative"], "io.state"),
    ("io.data_word io.virtual_inputs", &["output1.function = data_bit0; ? = 1"], "io.state"),
    ("control_word", &["? = start"], "process.status"),
    ("input.zero.* input.shunt.*", &["hold 1 1; ? = input1; inputs 1; wait 60"], "gross.$1"),
    ("input.transducer_test.*", &["? = input1; inputs 1; wait 60"], "status2.$1"),
    ("input.start_stop input.parameter_set_bit*", &["? = input1; inputs 1"], "process.status"),
    ("input.clear_*", &["stroke; ? = input1; inputs 1"], "counter.ok"),
    ("input.save_*", &["parameter_set.save = 1; stroke; ? = input1; inputs 1; statistics.load = 1"], "statistics.value"),
    ("input.switch*", &["? = input1; start; inputs 1; wait 5; stop"], "switching.count"),
    ("card.eject card.initialize", &["? = 1"], "card.state"),
    ("storage.location", &["storage.curves = all; ? = bus; stroke"], "transfer.file_name"),
    ("storage.method", &["storage.curves = all; ? = process_optimized; stroke; wait 60"], "process.status"),
    ("storage.file_per_process", &["storage.results = all; ? = yes; stroke; wait 2000; stroke"], "files"),
    ("storage.results storage.curves", &["? = all; stroke"], "files"),
    ("storage.retention", &["ring; storage.curves = all; ? = all; stroke"], "card.free files"),
    ("storage.format", &["storage.results = all; ? = qdas; stroke"], "files"),
    ("transfer.block_length", &["storage.curves = all; storage.location = bus; ? = 5; stroke"], "transfer.data"),
    ("statistics.figure", &[CLASSES, "? = mean"], "statistics.value"),
    ("statistics.processing", &["? = off; stroke"], "counter.ok"),
    ("statistics.auto_save", &[CLASSES, "filter = 0.1 Hz; ? = on; wait 600000; statistics.load = 1"], "statistics.value"),
    ("statistics.save", &[CLASSES, "? = 1; statistics.load = 1"], "statistics.value"),
    ("statistics.extreme", &[CLASSES, "? = 0"], "statistics.value"),
    ("statistics.*", &[CLASSES, "? = 2"], "statistics.value"),
    ("counter.ok", &["? = 5; restart"], "counter.ok"),
    ("counter.nok", &["? = 5; restart"], "counter.nok"),
    ("evaluation.mode", &["box window1 2 0 4 9; ? = band; stroke"], "windows.result"),
    ("windows.create", &["? = 3; windows.apply = 3"], "windows.error"),
    ("windows.delete windows.apply", &["box window1 2 0 8 6; window1.mode = none; ? = 3; stroke"], "process.status"),
    ("windows.sequence", &["box window1 2 0 8 9; box window2 3 0 5 9; window1.mode = active|rectangular|curve|sequence
        window2.mode = active|rectangular|curve|sequence; apply window1; apply window2; ? = after_exit; stroke"], "window2.result"),
    ("band.point*.*", &[BAND, "? += 3, -3; start; move 124 124; stop"], "process.status"),
    ("window*.switch.mode", &[SWITCH, "? = input=1|switch_on", FLIP], "window$1.result"),
    ("window*.switch.allow_chatter", &[SWITCH, "window$1.switch.mode = input=1|switch_on; ? = on", FLIP], "window$1.result"),
    ("window*.haptic.checks", &["haptic window$1; window$1.haptic.click_ratio_max = 1; ? = none", CLICK], "window$1.haptic.errors"),
    ("window*.haptic.*", &["haptic window$1; ? = 500, 0.1", CLICK], "window$1.haptic.errors"),
    ("*window*.mode", &["box $1window$2 -1 -1 20 6; ? = none; apply $1window$2; stroke"], "process.status process.end_reason"),
    ("window*.side.left window*.side.right", &["box window$1 2 0 4 9; window$1.side.top = entry|exit; window$1.side.left = none
        window$1.side.right = none; ? = entry|exit; apply window$1; hold 3 10; start; move 3 1; move 1 1; stop
        hold 3 10; start; move 3 1; move 5 1; stop"], "counter.ok"),
    ("window*.side.*", &["box window$1 2 0 4 9; ? = exit; apply window$1; hold 0 1; start; move 3 1; move 3 -1; stop
        hold 0 1; start; move 3 1; move 3 10; stop"], "counter.ok"),
    ("*window*.*.*", &["box $1window$2 -2 -2 20 20; $1window$2.mode = active|curve; ? += 1, -1; apply $1window$2; stroke"], "$1window$2.absolute.$3.$4"),
    ("process.start", &["? = 1"], "process.status"),
    ("process.stop", &["start; ? = 1"], "process.status"),
    ("process.errors", &["try card_set.load 1; ? = 0; wait 1"], "process.errors"),
    ("process.max_time", &["? = 0.01; stroke"], "process.end_reason"),
    ("start.*", &[RANGE, "start.condition = x_above_y_above; start.x = 1; start.y = 1; ? = 0, 12; wait 1; move 5 5"], "process.status"),
    ("stop.standstill_time", &["stop.condition = standstill; ? = 0.01; stroke"], "process.end_reason"),
    ("stop.*", &[RANGE, "stop.condition = x_above_y_above; stop.x = 5; stop.y = 5; ? = 0, 12; stroke"], "process.end_reason"),
    ("end.*", &[RANGE, "input.start_stop = input1; end.condition = x_above_y_above; end.x = 5; end.y = 5; ? = 0, 12
        inputs 1; move 10 10"], "process.status"),
    ("reduction.*", &["? = 0.001, 1; stroke"], "curve.points"),
    ("relative.*", &[RELATIVE, "relative.mode = rising_edge; relative.threshold = 3; ? = 1; stroke"], "relative.offset_x"),
];

/// What each `*` of one of the patterns stands for in the name.
fn captures(patterns: &str, name: &str) -> Option<Vec<String>> {
    fn fit(pattern: &str, name: &str) -> Option<Vec<String>> {
        let Some((literal, later)) = pattern.split_once('*') else { return (pattern == name).then(Vec::new) };
        let name = name.strip_prefix(literal)?;
        (0..=name.len())
            .find_map(|cut| Some([vec![name[..cut].to_owned()], fit(later, &name[cut..])?].concat()))
    }
    patterns.split(' ').find_map(|pattern| fit(pattern, name))
}

/// The steps that only these scripts need.
fn special_step(mut bench: Bench, step: &str) -> Bench {
    match step.split(' ').collect::<Vec<_>>()[..] {
        ["restart"] => return bench.power_cycle(),
        ["try", name, value] => drop(bench.write(name, value)),
        ["ring"] => fill_ring(&mut bench),
        ["teds"] => Channel::ALL.into_iter().for_each(|channel| {
            bench.device.set_teds(channel, Some(Teds::new("kg", (0.0, 0.0), (2.0, 5.0))));
        }),
        // One above and one below the diagonal, with a point every 4.
        ["band"] => (0..64).for_each(|point| {
            let (x, margin) = (point % 32 * 4, if point < 32 { 1 } else { -1 });
            bench.run(&format!("band.point{0}.x = {x}; band.point{0}.y = {1}", point + 1, x + margin));
        }),
        ["haptic", window] => {
            bench.run(&format!("box {window} 1 -1 5 10; {window}.mode = active|rectangular|haptic_test; {window}.haptic.checks = 0x7E"));
            for figure in [
                "actuation_force",
                "force_difference",
                "travel_difference",
                "force_travel_ratio",
                "click_ratio",
            ] {
                bench.run(&format!("{window}.haptic.{figure}_max = 1000"));
            }
        }
        _ => drop(bench.run(step)),
    }
    bench
}

/// What can be seen after the script, with the object written or, without a `choice`, left alone.
fn observe(name: &str, script: &str, observed: &str, choice: Option<&str>) -> Vec<String> {
    let mut bench = Bench::new(Model::Mp85aDpS);
    for step in script.split([';', '\n']).map(str::trim) {
        bench = match (step.starts_with('?'), choice) {
            (false, _) => special_step(bench, step),
            (true, None) => bench,
            (true, Some(choice)) if step.starts_with("? +=") => {
                let value = bench.number(name) + choice.parse::<f64>().unwrap();
                special_step(bench, &format!("{name} = {value}"))
            }
            (true, Some(choice)) => special_step(bench, &format!("{name} = {choice}")),
        };
    }
    let mut look = |object| match object {
        "files" => bench.card().iter().map(|file| format!("{file} {}", bench.card_file(file))).collect(),
        _ => format!("{:?}", bench.bytes(object)),
    };
    observed.split(' ').map(&mut look).collect()
}

fn has_effect(name: &str, experiments: &[Experiment]) -> bool {
    experiments
        .iter()
        .find_map(|(names, script, observed)| Some((captures(names, name)?, script, observed)))
        .is_some_and(|(parts, script, observed)| {
            let fill = |text: String| {
                (1..).zip(&parts).fold(text, |text, (number, part)| text.replace(&format!("${number}"), part))
            };
            let (script, observed) = (fill(script.join(";")), fill(observed.to_string()));
            let choices = script
                .split_once('?')
                .unwrap()
                .1
                .split_once("= ")
                .unwrap()
                .1
                .split([';', '\n'])
                .next()
                .unwrap();
            let untouched = observe(name, &script, &observed, None);
            choices.split(", ").any(|choice| observe(name, &script, &observed, Some(choice)) != untouched)
        })
}

fn writable() -> impl Iterator<Item = String> {
    Model::Mp85aDpS
        .entries()
        .filter(|entry| entry.access().is_writable())
        .map(|entry: Entry| entry.name().to_string())
}

fn is_accounted_for(name: &str, experiments: &[Experiment]) -> bool {
    STORED_ONLY.iter().any(|(names, _)| captures(names, name).is_some()) || has_effect(name, experiments)
}

#[test]
fn every_writable_object_has_an_effect_or_a_reason() {
    assert_eq!(writable().filter(|name| !is_accounted_for(name, EXPERIMENTS)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn the_walk_fails_on_an_object_without_an_experiment_or_without_an_effect() {
    assert!(!is_accounted_for("filter", &[]));
    assert!(!has_effect(
        "device.language",
        &[("device.language", &["? = english; stroke"], "process.status files")]
    ));
}

#[test]
fn every_listed_name_exists() {
    let names: Vec<String> = writable().collect();
    let listed = STORED_ONLY.iter().map(|row| row.0).chain(EXPERIMENTS.iter().map(|row| row.0));
    for pattern in listed.flat_map(|patterns| patterns.split(' ')) {
        assert!(names.iter().any(|name| captures(pattern, name).is_some()), "{pattern}");
    }
}
