//! `hbk.h`: cbindgen makes one section of it from each source file.

use std::fs;
use std::path::Path;

use cbindgen::{Builder, Config, DocumentationStyle, Language, Style};

use crate::{NOTICE, Result, comment};

pub fn header(source: &Path) -> Result<String> {
    let number = |digits: &str| digits.parse::<u32>();
    let version = number(env!("CARGO_PKG_VERSION_MAJOR"))? * 1_000_000
        + number(env!("CARGO_PKG_VERSION_MINOR"))? * 1_000
        + number(env!("CARGO_PKG_VERSION_PATCH"))?;
    Ok(include_str!("frame.h")
        .replace("@NOTICE@", NOTICE)
        .replace("@VERSION@", env!("CARGO_PKG_VERSION"))
        .replace("@VERSION_NUMBER@", &version.to_string())
        .replace("@PORTABLE@\n", &part(&source.join("portable"))?)
        .replace("@HOSTED@\n", &part(&source.join("hosted"))?))
}

/// The sections of a folder, in the order of its `mod.rs`.
fn part(folder: &Path) -> Result<String> {
    let modules = fs::read_to_string(folder.join("mod.rs"))?;
    let names = modules.lines().filter_map(|line| line.strip_prefix("pub mod ")?.strip_suffix(';'));
    names.map(|name| section(&fs::read_to_string(folder.join(name).with_extension("rs"))?)).collect()
}

fn section(source: &str) -> Result<String> {
    let mut introduction = source.lines().map_while(|line| line.strip_prefix("//!")).map(str::trim);
    let title = introduction.next().ok_or("a source file starts with the title of its section")?;
    let heading: Vec<&str> = introduction.collect();

    let mut config = Config {
        language: Language::C,
        style: Style::Both,
        documentation_style: DocumentationStyle::C99,
        no_includes: true,
        usize_is_size_t: true,
        line_length: 110,
        tab_width: 4,
        cpp_compat: source.contains("pub enum hbk_"),
        ..Config::default()
    };
    config.function.args = cbindgen::Layout::Auto;
    config.export.include = source
        .lines()
        .filter_map(|line| line.strip_prefix("pub struct hbk_")?.split(['(', ' ']).next())
        .map(|name| format!("hbk_{name}"))
        .collect();

    let folder = tempfile::tempdir()?;
    let file = folder.path().join("section.rs");
    fs::write(&file, plain(source))?;
    let mut text = Vec::new();
    Builder::new().with_config(config).with_src(file).generate()?.write(&mut text);
    let text = String::from_utf8(text)?.replace("\r\n", "\n").replace("\n\n#define", "\n#define");
    Ok(format!("{}\n{}\n\n", comment(&format!("=== {title} ===\n{}", heading.join("\n"))), text.trim()))
}

/// cbindgen expands no macros and would name the pointer wrappers, so this spells both out.
fn plain(source: &str) -> String {
    let mut text = String::new();
    let mut in_table = false;
    for line in source.lines() {
        if line.starts_with("numbered! {") || (in_table && line == "}") {
            in_table = !in_table;
        } else if let Some((constant, _)) = line.split_once(" => ").filter(|_| in_table) {
            text += &format!("pub const {};\n", constant.trim().replace(" = ", ": u32 = "));
        } else {
            text += &format!("{line}\n");
        }
    }
    for (wrapper, pointer) in [(": In<", ": *const "), (": Mut<", ": *mut ")] {
        let mut pieces = text.split(wrapper);
        let start = pieces.next().unwrap_or_default().to_owned();
        text = pieces.fold(start, |all, piece| all + pointer + &piece.replacen('>', "", 1));
    }
    text.replace(": CText", ": *const c_char")
        .replace("const CText", "const *const c_char")
        .replace("StatusCode", "hbk_status")
}
