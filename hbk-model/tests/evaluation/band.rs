use hbk_model::evaluation::{Band, InvalidBand};
use hbk_od::mp85a::EvaluationMode;

use crate::{criteria, curve, progress, words};

/// One unit either side of y = x up to 4 mm, then from 3 to 5 kN up to 8 mm.
pub fn band() -> Band {
    Band::new([(0.0, 1.0), (4.0, 5.0), (8.0, 5.0)], [(0.0, -1.0), (4.0, 3.0), (8.0, 3.0)]).unwrap()
}

fn reasons(method: EvaluationMode, band: Band, points: &[(f32, f32)]) -> String {
    // The window would fail every curve here, if it were judged.
    let mut criteria = criteria(&[progress()]);
    (criteria.method, criteria.band) = (method, band);
    words(&criteria.evaluate(&curve(points), &[])).concat()
}

#[test]
fn every_point_lies_in_a_tolerance_band() {
    let judge = |points: &[_]| reasons(EvaluationMode::Band, band(), points);
    assert_eq!(judge(&[(0.0, 0.0), (1.0, 2.0), (3.0, 2.0), (8.0, 5.0)]), "");
    assert_eq!(judge(&[(0.0, 0.0), (1.0, 2.01)]), "tolerance band: y too big (2.01 kN at 1 mm)");
    assert_eq!(judge(&[(0.0, 0.0), (6.0, 2.99)]), "tolerance band: y too small (2.99 kN at 6 mm)");
    assert_eq!(judge(&[(-0.5, 0.0)]), "tolerance band: x too small (0 kN at -0.5 mm)");
    assert_eq!(judge(&[(7.0, 4.0), (8.5, 4.0)]), "tolerance band: x too big (4 kN at 8.5 mm)");
    assert_eq!(judge(&[]), "tolerance band: no point to judge");
}

#[test]
fn an_envelope_is_entered_at_one_end_and_left_at_the_other() {
    let judge = |points: &[_]| reasons(EvaluationMode::Envelope, band(), points);
    assert_eq!(judge(&[(-1.0, 9.0), (1.0, 1.0), (6.0, 4.0), (9.0, 20.0)]), "");
    assert_eq!(judge(&[(9.0, 4.0), (6.0, 4.0), (1.0, 1.0), (-1.0, 0.0)]), "");
    assert_eq!(
        judge(&[(-1.0, 0.0), (1.0, 1.0), (6.0, 5.5), (9.0, 4.0)]),
        "envelope: left through the top at 6 mm"
    );
    assert_eq!(
        judge(&[(-1.0, 0.0), (1.0, 3.0), (6.0, 4.0), (9.0, 4.0)]),
        "envelope: y too big (3 kN at 1 mm)"
    );
    assert_eq!(
        judge(&[(-1.0, 0.0), (1.0, 1.0), (-1.0, 0.0)]),
        "envelope: left through the left side at 0 kN"
    );
    assert_eq!(judge(&[(1.0, 1.0), (9.0, 4.0)]), "envelope: the curve began inside at 1 mm, 1 kN");
    assert_eq!(judge(&[(-1.0, 0.0), (6.0, 4.0)]), "envelope: the curve ended inside at 6 mm, 4 kN");
    assert_eq!(
        judge(&[(-1.0, 0.0), (9.0, 4.0)]),
        "envelope: crossed between two stored points at 9 mm, 4 kN"
    );
    assert_eq!(judge(&[(-1.0, 0.0)]), "envelope: missed, the curve stayed to its left (0 kN at -1 mm)");
}

#[test]
fn lines_that_make_no_band_pass_nothing() {
    let level = |y| vec![(0.0, y), (1.0, y)];
    assert_eq!(Band::new(level(0.0), level(1.0)), Err(InvalidBand::Crossed));
    assert_eq!(Band::new(vec![(0.0, 1.0)], level(0.0)), Err(InvalidBand::PointCount));
    assert_eq!(Band::new(vec![(0.0, 1.0); 33], level(0.0)), Err(InvalidBand::PointCount));
    assert_eq!(Band::new(vec![(1.0, 1.0), (0.0, 1.0)], level(0.0)), Err(InvalidBand::Order));
    assert_eq!(Band::new(vec![(2.0, 1.0), (3.0, 1.0)], level(0.0)), Err(InvalidBand::Disjoint));
    let factory = reasons(EvaluationMode::Band, Band::default(), &[(0.0, 0.0)]);
    assert_eq!(factory, "tolerance band: its coordinates enclose nothing");
    let unknown = reasons(EvaluationMode::Unknown(7), band(), &[(0.0, 0.0)]);
    assert_eq!(unknown, "curve: the evaluation method is unknown");
}
