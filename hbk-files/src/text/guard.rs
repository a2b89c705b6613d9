//! Keeps text from a device or file from becoming a formula, a path, markup or a terminal command.

use std::borrow::Cow;

const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

/// Control characters, line separators, those that reverse the writing, and those that XML forbids.
fn is_control(letter: char) -> bool {
    letter.is_control()
        || matches!(letter, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}')
}

/// The text with its control characters spelled out, so that a terminal only shows it.
///
/// ```
/// assert_eq!(hbk_files::printable("Feder\n\x1b[2J"), r"Feder\n\u{1b}[2J");
/// ```
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_control) {
        return Cow::Borrowed(text);
    }
    let spell = |letter: char| {
        if is_control(letter) { letter.escape_default().collect() } else { String::from(letter) }
    };
    Cow::Owned(text.chars().map(spell).collect())
}

/// The text for an HTML or SVG element or a quoted attribute, on one line.
pub fn escape_markup(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    entities.into_iter().fold(one_line(text), |text, (letter, entity)| text.replace(letter, entity))
}

/// One part of a path made from any text, such as a workpiece name. It is never empty, hidden,
/// longer than 100 bytes or reserved on Windows. Different texts can give the same name.
pub fn safe_file_name(text: &str) -> String {
    let mut name = String::new();
    for letter in text.trim().chars() {
        let inside = !name.is_empty() && matches!(letter, '-' | '+' | '#');
        if name.len() + letter.len_utf8() < 100 {
            name.push(if letter.is_alphanumeric() || inside { letter } else { '_' });
        }
    }
    let upper = name.to_ascii_uppercase();
    let is_port = upper.chars().count() == 4
        && upper.ends_with(char::is_numeric)
        && (upper.starts_with("COM") || upper.starts_with("LPT"));
    if is_port || matches!(upper.as_str(), "" | "CON" | "PRN" | "AUX" | "NUL") {
        name.push('_');
    }
    name
}

/// The start of a text, in quotes, for a message.
pub(crate) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("\"{}...\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}

/// The text with a space for each control character, and no padding.
pub(crate) fn one_line(text: &str) -> String {
    text.replace(is_control, " ").trim().to_owned()
}

/// Text for a cell. An apostrophe goes before what a spreadsheet would run as a formula.
pub(crate) fn to_cell(text: &str) -> String {
    let text = one_line(text);
    if text.trim_start_matches('\'').starts_with(FORMULA_STARTS) { format!("'{text}") } else { text }
}

/// Undoes the apostrophe of [`to_cell`].
pub(crate) fn from_cell(cell: &str) -> &str {
    let guarded = |text: &&str| text.trim_start_matches('\'').starts_with(FORMULA_STARTS);
    cell.strip_prefix('\'').filter(guarded).unwrap_or(cell)
}
