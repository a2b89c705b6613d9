//! Lines to cells and back. Unlike a strict CSV reader this takes padding around quotes.

use std::borrow::Cow;

/// In the order of trust: a comma may also be a decimal mark.
pub(crate) const DELIMITERS: [char; 4] = [';', '\t', '|', ','];

/// Whether a line is an empty row, which a spreadsheet saves as bare delimiters.
pub(crate) fn is_blank(line: &str) -> bool {
    line.chars().all(|letter| letter.is_whitespace() || letter == '"' || DELIMITERS.contains(&letter))
}

/// The cells of a line, without padding and quotes. A quote that is never closed is text.
pub(crate) fn split(line: &str, delimiter: char) -> Vec<Cow<'_, str>> {
    split_closed(line, delimiter).0
}

/// The cells, and whether every quote was closed. If not, a cell may go on in the next line.
pub(crate) fn split_closed(line: &str, delimiter: char) -> (Vec<Cow<'_, str>>, bool) {
    let is_padding = |letter: char| letter.is_whitespace() && letter != delimiter;
    let (mut cells, mut closed) = (Vec::new(), true);
    let mut rest = Some(line);
    while let Some(text) = rest.map(|text| text.trim_start_matches(is_padding)) {
        let quoted = text.strip_prefix('"').filter(|_| closed).and_then(|inside| {
            let end = closing_quote(inside);
            closed = end.is_some();
            let (content, after) = inside.split_at(end?);
            let after = after[1..].trim_start_matches(is_padding);
            (after.is_empty() || after.starts_with(delimiter))
                .then(|| (content, after.strip_prefix(delimiter)))
        });
        let cell;
        (cell, rest) = match (quoted, text.split_once(delimiter)) {
            (Some((content, after)), _) => (Cow::Owned(content.trim().replace("\"\"", "\"")), after),
            (None, Some((content, after))) => (Cow::Borrowed(content.trim_end()), Some(after)),
            (None, None) => (Cow::Borrowed(text.trim_end()), None),
        };
        cells.push(cell);
    }
    (cells, closed)
}

fn closing_quote(inside: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = from + inside[from..].find('"')?;
        if !inside[at + 1..].starts_with('"') {
            return Some(at);
        }
        from = at + 2;
    }
}

/// One line of cells. Those that hold a quote or any delimiter are quoted.
pub(crate) fn join(cells: impl IntoIterator<Item = impl AsRef<str>>, delimiter: char) -> String {
    let mut line = String::new();
    for cell in cells {
        let cell = cell.as_ref();
        if cell.contains(['"', ';', delimiter]) {
            line.extend(["\"", &cell.replace('"', "\"\""), "\""]);
        } else {
            line.push_str(cell);
        }
        line.push(delimiter);
    }
    line.pop();
    line
}
