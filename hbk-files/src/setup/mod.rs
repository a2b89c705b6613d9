//! Setups: a device's settings as a TOML file that people can read and write.

mod diff;
mod parse;
mod print;

use std::collections::BTreeMap;
use std::path::Path;

use hbk_od::{Access, Address, DataType, Entry, Model, Role, Value};

pub use diff::{Difference, diff};

use crate::limits::SETUP_BYTES;
use crate::text::Lines;
use crate::{Error, Existing, Result, write_file};

/// The version of the format that is written. Every earlier one is still read.
pub const FORMAT_VERSION: u32 = 1;

/// The MP85A's tolerance windows 1 to 9 have one index each (manual, section 16.2.28).
const WINDOW_INDICES: std::ops::RangeInclusive<u16> = 0x2943..=0x294B;

/// Values for some or all of a device's settings.
///
/// ```
/// use hbk_files::setup::Setup;
///
/// let setup = Setup::from_bytes(b"version = 1\nmodel = 'mp85a'\ndevice.language = 'english'", "line3.toml")?;
/// let (entry, value) = setup.iter().next().unwrap();
/// assert_eq!(format!("{} is {value}", entry.name()), "device.language is 1501");
/// # Ok::<(), hbk_files::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Setup {
    model: Model,
    clears_other_windows: bool,
    values: BTreeMap<Address, Stored>,
}

#[derive(Debug, Clone, PartialEq)]
enum Stored {
    Number(Value<'static>),
    Text(String),
}

impl Stored {
    fn of(value: Value<'_>) -> Option<Self> {
        match value {
            Value::Text(text) => Some(Self::Text(text.to_string())),
            Value::F32(float) => Some(Self::Number(Value::F32(float))),
            _ => Value::from_integer(value.data_type(), value.as_integer()?).map(Self::Number),
        }
    }

    fn value(&self) -> Value<'_> {
        match self {
            Self::Number(number) => *number,
            Self::Text(text) => Value::text(text),
        }
    }
}

impl Setup {
    /// A setup that states nothing yet.
    pub fn new(model: Model) -> Self {
        Self { model, clears_other_windows: false, values: BTreeMap::new() }
    }

    /// Reads a file and checks every name and value in it.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Lines::open(path.as_ref(), SETUP_BYTES).and_then(parse::parse).map_err(|error| error.in_file(path))
    }

    /// Reads the content of a file. `name` stands in errors.
    pub fn from_bytes(content: &[u8], name: impl AsRef<Path>) -> Result<Self> {
        Lines::of_bytes(content, SETUP_BYTES).and_then(parse::parse).map_err(|error| error.in_file(name))
    }

    /// The content of its file.
    pub fn to_toml(&self) -> String {
        print::print(self)
    }

    /// Writes its file. One of that name is replaced once the new one is whole.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<()> {
        write_file(path, self.to_toml().as_bytes(), Existing::Replace)
    }

    /// The model that it was made for.
    pub fn model(&self) -> Model {
        self.model
    }

    /// Whether a setup can hold this object: a setting or bus parameter that can be read back, in
    /// its main form. Commands, measured values and the fixed-point twins of floats are not.
    pub fn can_hold(entry: Entry) -> bool {
        matches!(entry.role(), Role::Setting | Role::Interface)
            && entry.access() == Access::ReadWrite
            && entry.data_type() != DataType::Domain
            && entry.view_of().is_none()
    }

    /// States a value, which has to be one that the object takes.
    pub fn set(&mut self, entry: Entry, value: Value<'_>) -> Result<()> {
        entry.check(value).map_err(|invalid| Error::invalid(format!("{}: {invalid}", entry.name())))?;
        self.set_unchecked(entry, value)
    }

    /// States a value as a device reported it, even one that the manual does not list.
    pub fn set_unchecked(&mut self, entry: Entry, value: Value<'_>) -> Result<()> {
        self.admit(entry)?;
        let stored = Stored::of(value).filter(|_| value.data_type() == entry.data_type());
        let stored =
            stored.ok_or_else(|| Error::invalid(format!("{} is a {}", entry.name(), entry.data_type())))?;
        self.values.insert(entry.address(), stored);
        Ok(())
    }

    fn admit(&self, entry: Entry) -> Result<()> {
        let cause = match (entry.view_of(), entry.role()) {
            _ if !entry.exists_on(self.model) => format!("does not exist on the {}", self.model),
            _ if Self::can_hold(entry) => return Ok(()),
            (Some(main), _) if Self::can_hold(main) => {
                format!("is another view of {0}; state {0} instead", main.name())
            }
            (_, Role::Command) => "is a command, and a setup never triggers one".into(),
            _ => "is not a setting".into(),
        };
        Err(Error::invalid(format!("{} {cause}", entry.name())))
    }

    /// The value that it states for an object.
    pub fn get(&self, entry: Entry) -> Option<Value<'_>> {
        self.values
            .get(&entry.address())
            .filter(|_| entry.dictionary() == self.model.dictionary())
            .map(Stored::value)
    }

    /// The value that it states at an address, or else the factory value.
    pub fn value(&self, address: Address) -> Option<Value<'_>> {
        let entry = self.model.dictionary().by_address(address)?;
        self.get(entry).or(entry.factory())
    }

    /// As [`value`](Self::value), for a number, code or flag word.
    pub fn number(&self, address: Address) -> Option<f64> {
        self.value(address)?.as_f64()
    }

    /// The values that it states, in the order of their addresses.
    pub fn iter(&self) -> impl Iterator<Item = (Entry, Value<'_>)> {
        let dictionary = self.model.dictionary();
        self.values
            .iter()
            .filter_map(|(&address, stored)| Some((dictionary.by_address(address)?, stored.value())))
    }

    /// Keeps only the values of the objects that `keep` agrees to.
    pub fn retain(&mut self, mut keep: impl FnMut(Entry) -> bool) {
        let dictionary = self.model.dictionary();
        self.values.retain(|&address, _| dictionary.by_address(address).is_some_and(&mut keep));
    }

    /// The number, from 1 to 9, of the MP85A tolerance window that an object belongs to.
    pub fn window_of(entry: Entry) -> Option<u8> {
        let (index, _) =
            entry.address().as_index().filter(|_| entry.dictionary() == Model::Mp85a.dictionary())?;
        WINDOW_INDICES.zip(1..).find_map(|(window, number)| (window == index).then_some(number))
    }

    /// The numbers of the tolerance windows for which it states anything.
    pub fn windows(&self) -> Vec<u8> {
        let mut numbers: Vec<u8> = self.iter().filter_map(|(entry, _)| Self::window_of(entry)).collect();
        numbers.dedup();
        numbers
    }

    /// Whether its [`windows`](Self::windows) are to be the only ones, as in a backup.
    pub fn clears_other_windows(&self) -> bool {
        self.clears_other_windows
    }

    /// Sets [`clears_other_windows`](Self::clears_other_windows).
    pub fn set_clears_other_windows(&mut self, clears: bool) {
        self.clears_other_windows = clears;
    }
}
