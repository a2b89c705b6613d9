//! Module lists and process images of the three PROFIBUS devices, and the container.

use std::time::Duration;

use hbk::dp::image::{Direction, ImageLayout};
use hbk::dp::mp85adp::{Container, ContainerClient, ContainerServer};
use hbk::dp::{ml77b, mp60dp, mp85adp};
use hbk::od::{Instant, mp85a};
use hbk::profibus::{Layout, ProcessImage};
use hbk::{Model, Value};

use crate::device::{self, Memory};
use crate::input::Input;

const USUAL: [(Model, &str); 5] = [
    (Model::Mp85aDpS, "2,11,34,220,225"),
    (Model::Mp85aDp, "1,8,11,220,234"),
    (Model::Mp60Dp, "i16:3,gross,net,status1,control,level1"),
    (Model::Mp60Dp, "f32,maximum,peak_to_peak,status2,control,level4"),
    (Model::Ml77b, "device,status/1ch:i16:3,gross,status,control/empty/8ch,1-2.net"),
];

pub(crate) fn usual_image(input: &mut Input) -> (Model, ProcessImage) {
    let (model, modules) = input.pick(&USUAL);
    (model, ProcessImage::new(model, modules).unwrap())
}

pub fn run(data: &[u8]) {
    let mut input = Input::new(data);
    let model = input.pick(&[Model::Mp85aDpS, Model::Mp60Dp, Model::Ml77b]);
    match input.below(4) {
        0 => {
            if let Ok(image) = ProcessImage::new(model, &String::from_utf8_lossy(input.bytes(120))) {
                check(model, &image, input);
            }
        }
        1 => {
            if let Ok(layout) = mp85adp::Layout::new(input.bytes(20)) {
                let layout = layout.with_decimals(input.array());
                check(Model::Mp85aDpS, &Layout::Mp85aDp(layout).into(), input);
            }
        }
        2 => {
            let (model, image) = usual_image(&mut input);
            let setup = image.setup();
            let [parameters, configuration] = [setup.parameters, setup.configuration].map(|bytes| {
                let mut bytes = bytes.to_vec();
                for _ in 0..input.below(4) {
                    let start = input.below(bytes.len() + 1);
                    bytes.splice(start..bytes.len().min(start + input.below(4)), input.bytes(6).to_vec());
                }
                bytes
            });
            if let Some(layout) = decode(model, &parameters, &configuration) {
                check(model, &layout.into(), input);
            }
        }
        _ => container(input),
    }
}

fn decode(model: Model, parameters: &[u8], configuration: &[u8]) -> Option<Layout> {
    std::hint::black_box((
        mp60dp::Diagnosis::decode(parameters).ok(),
        ml77b::Diagnosis::decode(parameters).ok(),
    ));
    Some(match model {
        Model::Mp60Dp => Layout::Mp60Dp(
            mp60dp::Layout::decode(mp60dp::Parameters::decode(parameters).ok()?, configuration).ok()?,
        ),
        Model::Ml77b => Layout::Ml77b(
            ml77b::Layout::decode(&ml77b::Parameters::decode(parameters).ok()?, configuration).ok()?,
        ),
        _ => {
            let enabled = mp85adp::decode_parameters(parameters).ok()?;
            Layout::Mp85aDp(mp85adp::Layout::from_configuration(configuration).ok()?.with_enabled(enabled))
        }
    })
}

/// A layout that was accepted must survive the wire, hold its fields, and run on its model.
fn check(model: Model, image: &ProcessImage, mut input: Input) {
    let setup = image.setup();
    let decoded = decode(model, &setup.parameters, &setup.configuration).expect("it decodes what it encodes");
    assert_eq!(ProcessImage::from(decoded).setup(), setup);
    for direction in [Direction::Input, Direction::Output] {
        let mut bytes = vec![input.byte(); image.size(direction)];
        assert_eq!(image.decode(direction, &bytes).unwrap().len(), image.fields(direction).count());
        for field in image.fields(direction).take(8) {
            let before = bytes.clone();
            let mut changed = field.range();
            if field.encode(input.float().into(), &mut bytes).is_err() {
                changed = 0..0;
            }
            assert!((0..bytes.len()).all(|at| changed.contains(&at) || bytes[at] == before[at]), "{field:?}");
        }
    }
    if let Layout::Mp60Dp(layout) = image.layout() {
        let bytes = vec![input.byte(); layout.image_len(Direction::Input)];
        let _may_lack_decimals = layout.decode_inputs(&bytes).map(|inputs| layout.encode_inputs(&inputs));
    }

    let mut memory = Memory::new();
    let mut device = device::build(model, &mut memory).unwrap();
    let accepted = device.dp().handle_parameters(&setup.parameters);
    if accepted.and_then(|()| device.dp().handle_configuration(&setup.configuration)).is_ok() {
        while input.has_more() {
            device
                .dp()
                .handle_outputs(&Vec::from_iter((0..image.size(Direction::Output)).map(|_| input.byte())));
            device::act(&mut *device, &mut input);
            device.dp().poll_inputs(&mut vec![0; image.size(Direction::Input)]);
            device.dp().poll_diagnosis();
        }
    }
}

/// After any queries and answers, a name that is confirmed is the device's.
fn container(mut input: Input) {
    let mut memory = Memory::new();
    let mut device = device::build(Model::Mp85aDp, &mut memory).unwrap();
    let (mut client, mut server) =
        (ContainerClient::new(Duration::from_millis(5)), ContainerServer::default());
    let mut now = Instant::ZERO;
    while input.has_more() {
        for _ in 0..input.below(8) {
            let _may_be_busy = client.start_read(now);
            server.handle_query(Container(input.array()), &mut *device);
            client.step(now, Container(input.array()));
        }
        now += Duration::from_secs(1);
        client = ContainerClient::new(Duration::from_millis(5));
        let name: String = input.bytes(62).iter().map(|byte| char::from(b'A' + byte % 26)).collect();
        if client.start_write(now, &name).is_err() {
            continue;
        }
        for _ in 0..200 {
            now += Duration::from_millis(1);
            server.handle_query(client.step(now, server.answer()), &mut *device);
        }
        if client.poll_result().expect("it ends").is_ok() {
            let entry = mp85a::DICTIONARY.by_address(mp85a::workpiece_name().address()).unwrap();
            let stored = device::read(&mut *device, entry).unwrap();
            assert_eq!(entry.decode(&stored), entry.decode(Value::text(&name).encode(&mut [0; 64]).unwrap()));
        }
    }
}
