use hbk_files::plot::Plot;
use hbk_files::{Axis, Verdict};

fn plot() -> Plot {
    Plot::new("", &Axis::new("Travel", "mm"), &Axis::default())
}

#[test]
fn only_rejects_are_dashed() {
    let is_dashed = |verdict| {
        plot().line([(0.0, 0.0), (1.0, 1.0)], Some(verdict)).to_svg().unwrap().contains("dasharray")
    };
    assert!(is_dashed(Verdict::Nok) && !is_dashed(Verdict::Ok));
}

#[test]
fn a_violation_lies_where_its_values_say() {
    let svg = plot().line([(0.0, 0.0), (10.0, 10.0)], None).violation("", (5.0, 10.0)).to_svg().unwrap();
    let inner = &svg[svg.rfind("<svg").unwrap()..];
    let number = |name: &str| {
        inner.split(&format!(" {name}=\"")).nth(1).unwrap().split('"').next().unwrap().parse::<f64>().unwrap()
    };
    // The axes reach a twentieth beyond the values on each side.
    assert!((number("cx") - number("width") / 2.0).abs() < 0.1);
    assert!((number("cy") - number("height") / 22.0).abs() < 0.1);
}

#[test]
fn text_does_not_become_markup() {
    let text = "<b a=\"&\x01";
    let mut plot = Plot::new(text, &Axis::new(text, text), &Axis::new(text, text));
    let svg = plot.threshold(text, (0.0, 0.0), (1.0, 0.0)).violation(text, (0.5, 0.5)).to_svg().unwrap();
    assert!(svg.contains("&lt;b a=&quot;&amp;") && !svg.contains("<b") && !svg.contains('\x01'));
}

#[test]
fn any_values_give_a_picture() {
    let values = [0.0, 1e-45, 1.0, 1.000_000_1, -1e6, f32::MAX, f32::MIN, f32::NAN, f32::INFINITY];
    for (one, other) in values.iter().flat_map(|&one| values.map(|other| (one, other))) {
        let mut plot = plot();
        plot.line([(one, one), (other, other)], None)
            .limits("alarm", (one, one), (other, other))
            .band("band", []);
        let svg = plot.window("1", [(one, other); 4], Default::default()).to_svg().unwrap();
        assert!(svg.ends_with("</svg>\n") && !svg.contains("NaN") && !svg.contains("inf"), "{one} {other}");
    }
}
