use hbk_model::signal::Coordinate::*;
use hbk_model::signal::{Balance, Characteristic, Teds, convert_unit};

#[test]
fn both_views_describe_one_line() {
    // The torque transducer of the MP60 manual, 7.4: 10 kHz at rest and 5 kHz more at 100 kNm.
    let mut line = Characteristic::from_span(10.0, 0.0, 5.0, 100.0);
    assert_eq!(line, Characteristic::from_points((10.0, 0.0), (15.0, 100.0)));
    assert_eq!((line.physical(7.5), line.electrical(20.0)), (-50.0, 11.0));

    line.set(ZeroElectrical, 11.0);
    line.set(ZeroPhysical, 1.0);
    assert_eq!(
        [Point1Electrical, Point2Electrical, Point2Physical].map(|c| line.get(c)),
        [11.0, 16.0, 101.0]
    );
    line.set(Point1Electrical, 12.0);
    line.set(Point1Physical, 21.0);
    assert_eq!(line, Characteristic::from_span(12.0, 21.0, 4.0, 80.0));
    line.set(Point2Electrical, 14.0);
    line.set(Point2Physical, 11.0);
    assert_eq!([SpanElectrical, SpanPhysical].map(|c| line.get(c)), [2.0, -10.0]);
}

#[test]
fn a_line_without_span_is_invalid_but_finite() {
    let mut line = Characteristic::from_span(0.0, 3.0, 2.0, 1.0);
    assert!(line.is_valid());
    line.set(SpanElectrical, 0.0);
    assert!(!line.is_valid());
    assert_eq!(line.physical(1.0), 3.0);
}

#[test]
fn zero_moves_gross_and_net_but_tare_only_net() {
    let mut balance = Balance::new(0.0, 1000.0, 0.0);
    balance.zero_at(3.0);
    assert_eq!((balance.gross(23.0), balance.net(23.0)), (1020.0, 1020.0));
    balance.tare_at(23.0);
    balance.zero_at(f64::NAN);
    balance.tare_at(f64::INFINITY);
    assert_eq!((balance.gross(24.0), balance.net(24.0)), (1021.0, 1.0));
}

/// The digiCLIP manual, 6.2.2.
#[test]
fn a_teds_scales_as_in_the_two_examples() {
    let torque = Teds::new("Nm", (0.1, 1.0), (1.5, 2500.0));
    let line = torque.characteristic_in("kNm").unwrap();
    let points = [Point1Physical, Point1Electrical, Point2Physical, Point2Electrical];
    assert_eq!(points.map(|c| line.get(c) as f32), [0.001, 0.1, 2.5, 1.5]);
    assert_eq!(torque.characteristic_in("N"), None);
    assert_eq!(torque.characteristic().get(Point2Physical), 2500.0);

    let line = Teds::new("N", (-0.1, 1.0), (4.0, 1000.0)).characteristic_in("lb").unwrap();
    assert_eq!(format!("{:.3} {:.2}", line.get(Point1Physical), line.get(Point2Physical)), "0.225 224.81");
}

#[test]
fn units_convert_within_their_quantity() {
    let cases = [
        ("psi", "Pa", 6894.757),
        ("lbf-in", "Nm", 0.112_984_8),
        ("mph", "km/h", 1.609_344),
        ("t", "kN", 9.806_65),
    ];
    for (from, to, expected) in cases {
        assert!((convert_unit(1.0, from, to).unwrap() / expected - 1.0).abs() < 1e-6, "{from}");
    }
    assert_eq!(convert_unit(1.0, "mm", "bar"), None);
    assert_eq!(convert_unit(1.0, "", ""), None);
}
