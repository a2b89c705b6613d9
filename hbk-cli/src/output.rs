//! Results go to standard output, as text or JSON; everything else goes to standard error.

use std::fmt::Display;
use std::io::{self, Write};

use hbk::profibus::FieldValue;
use hbk::{Reading, Value};
use serde_json::{Value as Json, json};

use crate::exit::{Exit, Outcome};

#[derive(Debug)]
pub(crate) struct Output {
    json: bool,
}

impl Output {
    pub fn new(json: bool) -> Self {
        Self { json }
    }

    pub fn is_json(&self) -> bool {
        self.json
    }

    /// Prints one result: `text` for people, or with `--json` the object.
    pub fn result(&self, text: impl Display, object: impl FnOnce() -> Json) -> Outcome {
        if self.json { write_line(&object().to_string()) } else { self.text(text) }
    }

    /// Prints a heading or other text that JSON output does without.
    pub fn text(&self, text: impl Display) -> Outcome {
        if self.json { Ok(()) } else { write_line(&harmless(text)) }
    }

    /// Writes a whole file's content as it is.
    pub fn raw(&self, content: &[u8]) -> Outcome {
        write_all(content)
    }
}

/// Tells the user something that is not a result.
pub(crate) fn note(text: impl Display) {
    // With standard error gone there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{}", harmless(text));
}

/// Text from a device or a file must not steer the terminal.
fn harmless(text: impl Display) -> String {
    text.to_string().replace(|c: char| c.is_control() && !matches!(c, '\n' | '\t'), "\u{FFFD}")
}

fn write_line(line: &str) -> Outcome {
    write_all(format!("{line}\n").as_bytes())
}

fn write_all(bytes: &[u8]) -> Outcome {
    let mut stdout = io::stdout().lock();
    stdout.write_all(bytes).and_then(|()| stdout.flush()).map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Exit::OutputClosed,
        _ => Exit::failed(format_args!("cannot write to standard output: {error}")),
    })
}

/// The shortest decimal that is this float, as in the text output; `null` if it is not finite.
pub(crate) fn json_float(float: f32) -> Json {
    json!(float.to_string().parse::<f64>().ok())
}

/// A number or text as on the wire; bytes as hex.
pub(crate) fn json_value(value: Value<'_>) -> Json {
    match value {
        Value::F32(float) => json_float(float),
        _ => value.as_integer().map_or_else(|| json!(value.to_string()), |integer| json!(integer)),
    }
}

/// A whole number without a fraction, as it is in the text output.
pub(crate) fn json_number(number: f64) -> Json {
    if number == number as i64 as f64 { json!(number as i64) } else { json!(number) }
}

pub(crate) fn json_field_value(value: &FieldValue) -> Json {
    let mut object = json!({"name": value.name(), "value": json_number(value.value())});
    if value.field().decimals.is_some() {
        object["raw"] = json_number(value.raw());
    }
    with_words(object, value.label(), value.flags())
}

pub(crate) fn json_reading(reading: &Reading) -> Json {
    let object = json!({
        "name": reading.name(),
        "address": reading.address().to_string(),
        "value": json_value(reading.value()),
    });
    with_words(object, reading.label(), reading.flags())
}

fn with_words(mut object: Json, label: Option<&str>, flags: Option<Vec<String>>) -> Json {
    if let Some(label) = label {
        object["label"] = json!(label);
    }
    if let Some(flags) = flags {
        object["flags"] = json!(flags);
    }
    object
}
