//! Dictionaries
//!
//! An object is given as `index, sub`, which a constant such as `HBK_MP85A_GROSS_X` expands to. On
//! DeviceNet the index is `HBK_PATH(class, instance)`, and `sub` is the attribute.

use hbk_od::{Address, DataType, Dictionary, Entry, Meaning, Model, Range, Role, Symbols};

use crate::boundary::*;

numbered! { Model, "model";
    /// The models. The -PN variants are an MP85ADP(-S) behind a gateway.
    HBK_MODEL_MP85A = 1 => Model::Mp85a;
    HBK_MODEL_MP85A_S = 2 => Model::Mp85aS;
    HBK_MODEL_MP85ADP = 3 => Model::Mp85aDp;
    HBK_MODEL_MP85ADP_S = 4 => Model::Mp85aDpS;
    HBK_MODEL_MP60 = 5 => Model::Mp60;
    HBK_MODEL_MP60DP = 6 => Model::Mp60Dp;
    HBK_MODEL_DF30DN = 7 => Model::Df30dn;
    HBK_MODEL_DF31DN = 8 => Model::Df31dn;
    HBK_MODEL_ML77B = 9 => Model::Ml77b;
}

numbered! { DataType, "type";
    /// The types of objects. A bool is one byte, a string is Latin-1 on the wire, and a domain is bytes.
    HBK_TYPE_U8 = 1 => DataType::U8;
    HBK_TYPE_I8 = 2 => DataType::I8;
    HBK_TYPE_U16 = 3 => DataType::U16;
    HBK_TYPE_I16 = 4 => DataType::I16;
    HBK_TYPE_U32 = 5 => DataType::U32;
    HBK_TYPE_I32 = 6 => DataType::I32;
    HBK_TYPE_F32 = 7 => DataType::F32;
    HBK_TYPE_BOOL = 8 => DataType::Bool;
    HBK_TYPE_STRING = 9 => DataType::String;
    HBK_TYPE_DOMAIN = 10 => DataType::Domain;
}

numbered! { Role, "role";
    /// What an object is for: the setup, the bus (a write can cut the link), an action, or a passing value.
    HBK_ROLE_SETTING = 1 => Role::Setting;
    HBK_ROLE_INTERFACE = 2 => Role::Interface;
    HBK_ROLE_COMMAND = 3 => Role::Command;
    HBK_ROLE_STATE = 4 => Role::State;
}

/// The object can be read.
pub const HBK_OBJECT_READABLE: u32 = 0x01;
/// It can be written.
pub const HBK_OBJECT_WRITABLE: u32 = 0x02;
/// It can be mapped into a PDO.
pub const HBK_OBJECT_MAPPABLE: u32 = 0x04;
/// Reading it takes data out of the device.
pub const HBK_OBJECT_CONSUMING: u32 = 0x08;
/// It holds one of a list of codes.
pub const HBK_OBJECT_CODES: u32 = 0x10;
/// It holds a word of flags.
pub const HBK_OBJECT_FLAGS: u32 = 0x20;

/// The objects of a device family. Dictionaries are static, and any thread may use them.
pub struct hbk_dictionary(&'static Dictionary);

/// One object of a dictionary.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_entry {
    pub size: u32,
    pub index: u32,
    pub sub: u8,
    pub reserved: [u8; 3],
    /// An `HBK_TYPE_*`.
    pub data_type: u32,
    /// `HBK_OBJECT_*` flags.
    pub flags: u32,
    /// An `HBK_ROLE_*`.
    pub role: u32,
    /// Its bytes on the wire; for a string or domain, the most.
    pub max_length: u32,
    /// Bit n is set if the model with the number n has it.
    pub models: u32,
    /// The least and the greatest number that it takes; NaN if only its type limits it.
    pub minimum: f64,
    pub maximum: f64,
    /// Its number on a new device; NaN if it has none.
    pub factory: f64,
    /// Such as `gross.x`.
    pub name: [c_char; 64],
}

/// A code, or the mask of a flag.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_symbol {
    pub size: u32,
    pub reserved: u32,
    pub value: i64,
    /// The word that people read and type.
    pub label: [c_char; 64],
}

growable!(hbk_entry, hbk_symbol);

pub fn address(index: u32, sub: u8) -> Address {
    match (index >> 16) as u16 {
        0 => Address::index(index as u16, sub),
        class => Address::path(class, index as u16, sub),
    }
}

pub fn index_and_sub(address: Address) -> (u32, u8) {
    match address {
        Address::Index { index, sub } => (index.into(), sub),
        Address::Path { class, instance, attribute } => {
            (u32::from(class) << 16 | u32::from(instance), attribute)
        }
    }
}

/// For the buses whose index has 16 bits.
pub fn short_index(index: u32) -> Result<u16> {
    or_invalid(index.try_into().ok(), format_args!("0x{index:X} is no index on this bus"))
}

/// The flags whose condition holds.
pub fn flags_of<const N: usize>(flags: [(u32, bool); N]) -> u32 {
    flags.iter().fold(0, |all, &(flag, set)| if set { all | flag } else { all })
}

fn symbols(entry: Entry) -> Option<Symbols> {
    match entry.meaning() {
        Meaning::Codes(symbols) | Meaning::Flags(symbols) => Some(symbols),
        _ => None,
    }
}

impl From<Entry> for hbk_entry {
    fn from(entry: Entry) -> Self {
        let (index, sub) = index_and_sub(entry.address());
        let (minimum, maximum) = match entry.range() {
            Some(Range::Integer(least, most)) => (least as f64, most as f64),
            Some(Range::ZeroOrInteger(least, most)) => (least.min(0) as f64, most as f64),
            Some(Range::Float(least, most)) => (least.into(), most.into()),
            _ => (f64::NAN, f64::NAN),
        };
        let models = Model::TABLE.iter().filter(|(_, model)| entry.exists_on(*model));
        Self {
            size: 0,
            index,
            sub,
            reserved: [0; _],
            data_type: entry.data_type().to_c(),
            flags: flags_of([
                (HBK_OBJECT_READABLE, entry.access().is_readable()),
                (HBK_OBJECT_WRITABLE, entry.access().is_writable()),
                (HBK_OBJECT_MAPPABLE, entry.is_mappable()),
                (HBK_OBJECT_CONSUMING, entry.is_consuming()),
                (HBK_OBJECT_CODES, matches!(entry.meaning(), Meaning::Codes(_))),
                (HBK_OBJECT_FLAGS, matches!(entry.meaning(), Meaning::Flags(_))),
            ]),
            role: entry.role().to_c(),
            max_length: entry.max_len() as u32,
            models: models.fold(0, |all, (number, _)| all | 1 << number),
            minimum,
            maximum,
            factory: entry.factory().and_then(|value| value.as_f64()).unwrap_or(f64::NAN),
            name: fixed_text(entry.name()),
        }
    }
}

impl hbk_dictionary {
    pub fn entry(&self, index: u32, sub: u8) -> Result<Entry> {
        let address = address(index, sub);
        or_invalid(self.0.by_address(address), format_args!("the {} has no object {address}", self.0.name()))
    }
}

pub static MP85A: hbk_dictionary = hbk_dictionary(Model::Mp85a.dictionary());
static MP60: hbk_dictionary = hbk_dictionary(Model::Mp60.dictionary());
static DIGICLIP: hbk_dictionary = hbk_dictionary(Model::Df30dn.dictionary());

/// The dictionary of the MP85A and its variants. Firmware links only the dictionaries that it asks for.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_dictionary() -> *const hbk_dictionary {
    &MP85A
}

/// The dictionary of the MP60 and MP60DP.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_dictionary() -> *const hbk_dictionary {
    &MP60
}

/// The dictionary of the DF30DN and DF31DN.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_dictionary() -> *const hbk_dictionary {
    &DIGICLIP
}

/// The dictionary of an `HBK_MODEL_*`; `HBK_NONE` for the ML77B, which has no objects.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_model_dictionary(model: u32, dictionary: Mut<*const hbk_dictionary>) -> hbk_status {
    dictionary.answer(|| {
        let wanted = Model::from_c(model)?.dictionary();
        let found = [&MP85A, &MP60, &DIGICLIP].into_iter().find(|known| known.0 == wanted);
        found.map(core::ptr::from_ref).ok_or(HBK_NONE)
    })
}

/// The name of an `HBK_MODEL_*` in URLs, such as `mp85adp-s`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_model_name(
    model: u32,
    text: Mut<c_char>,
    capacity: usize,
    needed: Mut<usize>,
) -> hbk_status {
    guard(|| Buffer::for_text(text, capacity, needed)?.put_text(Model::from_c(model)?.name()))
}

/// The object with a name such as `gross.x`, or at an address such as `0x3000:1` or `101/1/1`;
/// `HBK_NONE` if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_dictionary_find(
    dictionary: In<hbk_dictionary>,
    name: CText,
    entry: Mut<hbk_entry>,
) -> hbk_status {
    entry.answer_struct(|| Ok(dictionary.get()?.0.find(name.get()?).ok_or(HBK_NONE)?.into()))
}

/// The object at an address; `HBK_NONE` if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_dictionary_at(
    dictionary: In<hbk_dictionary>,
    index: u32,
    sub: u8,
    entry: Mut<hbk_entry>,
) -> hbk_status {
    entry.answer_struct(|| Ok(dictionary.get()?.0.by_address(address(index, sub)).ok_or(HBK_NONE)?.into()))
}

/// Lists the objects in the order of their addresses, from position 0 until `HBK_NONE`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_dictionary_entry(
    dictionary: In<hbk_dictionary>,
    position: usize,
    entry: Mut<hbk_entry>,
) -> hbk_status {
    entry.answer_struct(|| Ok(dictionary.get()?.0.entries().nth(position).ok_or(HBK_NONE)?.into()))
}

/// What an object is, in a sentence or two.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_dictionary_description(
    dictionary: In<hbk_dictionary>,
    index: u32,
    sub: u8,
    text: Mut<c_char>,
    capacity: usize,
    needed: Mut<usize>,
) -> hbk_status {
    guard(|| {
        Buffer::for_text(text, capacity, needed)?.put_text(dictionary.get()?.entry(index, sub)?.description())
    })
}

/// Lists an object's codes or flags, from position 0 until `HBK_NONE`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_dictionary_symbol(
    dictionary: In<hbk_dictionary>,
    index: u32,
    sub: u8,
    position: usize,
    symbol: Mut<hbk_symbol>,
) -> hbk_status {
    symbol.answer_struct(|| {
        let symbols = symbols(dictionary.get()?.entry(index, sub)?);
        let found = symbols.and_then(|symbols| symbols.iter().nth(position)).ok_or(HBK_NONE)?;
        Ok(hbk_symbol { size: 0, reserved: 0, value: found.value(), label: fixed_text(found.label()) })
    })
}

/// `HBK_OK` if the object takes this number, by its type, range and codes.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_dictionary_check(
    dictionary: In<hbk_dictionary>,
    index: u32,
    sub: u8,
    value: f64,
) -> hbk_status {
    guard(|| dictionary.get()?.entry(index, sub)?.value_from_number(value).map(drop).map_err(invalid))
}
