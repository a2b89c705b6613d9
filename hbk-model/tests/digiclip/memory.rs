//! Manual 4.7 and 7.3.2.

use hbk_model::digiclip::DigiclipModel;
use hbk_model::storage::{Area, Storage};
use hbk_od::digiclip::DetailedStatus;
use hbk_od::{Model, Refusal};

use crate::Bench;

#[test]
fn each_key_saves_or_resets_its_part() {
    for (attribute, application, communication) in [(1, 7, 5), (2, 0, 5), (3, 7, 0)] {
        let mut bench = Bench::new();
        bench.set("user_tag.u8=7 199/1/2=5");
        bench.expect("101/3/4=1");
        bench.send(&format!("100/2/{attribute}"), b"save").unwrap();
        bench.expect(&format!("101/3/4={}", u8::from(application == 0)));
        bench.send("107/2/1", b"boot").unwrap();
        bench.expect(&format!("user_tag.u8={application} 199/1/2={communication} 107/2/1=1"));

        bench.run(0.0, 200);
        bench.set("user_tag.u8=7 199/1/2=5");
        bench.send(&format!("100/2/{}", attribute + 3), b"load").unwrap();
        bench.expect(&format!("user_tag.u8={} 199/1/2={} 107/2/1=0", 7 - application, 5 - communication));
    }
}

#[test]
fn a_wrong_key_does_nothing() {
    let mut bench = Bench::new();
    bench.set("user_tag.u8=7");
    for (object, key) in [("100/2/1", b"load"), ("100/2/4", b"save"), ("107/2/1", b"\x01\0\0\0")] {
        assert!(bench.send(object, key).is_err(), "{object}");
    }
    bench.expect("user_tag.u8=7 unsaved=1");
}

#[test]
fn factory_values_reach_the_eeprom_only_when_saved() {
    let mut bench = Bench::new();
    bench.set(
        "scaling.zero.electrical=0.1 scaling.span.electrical=2 unit=kN save.all=save load_factory.all=load",
    );
    bench.expect("unsaved=1 scaling.span.electrical=1");
    let mut bench = Bench { model: DigiclipModel::new(Model::Df31dn, bench.model.into_storage()).unwrap() };
    assert_eq!((bench.number("scaling.span.electrical"), bench.text("unit")), (2.0, "kN".into()));
}

#[test]
fn the_bit_rate_alone_is_saved_at_once() {
    let mut bench = Bench::new();
    bench.set("199/1/2=5 3/1/2=2");
    bench.expect("3/1/7=1 3/1/9=2");
    bench.model.power_cycle().unwrap();
    bench.expect("3/1/2=2 3/1/7=0 199/1/2=0");
}

#[test]
fn only_the_level_bits_of_control_byte_1_are_saved() {
    let mut bench = Bench::new();
    bench.set("control1=0xFF save.all=save restart=boot");
    bench.expect("control1=0xCC");
}

#[test]
fn a_faulty_eeprom_refuses_and_a_damaged_one_is_reported() {
    let mut bench = Bench::new();
    bench.model.set_faults(DetailedStatus::EEPROM_ERROR);
    assert_eq!(bench.try_set("save.all", "save"), Err(Refusal::Storage));
    let mut storage = bench.model.into_storage();
    storage.replace(Area::Flash, "application", &mut |sink| sink.put(b"not a parameter set")).unwrap();
    assert_eq!(DigiclipModel::new(Model::Df31dn, storage).unwrap_err().name(), "application");
}
