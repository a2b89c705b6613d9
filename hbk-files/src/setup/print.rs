//! From a setup to TOML, laid out for reading: by the manual's topics, with labels for codes.

use std::collections::HashMap;

use hbk_od::{Entry, Meaning, Model, Role, Value};

use super::parse::UNCHECKED;
use super::{FORMAT_VERSION, Setup};

/// Names that start with the same word get a table once there are this many.
const TABLE_FROM: usize = 3;

pub(super) fn print(setup: &Setup) -> String {
    let mut text = format!(
        "# Settings that are left out stay as they are. `hbk objects {0}` explains each name.\n\
         version = {FORMAT_VERSION}\nmodel = \"{0}\"\n",
        setup.model
    );
    if setup.clears_other_windows {
        text += "other_windows = \"clear\"  # tolerance windows that are not in this file are removed\n";
    }
    let mut lines: Vec<(String, Entry, Value<'_>)> =
        setup.iter().map(|(entry, value)| (entry.name().to_string(), entry, value)).collect();
    let groups: Vec<&str> = Model::dictionary(setup.model).groups().collect();
    lines.sort_by_cached_key(|(_, entry, _)| groups.iter().position(|&group| group == entry.group()));

    // For each first word: how many names have it, and the place of the first.
    let mut words: HashMap<&str, (usize, usize)> = HashMap::new();
    for (place, (name, ..)) in lines.iter().enumerate() {
        if let Some((word, _)) = name.split_once('.') {
            words.entry(word).or_insert((0, place)).0 += 1;
        }
    }
    let table_of = |name: &str| {
        let (&word, &(count, place)) = words.get_key_value(name.split_once('.')?.0)?;
        (count >= TABLE_FROM).then_some((place, word))
    };
    let mut ordered: Vec<_> = lines.iter().collect();
    ordered.sort_by_key(|(name, ..)| table_of(name));

    let mut heading = String::new();
    for (name, entry, value) in ordered {
        let (next, key) = match table_of(name) {
            Some((_, word)) => (format!("[{word}]"), &name[word.len() + 1..]),
            None => (format!("# {}", entry.group()), name.as_str()),
        };
        if next != heading {
            text += &format!("\n{next}\n");
            heading = next;
        }
        // A name that also starts other names cannot be a table and a value at once.
        let starts_others = lines
            .iter()
            .any(|(other, ..)| other.strip_prefix(name.as_str()).is_some_and(|rest| rest.starts_with('.')));
        let continues_other =
            name.rsplit_once('.').is_some_and(|(start, _)| lines.iter().any(|(other, ..)| other == start));
        let key = if continues_other && !starts_others { quoted(key) } else { key.to_owned() };
        let note = if entry.role() == Role::Interface { "  # bus setting" } else { "" };
        text += &format!("{key} = {}{note}\n", literal(*entry, *value));
    }
    text
}

fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for letter in text.chars() {
        match letter {
            '"' | '\\' => quoted.extend(['\\', letter]),
            _ if letter.is_control() || letter == '\u{A0}' => {
                quoted += &format!("\\u{:04X}", u32::from(letter))
            }
            _ => quoted.push(letter),
        }
    }
    quoted + "\""
}

/// A value as it stands in the file.
pub(super) fn literal(entry: Entry, value: Value<'_>) -> String {
    let plain = match value {
        Value::Text(text) => quoted(&text.to_string()),
        Value::F32(float) => format!("{float:?}").to_lowercase(),
        _ => value.to_string(),
    };
    match (entry.meaning(), value.as_integer()) {
        _ if entry.check(value).is_err() => format!("{{ {UNCHECKED} = {plain} }}"),
        // A label that reads as another number, or is shared by two codes, would not come back.
        (Meaning::Codes(_), _) => {
            entry.label(value).filter(|label| entry.parse(label) == Ok(value)).map_or(plain, quoted)
        }
        (Meaning::Flags(flags), Some(word)) => {
            let parts: Vec<String> = flags.flags_in(word).map(|flag| quoted(&flag.to_string())).collect();
            format!("[{}]", parts.join(", "))
        }
        _ => plain,
    }
}
