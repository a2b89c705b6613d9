//! Manual 7.1.10, 7.1.11 and 7.4.

use hbk_od::Refusal;
use hbk_od::digiclip::{Assembly, Reading};

use crate::Bench;

/// Section 7.4: instance, selection in class 199, size and members. Floats are instance 2 of class 101.
const TABLE: [(u8, &str, usize, &str); 23] = [
    (100, "199/1/1=0", 1, "101/4/1"),
    (101, "199/1/1=1", 1, "101/4/3"),
    (102, "199/1/1=2", 2, "101/4/1 101/4/3"),
    (120, "199/1/2=0", 5, "101/1/1 101/3/1"),
    (121, "199/1/2=1", 5, "101/2/1 101/3/1"),
    (122, "199/1/2=2", 5, "101/1/2 101/3/1"),
    (123, "199/1/2=3", 5, "101/2/2 101/3/1"),
    (124, "199/1/2=4", 13, "101/1/1 104/1/2 104/1/1 101/3/1"),
    (125, "199/1/2=5", 13, "101/2/1 104/2/2 104/2/1 101/3/1"),
    (126, "199/1/2=6", 9, "101/1/1 104/1/3 101/3/1"),
    (127, "199/1/2=7", 9, "101/2/1 104/2/3 101/3/1"),
    (128, "199/1/2=8", 13, "101/1/2 104/1/2 104/1/1 101/3/1"),
    (129, "199/1/2=9", 13, "101/2/2 104/2/2 104/2/1 101/3/1"),
    (130, "199/1/2=10", 9, "101/1/2 104/1/3 101/3/1"),
    (131, "199/1/2=11", 9, "101/2/2 104/2/3 101/3/1"),
    (140, "199/1/3=0", 5, "101/1/1 101/3/1"),
    (141, "199/1/3=1", 5, "101/2/1 101/3/1"),
    (142, "199/1/3=2", 5, "101/1/2 101/3/1"),
    (143, "199/1/3=3", 5, "101/2/2 101/3/1"),
    (160, "199/1/4=0", 6, "101/1/1 101/3/1 105/3/2"),
    (161, "199/1/4=1", 6, "101/2/1 101/3/1 105/3/2"),
    (162, "199/1/4=2", 6, "101/1/2 101/3/1 105/3/2"),
    (163, "199/1/4=3", 6, "101/2/2 101/3/1 105/3/2"),
];

/// Every member has a value of its own.
fn busy_bench() -> Bench {
    let mut bench = Bench::new();
    bench.apply(3.0);
    bench.set("max.hold=1 min.follow=1");
    bench.apply(-1.0);
    bench.set("min.hold=1 min.follow=0 tare=0.25 limit1.mode=above control1=0x40 control2=0x08");
    bench.apply(2.0);
    bench.model.set_input(true);
    bench
}

#[test]
fn each_assembly_holds_the_members_of_the_manual() {
    assert!(Assembly::all().map(Assembly::instance).eq(TABLE.map(|row| row.0)));
    let mut bench = busy_bench();
    for (instance, _, size, members) in TABLE {
        let members: Vec<_> = members.split(' ').collect();
        let data: Vec<u8> = members.iter().flat_map(|member| bench.bytes(member).unwrap()).collect();
        assert_eq!(bench.bytes(&format!("4/{instance}/3")).unwrap(), data, "{instance}");
        assert_eq!((data.len(), Assembly::new(instance).unwrap().size()), (size, size));

        bench.expect(&format!("4/{instance}/1={}", members.len()));
        let numbers = members.iter().flat_map(|member| member.split('/')).map(|part| part.parse().unwrap());
        let paths = [0x20, 0x24, 0x30].into_iter().cycle().zip(numbers).flat_map(<[u8; 2]>::from);
        assert_eq!(bench.bytes(&format!("4/{instance}/2")).unwrap(), paths.collect::<Vec<_>>());
    }
}

#[test]
fn input_assemblies_decode_to_their_members() {
    let mut bench = busy_bench();
    for (instance, _, _, members) in &TABLE[3..] {
        let assembly = Assembly::new(*instance).unwrap();
        let data = bench.bytes(&format!("4/{instance}/3")).unwrap();
        let inputs = assembly.decode(&data).unwrap();
        let parts = [inputs.gross, inputs.net, inputs.minimum, inputs.maximum, inputs.peak_to_peak];
        let names = ["101/?/1", "101/?/2", "104/?/2", "104/?/1", "104/?/3"];
        for ((part, name), value) in parts.into_iter().zip(names).zip([2.0, 1.75, -1.0, 3.0, 4.0]) {
            let expected = match ["1", "2"].map(|form| members.contains(&name.replace('?', form))) {
                [true, _] => Some(Reading::Fixed((value * 1000.0) as i32)),
                [_, true] => Some(Reading::Float(value)),
                _ => None,
            };
            assert_eq!(part, expected, "{name} of {instance}");
        }
        assert_eq!(inputs.status.bits(), 0x10);
        assert_eq!(inputs.digital.map(|lines| lines.bits()), (*instance >= 160).then_some(1));
        assert_eq!(assembly.decode(&data[1..]), None);
        assert_eq!(assembly.decode(&[&data[..], &[0, 0]].concat()), None);
    }
}

#[test]
fn class_199_and_the_paths_select_the_same_assembly() {
    for (instance, selection, ..) in TABLE {
        let path_object = ["5/2/16", "5/2/14", "5/3/14", "5/4/14"][usize::from(instance / 20 - 5)];
        let path = [0x20, 0x04, 0x24, instance, 0x30, 0x03];
        let mut bench = Bench::new();
        bench.set(selection);
        assert_eq!(bench.bytes(path_object).unwrap(), path);

        for attribute in [2, 3] {
            bench.set("199/1/1=1 199/1/2=1 199/1/3=1 199/1/4=1");
            bench.send(path_object, &[&path[..5], &[attribute]].concat()).unwrap();
            bench.expect(selection);
        }
    }
}

#[test]
fn a_path_must_name_an_assembly_of_its_connection() {
    let mut bench = Bench::new();
    for (object, instance) in
        [("5/2/14", 105), ("5/2/14", 100), ("5/2/16", 120), ("5/3/14", 124), ("5/1/14", 120)]
    {
        assert_eq!(bench.send(object, &[0x20, 4, 0x24, instance, 0x30, 3]), Err(Refusal::InvalidValue));
    }
    assert_eq!(bench.send("199/1/3", &[4]), Err(Refusal::TooHigh));
}

#[test]
fn output_data_is_the_control_bytes() {
    let mut bench = Bench::new();
    bench.apply(1.0);
    bench.send("4/102/3", &[0x40, 0x04]).unwrap();
    bench.expect("control1=0x40 control2=4 net=0");
    assert_eq!(bench.send("4/102/3", &[0]), Err(Refusal::TooShort));
    assert_eq!(bench.send("4/100/3", &[0, 0]), Err(Refusal::TooLong));
    assert_eq!(bench.send("4/120/3", &[0; 5]), Err(Refusal::ReadOnly));
}
