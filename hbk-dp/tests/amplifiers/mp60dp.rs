use hbk_dp::image::ImageLayout;
use hbk_dp::mp60dp::{CATALOG, Diagnosis, Error, Inputs, Layout, Outputs, Parameters};
use hbk_od::mp60::{Control, DetailedStatus, ParameterSet, Status, StatusWord};
use proptest::collection::vec;
use proptest::prelude::*;

const EVERYTHING: &str =
    "gross,net,maximum,minimum,peak_to_peak,status1,status2,control,level1,level2,level3,level4";

fn layout(text: &str) -> Layout {
    text.parse().unwrap()
}

#[test]
fn parameters_are_those_of_table_10_2() {
    assert_eq!(Parameters::default().encode(), [0, 0xFF, 0xFF, 0, 0, 0]);
    assert_eq!(*layout("f32,gross,no_diagnosis,control").parameters(), [0, 0, 0, 2, 0x03, 0xF3]);
    let enables = [
        ("zero", [0, 0x01]),
        ("tare", [0, 0x02]),
        ("clear_maximum", [0, 0x10]),
        ("clear_minimum", [0, 0x20]),
        ("hold_maximum", [0, 0x40]),
        ("hold_minimum", [0, 0x80]),
        ("parameter_set", [3, 0]),
    ];
    for (name, bytes) in enables {
        let layout = layout(&format!("i32,control:{name}"));
        assert_eq!(layout.parameters()[3..], [1, bytes[0], bytes[1]], "{name}");
        assert_eq!(Parameters::decode(&layout.parameters()), Ok(layout.parameters));
    }
    assert!(Parameters::decode(&[0, 0, 0, 3, 0, 0]).is_err());
    assert!(Parameters::decode(&[0; 5]).is_err());
}

/// Table 10.4: at most 9 words out and 13 in.
#[test]
fn the_configuration_is_that_of_tables_10_3_and_10_4() {
    assert_eq!(*layout(&format!("f32,{EVERYTHING}")).configuration(), [0xC2, 0xC8, 0xCC, 0x7F, 0x1F]);
    assert_eq!(*layout(&format!("i16,{EVERYTHING}")).configuration(), [0xC2, 0xC4, 0xC7, 0x7F, 0x1F]);
    assert_eq!(*layout("i32,net").configuration(), [0x42, 0xC1, 0x02, 0x00]);

    let decode = |bytes: &[u8]| Layout::decode(Parameters::default(), bytes).map(|layout| layout.content);
    assert_eq!(decode(&[0xC2, 0x40, 0x41, 0x21, 0x01]), Ok(layout("gross,status1,control").content));
    for wrong in [&[0xC2, 0x40, 0x42, 0x21, 0x01][..], &[0xC2, 0x40, 0x41, 0xA1, 0x01], &[0x51], &[]] {
        assert!(decode(wrong).is_err(), "{wrong:02X?}");
    }
}

/// Manual 10.2: with 3 decimal places, 2.0 mm is 2000.
#[test]
fn values_come_in_three_formats() {
    let cases: [(&str, &[u8]); 3] = [
        ("i16:3", &[0x07, 0xD0, 0xFF, 0x06]),
        ("i32:3", &[0, 0, 0x07, 0xD0, 0xFF, 0xFF, 0xFF, 0x06]),
        ("f32", &[0x40, 0, 0, 0, 0xBE, 0x80, 0, 0]),
    ];
    for (format, bytes) in cases {
        let layout = layout(&format!("{format},minimum,gross,level2,level4"));
        let inputs = layout.decode_inputs(bytes).unwrap();
        assert_eq!((inputs.gross, inputs.net, inputs.minimum), (Some(2.0), None, Some(-0.25)));
        assert_eq!(*layout.encode_inputs(&inputs), *bytes);
        let outputs = layout.decode_outputs(bytes).unwrap();
        assert_eq!(outputs.levels, [None, Some(2.0), None, Some(-0.25)]);
        assert_eq!(*layout.encode_outputs(&outputs).unwrap(), *bytes);
        assert!(matches!(layout.decode_inputs(&bytes[1..]), Err(Error::Length { .. })));
    }
}

#[test]
fn status_words_are_those_of_tables_10_5_and_10_6() {
    let inputs = layout("status1,status2").decode_inputs(&[0x82, 0x20, 0x00, 0x01, 0x42, 0x00]).unwrap();
    assert_eq!(inputs.status1, Some(StatusWord::new(Status::LIMIT2, ParameterSet::Set3)));
    assert_eq!(inputs.status1.unwrap().parameter_set(), ParameterSet::Set3);
    let expected =
        DetailedStatus::TRANSDUCER_ERROR | DetailedStatus::NOMINAL_EXCEEDED | DetailedStatus::LIMIT2;
    assert_eq!(inputs.status2, Some(expected));
    let ok = [0, 1, 2, 3].map(|bit| StatusWord::new(Status::from_bits_retain(1 << bit), ParameterSet::Set1));
    assert_eq!(ok.map(|word| word.bits()), [0x0001, 0x8002, 0x0004, 0x0008]);
}

#[test]
fn an_input_that_does_not_fit_is_clipped_and_flagged() {
    let mut inputs = Inputs::default();
    (inputs.net, inputs.status1) = (Some(-40.0), Some(StatusWord::VALUE_OK));
    let image = layout("i16:3,net,status1,status2").encode_inputs(&inputs);
    assert_eq!(*image, [0x80, 0x01, 0x00, 0x01, 0, 0, 0, 0x88]);
}

#[test]
fn outputs_must_be_complete_and_fit() {
    let layout = layout("i16:3,control,level1");
    let mut outputs = Outputs::default();
    outputs.control = Some(Control::TARE | Control::SHUNT | Control::PARAMETER_SET);
    assert_eq!(layout.encode_outputs(&outputs), Err(Error::Missing("level1")));
    outputs.levels[0] = Some(32.768);
    assert!(matches!(layout.encode_outputs(&outputs), Err(Error::Field("level1", _))));
    outputs.levels[0] = Some(32.767);
    assert_eq!(*layout.encode_outputs(&outputs).unwrap(), [0x03, 0x06, 0x7F, 0xFF]);
    outputs.levels[2] = Some(1.0);
    assert_eq!(layout.encode_outputs(&outputs), Err(Error::NotInLayout("level3")));
}

#[test]
fn the_diagnosis_is_that_of_table_10_8() {
    let errors = DetailedStatus::GROSS_OVERFLOW
        | DetailedStatus::OUTPUT_SCALING_ERROR
        | DetailedStatus::TRANSDUCER_ERROR;
    let diagnosis = Diagnosis::new(errors | DetailedStatus::LIMIT1 | DetailedStatus::NEGATIVE_OVERFLOW);
    let bytes = [0xC1, 0x04, 0x04, 0x20, 0x01];
    assert_eq!(diagnosis.encode(), bytes);
    for skipped in 0..3 {
        assert_eq!(Diagnosis::decode(&bytes[skipped..]).map(Diagnosis::errors), Ok(errors));
    }
    assert!(Diagnosis::decode(&[0xC1, 0x05, 0, 0, 0]).is_err());
}

#[test]
fn a_wrong_word_is_named() {
    for word in ["gros", "i16", "control:tara", "gross:2", ""] {
        let error = format!("f32,{word}").parse::<Layout>().unwrap_err().to_string();
        assert!(error.starts_with(&format!("{word:?} is not understood")), "{error}");
    }
    assert!("i16:6,gross".parse::<Layout>().is_err());
    assert_eq!("f32".parse::<Layout>(), Err(Error::Empty));
}

#[test]
fn each_module_of_the_catalog_suits_its_own_parameters() {
    let mut count = 0;
    (CATALOG.modules)(&mut |module| {
        let parameters =
            Parameters::decode(&[CATALOG.parameters.defaults, module.parameters.defaults].concat());
        assert!(Layout::decode(parameters.unwrap(), module.identifiers).is_ok(), "{}", module.name);
        count += 1;
    });
    assert_eq!(count, 18);
}

proptest! {
    #![proptest_config(super::seeded())]

    #[test]
    fn any_image_decodes_and_integers_encode_to_themselves(image in vec(any::<u8>(), 26), decimals in 0..=5) {
        let layout = layout(&format!("i32:{decimals},{EVERYTHING}"));
        prop_assert_eq!(&*layout.encode_inputs(&layout.decode_inputs(&image).unwrap()), &image[..]);
        let outputs = layout.decode_outputs(&image[..18]).unwrap();
        prop_assert_eq!(&*layout.encode_outputs(&outputs).unwrap(), &image[..18]);
    }
}
