use hbk::demo::Demo;
use hbk::files::Curve;

/// A key pressed 4 mm and released: 40 + 10 x on the way down with a click of 15 at 1.5 mm, and 8 less on the way up.
fn key(direction: f32, seconds_per_row: Option<f32>) -> Curve {
    let down = (0..=200).map(|row| row as f32 / 50.0);
    let click = |x: f32| (15.0 - 50.0 * (x - 1.5).abs()).max(0.0);
    let rows =
        down.clone().map(|x| (x, 40.0 + 10.0 * x + click(x))).chain(down.rev().map(|x| (x, 32.0 + 10.0 * x)));
    let (x, y): (Vec<_>, _) = rows.map(|(x, y)| (direction * x, y)).unzip();
    let t = seconds_per_row.map(|step| (0..x.len()).map(|row| row as f32 * step).collect());
    Curve::new(x, y, t).unwrap()
}

#[test]
fn a_replay_measures_the_extremes_of_its_file() {
    for curve in [key(1.0, None), key(-1.0, None), key(1.0, Some(0.005))] {
        let folder = tempfile::tempdir().unwrap();
        let mut demo = Demo::replay(&curve, "key", folder.path()).unwrap();
        let names: Vec<_> = demo.windows().map(|(_, name, _)| name).collect();
        assert_eq!(names, ["thread-in", "progress", "block", "release"]);

        let result = demo.run_stroke().unwrap().result;
        assert!(result.is_ok(), "{result}");
        // At 1 mm, at the click, at 4 mm, and at 3.4 mm on the way up.
        for (number, expected) in (1..).zip([50.0, 70.0, 80.0, 66.0]) {
            let measured = result.window(number).unwrap().extremes.unwrap().y_max.y;
            assert!((measured - expected).abs() < 0.35, "window {number}: {measured}");
        }
    }
}

#[test]
fn a_long_curve_that_wavers_and_reaches_90_000_still_passes() {
    let x = (0..9000).map(|row| row as f32 / 900.0 + [0.0, 0.004, -0.004][row % 3]).collect::<Vec<_>>();
    let y = (0..9000).map(|row| row as f32 * 10.0).collect();
    let folder = tempfile::tempdir().unwrap();
    let stroke =
        Demo::replay(&Curve::new(x, y, None).unwrap(), "", folder.path()).unwrap().run_stroke().unwrap();
    assert!(stroke.result.is_ok() && stroke.result.windows.len() == 3, "{}", stroke.result);
}

#[test]
fn a_curve_that_takes_no_windows_is_refused_before_anything_is_written() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out");
    let cause = |x: &[f32], t: Option<Vec<f32>>| {
        let curve = Curve::new(x.to_vec(), vec![1.0; x.len()], t).unwrap();
        Demo::replay(&curve, "", &out).unwrap_err().to_string()
    };
    assert!(cause(&[2.0, 2.0], None).ends_with("its x does not move"));
    assert!(cause(&[0.0, 1.0], Some(vec![0.0, 1e9])).contains("more than an hour"));
    assert!(cause(&[0.0, 3e38], None).contains("beyond a million"));
    assert!(!out.exists());
}
