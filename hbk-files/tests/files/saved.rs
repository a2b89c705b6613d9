//! One text in the forms that editors and spreadsheets save it.

pub fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|letter| u8::try_from(letter).unwrap()).collect()
}

/// Encodings and line ends.
pub fn by_editors(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{FEFF}{text}");
    vec![
        ("UTF-8", text.into()),
        ("UTF-8 with a mark", marked.clone().into()),
        ("Windows-1252", latin1(text)),
        ("UTF-16LE", marked.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("UTF-16BE", marked.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("UTF-16 without a mark", text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("no-break spaces", text.replace(' ', "\u{A0}").into()),
        ("CR LF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("no last line end", text.trim_end().into()),
        ("empty lines", format!("\n{}", text.replace('\n', "\n \n")).into()),
    ]
}

/// The above, and what becomes of a file with semicolons in a spreadsheet.
pub fn by_anyone(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let cells = |delimiter: &str, end: &str, change: &dyn Fn(&str) -> String| -> Vec<u8> {
        let row = |line: &str| line.split(';').map(change).collect::<Vec<_>>().join(delimiter) + end;
        text.lines().map(row).collect::<String>().into()
    };
    let comma =
        |cell: &str| if cell.trim().parse::<f64>().is_ok() { cell.replace('.', ",") } else { cell.into() };
    let mut forms = by_editors(text);
    forms.extend([
        ("decimal commas", cells(";", "\n", &comma)),
        ("quoted", cells(";", "\n", &|cell| format!("\"{cell}\""))),
        ("padded", cells(";", "\n", &|cell| format!("  {cell}\u{A0}"))),
        ("padded quotes", cells(";", "\n", &|cell| format!(" \"{cell}\" "))),
        ("filled up, with empty rows", cells(";", ";;\n;;;;\n", &str::to_owned)),
        ("tabs", cells("\t", "\n", &comma)),
        ("commas", cells(",", "\n", &str::to_owned)),
        ("commas twice over", cells(",", "\n", &|cell| format!("\"{}\"", comma(cell)))),
        ("a title", format!("Press 3, early shift\n\n{text}").into()),
    ]);
    forms
}
