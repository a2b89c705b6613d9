//! The MP85ADP under a PLC that has nothing but its cyclic data.

use std::time::Duration;

use hbk_dp::dpv1::{RecordAddress, RecordError, Request};
use hbk_dp::image::{Direction, ImageLayout};
use hbk_dp::mp85adp::{ContainerClient, IDENT, Image, Layout, Module, StatusWord};
use hbk_dp::phy::VirtualLine;
use hbk_dp::wire::StationFlags;
use hbk_dp::{DpDevice, Master, MasterSettings, Slave, SlaveSetup};
use hbk_model::DeviceModel;
use hbk_model::mp85a::{Fault, Mp85aModel};
use hbk_model::storage::MemoryStorage;
use hbk_od::mp85a::{
    self as od, Channel, ControlWord, Corner, DpState, EndReason, Limit, OnOff, ProcessStatus, Window,
};
use hbk_od::{Instant, Model, ObjectServer};

type Device = Mp85aModel<MemoryStorage<65_536>>;

struct Plc {
    line: VirtualLine,
    layout: Layout,
    outputs: Vec<u8>,
    device: Box<Device>,
    sensors: [f32; 2],
}

fn device() -> Box<Device> {
    Box::new(Mp85aModel::new(Model::Mp85aDp, MemoryStorage::new()).unwrap())
}

impl Plc {
    fn new(device: Box<Device>, layout: Layout) -> Self {
        let mut master = Master::new(device.now(), MasterSettings::new(3)).unwrap();
        master.configure(&SlaveSetup::for_layout(IDENT, &layout)).unwrap();
        let (line, outputs) =
            (VirtualLine::new(master, Slave::new(3)), vec![0; layout.image_len(Direction::Output)]);
        let mut plc = Self { line, layout: layout.with_decimals([3, 3]), outputs, device, sensors: [0.0; 2] };
        plc.run(1);
        plc
    }

    fn with(modules: &str) -> Self {
        Self::new(device(), modules.parse().unwrap())
    }

    fn step(&mut self) {
        self.device.advance_to(self.line.master.poll_deadline().unwrap(), &mut self.sensors);
        self.line.step(&mut *self.device);
        assert_eq!(self.line.master.poll_fault(), None);
    }

    /// This many cycles of 10 ms.
    fn run(&mut self, cycles: u64) {
        let end = self.line.master.cycles() + cycles;
        self.line.master.set_outputs(&self.outputs).unwrap();
        while self.line.master.cycles() < end {
            self.step();
        }
    }

    fn inputs(&self) -> Image<'_, &[u8]> {
        self.layout.inputs(self.line.master.inputs().unwrap()).unwrap()
    }

    fn outputs(&mut self) -> Image<'_, &mut Vec<u8>> {
        self.layout.outputs(&mut self.outputs).unwrap()
    }

    fn control(&mut self, word: ControlWord) {
        self.outputs().set(od::control_word(), word).unwrap();
        self.run(1);
    }

    fn status(&self) -> ProcessStatus {
        self.inputs().get(od::process_status()).unwrap()
    }

    fn await_status(&mut self, flag: ProcessStatus) {
        assert!((0..500).any(|_| {
            self.run(1);
            self.status().contains(flag)
        }));
    }

    /// 10 mm in one second against a spring, ending at `force`.
    fn press(&mut self, set: ControlWord, force: f32) {
        self.sensors = [0.0; 2];
        self.run(20);
        self.await_status(ProcessStatus::READY);
        self.control(set | ControlWord::START);
        assert!(
            self.status().contains(ProcessStatus::STARTED)
                && !self.status().contains(ProcessStatus::RESULT_VALID)
        );
        for step in 1..=100 {
            self.sensors = [step as f32 / 10.0, force * step as f32 / 100.0];
            self.run(1);
        }
        self.run(10);
        self.control(set);
        self.await_status(ProcessStatus::RESULT_VALID);
    }
}

fn set_bits(number: u32) -> ControlWord {
    ControlWord::from_bits_retain(number << 16)
}

/// Flash set 5 has a window from 2 to 8 mm and up to 4.5 kN, crossed from left to right.
fn device_with_set_5() -> Box<Device> {
    let (mut device, window) = (device(), Window::Tolerance1);
    device.set(od::windows_create(), 3).unwrap();
    for (corner, (x, y)) in Corner::ALL.into_iter().zip([(2.0, 0.0), (8.0, 0.0), (2.0, 4.5), (8.0, 4.5)]) {
        device.set(od::window_x(window, corner), x).unwrap();
        device.set(od::window_y(window, corner), y).unwrap();
    }
    device
        .set(
            od::window_mode(window),
            od::WindowMode::ACTIVE | od::WindowMode::RECTANGULAR | od::WindowMode::CURVE,
        )
        .unwrap();
    device.set(od::window_side(window, od::Side::Left), od::SideMode::ENTRY).unwrap();
    device.set(od::window_side(window, od::Side::Right), od::SideMode::EXIT).unwrap();
    device.set(od::windows_apply(), 3).unwrap();
    device.set(od::parameter_set_save(), 5).unwrap();
    device.set(od::parameter_set_load(), 0).unwrap();
    device.advance_to(Instant::from_millis(2000), &mut [0.0; 2]);
    device
}

#[test]
fn a_whole_press_cycle_by_cyclic_data_alone() {
    let mut plc = Plc::new(device_with_set_5(), "1,2,8,10-14,21,30,34,220,234".parse().unwrap());
    plc.control(set_bits(5));

    let mut container = ContainerClient::new(Duration::from_secs(1));
    container.start_write(plc.line.now(), "PART-17").unwrap();
    while container.is_busy() {
        let query = container.step(plc.line.now(), plc.inputs().container().unwrap());
        plc.outputs().set_container(query).unwrap();
        plc.run(1);
    }
    let mut name = [0; 7];
    assert_eq!((plc.device.read(od::workpiece_name().address(), 0, &mut name), &name), (Ok(7), b"PART-17"));

    plc.press(set_bits(5), 5.0);
    let inputs = plc.inputs();
    assert!(plc.status().contains(ProcessStatus::OK));
    assert_eq!(
        (inputs.get(od::process_number()), inputs.get(od::process_end_reason())),
        (Ok(1), Ok(EndReason::ExternalStop))
    );
    assert_eq!(inputs.get(od::windows_result()), Ok(od::WindowResults::WINDOW1 | od::WindowResults::ALL_OK));
    assert_eq!(inputs.get_fixed(od::gross(Channel::Y)), Ok(5000));
    for (object, expected) in [
        (od::process_last_x(), 10.0),
        (od::process_last_y(), 5.0),
        (od::window_y_max(Window::Tolerance1), 4.0),
    ] {
        assert!((inputs.get(object).unwrap() - expected).abs() < 0.11, "{object:?}");
    }

    plc.press(set_bits(5), 7.0);
    assert!(plc.status().contains(ProcessStatus::NOK));
    assert_eq!(plc.inputs().get(od::process_number()), Ok(2));
    assert!(
        plc.inputs()
            .get(od::window_result(Window::Tolerance1))
            .unwrap()
            .contains(od::WindowResult::EXIT_ERROR)
    );
}

#[test]
fn a_control_bit_needs_its_enable_and_acts_on_its_edge() {
    let mut plc =
        Plc::new(device(), "1,2,3,11,220".parse::<Layout>().unwrap().with_enabled(ControlWord::ZERO_X));
    plc.sensors = [1.0, 2.0];
    plc.run(30);
    plc.control(ControlWord::ZERO_X | ControlWord::ZERO_Y | ControlWord::START);
    plc.sensors = [1.5, 2.0];
    plc.run(30);
    assert_eq!(Channel::ALL.map(|channel| plc.inputs().get(od::gross(channel))), [Ok(0.5), Ok(2.0)]);
    assert_eq!(plc.inputs().get(od::control_word()), Ok(ControlWord::ZERO_X));
    assert!(!plc.status().contains(ProcessStatus::STARTED));
}

#[test]
fn a_lost_master_stops_the_process_and_a_new_one_keeps_the_parameter_set() {
    let mut plc = Plc::new(device_with_set_5(), "11,220".parse().unwrap());
    plc.control(set_bits(5));
    plc.await_status(ProcessStatus::READY);
    plc.control(set_bits(5) | ControlWord::START);
    let expiry = plc.line.slave.poll_deadline().unwrap();
    plc.device.advance_to(expiry, &mut [0.0; 2]);
    plc.line.slave.poll_transmit(expiry, &mut *plc.device);
    assert_eq!(plc.device.get(od::process_end_reason()), Ok(EndReason::ExternalStop));
    assert_eq!(plc.device.get(od::dp_state()), Ok(DpState::WaitParameters));

    let mut plc = Plc::new(plc.device, plc.layout);
    plc.await_status(ProcessStatus::READY);
    assert_eq!(plc.device.get(od::parameter_set_current()), Ok(5));
    plc.device.set(od::parameter_set_load(), 2).unwrap();
    plc.await_status(ProcessStatus::READY);
    plc.control(set_bits(5));
    assert_eq!(plc.device.get(od::parameter_set_current()), Ok(5));
}

#[test]
fn outputs_set_levels_and_data_and_load_a_card_set_when_its_number_changes() {
    let mut plc = Plc::with("2,11,29,218,225,229,231,233");
    let level = od::limit_level(Limit::One, Channel::Y);
    plc.device.set(od::limit_enabled(Limit::One, Channel::Y), OnOff::On).unwrap();
    plc.device.set(od::plc_info_to(), 0x0102_0304).unwrap();
    plc.device.set(od::card_set_save(), 17).unwrap();
    plc.await_status(ProcessStatus::READY);
    plc.outputs().set(level, 2.5).unwrap();
    plc.outputs().set(od::plc_info_from(), 77).unwrap();
    plc.outputs().set(od::card_set_load(), 17).unwrap();
    plc.outputs().set(od::io_virtual_inputs(), od::VirtualInputs::INPUT3).unwrap();
    plc.sensors = [0.0, 3.0];
    plc.run(200);
    assert!(plc.status().contains(ProcessStatus::READY), "the set is loaded once");
    assert_eq!(plc.inputs().status(Channel::Y), Ok(StatusWord::VALUE_OK | StatusWord::LIMIT1));
    assert_eq!(plc.inputs().bytes()[8..], [1, 2, 3, 4, 0, 17]);
    assert_eq!((plc.device.get(level), plc.device.get(od::plc_info_from())), (Ok(2.5), Ok(77)));
    assert!(plc.device.get(od::io_state()).unwrap().contains(od::IoState::INPUT3));
}

#[test]
fn every_module_is_served_from_objects_that_exist() {
    let mut device = device();
    for module in Module::all() {
        let layout = Layout::new(&[module.number()]).unwrap();
        assert_eq!(device.handle_configuration(&layout.configuration()), Ok(()));
        layout.visit_fields(&mut |field| {
            assert!(field.object.is_none_or(|object| device.describe(object).is_ok()), "{field:?}")
        });
    }
    let mut plain = Box::new(Device::new(Model::Mp85a, MemoryStorage::new()).unwrap());
    assert!(plain.handle_parameters(&Layout::default().parameters()).is_err());
    assert!(plain.get(od::dp_state()).is_err());
}

#[test]
fn a_broken_sensor_shows_in_the_status_and_the_diagnosis() {
    let mut plc = Plc::with("2,220");
    plc.device.set_fault(Fault::BrokenSensor(Channel::Y), true);
    plc.run(5);
    assert_eq!(plc.inputs().status(Channel::Y), Ok(StatusWord::MEASUREMENT_ERROR));
    let diagnosis = plc.line.master.diagnosis().unwrap();
    assert_eq!(diagnosis.bytes(), [0x08, 0x0C, 0, 1, 0x06, 0x99, 6, 0x81, 0, 0, 0, 1]);

    let mut bytes = [0; 240];
    for (object, expected) in [
        (od::dp_diagnosis(), diagnosis.bytes()),
        (od::dp_inputs(), plc.line.master.inputs().unwrap()),
        (od::dp_outputs(), &[0; 4]),
    ] {
        let length = plc.device.read(object.address(), 0, &mut bytes).unwrap();
        assert_eq!(&bytes[..length], expected);
    }
    assert_eq!(
        (plc.device.get(od::dp_state()), plc.device.get(od::dp_watchdog())),
        (Ok(DpState::DataExchange), Ok(1))
    );

    plc.device.set_fault(Fault::BrokenSensor(Channel::Y), false);
    plc.run(50);
    assert!(!plc.line.master.diagnosis().unwrap().status().flags.contains(StationFlags::DEVICE_FAULT));
}

#[test]
fn a_block_of_a_file_that_would_be_cut_is_not_read() {
    let mut plc = Plc::with("11");
    plc.device.set(od::transfer_block_length(), 241).unwrap();
    plc.line
        .master
        .start_record(plc.line.now(), Request::Read(RecordAddress { slot: 0, index: 0xAB }, 240))
        .unwrap();
    let outcome = (0..10).find_map(|_| {
        plc.step();
        plc.line.master.poll_record()
    });
    assert_eq!(outcome, Some(Err(RecordError::INVALID_RANGE.into())));
}
