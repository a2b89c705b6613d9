//! slcan lines, candump logs, and the decoders that put a log into words.

use hbk::Model;
use hbk::can::Frame;
use hbk::can::wire::candump::Record;
use hbk::can::wire::slcan::{self, Decoder, Line};
use hbk::decode::Log;

use crate::input::Input;

pub fn run(data: &[u8]) {
    let mut input = Input::new(data);
    let model = input.pick(&[Model::Mp85a, Model::Mp60, Model::Df31dn]);
    if input.flag() { frames(model, input) } else { lines(model, input.rest()) }
}

fn lines(model: Model, text: &[u8]) {
    let mut decoder = Decoder::new();
    for byte in text {
        if let Some(Line::Frame(frame)) = decoder.handle_byte(*byte) {
            check_spellings(frame);
        }
    }
    decoder.handle_byte(b'\r');
    let next = b"t0011AA\r".iter().find_map(|byte| decoder.handle_byte(*byte));
    assert_eq!(
        next,
        Some(Line::Frame(Frame::standard(1, [0xAA]))),
        "a line's end must bring it back in step"
    );

    for line in Log::new(text, model).unwrap().flatten() {
        check_spellings(line.frame);
        let printed = Record::new(line.time, "can0", line.frame).to_string();
        assert_eq!(Record::parse(&printed).unwrap().frame, line.frame);
    }
}

fn check_spellings(frame: Frame) {
    let mut decoder = Decoder::new();
    let line = slcan::encode(&frame).as_bytes().iter().find_map(|byte| decoder.handle_byte(*byte));
    assert_eq!((line, frame.to_string().parse()), (Some(Line::Frame(frame)), Ok(frame)));
}

fn frames(model: Model, mut input: Input) {
    let mut decoder = hbk::decode::Decoder::new(model).unwrap();
    let identifiers =
        if model == Model::Df31dn { crate::devicenet::IDENTIFIERS } else { crate::canopen::IDENTIFIERS };
    while input.has_more() {
        let mut frame = input.frame(identifiers);
        if let Some((index, sub)) = input.flag().then(|| input.entry(model).address().as_index()).flatten() {
            let (mut data, [low, high]) = (frame.padded(), index.to_le_bytes());
            data[1..4].copy_from_slice(&[low, high, sub]);
            frame = Frame::standard(frame.standard_id().unwrap(), data);
        }
        let text = decoder.decode(&frame).text;
        assert!(!text.contains(char::is_control), "{text:?}");
    }
}
