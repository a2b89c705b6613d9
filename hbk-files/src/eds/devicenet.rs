//! The DeviceNet format: entries `Key = field, field;` and comments after `$`.

use std::fmt;

use hbk_od::digiclip::{Assembly, Connection, DICTIONARY, Product};
use hbk_od::{Access, DataType, Entry, Meaning, Model, Range, Role, Value};

/// A fixed date keeps the output reproducible.
const CREATED: &str = "CreateDate = 12-20-2026;\n    CreateTime = 12:00:00;";
/// The bits of `[IO_Info]` for poll, bit-strobe, change of state and cyclic.
const POLL: u8 = 1;
const STROBE: u8 = 2;
const CHANGE_OF_STATE: u8 = 4;
const CYCLIC: u8 = 8;
/// Bits of a parameter's descriptor.
const ENUMERATED: u8 = 0x02;
const READ_ONLY: u8 = 0x10;
const MONITORED: u8 = 0x20;

pub(super) struct Sheet(pub Model);

impl fmt::Display for Sheet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A tool downloads every parameter that can be written, so commands must stay out.
        let is_parameter = |entry: &Entry| {
            let of_device = entry.address().as_path().is_some_and(|(class, ..)| class >= 100);
            let kept = match entry.role() {
                Role::Setting | Role::Interface => entry.view_of().is_none(),
                _ => entry.access() == Access::ReadOnly,
            };
            of_device && kept && entry.data_type() != DataType::Domain
        };
        let parameters: Vec<_> = self.0.entries().filter(is_parameter).collect();
        self.write_head(f)?;
        write_io(f)?;
        writeln!(f, "\n[ParamClass]\n    MaxInst = {};", parameters.len())?;
        writeln!(f, "    Descriptor = 0x0000;\n    CfgAssembly = 0;\n\n[Params]")?;
        (1..).zip(&parameters).try_for_each(|(number, entry)| write_parameter(number, *entry, f))?;
        writeln!(f, "\n[EnumPar]")?;
        for (number, labels) in
            (1..).zip(&parameters).filter_map(|(number, entry)| Some((number, labels(*entry)?)))
        {
            writeln!(f, "    Param{number} = {};", labels.join(", "))?;
        }
        write_groups(&parameters, f)
    }
}

impl Sheet {
    fn write_head(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let product = if self.0 == Model::Df31dn { Product::Df31dn } else { Product::Df30dn };
        let description = format!("Reference model of the {product}; it does not replace the vendor's file");
        writeln!(
            f,
            "$ Made by hbk {}\n\n[File]\n    DescText = \"{description}\";",
            env!("CARGO_PKG_VERSION")
        )?;
        writeln!(f, "    {CREATED}\n    Revision = 1.0;")?;
        writeln!(f, "\n[Device]\n    VendCode = 905;\n    VendName = \"HBM\";")?;
        writeln!(
            f,
            "    ProdType = 0;\n    ProdTypeStr = \"Generic Device\";\n    ProdCode = {};",
            product.code()
        )?;
        writeln!(f, "    MajRev = 8;\n    MinRev = 0;")?;
        writeln!(f, "    ProdName = \"digiCLIP {product}\";\n    Catalog = \"1-{product}\";")
    }
}

fn write_io(f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let (outputs, inputs): (Vec<_>, Vec<_>) = Assembly::all().partition(|assembly| assembly.is_output());
    let first =
        |connection| 1 + inputs.iter().take_while(|assembly| assembly.connection() != connection).count();
    // All work together, except that change of state and cyclic share one connection.
    let all = POLL | STROBE | CHANGE_OF_STATE | CYCLIC;
    writeln!(f, "\n[IO_Info]\n    Default = 0x{POLL:04X};")?;
    writeln!(f, "    PollInfo = 0x{all:04X}, {}, 1;", first(Connection::Poll))?;
    writeln!(f, "    StrobeInfo = 0x{all:04X}, {}, 0;", first(Connection::Strobe))?;
    writeln!(f, "    COSInfo = 0x{:04X}, {}, 0;", all & !CYCLIC, first(Connection::Change))?;
    writeln!(f, "    CyclicInfo = 0x{:04X}, {}, 0;", all & !CHANGE_OF_STATE, first(Connection::Change))?;
    for (key, assemblies) in [("Input", inputs), ("Output", outputs)] {
        for (number, assembly) in (1..).zip(assemblies) {
            let mask = match assembly.connection() {
                Connection::Poll => POLL,
                Connection::Strobe => STROBE,
                _ => CHANGE_OF_STATE | CYCLIC,
            };
            let members = assembly.members().filter_map(|member| DICTIONARY.by_address(member.address));
            let members: Vec<_> = members.map(|entry| entry.name().to_string()).collect();
            let (size, instance, path) = (assembly.size(), assembly.instance(), hex(&assembly.path()));
            writeln!(
                f,
                "    {key}{number} = {size}, 0, 0x{mask:04X}, \"Assembly {instance}\", 6, \"{path}\", {};",
                quoted(&members.join(", "))
            )?;
        }
    }
    Ok(())
}

fn write_parameter(number: usize, entry: Entry, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let (class, instance, attribute) = entry.address().as_path().unwrap_or_default();
    let path = hex(&[0x20, class as u8, 0x24, instance as u8, 0x30, attribute]);
    let access = if entry.access().is_writable() { 0 } else { READ_ONLY | MONITORED };
    let descriptor = access | if labels(entry).is_some() { ENUMERATED } else { 0 };
    let (type_code, size) = match entry.data_type() {
        DataType::Bool => (0xC1, 1),
        DataType::I8 => (0xC2, 1),
        DataType::I16 => (0xC3, 2),
        DataType::I32 => (0xC4, 4),
        DataType::U8 => (0xC6, 1),
        DataType::U16 => (0xC7, 2),
        DataType::U32 => (0xC8, 4),
        DataType::F32 => (0xCA, 4),
        // A short string, whose size is that of one character.
        _ => (0xDA, 1),
    };
    let (minimum, maximum) = limits(entry);
    let default = match (entry.factory(), entry.data_type()) {
        (factory, DataType::String) => quoted(&factory.map(|text| text.to_string()).unwrap_or_default()),
        (Some(Value::F32(float)), _) => format!("{float:?}"),
        (factory, _) => factory.and_then(Value::as_integer).unwrap_or(0).to_string(),
    };
    writeln!(
        f,
        "    Param{number} =\n        0, 6, \"{path}\", 0x{descriptor:04X}, 0x{type_code:02X}, {size},"
    )?;
    writeln!(f, "        \"{}\", \"\", {},", entry.name(), quoted(entry.description()))?;
    writeln!(f, "        {minimum}, {maximum}, {default}, 1, 1, 1, 0, 0, 0, 0, 0, 0;")
}

fn limits(entry: Entry) -> (String, String) {
    let integers = match (entry.range(), entry.meaning()) {
        (Some(Range::Float(min, max)), _) => return (format!("{min:?}"), format!("{max:?}")),
        (Some(Range::Integer(min, max)), _) => Some((min, max)),
        (_, Meaning::Codes(codes)) => {
            let values = codes.iter().map(|code| code.value());
            values.clone().min().zip(values.max())
        }
        _ if entry.data_type() == DataType::String => Some((0, entry.max_len() as i64)),
        _ => entry.data_type().integer_range(),
    };
    integers.map_or((format!("{:?}", f32::MIN), format!("{:?}", f32::MAX)), |(min, max)| {
        (min.to_string(), max.to_string())
    })
}

/// The labels of the valid codes. The format can list only codes that count up without a gap.
fn labels(entry: Entry) -> Option<Vec<String>> {
    let Meaning::Codes(codes) = entry.meaning() else { return None };
    let valid: Vec<_> =
        codes.iter().filter(|code| entry.value_from_number(code.value() as f64).is_ok()).collect();
    let gapless = valid.is_sorted_by(|earlier, later| earlier.value() + 1 == later.value());
    gapless.then(|| valid.iter().map(|code| quoted(code.label())).collect())
}

fn write_groups(parameters: &[Entry], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    writeln!(f, "\n[Groups]")?;
    let groups = DICTIONARY.groups().filter_map(|title| {
        let members = (1..).zip(parameters).filter(|(_, entry)| entry.group() == title);
        let numbers: Vec<_> = members.map(|(number, _): (usize, _)| number.to_string()).collect();
        (!numbers.is_empty()).then_some((title, numbers))
    });
    (1..).zip(groups).try_for_each(|(number, (title, members))| {
        writeln!(f, "    Group{number} = {}, {}, {};", quoted(title), members.len(), members.join(", "))
    })
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}
