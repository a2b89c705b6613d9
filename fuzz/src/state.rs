//! Damaged stored state: a device starts or refuses, and a refusal changes nothing.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use hbk::Model;
use hbk::model::storage::{Area, Storage};
use hbk::od::Role;

use crate::device::{self, Memory};
use crate::input::Input;

type Items = BTreeMap<(u8, String), Vec<u8>>;

/// What a model of each family stores when it is told to save all that it can.
static SAVED: LazyLock<[(Model, Items); 3]> = LazyLock::new(|| {
    [Model::Mp85aS, Model::Mp60, Model::Df31dn].map(|model| {
        let mut memory = Memory::new();
        let mut device = device::build(model, &mut memory).unwrap();
        // Only what differs from the factory is stored.
        for entry in model.entries().filter(|entry| entry.role() == Role::Setting && !entry.is_system()) {
            let _may_be_refused = device.write(entry.address(), &Input::new(&[17, 1]).value(entry));
        }
        for entry in model.entries().filter(|entry| entry.name_pattern().contains("save")) {
            for choices in [[8, 0], [6, 0], [6, 2], [1, 1]] {
                let _one_of_them_fits = device.write(entry.address(), &Input::new(&choices).value(entry));
            }
        }
        drop(device);
        let items = items(&mut memory);
        assert!(!items.is_empty(), "the {model} has saved nothing");
        (model, items)
    })
});

pub fn run(data: &[u8]) {
    let mut input = Input::new(data);
    let (model, mut stored) = SAVED[input.below(SAVED.len())].clone();
    for _ in 0..=input.below(4) {
        let number = input.below(stored.len());
        damage(stored.values_mut().nth(number).unwrap(), &mut input);
    }
    let mut memory = Memory::new();
    for ((area, name), bytes) in &stored {
        memory.replace(Area::ALL[usize::from(*area)], name, &mut |sink| sink.put(bytes)).unwrap();
    }
    let started = device::build(model, &mut memory).map(|mut device| {
        let loads: Vec<_> = model.entries().filter(|entry| entry.name_pattern().contains("load")).collect();
        let load = input.pick(&loads);
        device::write(&mut *device, load, &input.value(load));
        device::travel(&mut *device, &mut input);
        while input.has_more() {
            device::act(&mut *device, &mut input);
        }
    });
    if let Err(error) = started {
        assert!(items(&mut memory) == stored, "{error}, and the storage has changed");
    }
}

fn damage(item: &mut Vec<u8>, input: &mut Input) {
    let start = input.below(item.len() + 1);
    let piece = if input.flag() { input.float().to_le_bytes().to_vec() } else { input.bytes(12).to_vec() };
    let removed = input.pick(&[piece.len(), piece.len(), piece.len(), 0, 7, usize::MAX]);
    item.splice(start..item.len().min(start.saturating_add(removed)), piece);
    // With a wrong checksum nothing gets as far as the parsers.
    if let Some((content, checksum)) = item.split_last_chunk_mut().filter(|_| input.byte() < 250) {
        *checksum = crc32fast::hash(content).to_le_bytes();
    }
}

fn items(memory: &mut Memory) -> Items {
    let mut items = Items::new();
    for (number, area) in (0..).zip(Area::ALL) {
        memory
            .list(area, &mut |name, length| drop(items.insert((number, name.into()), vec![0; length])))
            .unwrap();
    }
    for ((area, name), bytes) in &mut items {
        memory.read(Area::ALL[usize::from(*area)], name, 0, bytes).unwrap();
    }
    items
}
