//! The values of any family's objects, and their stored form.
//!
//! A stored item lists the values that differ from the factory's, by address, so it stays valid when
//! a dictionary grows. Its frame is that of [`sealed`], and each value is:
//!
//! | Bytes | Content |
//! |---|---|
//! | 1 | 0 for index and sub-index, 1 for class, instance and attribute |
//! | 2 + 2 + 1 | Index, 0, sub-index; or class, instance, attribute |
//! | 1 + n | Length and bytes of the value, as on the wire |

use core::fmt;
use core::marker::PhantomData;

use hbk_od::{Access, Address, DataType, Entry, Family, MAX_TEXT_LEN, Object, Role, Scalar, Text, Value};

use crate::storage::sealed::{self, Reader};
use crate::storage::{Area, LoadError, LoadProblem, Storage, StorageError};

/// Chooses the entries that are reset, saved or loaded.
pub(crate) type Scope = fn(Entry) -> bool;

/// Everything that a user sets up, bus addresses included, each quantity once.
pub(crate) fn is_setting(entry: Entry) -> bool {
    matches!(entry.role(), Role::Setting | Role::Interface) && entry.view_of().is_none()
}

/// The settings that a parameter set holds.
pub(crate) fn in_parameter_set(entry: Entry) -> bool {
    !entry.is_system() && is_setting(entry)
}

/// The settings that loading a parameter set leaves alone.
pub(crate) fn is_system_setting(entry: Entry) -> bool {
    entry.is_system() && is_setting(entry)
}

/// One value for each entry of family `F`. It checks types, not ranges: see [`Entry::accept_write`].
///
/// `N` is the family's `ENTRY_COUNT`. `TEXT` is at least the sum of the lengths of its read-write
/// strings. Other strings keep their factory value, and domains are empty.
pub(crate) struct Settings<F, const N: usize, const TEXT: usize> {
    /// A number's wire bytes, or where a string starts in `texts`.
    words: [[u8; 4]; N],
    texts: [u8; TEXT],
    family: PhantomData<fn() -> F>,
}

impl<F: Family, const N: usize, const TEXT: usize> Settings<F, N, TEXT> {
    /// Every object at its factory value, or zero or empty if it has none.
    pub fn new() -> Self {
        let mut settings = Self::BLANK;
        settings.initialize();
        settings
    }

    /// A constant that [`Self::initialize`] makes usable in place, with no copy on the stack.
    pub const BLANK: Self = Self { words: [[0; 4]; N], texts: [0; TEXT], family: PhantomData };

    pub fn initialize(&mut self) {
        let mut next = 0;
        for (entry, word) in F::dictionary().entries().zip(&mut self.words) {
            if holds_text(entry) {
                *word = (next as u32).to_le_bytes();
                next += entry.max_len();
            }
        }
        debug_assert!(next <= TEXT, "the strings need {next} bytes");
        self.reset(|_| true);
    }

    /// Puts the chosen entries back to their factory values.
    pub fn reset(&mut self, scope: Scope) {
        F::dictionary().entries().filter(|&entry| scope(entry)).for_each(|entry| {
            self.set_value(entry, factory_value(entry));
        });
    }

    /// The value of an entry.
    #[inline]
    pub fn value(&self, entry: Entry) -> Value<'_> {
        let bytes = match entry.data_type().width() {
            Some(width) => self.words.get(entry.position()).and_then(|word| word.get(..width)),
            None => self.text_range(entry).and_then(|range| self.texts.get(range)),
        };
        bytes
            .and_then(|bytes| Value::decode(entry.data_type(), bytes))
            .unwrap_or_else(|| factory_value(entry))
    }

    /// Stores a value. One of another type, or too long, is left out.
    pub fn set_value(&mut self, entry: Entry, value: Value<'_>) {
        let target = match self.text_range(entry) {
            _ if value.data_type() != entry.data_type() => None,
            Some(range) => self.texts.get_mut(range),
            None if entry.data_type().width().is_none() => None,
            None => self.words.get_mut(entry.position()).map(|word| word.as_mut_slice()),
        };
        if let Some(target) = target
            && let Some(length) = value.encode(target).map(<[u8]>::len)
        {
            target[length..].fill(0);
        }
    }

    /// The value of a number, code or flag word. It searches the dictionary, so keep it out of loops
    /// over samples.
    pub fn get<T: Scalar, A>(&self, object: Object<F, T, A>) -> T {
        let entry = F::dictionary().by_address(object.address());
        let value = entry.and_then(|entry| T::from_value(self.value(entry)));
        value
            .or_else(|| T::from_value(zero(T::DATA_TYPE)))
            .unwrap_or_else(|| unreachable!("zero fits any scalar"))
    }

    /// Stores a number, code or flag word.
    pub fn set<T: Scalar, A>(&mut self, object: Object<F, T, A>, value: T) {
        self.set_at(object.address(), value.into_value());
    }

    /// The value of a string.
    pub fn text<A>(&self, object: Object<F, str, A>) -> Text<'_> {
        match F::dictionary().by_address(object.address()).map(|entry| self.value(entry)) {
            Some(Value::Text(text)) => text,
            _ => Text::new(""),
        }
    }

    /// Stores any value by address.
    pub fn set_at(&mut self, address: Address, value: Value<'_>) {
        if let Some(entry) = F::dictionary().by_address(address) {
            self.set_value(entry, value);
        }
    }

    /// Stores the chosen entries as one item.
    pub fn save(
        &self,
        storage: &mut dyn Storage,
        area: Area,
        name: &str,
        scope: Scope,
    ) -> Result<(), StorageError> {
        sealed::write(storage, area, name, F::dictionary().name(), &mut |sink| {
            self.encode(scope, &mut |bytes| sink.put(bytes))
        })
    }

    /// A CRC-32 over the chosen entries.
    pub fn checksum(&self, scope: Scope) -> u32 {
        let mut checksum = 0;
        let _infallible = self.encode(scope, &mut |bytes| {
            checksum = sealed::crc32(checksum, bytes);
            Ok(())
        });
        checksum
    }

    /// Gives the chosen entries their values from an item. If there is none, they get their factory
    /// values and the result is `false`. A damaged or newer item changes nothing.
    pub fn load(
        &mut self,
        storage: &mut dyn Storage,
        area: Area,
        name: &str,
        scope: Scope,
    ) -> Result<bool, LoadError> {
        let found = sealed::read(storage, area, name, F::dictionary().name(), |reader| {
            let first = reader.position;
            decode::<F>(reader, &mut |_, _| {})?;
            reader.position = first;
            self.reset(scope);
            decode::<F>(reader, &mut |entry, value| {
                if scope(entry) {
                    self.set_value(entry, value);
                }
            })
        })?;
        if found.is_none() {
            self.reset(scope);
        }
        Ok(found.is_some())
    }

    fn encode(
        &self,
        scope: Scope,
        put: &mut dyn FnMut(&[u8]) -> Result<(), StorageError>,
    ) -> Result<(), StorageError> {
        let mut scratch = [0; MAX_TEXT_LEN];
        for entry in F::dictionary().entries().filter(|&entry| scope(entry)) {
            let value = self.value(entry);
            if value == factory_value(entry) {
                continue;
            }
            let bytes = value.encode(&mut scratch).ok_or(StorageError::Failed)?;
            let (form, major, instance, minor) = match entry.address() {
                Address::Index { index, sub } => (0, index, 0, sub),
                Address::Path { class, instance, attribute } => (1, class, instance, attribute),
            };
            let (major, instance) = (major.to_le_bytes(), instance.to_le_bytes());
            put(&[form, major[0], major[1], instance[0], instance[1], minor, bytes.len() as u8])?;
            put(bytes)?;
        }
        Ok(())
    }

    #[inline]
    fn text_range(&self, entry: Entry) -> Option<core::ops::Range<usize>> {
        let start =
            u32::from_le_bytes(*self.words.get(entry.position()).filter(|_| holds_text(entry))?) as usize;
        Some(start..start + entry.max_len())
    }
}

impl<F, const N: usize, const TEXT: usize> Clone for Settings<F, N, TEXT> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<F, const N: usize, const TEXT: usize> fmt::Debug for Settings<F, N, TEXT> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Settings").finish_non_exhaustive()
    }
}

/// Checks an item and shows its values to `visit`, without loading it. `false` if there is none.
pub(crate) fn inspect<F: Family>(
    storage: &mut dyn Storage,
    area: Area,
    name: &str,
    visit: &mut dyn FnMut(Entry, Value<'_>),
) -> Result<bool, LoadError> {
    sealed::read(storage, area, name, F::dictionary().name(), |reader| decode::<F>(reader, visit))
        .map(|found| found.is_some())
}

fn decode<F: Family>(
    reader: &mut Reader<'_>,
    visit: &mut dyn FnMut(Entry, Value<'_>),
) -> Result<(), LoadProblem> {
    while !reader.is_at_end() {
        let [form, major_low, major_high, instance_low, instance_high, minor, length] = reader.array()?;
        let major = u16::from_le_bytes([major_low, major_high]);
        let address = match form {
            0 => Address::index(major, minor),
            1 => Address::path(major, u16::from_le_bytes([instance_low, instance_high]), minor),
            _ => return Err(LoadProblem::Damaged),
        };
        let entry = F::dictionary().by_address(address).ok_or(LoadProblem::UnknownObject(address))?;
        let value = Value::decode(entry.data_type(), reader.take(length.into())?);
        visit(entry, value.filter(|value| value.len() <= entry.max_len()).ok_or(LoadProblem::Damaged)?);
    }
    Ok(())
}

#[inline]
fn holds_text(entry: Entry) -> bool {
    entry.data_type() == DataType::String && entry.access() == Access::ReadWrite
}

fn factory_value(entry: Entry) -> Value<'static> {
    entry.factory().unwrap_or_else(|| zero(entry.data_type()))
}

fn zero(data_type: DataType) -> Value<'static> {
    Value::decode(data_type, &[0; 4][..data_type.width().unwrap_or(0)]).unwrap_or(Value::Bytes(&[]))
}
