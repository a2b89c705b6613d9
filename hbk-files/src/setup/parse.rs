//! From TOML to a checked setup. A key's full dotted path is an object's name.

use std::collections::HashMap;
use std::ops::Range;

use hbk_od::{DataType, Entry, Meaning, Model, Value};
use toml::de::{DeTable, DeValue};

use super::{FORMAT_VERSION, Setup};
use crate::limits::SETUP_MARKS;
use crate::text::{Lines, excerpt};
use crate::{Error, ErrorKind, Result};

/// The key that wraps a value which the manual does not list, so that it is taken as it is.
pub(super) const UNCHECKED: &str = "unchecked";

struct Assignment<'a> {
    name: String,
    value: &'a DeValue<'a>,
    checked: bool,
    line: u64,
}

pub(super) fn parse(mut lines: Lines<'_>) -> Result<Setup> {
    let (mut source, mut starts, mut marks) = (String::new(), Vec::new(), 0);
    while let Some(line) = lines.next()? {
        marks += line.text.matches(['=', ',', '.', '[', '{']).count();
        if marks > SETUP_MARKS {
            let cause = format!("the file has more keys and values than the limit of {SETUP_MARKS}");
            return Err(Error::new(ErrorKind::TooLarge, cause).at_line(line.number));
        }
        starts.push(source.len());
        source.extend([&line.text, "\n"]);
    }
    let line_of = |span: Range<usize>| starts.partition_point(|&start| start <= span.start) as u64;
    let document = DeTable::parse(&source).map_err(|error| {
        let line = error.span().map_or(1, line_of);
        syntax_error(error.message(), source.lines().nth((line as usize).saturating_sub(1))).at_line(line)
    })?;
    let mut assignments = Vec::new();
    flatten(document.get_ref(), "", &line_of, &mut assignments);
    assignments.sort_by_key(|assignment| assignment.line);

    let mut setup = head(&mut assignments)?;
    let mut stated = HashMap::new();
    for assignment in &assignments {
        assign(&mut setup, assignment, &mut stated).map_err(|error| error.at_line(assignment.line))?;
    }
    Ok(setup)
}

fn syntax_error(message: &str, line: Option<&str>) -> Error {
    let line = line.unwrap_or_default().trim();
    let value =
        line.split_once('=').and_then(|(_, value)| value.split('#').next()).unwrap_or_default().trim();
    let hint = match value.chars().next() {
        _ if value.contains(',') && crate::text::is_number(value) => "; a number takes a decimal point",
        Some('“' | '„' | '‘' | '”') => "; text stands in straight quotes",
        _ => "",
    };
    Error::invalid(format!("{} is not valid TOML: {}{hint}", excerpt(line), message.trim()))
}

/// The parser limits how deep tables nest.
fn flatten<'a>(
    table: &'a DeTable<'a>,
    prefix: &str,
    line_of: &dyn Fn(Range<usize>) -> u64,
    assignments: &mut Vec<Assignment<'a>>,
) {
    for (key, value) in table {
        // No name is this long, and each key below would copy it.
        let name: String = prefix.chars().chain(key.get_ref().chars()).take(200).collect();
        let line = line_of(key.span());
        match value.get_ref() {
            DeValue::Table(inner) => match inner.get(UNCHECKED).filter(|_| inner.len() == 1) {
                Some(value) => {
                    assignments.push(Assignment { name, value: value.get_ref(), checked: false, line })
                }
                None => flatten(inner, &format!("{name}."), line_of, assignments),
            },
            value => assignments.push(Assignment { name, value, checked: true, line }),
        }
    }
}

/// Takes the keys that describe the file itself.
fn head(assignments: &mut Vec<Assignment<'_>>) -> Result<Setup> {
    let mut take =
        |name: &str| Some(assignments.remove(assignments.iter().position(|other| other.name == name)?));
    let missing =
        |what| Error::invalid(format!("a setup needs the line {what} above its first [table]")).at_line(1);
    let refuse = |assignment: &Assignment<'_>, cause: String| Error::invalid(cause).at_line(assignment.line);

    let version = take("version").ok_or_else(|| missing(format!("version = {FORMAT_VERSION}")))?;
    match integer(version.value).or_else(|| version.value.as_str()?.parse().ok()) {
        Some(number) if number > i64::from(FORMAT_VERSION) => {
            let cause = format!(
                "the setup has format version {number}, and this hbk reads up to {FORMAT_VERSION}; update hbk"
            );
            return Err(Error::new(ErrorKind::Unsupported, cause).at_line(version.line));
        }
        Some(1..) => {}
        _ => return Err(refuse(&version, format!("version is a whole number, such as {FORMAT_VERSION}"))),
    }
    let model = take("model").ok_or_else(|| missing("model = \"mp85a\", or another model,".into()))?;
    let parsed = model.value.as_str().unwrap_or_default().trim().parse::<Model>();
    let mut setup = Setup::new(parsed.map_err(|error| refuse(&model, error.to_string()))?);
    if let Some(others) = take("other_windows") {
        setup.clears_other_windows =
            match others.value.as_str().map(|word| word.trim().to_lowercase()).as_deref() {
                Some("clear") => true,
                Some("keep") => false,
                _ => return Err(refuse(&others, "other_windows is \"clear\" or \"keep\"".into())),
            };
    }
    Ok(setup)
}

fn assign(setup: &mut Setup, assignment: &Assignment<'_>, stated: &mut HashMap<Entry, u64>) -> Result<()> {
    let &Assignment { ref name, value, checked, line } = assignment;
    let entry = setup.model.dictionary().find(name).ok_or_else(|| unknown(setup.model, name))?;
    setup.admit(entry)?;
    if let Some(first) = stated.insert(entry, line) {
        return Err(Error::invalid(format!("{entry} is already stated in line {first}")));
    }
    let wrong = |what: &str| Error::invalid(format!("{name} {what}; valid: {}", entry.valid_values()));
    let is_text = entry.data_type() == DataType::String;
    if !checked {
        let value = match (value, entry.data_type()) {
            (DeValue::String(text), _) => Some(Value::text(text)),
            (DeValue::Float(float), DataType::F32) => float.as_str().parse().ok().map(Value::F32),
            (_, data_type) => integer(value).and_then(|integer| Value::from_integer(data_type, integer)),
        };
        return setup.set_unchecked(entry, value.ok_or_else(|| wrong("cannot hold this value"))?);
    }
    let typed = match (value, entry.meaning()) {
        (DeValue::String(text), _) => text.to_string(),
        _ if is_text => return Err(wrong("takes text in quotes")),
        (DeValue::Integer(_), _) => integer(value).ok_or_else(|| wrong("is too large"))?.to_string(),
        // Straight to 32 bits: rounding by way of 64 can give the neighbour of the saved value.
        (DeValue::Float(float), _) => match float.as_str().parse::<f32>() {
            Ok(narrow) if entry.data_type() == DataType::F32 => f64::from(narrow).to_string(),
            _ => float.as_str().to_owned(),
        },
        (&DeValue::Boolean(on), Meaning::Codes(_)) => if on { "on" } else { "off" }.to_owned(),
        (&DeValue::Boolean(on), Meaning::Plain) if entry.data_type() != DataType::F32 => {
            u8::from(on).to_string()
        }
        (DeValue::Array(flags), Meaning::Flags(_)) => {
            let flags: Option<Vec<&str>> = flags.iter().map(|flag| flag.get_ref().as_str()).collect();
            let flags = flags.ok_or_else(|| wrong("takes a list of flags in quotes"))?;
            if flags.is_empty() { "none".into() } else { flags.join("|") }
        }
        _ => return Err(wrong(&format!("does not take this {}", value.type_str()))),
    };
    let value = entry
        .parse(&typed)
        .map_err(|invalid| Error::invalid(format!("{name} = {}: {invalid}", excerpt(&typed))))?;
    setup.set(entry, value)
}

fn integer(value: &DeValue<'_>) -> Option<i64> {
    let integer = value.as_integer()?;
    i64::from_str_radix(integer.as_str(), integer.radix()).ok()
}

fn unknown(model: Model, name: &str) -> Error {
    let names = model.entries().filter(|&entry| Setup::can_hold(entry)).map(|entry| entry.name().to_string());
    let names: Vec<String> = names.chain(["other_windows".into()]).collect();
    let lower = name.to_lowercase();
    let scored = names.iter().map(|known| (strsim::normalized_damerau_levenshtein(&lower, known), known));
    let nearest =
        scored.rev().max_by(|one, other| one.0.total_cmp(&other.0)).filter(|(score, _)| *score > 0.5);
    // In TOML a key belongs to the last table above it, which is easy to overlook.
    let outside =
        name.split_once('.').map(|(_, rest)| rest).filter(|rest| names.iter().any(|known| known == rest));
    let hint = match (outside, nearest) {
        (Some(rest), _) => format!("{rest} belongs above the first [table]"),
        (None, Some((_, known))) => format!("did you mean {known}?"),
        (None, None) => format!("`hbk objects {model}` lists them"),
    };
    Error::invalid(format!("the {model} has no setting {}; {hint}", excerpt(name)))
}
