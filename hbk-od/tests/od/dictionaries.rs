//! What must hold for every entry of every family.

use std::collections::{HashMap, HashSet};

use hbk_od::{Access, DataType, MAX_TEXT_LEN, Meaning, Model, Range, RecordSlot, Role, Symbols};

use crate::{all_entries, dictionaries};

fn code_lists() -> impl Iterator<Item = Symbols> {
    all_entries()
        .filter_map(|entry| if let Meaning::Codes(codes) = entry.meaning() { Some(codes) } else { None })
}

/// A name that two entries shared would find only one of them.
#[test]
fn each_entry_is_found_by_its_name_and_by_its_address() {
    for entry in all_entries() {
        let dictionary = entry.dictionary();
        assert_eq!(dictionary.find(&entry.name().to_string()), Some(entry));
        assert_eq!(dictionary.find(&entry.address().to_string()), Some(entry));
        assert_eq!(dictionary.entries().nth(entry.position()), Some(entry));
    }
}

#[test]
fn names_are_dotted_lower_case_words() {
    for entry in all_entries() {
        for word in entry.name().to_string().split('.') {
            assert!(!word.is_empty(), "{entry}");
            assert!(word.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_')), "{entry}");
        }
    }
}

#[test]
fn each_entry_is_on_a_model_of_its_own_family_only() {
    for entry in all_entries() {
        let models: Vec<_> = Model::ALL.iter().filter(|model| entry.exists_on(**model)).collect();
        assert!(!models.is_empty(), "{entry}");
        assert!(models.iter().all(|model| model.dictionary() == entry.dictionary()), "{entry}");
    }
}

#[test]
fn factory_values_are_valid() {
    for entry in all_entries() {
        match entry.factory() {
            Some(factory) => assert_eq!(entry.check(factory), Ok(()), "{entry}"),
            None => assert!(!entry.is_factory_assumed(), "{entry} assumes a value that its type cannot hold"),
        }
    }
}

#[test]
fn settings_can_be_written_and_have_a_factory_value() {
    for entry in all_entries().filter(|entry| entry.role() == Role::Setting) {
        assert!(entry.access().is_writable(), "{entry}");
        if entry.access() == Access::ReadWrite && entry.view_of().is_none() {
            assert!(entry.factory().is_some(), "{entry}");
        }
    }
}

#[test]
fn ranges_and_lengths_suit_their_types() {
    for entry in all_entries() {
        match entry.range() {
            Some(Range::Integer(min, max) | Range::ZeroOrInteger(min, max)) => {
                let (lowest, highest) = entry.data_type().integer_range().expect("an integer type");
                assert!(lowest <= min && min <= max && max <= highest, "{entry}");
            }
            Some(Range::Float(min, max)) => {
                assert!(entry.data_type() == DataType::F32 && min < max, "{entry}")
            }
            _ => {}
        }
        assert!(entry.data_type() != DataType::String || entry.max_len() <= MAX_TEXT_LEN, "{entry}");
        assert!(!entry.is_mappable() || entry.data_type().width().is_some(), "{entry}");
    }
}

#[test]
fn each_label_finds_its_code_and_is_no_number() {
    for codes in code_lists() {
        for code in codes.iter() {
            let place = format!("{}::{}", codes.type_name(), code.identifier());
            assert_eq!(codes.by_label(code.label()), Some(code), "{place}");
            assert_eq!(codes.by_value(code.value()), Some(code), "{place}");
            assert!(code.label().parse::<f64>().is_err() && !code.label().starts_with("0x"), "{place}");
        }
    }
}

#[test]
fn flags_do_not_overlap() {
    for entry in all_entries() {
        let Meaning::Flags(flags) = entry.meaning() else { continue };
        let mut taken = 0;
        for flag in flags.iter() {
            assert!(flag.value() != 0 && flag.value() & taken == 0, "{entry}: {}", flag.label());
            assert_eq!(flags.by_label(flag.label()), Some(flag), "{entry}");
            taken |= flag.value();
        }
    }
}

#[test]
fn no_two_objects_share_a_dpv1_record() {
    for dictionary in dictionaries() {
        let mut taken = HashMap::new();
        for entry in dictionary.entries() {
            let Some(record) = entry.record() else { continue };
            let modules = if let RecordSlot::Modules(modules) = record.slot { modules } else { &[0] };
            for module in modules {
                assert_eq!(taken.insert((module, record.index), entry), None, "{entry}");
            }
        }
    }
}

#[test]
fn fixed_point_twins_resolve_to_their_floats() {
    let mut twins = HashSet::new();
    for entry in all_entries() {
        let name = entry.name().to_string();
        if let Some(float) = entry.dictionary().by_name(&name.replace("_fixed", "")).filter(|it| *it != entry)
        {
            assert_eq!(entry.view_of(), Some(float));
            assert_eq!((float.data_type(), float.access()), (DataType::F32, entry.access()), "{entry}");
            twins.insert(entry);
        }
        let views = std::iter::successors(Some(entry), |view| view.view_of());
        assert!(views.take(9).count() < 9, "{entry} is a view of itself");
    }
    // The MP85A alone has 1 gross value, 8 scaling values, 2 zero values and 8 limit values a channel.
    assert!(twins.len() >= 2 * 19);
}
