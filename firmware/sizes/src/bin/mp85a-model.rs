//! The MP85A model with its dictionary, without a bus.

#![no_std]
#![no_main]

use core::hint::black_box;

use hbk_model::DeviceModel;
use hbk_model::mp85a::Mp85aModel;
use hbk_model::storage::MemoryStorage;
use hbk_od::{Address, Model, ObjectServer};
use sizes::{bytes, keep, now};

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut DEVICE: Mp85aModel<MemoryStorage<0>> =
        Mp85aModel::switched_off(Model::Mp85a, MemoryStorage::new());
    let device = black_box(DEVICE);
    keep(device.switch_on());
    loop {
        let address = black_box(Address::index(0, 0));
        keep(device.describe(address));
        keep(device.read(address, black_box(0), black_box(&mut [])));
        keep(device.write(address, bytes()));
        device.set_inputs(black_box(0));
        device.advance_to(now(), black_box(&mut [0.0; 2]));
        keep(device.outputs());
    }
}
