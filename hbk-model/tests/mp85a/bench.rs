//! A device with sensors, driven by short scripts. Steps are separated by `;` or line ends.
//!
//! | Step | Does |
//! |---|---|
//! | `name = value` | Writes; the device must accept |
//! | `name = value -> Refusal` | Writes; the device must refuse so |
//! | `name == value`, `name ~ value` | Reads exactly that, or within 1 % |
//! | `name has flags`, `name lacks flags` | Reads a flag word |
//! | `wait MS` | Lets time pass |
//! | `hold X Y`, `move X Y` | Steps, or travels in 100 ms; then waits for the filter |
//! | `start`, `stop`, `stroke` | Commands; a stroke is a whole process from (0, 0) to (10, 10) |
//! | `box WINDOW X0 Y0 X1 Y1`, `apply WINDOW` | A rectangle to be crossed from left to right |
//! | `inputs BITS`, `fault NAME`, `mend NAME` | The hooks |

use std::time::Duration;

use hbk_model::mp85a::{Fault, Mp85aModel};
use hbk_model::storage::{Area, MemoryStorage, Storage};
use hbk_model::{DeviceModel, Moment};
use hbk_od::mp85a::{Channel, DICTIONARY, Window};
use hbk_od::{Entry, Model, ObjectServer, Refusal, Value};

pub type Memory = MemoryStorage<{ 48 * 1024 }>;

pub struct Bench {
    pub device: Box<Mp85aModel<Memory>>,
    sensors: [f32; 2],
}

pub fn entry(name: &str) -> Entry {
    DICTIONARY.find(name).unwrap_or_else(|| panic!("no object {name}"))
}

/// Runs a script on a new MP85A.
#[track_caller]
pub fn run(script: &str) -> Bench {
    let mut bench = Bench::new(Model::Mp85a);
    bench.run(script);
    bench
}

impl Bench {
    pub fn new(model: Model) -> Self {
        Self::with_storage(model, Memory::new())
    }

    pub fn with_storage(model: Model, storage: Memory) -> Self {
        let mut bench =
            Self { device: Box::new(Mp85aModel::new(model, storage).unwrap()), sensors: [0.0; 2] };
        bench.wait(1.0);
        bench
    }

    pub fn power_cycle(self) -> Self {
        Self::with_storage(self.device.model(), self.device.into_storage())
    }

    pub fn wait(&mut self, millis: f32) {
        let until = self.device.now() + Duration::from_micros((f64::from(millis) * 1000.0) as u64);
        self.device.advance_to(until, &mut self.sensors);
    }

    fn travel(&mut self, to: [f32; 2]) {
        let (start, from, time) = (self.device.now(), self.sensors, Duration::from_millis(100));
        self.device.advance_to(start + time, &mut |moment: Moment| {
            let share = (moment.time - start).div_duration_f32(time);
            [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share)
        });
    }

    pub fn bytes(&mut self, name: &str) -> Result<Vec<u8>, Refusal> {
        let mut buffer = vec![0; entry(name).max_len()];
        let length = self.device.read(entry(name).address(), 0, &mut buffer)?;
        buffer.truncate(length);
        Ok(buffer)
    }

    pub fn text(&mut self, name: &str) -> String {
        entry(name).decode(&self.bytes(name).unwrap()).unwrap().to_string()
    }

    pub fn number(&mut self, name: &str) -> f64 {
        entry(name).decode(&self.bytes(name).unwrap()).unwrap().as_f64().unwrap()
    }

    pub fn write(&mut self, name: &str, value: &str) -> Result<(), Refusal> {
        let entry = entry(name);
        // What the dictionary rejects must reach the device too.
        let unchecked = || Value::from_integer(entry.data_type(), value.parse().ok()?);
        let value = entry.parse(value).ok().or_else(unchecked).unwrap_or_else(|| panic!("{name} = {value}?"));
        self.device.write(entry.address(), value.encode(&mut [0; 64]).unwrap())
    }

    pub fn card(&mut self) -> Vec<String> {
        let mut names = Vec::new();
        self.device.storage_mut().list(Area::Card, &mut |name, _| names.push(name.to_owned())).unwrap();
        names.sort();
        names
    }

    pub fn card_file(&mut self, name: &str) -> String {
        let mut bytes = vec![0; 48 * 1024];
        let length = self.device.storage_mut().read(Area::Card, name, 0, &mut bytes).unwrap();
        bytes[..length].iter().copied().map(char::from).collect()
    }

    #[track_caller]
    pub fn run(&mut self, script: &str) -> &mut Self {
        for step in script.split([';', '\n']).map(str::trim).filter(|step| !step.is_empty()) {
            self.step(step);
        }
        self
    }

    #[track_caller]
    fn step(&mut self, step: &str) {
        let words: Vec<&str> = step.split(' ').collect();
        let number = |position: usize| words[position].parse::<f32>().unwrap();
        let rest = words.get(2..).unwrap_or(&[]).join(" ");
        match words[..] {
            [name, "=", .., "->", refusal] => {
                let outcome = self.write(name, &words[2..words.len() - 2].join(" "));
                assert_eq!(format!("{outcome:?}"), format!("Err({refusal})"), "{step}");
            }
            [name, "=", ..] => assert_eq!(self.write(name, &rest), Ok(()), "{step}"),
            [name, "==", ..] => {
                assert_eq!(self.text(name), entry(name).parse(&rest).unwrap().to_string(), "{step}")
            }
            [name, "~", _] => {
                let (found, expected) = (self.number(name), f64::from(number(2)));
                assert!((found - expected).abs() <= expected.abs() / 100.0, "{step}: {found}");
            }
            [name, test @ ("has" | "lacks"), _] => {
                let (word, mask) =
                    (self.number(name) as i64, entry(name).parse(&rest).unwrap().as_integer().unwrap());
                assert_eq!(word & mask, if test == "has" { mask } else { 0 }, "{step}: {word:#X}");
            }
            ["wait", _] => self.wait(number(1)),
            [motion @ ("hold" | "move"), _, _] => {
                if motion == "move" {
                    self.travel([number(1), number(2)]);
                }
                self.sensors = [number(1), number(2)];
                self.wait(60.0);
            }
            ["start"] => drop(self.run("process.start = 1; wait 1")),
            ["stop"] => drop(self.run("process.stop = 1")),
            ["stroke"] => drop(self.run("hold 0 0; start; move 10 10; stop")),
            ["box", window, x0, y0, x1, y1] => {
                for (corner, x, y) in [
                    ("bottom_left", x0, y0),
                    ("bottom_right", x1, y0),
                    ("top_left", x0, y1),
                    ("top_right", x1, y1),
                ] {
                    self.run(&format!("{window}.{corner}.x = {x}; {window}.{corner}.y = {y}"));
                }
                self.run(&format!("{window}.side.left = entry; {window}.side.right = exit"));
                self.run(&format!("{window}.mode = active|rectangular|curve; apply {window}"));
            }
            ["apply", label] => {
                let window = Window::ALL.into_iter().find(|window| window.label() == label).unwrap();
                self.run(&format!("windows.apply = {}; windows.error == none", window.device_number()));
            }
            ["inputs", bits] => self.device.set_inputs(u8::from_str_radix(bits, 2).unwrap()),
            [change @ ("fault" | "mend"), name] => self.device.set_fault(fault(name), change == "fault"),
            _ => panic!("no step {step:?}"),
        }
    }
}

pub const FAULTS: [(&str, Fault); 10] = [
    ("sensor_x", Fault::BrokenSensor(Channel::X)),
    ("sensor_y", Fault::BrokenSensor(Channel::Y)),
    ("card_missing", Fault::CardMissing),
    ("card_full", Fault::CardFull),
    ("card_defective", Fault::CardDefective),
    ("flash", Fault::Flash),
    ("eeprom", Fault::Eeprom),
    ("calibration", Fault::Calibration),
    ("bus_off", Fault::CanBusOff),
    ("transmit", Fault::CanTransmit),
];

fn fault(name: &str) -> Fault {
    FAULTS.into_iter().find(|fault| fault.0 == name).unwrap().1
}
