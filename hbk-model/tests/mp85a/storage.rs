//! The fixed-size storage against a map.

use std::collections::BTreeMap;

use hbk_model::storage::{Area, MemoryStorage, Sink, Storage, StorageError};
use proptest::prelude::*;

use crate::properties::seeded;

#[test]
fn names_cannot_lead_out_of_a_folder() {
    let mut storage = MemoryStorage::<256>::new();
    for name in ["", ".", "..", "../a", "a/b", "a\\b", "C:a", ".hidden", "a.", "ä", "a\0", &"a".repeat(41)] {
        assert_eq!(
            storage.replace(Area::Card, name, &mut |_| Ok(())),
            Err(StorageError::InvalidName),
            "{name}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn it_behaves_as_a_map_and_a_failure_changes_nothing(
        steps in prop::collection::vec((0..3, 0..3usize, 0..2usize, prop::collection::vec(any::<u8>(), 0..60)), 0..40),
    ) {
        let (mut storage, mut map) = (MemoryStorage::<200>::new(), BTreeMap::<_, Vec<u8>>::new());
        for (action, area, name, bytes) in steps {
            let (area, name) = (Area::ALL[area], ["a", "bb"][name]);
            let mut content = |sink: &mut dyn Sink| bytes.chunks(7).try_for_each(|piece| sink.put(piece));
            let roomy = storage.space(area).free >= bytes.len() as u64 + 8;
            match action {
                0 if storage.replace(area, name, &mut content).is_ok() => drop(map.insert((area, name), bytes)),
                1 if storage.append(area, name, &mut content).is_ok() => map.entry((area, name)).or_default().extend(bytes),
                2 => prop_assert_eq!(storage.remove(area, name).is_ok(), map.remove(&(area, name)).is_some()),
                _ => prop_assert!(!roomy),
            }
            for (&(area, name), bytes) in &map {
                let mut buffer = [0; 200];
                prop_assert_eq!(storage.read(area, name, 0, &mut buffer), Ok(bytes.len()));
                prop_assert_eq!(&buffer[..bytes.len()], &bytes[..]);
            }
            let used: usize = map.iter().map(|((_, name), bytes)| 6 + name.len() + bytes.len()).sum();
            prop_assert_eq!(storage.space(area).free, 200 - used as u64);
        }
    }
}
