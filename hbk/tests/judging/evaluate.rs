use hbk::evaluate::{Judge, draw};
use hbk::files::plot::Plot;
use hbk::files::setup::Setup;
use hbk::files::{Axis, Curve};

/// From 3 to 5 and from 1 to 2, left to right.
const WINDOW: &str = "
[window2]
bottom_left = { x = 3, y = 1 }
top_right = { x = 5, y = 2 }
side = { left = ['entry'], right = ['exit'] }
";
const ACTIVE: &str = "mode = ['active', 'rectangular', 'curve']\n";

fn judge(model: &str, parts: &[&str]) -> hbk::Result<Judge> {
    let text = format!("version = 1\nmodel = '{model}'\n{}", parts.concat());
    Judge::new(&Setup::from_bytes(text.as_bytes(), "setup.toml").unwrap())
}

fn curve(peak: f32, y_unit: &str) -> Curve {
    let mut curve = Curve::new(vec![2.0, 3.5, 4.1, 6.0], vec![1.5, 1.5, peak, 1.5], None).unwrap();
    (curve.x_axis, curve.y_axis) = (Axis::new("", "mm"), Axis::new("", y_unit));
    curve
}

#[test]
fn a_setup_written_by_hand_judges_a_curve() {
    let judge = judge("mp85a", &[WINDOW, ACTIVE]).unwrap();
    assert!(judge.can_reject() && judge.not_judged().is_empty());
    assert_eq!(judge.explain(&curve(2.0, "kN")).unwrap().to_string(), "OK");
    let rejected = judge.explain(&curve(2.1, "kN")).unwrap();
    assert_eq!(rejected.to_string(), "NOK: window 2: left through the top at 4.1 mm");

    let mut plot = Plot::new("", &Axis::default(), &Axis::default());
    draw(&mut plot, judge.criteria(), &rejected.evaluation, |number| format!("seat {number}"));
    let svg = plot.to_svg().unwrap();
    assert!(svg.contains("seat 2") && svg.contains("y too big"));
}

#[test]
fn a_curve_in_another_unit_gets_no_verdict() {
    let judge = judge("mp85a", &["unit.y = 'kN'\n", WINDOW, ACTIVE]).unwrap();
    let error = judge.explain(&curve(2.0, "N")).unwrap_err();
    assert_eq!(error.to_string(), "the curve's y is in N, but the setup's in kN");
    assert!(judge.explain(&curve(2.0, "")).is_ok());
}

#[test]
fn what_a_file_cannot_show_is_named_and_decides_nothing() {
    let others = "limit3 = { enabled.y = 1, in_verdict.y = 1 }\nreduction.x = 1\nfilter = '10 Hz'\nwindow1.name = 'spare'\n";
    let switch = "mode = ['active', 'rectangular', 'switch_test']\nswitch.mode = 17\n";
    let judge = judge("mp85a-s", &[others, WINDOW, switch]).unwrap();
    let parts: Vec<_> = judge.not_judged().iter().map(|note| note.split(':').next().unwrap()).collect();
    let expected = [
        "the switch test of window 2",
        "window 1",
        "limit switch 3 of y",
        "start, stop and data reduction",
        "transducer, scaling, zero and filter",
    ];
    assert_eq!(parts, expected);
    assert!(!judge.can_reject() && judge.judge(&curve(9.0, "")).is_ok());
}

#[test]
fn a_haptic_window_is_judged_without_its_switch() {
    let haptic = "mode = ['active', 'rectangular', 'haptic_test']\nswitch.mode = 17\n\
        haptic = { checks = ['switch_test', 'actuation_force'], actuation_force_min = 1.8, actuation_force_max = 2 }";
    let judge = judge("mp85a-s", &[WINDOW, haptic]).unwrap();
    assert_eq!([1.9, 1.7].map(|peak| judge.judge(&curve(peak, "")).is_ok()), [true, false]);
    assert_eq!(judge.not_judged().len(), 1);
}

#[test]
fn a_setup_that_cannot_judge_is_refused() {
    let cause = |model, parts: &[&str]| judge(model, parts).unwrap_err().to_string();
    assert!(cause("mp60", &[]).contains("judges no curves"));
    assert!(cause("mp85a", &["[window4]\n", ACTIVE]).starts_with("window 4: its corners"));
    assert!(cause("mp85a", &["evaluation.mode = 'band'"]).contains("2 to 32 points"));
}
