//! The CANopen format (CiA 306).

use std::collections::BTreeMap;
use std::fmt;

use hbk_od::{Address, DataType, Entry, Meaning, Model, Range, Value};

/// Bits per second, in thousands, that both families offer.
const BIT_RATES: [(u16, bool); 8] =
    [(10, true), (20, true), (50, true), (125, true), (250, true), (500, true), (800, false), (1000, true)];
/// The day on which the sheets' content was first laid down. A fixed one keeps the output reproducible.
const CREATED: &str = "CreationTime=12:00PM\nCreationDate=12-20-2026";

pub(super) struct Sheet(pub Model);

/// The entries of each index, by sub-index.
type Objects = BTreeMap<u16, Vec<(u8, Entry)>>;

impl fmt::Display for Sheet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut objects = Objects::new();
        for entry in self.0.entries() {
            if let Some((index, sub)) = entry.address().as_index() {
                objects.entry(index).or_default().push((sub, entry));
            }
        }
        self.write_head(&objects, f)?;
        for list in ["MandatoryObjects", "OptionalObjects", "ManufacturerObjects"] {
            let listed: Vec<_> = objects.iter().filter(|(index, _)| list_of(**index) == list).collect();
            writeln!(f, "\n[{list}]\nSupportedObjects={}", listed.len())?;
            (1..).zip(&listed).try_for_each(|(number, (index, _))| writeln!(f, "{number}=0x{index:04X}"))?;
            listed.iter().try_for_each(|(index, entries)| write_object(**index, entries, f))?;
        }
        Ok(())
    }
}

impl Sheet {
    fn write_head(&self, objects: &Objects, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (model, product) = (self.0, self.0.name().to_ascii_uppercase());
        writeln!(f, "[FileInfo]\nFileName={model}.eds\nFileVersion=1\nFileRevision=0\nEDSVersion=4.0")?;
        writeln!(f, "Description=Reference model of the {product}; it does not replace the vendor's file")?;
        writeln!(f, "{CREATED}\nCreatedBy=hbk {}", env!("CARGO_PKG_VERSION"))?;

        writeln!(
            f,
            "\n[DeviceInfo]\nVendorName=HBK\nVendorNumber=0\nProductName={product}\nProductNumber=0"
        )?;
        writeln!(f, "RevisionNumber=0\nOrderCode={product}")?;
        BIT_RATES
            .iter()
            .try_for_each(|(rate, offered)| writeln!(f, "BaudRate_{rate}={}", u8::from(*offered)))?;
        writeln!(f, "SimpleBootUpMaster=0\nSimpleBootUpSlave=1\nGranularity=8")?;
        writeln!(f, "DynamicChannelsSupported=0\nGroupMessaging=0\nLSS_Supported=0")?;
        writeln!(f, "NrOfRXPDO={}", objects.range(0x1400..0x1600).count())?;
        writeln!(f, "NrOfTXPDO={}", objects.range(0x1800..0x1A00).count())?;

        writeln!(f, "\n[DummyUsage]")?;
        (1..=7).try_for_each(|data_type| writeln!(f, "Dummy{data_type:04}=0"))?;

        writeln!(f, "\n[Comments]\nLines=2")?;
        writeln!(
            f,
            "Line1=This file describes the reference model of the hbk library, which follows the manual."
        )?;
        writeln!(f, "Line2=It has not been compared with a device, and does not replace the vendor's file.")
    }
}

fn list_of(index: u16) -> &'static str {
    match index {
        0x1000 | 0x1001 | 0x1018 => "MandatoryObjects",
        0x2000..=0x5FFF => "ManufacturerObjects",
        _ => "OptionalObjects",
    }
}

/// These devices have many records without a sub-index 0, and the sheet lists only what exists.
fn write_object(index: u16, entries: &[(u8, Entry)], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    writeln!(f, "\n[{index:04X}]")?;
    if let [(0, entry)] = entries {
        return write_variable(*entry, f);
    }
    writeln!(
        f,
        "ParameterName={}\nObjectType=0x9\nSubNumber={}",
        record_name(index, entries),
        entries.len()
    )?;
    entries.iter().try_for_each(|(sub, entry)| {
        writeln!(f, "\n[{index:04X}sub{sub:X}]")?;
        write_variable(*entry, f)
    })
}

/// What the entries' names have in common, and the index, which keeps it unique.
fn record_name(index: u16, entries: &[(u8, Entry)]) -> String {
    let names: Vec<_> = entries.iter().map(|(_, entry)| entry.name().to_string()).collect();
    let parts = names.first().into_iter().flat_map(|name| name.split('.')).enumerate();
    let shared =
        parts.take_while(|(place, part)| names.iter().all(|name| name.split('.').nth(*place) == Some(part)));
    match shared.map(|(_, part)| part).collect::<Vec<_>>().join(".") {
        stem if stem.is_empty() => {
            format!("{} {index:04X}", entries.first().map_or("", |(_, entry)| entry.group()))
        }
        stem => format!("{stem} {index:04X}"),
    }
}

fn write_variable(entry: Entry, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    writeln!(
        f,
        "ParameterName={}\nObjectType=0x7\nDataType=0x{:04X}",
        entry.name(),
        type_code(entry.data_type())
    )?;
    writeln!(f, "AccessType={}\nPDOMapping={}", entry.access().name(), u8::from(entry.is_mappable()))?;
    if let Some(default) = identifier(entry).or_else(|| default_value(entry)) {
        writeln!(f, "DefaultValue={default}")?;
    }
    match entry.range() {
        Some(Range::Integer(low, high)) => writeln!(f, "LowLimit={low}\nHighLimit={high}"),
        Some(Range::ZeroOrInteger(low, high)) => {
            writeln!(f, "LowLimit={}\nHighLimit={}", low.min(0), high.max(0))
        }
        Some(Range::Float(low, high)) => writeln!(f, "LowLimit={low:?}\nHighLimit={high:?}"),
        _ => Ok(()),
    }
}

fn default_value(entry: Entry) -> Option<String> {
    let communication = entry.address() < Address::index(0x2000, 0);
    Some(match entry.factory()? {
        Value::U32(word) if communication || matches!(entry.meaning(), Meaning::Flags(_)) => {
            format!("0x{word:08X}")
        }
        Value::F32(float) => format!("{float:?}"),
        Value::Bool(flag) => u8::from(flag).to_string(),
        value => value.to_string(),
    })
}

/// The default of an object that follows from the node id.
fn identifier(entry: Entry) -> Option<String> {
    let base = match entry.view_of().unwrap_or(entry).address().as_index()? {
        (0x100B, 0) => 0,
        (0x100E, 0) => 0x700,
        (0x1014, 0) => 0x80,
        (0x1200, 1) => 0x600,
        (0x1200, 2) => 0x580,
        (index @ (0x1400..=0x1403 | 0x1800..=0x1803), 1) => {
            let mapped = entry.dictionary().by_address(Address::index(index + 0x200, 0))?.factory()?;
            let off = if mapped == Value::U8(0) { 1 << 31 } else { 0 };
            off | ((if index < 0x1800 { 0x200 } else { 0x180 }) + 0x100 * u32::from(index & 3))
        }
        _ => return None,
    };
    Some(format!("$NODEID+0x{base:X}"))
}

const fn type_code(data_type: DataType) -> u16 {
    match data_type {
        DataType::Bool => 0x1,
        DataType::I8 => 0x2,
        DataType::I16 => 0x3,
        DataType::I32 => 0x4,
        DataType::U8 => 0x5,
        DataType::U16 => 0x6,
        DataType::U32 => 0x7,
        DataType::F32 => 0x8,
        DataType::String => 0x9,
        _ => 0xF,
    }
}
