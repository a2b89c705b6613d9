//! `hbk/FAMILY.h`: the objects, codes and flags of a dictionary.

use std::collections::{BTreeMap, BTreeSet};

use hbk_od::{Address, Entry, Meaning, Model, Symbols, ml77b, mp60};
use heck::ToShoutySnakeCase;

use crate::{NOTICE, Result, comment};

const FAMILIES: [(&str, Model, &[Meaning]); 4] = [
    ("mp85a", Model::Mp85a, &[]),
    (
        "mp60",
        Model::Mp60,
        &[Meaning::Flags(mp60::StatusWord::SYMBOLS), Meaning::Flags(mp60::Control::SYMBOLS)],
    ),
    ("digiclip", Model::Df30dn, &[]),
    (
        "ml77b",
        Model::Ml77b,
        &[
            Meaning::Flags(ml77b::DeviceStatus::SYMBOLS),
            Meaning::Flags(ml77b::DeviceControl::SYMBOLS),
            Meaning::Flags(ml77b::ChannelStatus::SYMBOLS),
            Meaning::Flags(ml77b::SubchannelStatus::SYMBOLS),
            Meaning::Flags(ml77b::ChannelControl::SYMBOLS),
        ],
    ),
];

/// Each header's name and text. Beside the dictionary, a family has words that only PROFIBUS carries.
pub fn headers() -> Result<Vec<(String, String)>> {
    let header = |(family, model, cyclic): (&str, Model, &[Meaning])| {
        let prefix = format!("HBK_{}", family.to_uppercase());
        let mut header = Header { prefix: prefix.clone(), text: String::new(), names: BTreeSet::new() };
        header.objects(model)?;

        let mut meanings: Vec<Meaning> = model.dictionary().entries().map(Entry::meaning).collect();
        meanings.extend(cyclic);
        meanings
            .extend((model == Model::Mp85a).then_some(Meaning::Flags(hbk_dp::mp85adp::StatusWord::SYMBOLS)));
        let types: BTreeMap<_, _> =
            meanings.into_iter().filter_map(symbols).map(|found| (found.0.type_name(), found)).collect();
        types.into_values().try_for_each(|(symbols, is_flags)| header.symbols(symbols, is_flags))?;

        let introduction = comment(&format!(
            "The objects, codes and flags of the {}. An object expands to two arguments, `index, sub`.",
            model.family_name()
        ));
        let text = format!(
            "{NOTICE}\n\n{introduction}\n#ifndef {prefix}_H\n#define {prefix}_H\n{}\n#endif\n",
            header.text
        );
        Ok((format!("hbk/{family}.h"), text))
    };
    FAMILIES.into_iter().map(header).collect()
}

fn symbols(meaning: Meaning) -> Option<(Symbols, bool)> {
    match meaning {
        Meaning::Codes(symbols) => Some((symbols, false)),
        Meaning::Flags(symbols) => Some((symbols, true)),
        _ => None,
    }
}

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").replace("*/", "* /")
}

struct Header {
    prefix: String,
    text: String,
    names: BTreeSet<String>,
}

impl Header {
    fn define(&mut self, name: &str, value: &str) -> Result<()> {
        self.text += &format!("#define {}_{name} {value}\n", self.prefix);
        match self.names.insert(name.into()) {
            true => Ok(()),
            false => Err(format!("{}_{name} would have two meanings", self.prefix).into()),
        }
    }

    fn type_prefix(&self, symbols: Symbols) -> String {
        format!("{}_{}_*", self.prefix, symbols.type_name().to_shouty_snake_case())
    }

    fn objects(&mut self, model: Model) -> Result<()> {
        let dictionary = model.dictionary();
        for group in dictionary.groups() {
            self.text += &format!("\n{}", comment(&format!("=== {group} ===")));
            let entries: Vec<Entry> = dictionary.entries().filter(|entry| entry.group() == group).collect();
            let mut described = BTreeSet::new();
            for first in entries.iter().filter(|entry| described.insert(entry.name_pattern())) {
                let values =
                    symbols(first.meaning()).map(|(symbols, _)| format!(", {}", self.type_prefix(symbols)));
                let range = first.range().map(|range| format!(", {range}"));
                let (data_type, access) = (first.data_type(), first.access().name());
                let (values, description) =
                    (values.or(range).unwrap_or_default(), one_line(first.description()));
                self.text += &format!("\n/* {description} ({data_type}, {access}{values}) */\n");
                for entry in entries.iter().filter(|entry| entry.name_pattern() == first.name_pattern()) {
                    let value = match entry.address() {
                        Address::Index { index, sub } => format!("0x{index:04X}, {sub}"),
                        Address::Path { class, instance, attribute } => {
                            format!("0x{class:04X}{instance:04X}, {attribute} /* {} */", entry.address())
                        }
                    };
                    self.define(&entry.name().to_string().to_uppercase().replace('.', "_"), &value)?;
                }
            }
        }
        Ok(())
    }

    fn symbols(&mut self, symbols: Symbols, is_flags: bool) -> Result<()> {
        self.text += &format!("\n/* {} */\n", one_line(symbols.description()));
        for symbol in symbols.iter() {
            let (name, value) = match is_flags {
                true => (symbol.identifier().into(), format!("0x{:04X}u", symbol.value())),
                false if symbol.value() < 0 => {
                    (symbol.identifier().to_shouty_snake_case(), format!("({})", symbol.value()))
                }
                false => (symbol.identifier().to_shouty_snake_case(), symbol.value().to_string()),
            };
            let meaning = Some(one_line(symbol.description())).filter(|text| !text.is_empty());
            let value = format!("{value} /* {} */", meaning.unwrap_or_else(|| one_line(symbol.label())));
            self.define(&format!("{}_{name}", symbols.type_name().to_shouty_snake_case()), &value)?;
        }
        Ok(())
    }
}
