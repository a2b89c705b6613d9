//! Every model under any accesses, sensor values and faults.

use hbk::Model;
use hbk::od::mp85a::{self, Window};

use crate::device::{self, Device, Memory};
use crate::evaluator::criteria;
use crate::input::Input;

pub fn run(data: &[u8]) {
    let (mut input, mut memory) = (Input::new(data), Memory::new());
    let model = input.pick(Model::ALL);
    let mut device = device::build(model, &mut memory).unwrap();
    let runs_processes = model.dictionary() == &mp85a::DICTIONARY;
    while input.has_more() {
        match input.below(32) {
            0 if runs_processes => set_criteria(&mut *device, &mut input),
            1 | 2 if runs_processes => run_process(&mut *device, &mut input),
            _ => device::act(&mut *device, &mut input),
        }
    }
    model
        .entries()
        .skip(data.len() % 16)
        .step_by(16)
        .for_each(|entry| drop(device::read(&mut *device, entry)));
    drop(device);
    device::build(model, &mut memory).expect("a device starts from what it has stored");
}

fn set_criteria(device: &mut dyn Device, input: &mut Input) {
    for (address, value) in criteria(input).objects() {
        let _may_be_refused = device.write(address, value.encode(&mut [0; 4]).unwrap());
    }
    for window in Window::ALL {
        let _may_be_refused =
            device.write(mp85a::windows_apply().address(), &window.device_number().to_le_bytes());
    }
}

fn run_process(device: &mut dyn Device, input: &mut Input) {
    let _may_be_refused = device.write(mp85a::process_start().address(), &[1, 0]);
    (0..input.below(6)).for_each(|_| device::travel(device, input));
    let _may_be_refused = device.write(mp85a::process_stop().address(), &[1, 0]);
}
