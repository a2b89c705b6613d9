//! The HTML. All text that comes from a file or the user passes through `escape_markup`.

use std::collections::HashSet;

use hbk_files::{DateTime, Verdict, escape_markup as text};

use super::figures::Figures;
use super::gather::{Process, Stock};
use crate::Result;

/// The most rows in a table of processes.
const MOST_ROWS: usize = 5_000;
/// The plots of rejects beyond these are folded away, as is a table with more rows.
const OPEN_DETAILS: usize = 6;
const OPEN_ROWS: usize = 30;
const MOST_PROBLEMS: usize = 200;

pub(super) fn render(
    title: &str,
    stock: &Stock,
    reasons: &[(String, usize)],
    figures: &Figures,
) -> Result<String> {
    let title = text(title);
    let parts = [
        summary(stock),
        problems(&stock.problems),
        by_reason(reasons, stock.count(Verdict::Nok)),
        overviews(figures),
        rejects(stock, figures),
        trends(stock)?,
        tables(stock, figures),
    ];
    Ok(format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
         <title>{title}</title>\n<style>\n{}</style>\n</head>\n<body>\n<h1>{title}</h1>\n{}\
         <footer>Made by hbk {} on {}.</footer>\n</body>\n</html>\n",
        include_str!("style.css"),
        parts.concat(),
        env!("CARGO_PKG_VERSION"),
        moment(DateTime::now()),
    ))
}

fn moment(time: DateTime) -> String {
    time.to_string().replace('T', " ")
}

fn percent(part: usize, whole: usize) -> String {
    // One reject among thousands must not show as none.
    let share = 100.0 * part as f64 / whole.max(1) as f64;
    format!("{share:.*} %", if part > 0 && share < 0.1 { 4 } else { 1 })
}

fn summary(stock: &Stock) -> String {
    let (all, ok, nok) = (stock.processes.len(), stock.count(Verdict::Ok), stock.count(Verdict::Nok));
    let mut starts = stock.processes.iter().filter_map(|process| process.start);
    let period = starts.next().map(|first| (first, starts.next_back().unwrap_or(first)));
    let mut html = period
        .map_or_else(String::new, |(first, last)| format!("<p>{} to {}</p>\n", moment(first), moment(last)));

    let disputed = stock.processes.iter().filter(|process| process.is_disputed()).count();
    let tiles = [
        (true, "", all.to_string(), "processes"),
        (ok + nok > 0, "ok", ok.to_string(), "OK"),
        (ok + nok > 0, "nok", nok.to_string(), "NOK"),
        (ok + nok > 0, "", percent(nok, ok + nok), "rejected"),
        (ok + nok < all, "", (all - ok - nok).to_string(), "without a verdict"),
        (disputed > 0, "", disputed.to_string(), "judged otherwise by the setup"),
    ];
    html += "<ul class=\"tiles\">\n";
    for (_, class, figure, name) in tiles.into_iter().filter(|tile| tile.0) {
        html += &format!("<li><b class=\"{class}\">{figure}</b> {name}</li>\n");
    }
    html += "</ul>\n";
    if let Some(judge) = &stock.judge {
        html += "<p>Windows and reasons come from the setup. Where the device recorded a verdict, that one is counted.";
        for part in judge.not_judged() {
            html += &format!(" Not judged: {}.", text(part));
        }
        html += "</p>\n";
    }
    html
}

fn problems(problems: &[String]) -> String {
    if problems.is_empty() {
        return String::new();
    }
    let items: String =
        problems.iter().take(MOST_PROBLEMS).map(|problem| format!("<li>{}</li>\n", text(problem))).collect();
    let open = if problems.len() <= OPEN_DETAILS { " open" } else { "" };
    let count = problems.len();
    format!(
        "<details class=\"problems\"{open}><summary>Files that could not be used in full: {count}</summary>\n<ul>\n{items}</ul></details>\n"
    )
}

fn by_reason(reasons: &[(String, usize)], rejects: usize) -> String {
    let Some(&(_, most)) = reasons.first() else { return String::new() };
    let row = |(reason, count): &(String, usize)| {
        format!(
            "<tr><td>{}</td><td class=\"number\">{count}</td><td class=\"number\">{}</td>\
             <td class=\"bar\"><div style=\"width:{}%\"></div></td></tr>\n",
            text(reason),
            percent(*count, rejects),
            (100 * count).div_ceil(most),
        )
    };
    let several = reasons.iter().map(|reason| reason.1).sum::<usize>() > rejects;
    format!(
        "<h2>Rejects by reason</h2>\n<table>\n<tr><th>Reason</th><th class=\"number\">Parts</th>\
         <th class=\"number\">Of rejects</th><th></th></tr>\n{}</table>\n{}",
        reasons.iter().map(row).collect::<String>(),
        if several { "<p>A part can have several reasons.</p>\n" } else { "" },
    )
}

fn figure(svg: &str, caption: &str) -> String {
    format!("<figure>{svg}<figcaption>{}</figcaption></figure>\n", text(caption))
}

fn overviews(figures: &Figures) -> String {
    let mut html = String::from(if figures.overviews.is_empty() { "" } else { "<h2>Curves</h2>\n" });
    for overview in &figures.overviews {
        let count = match (overview.drawn, overview.curves) {
            (1, 1) => "1 curve.".to_owned(),
            (drawn, curves) if drawn == curves => format!("{curves} curves."),
            (drawn, curves) => format!(
                "{drawn} of {curves} curves: good parts and rejects, each spread evenly over the period."
            ),
        };
        let windows = match overview.has_criteria {
            true => "Arrows show where a curve may enter and leave a window.",
            false => "Their windows are not known: add their result files, or a setup with --setup.",
        };
        html += &figure(&overview.svg, &format!("{count} {windows}"));
    }
    if figures.left_out > 0 {
        html += &format!(
            "<p>{} more curves have other windows or units; report on them separately.</p>\n",
            figures.left_out
        );
    }
    html
}

fn trends(stock: &Stock) -> Result<String> {
    let plots: String =
        stock.trends.draw(&stock.processes)?.iter().map(|trend| figure(&trend.svg, &trend.caption)).collect();
    let more = if stock.trends.some_left_out {
        "<p>The files hold more values; hbk convert exports them all.</p>\n"
    } else {
        ""
    };
    Ok(if plots.is_empty() {
        plots
    } else {
        format!("<h2>Trends</h2>\n<div class=\"grid\">\n{plots}</div>\n{more}")
    })
}

fn file_name(process: &Process) -> String {
    text(&process.file.file_name().unwrap_or_default().to_string_lossy())
}

fn verdict(process: &Process) -> String {
    let Some(verdict) = process.verdict() else { return String::new() };
    let other = process.judged.filter(|_| process.is_disputed()).map(|judged| format!(" (setup: {judged})"));
    format!("<b class=\"{}\">{verdict}</b>{}", verdict.name().to_lowercase(), other.unwrap_or_default())
}

fn causes(process: &Process) -> String {
    process.causes.iter().map(|cause| text(&cause.text)).collect::<Vec<_>>().join("<br>")
}

fn rejects(stock: &Stock, figures: &Figures) -> String {
    let card = |(place, svg): &(usize, String)| {
        let process = &stock.processes[*place];
        let name = process.number.map_or_else(|| file_name(process), |number| format!("process {number}"));
        let about = [Some(name), process.workpiece.as_deref().map(text), process.start.map(moment)];
        let about = about.into_iter().flatten().collect::<Vec<_>>().join(" · ");
        format!(
            "<figure id=\"p{place}\"><h3>{} {about}</h3>{svg}<figcaption>{}</figcaption></figure>\n",
            verdict(process),
            causes(process)
        )
    };
    let grid = |details: &[(usize, String)]| {
        format!("<div class=\"grid\">\n{}</div>\n", details.iter().map(card).collect::<String>())
    };
    if figures.details.is_empty() {
        return String::new();
    }
    let (open, folded) = figures.details.split_at(figures.details.len().min(OPEN_DETAILS));
    let mut html = format!("<h2>Rejected curves, the latest first</h2>\n{}", grid(open));
    if !folded.is_empty() {
        html += &format!("<details><summary>{} more</summary>\n{}</details>\n", folded.len(), grid(folded));
    }
    let all = stock.processes.iter().filter(|process| process.is_suspect() && process.axes.is_some()).count();
    if all > figures.details.len() {
        html += &format!(
            "<p>These are {} of {all}: the latest, and the latest of each reason.</p>\n",
            figures.details.len()
        );
    }
    html
}

fn tables(stock: &Stock, figures: &Figures) -> String {
    let plotted: HashSet<usize> = figures.details.iter().map(|detail| detail.0).collect();
    let row = |(place, process): (usize, &Process)| {
        let file = file_name(process);
        let cells = [
            (place + 1).to_string(),
            process.start.map(moment).unwrap_or_default(),
            process.number.map(|number| number.to_string()).unwrap_or_default(),
            process.workpiece.as_deref().map(text).unwrap_or_default(),
            verdict(process),
            causes(process),
            if plotted.contains(&place) { format!("<a href=\"#p{place}\">{file}</a>") } else { file },
        ];
        format!("<tr><td>{}</td></tr>\n", cells.join("</td><td>"))
    };
    let table = |name: &str, listed: Vec<(usize, &Process)>| {
        let count = listed.len();
        let cut = if count > MOST_ROWS { format!(", the latest {MOST_ROWS} of them") } else { String::new() };
        format!(
            "<details{}><summary>{name}: {count}{cut}</summary>\n<div class=\"wide\"><table>\n<tr><th>Order</th><th>Start</th>\
             <th>Process</th><th>Workpiece</th><th>Verdict</th><th>Reasons</th><th>File</th></tr>\n{}</table></div></details>\n",
            if count <= OPEN_ROWS { " open" } else { "" },
            listed.into_iter().skip(count.saturating_sub(MOST_ROWS)).map(row).collect::<String>(),
        )
    };
    let all = stock.processes.iter().enumerate();
    let suspect: Vec<_> = all.clone().filter(|(_, process)| process.is_suspect()).collect();
    let rejects = if stock.processes.len() > OPEN_ROWS && !suspect.is_empty() {
        table("Rejects", suspect)
    } else {
        String::new()
    };
    format!("<h2>Processes</h2>\n{rejects}{}", table("All processes", all.collect()))
}
