//! Generates the object reference in docs/objects, and fails when it is stale.

use std::fmt::{self, Write};
use std::path::Path;

use hbk_od::{DataType, Dictionary, Entry, Meaning, Model, RecordSlot, Symbols, Value};

const REGENERATE: &str = "UPDATE_DOCS=1 cargo test -p hbk-od --test od reference";

const LEGEND: &str = "\
Give an object by its name or its address. Where a row stands for several objects, `{x,y}` and `{1..4}`
list the choices, and the addresses are those of the first and the last. `hbk objects MODEL` lists them one by one.

| Column | Meaning |
|---|---|
| Role | `setting`: part of the setup. `interface`: writing it can cut the link. `command`: writing it makes the device act. `state`: a measurement, result or other passing value |
| Factory | The value on a new device. `*` marks our own choice where the manual gives none |
| Notes | `system`: loading a parameter set leaves it alone. `PDO`: can be mapped. `DPV1`: slot 0 or module number, and index, of the first object in the row |
";

#[test]
fn the_reference_is_up_to_date() {
    for dictionary in crate::dictionaries().into_iter().filter(|it| it.entries().next().is_some()) {
        let file = format!("docs/objects/{}.md", dictionary.name().to_lowercase());
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(&file);
        let mut page = String::new();
        write_page(&mut page, dictionary).unwrap();
        if std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(&path, &page).unwrap();
        }
        let stored = std::fs::read_to_string(&path).unwrap_or_default();
        assert!(stored.lines().eq(page.lines()), "{file} is stale; run `{REGENERATE}`");
    }
}

fn write_page(out: &mut String, dictionary: &'static Dictionary) -> fmt::Result {
    let models = Model::ALL.iter().filter(|model| model.dictionary() == dictionary);
    writeln!(out, "# {} objects\n", dictionary.name())?;
    writeln!(out, "Generated from the dictionary by `{REGENERATE}`.\n")?;
    writeln!(
        out,
        "Objects: {}.\n",
        join(models.map(|model| format!("`{model}` {}", model.entries().count())))
    )?;
    out.push_str(LEGEND);
    let mut types: Vec<Meaning> = Vec::new();
    for group in dictionary.groups() {
        writeln!(out, "\n## {group}\n")?;
        out.push_str("| Name | Address | Type | Access | Role | Values | Factory | Description | Notes |\n");
        out.push_str("|---|---|---|---|---|---|---|---|---|\n");
        for instances in declarations(dictionary, group) {
            writeln!(out, "| {} |", row(&instances).map(|cell| cell.replace('|', "\\|")).join(" | "))?;
            if !types.contains(&instances[0].meaning()) {
                types.push(instances[0].meaning());
            }
        }
    }
    out.push_str("\n## Codes and flags\n");
    types.into_iter().try_for_each(|meaning| match meaning {
        Meaning::Codes(codes) => write_symbols(out, codes, "Code", |code| code.to_string()),
        Meaning::Flags(flags) => write_symbols(out, flags, "Bit", bits),
        _ => Ok(()),
    })
}

/// The entries of a group, with the instances of each declaration together.
fn declarations(dictionary: &'static Dictionary, group: &str) -> Vec<Vec<Entry>> {
    let mut all: Vec<Vec<Entry>> = Vec::new();
    for entry in dictionary.entries().filter(|entry| entry.group() == group) {
        match all.iter_mut().find(|instances| instances[0].name_pattern() == entry.name_pattern()) {
            Some(instances) => instances.push(entry),
            None => all.push(vec![entry]),
        }
    }
    all
}

fn row(instances: &[Entry]) -> [String; 9] {
    let first = instances[0];
    [
        format!("`{}`", name(instances)),
        match instances {
            [_, .., last] => format!("{} to {}", first.address(), last.address()),
            _ => first.address().to_string(),
        },
        first.data_type().to_string(),
        first.access().name().into(),
        first.role().name().into(),
        values(first),
        factory(instances),
        first.description().into(),
        notes(first),
    ]
}

/// The pattern with the labels of all instances in its braces.
fn name(instances: &[Entry]) -> String {
    let literals: Vec<_> = instances[0].name_pattern().split("{}").collect();
    let mut choices = vec![Vec::new(); literals.len() - 1];
    for entry in instances {
        let name = entry.name().to_string();
        let middle = &name[literals[0].len()..];
        let labels = middle.strip_suffix(literals[literals.len() - 1]).unwrap_or(middle);
        for (known, label) in
            choices.iter_mut().zip(labels.splitn(literals.len() - 1, *literals.get(1).unwrap_or(&"")))
        {
            if !known.iter().any(|it| it == label) {
                known.push(label.to_owned());
            }
        }
    }
    let mut braces = choices.iter().map(|labels| format!("{{{}}}", runs(labels)));
    literals.iter().map(|literal| format!("{literal}{}", braces.next().unwrap_or_default())).collect()
}

/// `a,b1,b2,b3` as `a,b1..b3`.
fn runs(labels: &[String]) -> String {
    let stem = |label: &str| label.trim_end_matches(|letter: char| letter.is_ascii_digit()).to_owned();
    let runs = labels.chunk_by(|one, next| stem(one) == stem(next)).map(|run| match run {
        [first, _, .., last] => format!("{first}..{last}"),
        _ => run.join(","),
    });
    runs.collect::<Vec<_>>().join(",")
}

fn values(entry: Entry) -> String {
    match (entry.meaning(), entry.range(), entry.data_type()) {
        (Meaning::Codes(symbols) | Meaning::Flags(symbols), range, _) => {
            let link = format!("[{}](#{})", symbols.type_name(), symbols.type_name().to_lowercase());
            join([link].into_iter().chain(range.map(|range| range.to_string())))
        }
        (_, Some(range), _) => range.to_string(),
        (.., DataType::String | DataType::Domain) => format!("up to {} bytes", entry.max_len()),
        _ => String::new(),
    }
}

fn factory(instances: &[Entry]) -> String {
    let mut distinct = Vec::new();
    let each: Vec<_> = instances.iter().filter_map(|entry| Some(shown(*entry, entry.factory()?))).collect();
    for value in &each {
        if !distinct.contains(value) {
            distinct.push(value.clone());
        }
    }
    let values = if distinct.len() > 1 && each.len() <= 4 { join(each) } else { distinct.join(" or ") };
    if instances[0].is_factory_assumed() { values + " \\*" } else { values }
}

fn shown(entry: Entry, value: Value<'_>) -> String {
    match (entry.label(value), value) {
        (Some(label), _) => label.into(),
        (_, Value::Text(text)) => format!("{text:?}"),
        (_, Value::U32(word)) if word > 0xFFFF && entry.range().is_none() => format!("0x{word:08X}"),
        _ => value.to_string(),
    }
}

fn notes(entry: Entry) -> String {
    let family = Model::ALL.iter().filter(|model| model.dictionary() == entry.dictionary());
    let (with, without): (Vec<Model>, Vec<Model>) = family.partition(|model| entry.exists_on(**model));
    let notes = [
        (!without.is_empty()).then(|| format!("only {}", join(with))),
        entry.is_system().then(|| "system".into()),
        entry.is_mappable().then(|| "PDO".into()),
        entry.is_consuming().then(|| "reading takes the data".into()),
        entry.view_of().map(|main| format!("view of {}", main.address())),
        entry.record().map(|record| match record.slot {
            RecordSlot::Modules([first, _, .., last]) => {
                format!("DPV1 {first} to {last}: 0x{:02X}", record.index)
            }
            RecordSlot::Modules(modules) => format!("DPV1 {}: 0x{:02X}", join(modules), record.index),
            _ => format!("DPV1 0: 0x{:02X}", record.index),
        }),
    ];
    notes.into_iter().flatten().collect::<Vec<_>>().join("; ")
}

fn write_symbols(out: &mut String, symbols: Symbols, heading: &str, value: fn(i64) -> String) -> fmt::Result {
    writeln!(out, "\n### {}\n\n{}\n", symbols.type_name(), symbols.description())?;
    writeln!(out, "| {heading} | Label | Meaning |\n|---|---|---|")?;
    symbols.iter().try_for_each(|symbol| {
        let description = symbol.description().replace('|', "\\|");
        writeln!(out, "| {} | `{}` | {description} |", value(symbol.value()), symbol.label())
    })
}

fn bits(mask: i64) -> String {
    match (mask.trailing_zeros(), mask.ilog2()) {
        (lowest, highest) if lowest == highest => lowest.to_string(),
        (lowest, highest) => format!("{lowest} to {highest}"),
    }
}

fn join(items: impl IntoIterator<Item: ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}
