//! Images by name, without a connection and on a model in this process.

use std::time::Duration;

use hbk::profibus::{Direction, ProcessImage, parse_hex};
use hbk::sim::SimulatedDevice;
use hbk::{ErrorKind, Model, Result};

use crate::assert_fails;

#[test]
fn hex_dumps_of_common_tools_are_understood() {
    for dump in [
        "00 20 ab 0C",
        "0020AB0c",
        "0x00, 0x20, 0xAB, 0x0C",
        "16#0020_AB0C",
        "W#16#0020 B#16#AB\n0c",
        "00-20:AB;0C",
    ] {
        assert_eq!(parse_hex(dump).unwrap(), [0x00, 0x20, 0xAB, 0x0C], "{dump}");
    }
    for dump in ["0 20", "0x", "GG", "+1", "éé"] {
        assert_fails(parse_hex(dump), ErrorKind::Invalid, "two digits for each byte");
    }
}

#[test]
fn values_go_in_by_name_or_not_at_all() -> Result<()> {
    let image = ProcessImage::new(Model::Mp85aDp, "12,220,225")?.with_decimals(3, 2)?;
    let mut outputs = [0; 8];
    image.encode(
        Direction::Output,
        &[("control_word", "start|parameter_set=5".into()), ("limit1.level.y", (-0.01).into())],
        &mut outputs,
    )?;
    assert_eq!(outputs, [0x00, 0x25, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF]);
    for (name, value, words) in [
        ("limit1.level.y", "3e7", "does not fit the type i32"),
        ("limit1.level.y", "NaN", "does not fit"),
        ("control_word", "stop", "zero_x, zero_y"),
        ("gross.x", "1", "it has control_word, limit1.level.y"),
    ] {
        let values = [("control_word", 0.into()), (name, value.into())];
        assert_fails(image.encode(Direction::Output, &values, &mut outputs), ErrorKind::Invalid, words);
    }
    assert_eq!(outputs[1], 0x25);
    assert_eq!(
        image.decode(Direction::Input, &[13, 4])?.iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["13 (y_too_big)", "4 (external_stop)"]
    );
    assert_fails(image.decode(Direction::Input, &[0; 3]), ErrorKind::Invalid, "2 bytes of inputs, not 3");
    assert_fails(ProcessImage::new(Model::Mp60, ""), ErrorKind::Invalid, "no PROFIBUS");
    Ok(())
}

#[test]
fn a_model_in_virtual_time_has_cyclic_data() -> Result<()> {
    let machine = SimulatedDevice::new(Model::Mp60Dp)?;
    machine.hold(2.5, 0.0)?;
    machine.advance(Duration::from_secs(5))?;
    let cyclic = machine.connect_cyclic("f32,gross,net,control,level1")?.cyclic()?;
    assert_fails(
        cyclic.write_one("control", "tare"),
        ErrorKind::Invalid,
        "the first write must give every value",
    );
    cyclic.write(&[("control", "tare".into()), ("level1", 1.5.into())])?;
    let mut watch = cyclic.watch(&["net", "gross"], Duration::from_secs(1))?;
    watch.next_sample()?;
    let sample = watch.next_sample()?;
    assert_eq!((sample.time.as_secs(), sample.values[0].value(), sample.values[1].value()), (1, 0.0, 2.5));
    assert_fails(hbk::connect("sim://mp85a")?.cyclic(), ErrorKind::Invalid, "no PROFIBUS");
    Ok(())
}
