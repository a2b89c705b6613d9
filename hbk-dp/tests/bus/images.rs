//! The MP85ADP's modules and images, against manual 14.2 and 14.4.

use std::collections::HashSet;

use hbk_dp::image::Direction::{Input, Output};
use hbk_dp::image::{Field, ImageLayout};
use hbk_dp::mp85adp::{self, Container, ImageError, Layout, LayoutError, Module, StatusWord};
use hbk_od::Address;
use hbk_od::mp85a::{
    self as od, Channel, ChannelStatus, ControlWord, EndReason, Limit, Window, WindowResult, WindowStatus,
};

use crate::hex;

fn fields(layout: &Layout) -> Vec<Field> {
    let mut fields = Vec::new();
    layout.visit_fields(&mut |field| fields.push(field));
    fields
}

/// The table of 14.4: each module's objects and types. The mark after a measured value is its channel.
fn manual() -> Vec<(u8, String)> {
    let mut table: Vec<(u8, String)> = [
        (1, "2000:1 i32 x, 2010:1 u16"),
        (2, "2000:2 i32 y, 2010:2 u16"),
        (3, "2630:0 u32"),
        (4, "2011:1 u32"),
        (5, "2011:2 u32"),
        (8, "u8, u8, u8, u8, u8"),
        (10, "2950:1 u32"),
        (11, "2950:2 u16"),
        (12, "2950:5 u8, 2950:6 u8"),
        (13, "2950:16 i32 x"),
        (14, "2950:17 i32 y"),
        (15, "2950:18 i32 x"),
        (17, "2950:22 i32 x"),
        (18, "2950:23 i32 y"),
        (19, "2950:25 i32 x"),
        (20, "2950:26 i32 y"),
        (21, "2950:32 u16"),
        (22, "2950:3 u16"),
        (23, "2950:34 u16"),
        (29, "233E:0 u32"),
        (39, "2942:38 i32 x, 2942:39 i32 y"),
        (49, "2942:40 i32 x, 2942:41 i32 y"),
        (59, "2942:34 i32 y, 2942:35 i32 x"),
        (69, "2942:36 i32 y, 2942:37 i32 x"),
        (217, "21FC:2 i32"),
        (218, "20FC:2 u16"),
        (220, "2630:0 u32"),
        (221, "2216:1 i32 x"),
        (222, "2226:1 i32 x"),
        (223, "2236:1 i32 x"),
        (224, "2246:1 i32 x"),
        (225, "2216:2 i32 y"),
        (226, "2226:2 i32 y"),
        (227, "2236:2 i32 y"),
        (228, "2246:2 i32 y"),
        (229, "233F:0 u32"),
        (231, "20FB:0 u16"),
        (232, "21FB:0 u32"),
        (233, "2322:0 u16"),
        (234, "u8, u8, u8, u8, u8"),
    ]
    .map(|(number, content)| (number, content.into()))
    .into();
    let window = [
        "#:30 u16, #:31 u16",
        "#:38 i32 x, #:39 i32 y",
        "#:40 i32 x, #:41 i32 y",
        "#:34 i32 y, #:35 i32 x",
        "#:36 i32 y, #:37 i32 x",
        "#:32 i32 x",
        "#:33 i32 y",
    ];
    for (first, index) in (30..=110).step_by(10).zip(0x2943..) {
        table.extend((first..).zip(window.map(|content| content.replace('#', &format!("{index:X}")))));
    }
    table.sort();
    table
}

#[test]
fn all_103_modules_are_those_of_the_manual() {
    let describe = |field: &Field| {
        let object = field.object.map(|object| format!("{} ", &object.to_string()[2..])).unwrap_or_default();
        let channel = field.decimals.map_or("", |decimals| ["", " x", " y"][usize::from(decimals)]);
        format!("{object}{}{channel}", field.coding.name())
    };
    let content = |module: Module| {
        let fields = fields(&Layout::new(&[module.number()]).unwrap().with_decimals([1, 2]));
        (module.number(), fields.iter().map(describe).collect::<Vec<_>>().join(", "))
    };
    assert_eq!(Module::all().map(content).collect::<Vec<_>>(), manual());
    assert_eq!(Module::all().count(), 103);
    assert_eq!(Module::all().filter(|module| module.direction() == Output).count(), 14);
}

#[test]
fn names_are_unique_and_fit_a_gsd_file() {
    let titles: HashSet<_> =
        Module::all().map(|module| module.to_string()).filter(|title| title.len() <= 32).collect();
    assert_eq!(titles.len(), 103);
    let all: Vec<_> =
        Module::all().flat_map(|module| fields(&Layout::new(&[module.number()]).unwrap())).collect();
    assert_eq!(
        all.iter().map(|field| (field.direction, field.name())).collect::<HashSet<_>>().len(),
        all.len()
    );
}

#[test]
fn inputs_decode_and_encode() {
    let layout = Layout::new(&[1, 220, 12, 40, 44, 8]).unwrap().with_decimals([3, 1]);
    let bytes = hex("FF FF FA 24 80 10  00 04  80 00 00 04  00 00 00 7B 00 00 27 10  41 00 42 00 00");
    let (window, inputs) = (Window::Tolerance2, layout.inputs(&bytes).unwrap());
    assert_eq!(
        (inputs.get(od::gross(Channel::X)), inputs.get(od::gross_fixed(Channel::X))),
        (Ok(-1.5), Ok(-1500))
    );
    assert_eq!(inputs.status(Channel::X), Ok(StatusWord::VALUE_OK | StatusWord::LIMIT1));
    assert_eq!(inputs.get(od::status(Channel::X)), Ok(ChannelStatus::LIMIT1));
    assert_eq!(inputs.get(od::process_end_reason()), Ok(EndReason::ExternalStop));
    assert_eq!(inputs.get(od::window_result(window)), Ok(WindowResult::OK));
    assert_eq!(inputs.get(od::window_status(window)), Ok(WindowStatus::Exited));
    assert_eq!(
        (inputs.get(od::window_y_max(window)), inputs.get(od::window_x_at_y_max(window))),
        (Ok(12.3), Ok(10.0))
    );
    assert_eq!(inputs.container(), Ok(Container([65, 0, b'B', 0, 0])));

    let mut made = layout.inputs([0; 25]).unwrap();
    made.set(od::gross(Channel::X), -1.5).unwrap();
    made.set(od::status(Channel::X), ChannelStatus::LIMIT1).unwrap();
    made.set(od::process_end_reason(), EndReason::ExternalStop).unwrap();
    made.set(od::window_result(window), WindowResult::OK).unwrap();
    made.set(od::window_status(window), WindowStatus::Exited).unwrap();
    made.set(od::window_y_max(window), 12.3).unwrap();
    made.set(od::window_x_at_y_max(window), 10.0).unwrap();
    made.set_container(Container([65, 0, b'B', 0, 0])).unwrap();
    assert_eq!(made.bytes(), bytes);

    made.set(od::status(Channel::X), ChannelStatus::SCALING_ERROR).unwrap();
    made.set(od::gross(Channel::X), 1e9).unwrap();
    assert_eq!(made.bytes()[..6], hex("7F FF FF FF 00 04"));
}

#[test]
fn control_word_2_goes_first() {
    let layout = Layout::new(&[220, 225, 231]).unwrap().with_decimals([3, 2]);
    let (mut outputs, level) = (layout.outputs([0; 10]).unwrap(), od::limit_level(Limit::One, Channel::Y));
    outputs.set(od::control_word(), ControlWord::ZERO_Y | ControlWord::START | ControlWord::OUTPUT1).unwrap();
    outputs.set(level, 2.56).unwrap();
    outputs.set(od::card_set_load(), 999).unwrap();
    assert_eq!(outputs.set(level, 3e7), Err(ImageError::DoesNotFit(level.address())));
    assert_eq!(outputs.set(level, f32::NAN), Err(ImageError::DoesNotFit(level.address())));
    assert_eq!(outputs.bytes(), hex("10 20 00 02  00 00 01 00  03 E7"));
    assert_eq!(outputs.get(level), Ok(2.56));
}

#[test]
fn an_image_never_guesses() {
    let layout = Layout::new(&[13]).unwrap();
    assert_eq!(
        layout.inputs([0; 5]).err(),
        Some(ImageError::Length { direction: Input, expected: 4, found: 5 })
    );
    let inputs = layout.inputs([0, 0, 0, 7]).unwrap();
    assert_eq!(
        inputs.get(od::process_last_x()),
        Err(ImageError::DecimalsUnknown(Address::index(0x2950, 16)))
    );
    assert_eq!(inputs.get_fixed(od::process_last_x()), Ok(7));
    assert_eq!(
        inputs.get(od::process_last_y()),
        Err(ImageError::NotCarried(Input, Address::index(0x2950, 17)))
    );
    assert_eq!(inputs.container(), Err(ImageError::NoContainer));
}

#[test]
fn the_limits_of_14_1_hold_to_the_byte() {
    let message = |list: &str| list.parse::<Layout>().unwrap_err().to_string();
    let size = |list: &str, direction| list.parse::<Layout>().unwrap().image_len(direction);
    let seventeen_of_8_bytes = "31-34,41-44,51-54,61-64,71";
    assert_eq!(size(&format!("{seventeen_of_8_bytes},1"), Input), 142);
    assert_eq!(
        message(&format!("{seventeen_of_8_bytes},8,11")),
        "the list has 143 bytes of inputs, and the MP85ADP takes at most 142"
    );
    let thirty_one = "1-30,35,36,40,45,46,50,55,56,60,65";
    assert_eq!(thirty_one.parse::<Layout>().unwrap().modules().len(), 31);
    assert_eq!(
        message(&format!("{thirty_one},218")),
        "the list has 32 input modules, and the MP85ADP takes at most 31"
    );
    // Nine modules cannot reach 40 bytes, so their count is the limit that tells.
    assert_eq!(size("220-227,234", Output), 37);
    assert_eq!(message("220-229"), "the list has 10 output modules, and the MP85ADP takes at most 9");
}

#[test]
fn a_list_is_checked() {
    for (list, error) in [
        ("", LayoutError::Empty),
        ("1,16", LayoutError::UnknownModule(16)),
        ("257", LayoutError::UnknownModule(257)),
        ("1,2,1", LayoutError::Repeated(1)),
        ("1;2", LayoutError::Syntax),
        ("5-1", LayoutError::Syntax),
    ] {
        assert_eq!(list.parse::<Layout>(), Err(error), "{list}");
    }
    assert_eq!("11, 4-10 220".parse::<Layout>().unwrap().to_string(), "11,4,5,8,10,220");
    assert_eq!(
        "default".parse(),
        Layout::new(&Layout::default().modules().iter().map(|module| module.number()).collect::<Vec<_>>())
    );
    assert_eq!(Layout::default().image_len(Output), 0);
}

#[test]
fn the_start_up_bytes_name_the_modules_and_the_enables() {
    let layout = Layout::new(&[1, 11, 220]).unwrap();
    assert_eq!(*layout.configuration(), hex("41 85 01  41 81 0B  81 83 DC"));
    assert_eq!(Layout::from_configuration(&layout.configuration()), Ok(layout.clone()));
    for foreign in ["41 84 01", "15", "42 85 04 05"] {
        assert_eq!(Layout::from_configuration(&hex(foreign)), Err(LayoutError::ForeignIdentifier));
    }
    assert_eq!(*layout.parameters(), hex("80 00 00 F5 FF 00 3F"));
    assert_eq!(*Layout::default().parameters(), hex("80 00 00 00 00 00 00"));
    assert_eq!(
        mp85adp::decode_parameters(&layout.with_enabled(ControlWord::START).parameters()),
        Ok(ControlWord::START)
    );
    assert!(mp85adp::decode_parameters(&hex("80 00 00 00 01 00 00")).is_err(), "one of the five set bits");
}
