//! Results as CSV and JSON, with names for objects and words for codes and flags.

use std::io::{self, Write};

use hbk_od::{Entry, Meaning, mp85a};
use serde_json::{Map, Value as Json, json};

use super::{Cell, Column, Row, Table};
use crate::Verdict;
use crate::text::{join, to_cell};

fn has_verdict(table: &Table) -> bool {
    table.position(mp85a::process_status().address()).is_some()
}

fn has_flags(column: &Column) -> bool {
    matches!(column.entry().map(Entry::meaning), Some(Meaning::Flags(_)))
}

/// A flag word takes two columns: its number, and its flags in words.
pub(super) fn csv_head(out: &mut impl Write, table: &Table) -> io::Result<()> {
    let mut titles = vec!["start".to_owned()];
    titles.extend(has_verdict(table).then(|| "verdict".into()));
    for column in table.columns() {
        titles.push(to_cell(&crate::Axis::new(&column.name, &column.unit).to_string()));
        titles.extend(has_flags(column).then(|| to_cell(&format!("{}.flags", column.name))));
    }
    writeln!(out, "{}", join(titles, ','))
}

pub(super) fn csv_row(out: &mut impl Write, table: &Table, row: &Row) -> io::Result<()> {
    let mut cells = vec![row.start.map(|start| start.to_string()).unwrap_or_default()];
    cells.extend(has_verdict(table).then(|| table.verdict(row).map_or("", Verdict::name).into()));
    for (column, cell) in table.columns().iter().zip(&row.cells) {
        let plain = || if let Cell::Text(text) = cell { to_cell(text) } else { cell.to_string() };
        match column.label(cell) {
            label if has_flags(column) => cells.extend([plain(), label.unwrap_or_default()]),
            label => cells.push(label.map_or_else(plain, |label| to_cell(&label))),
        }
    }
    writeln!(out, "{}", join(cells, ','))
}

fn without_empty(mut object: Json) -> Json {
    if let Some(fields) = object.as_object_mut() {
        fields.retain(|_, value| !(value.is_null() || *value == "" || *value == json!({})));
    }
    object
}

pub(super) fn json_head(out: &mut impl Write, table: &Table, first: &Row) -> io::Result<()> {
    let describe = |column: &Column| {
        without_empty(json!({
            "name": column.name,
            "title": column.title,
            "address": column.address.map(|address| address.to_string()),
            "type": column.entry().map(|entry| entry.data_type().name()),
            "unit": table.unit(first, column),
            "nominal": column.nominal,
            "lower_limit": column.lower_limit,
            "upper_limit": column.upper_limit,
        }))
    };
    let columns: Json = table.columns().iter().map(describe).collect();
    write!(out, "{{\"header\":{},\n\"columns\":{columns},\n\"rows\":[", Json::from(table.header.to_json()))
}

pub(super) fn json_row(out: &mut impl Write, table: &Table, row: &Row, is_first: bool) -> io::Result<()> {
    let (mut values, mut labels, mut details) = (Map::new(), Map::new(), Map::new());
    for (column, cell) in table.columns().iter().zip(&row.cells) {
        let value = match (cell, cell.number()) {
            (Cell::Text(text), _) => json!(text),
            (_, Some(number)) if number.fract() == 0.0 && number.abs() < 1e15 => json!(number as i64),
            (_, number) => json!(number),
        };
        values.insert(column.name.clone(), value);
        if let Some(label) = column.label(cell) {
            let label = if has_flags(column) { label.split_terminator('|').collect() } else { json!(label) };
            labels.insert(column.name.clone(), label);
        }
    }
    for detail in &row.details {
        if let Some(column) = table.columns().get(detail.column) {
            details.entry(&column.name).or_insert(json!({}))[format!("K{:04}", detail.key)] =
                json!(detail.text);
        }
    }
    let mut object = json!({
        "start": row.start.map(|start| start.to_string()),
        "verdict": table.verdict(row).map(Verdict::name),
    });
    for (key, fields) in [("values", values), ("labels", labels), ("details", details)] {
        object[key] = fields.into();
    }
    out.write_all(if is_first { b"\n" } else { b",\n" })?;
    Ok(serde_json::to_writer(out, &without_empty(object))?)
}
