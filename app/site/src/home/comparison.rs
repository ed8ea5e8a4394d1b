//! yew-lazy beside `loading="lazy"`, from the benchmark's results: where it wins, ties and loses.

use std::fmt::Write;
use std::fs;

use serde_json::Value;

use crate::Result;

const RESULTS: &str = "tests/bench/results.json";

/// A figure of which less is better.
struct Case {
    label: &'static str,
    suite: &'static str,
    metric: &'static str,
    unit: &'static str,
}

const CASES: [Case; 4] = [
    Case {
        label: "Wait after a jump down the page",
        suite: "jump",
        metric: "jump.wait",
        unit: "ms",
    },
    Case {
        label: "Downloaded in a long fling",
        suite: "fling",
        metric: "fling.kB",
        unit: "kB",
    },
    Case {
        label: "Downloaded in steady reading",
        suite: "read-8",
        metric: "kB",
        unit: "kB",
    },
    Case {
        label: "First screen, from a server with priorities",
        suite: "priorities",
        metric: "open.wait",
        unit: "ms",
    },
];

/// The items of a `<dl>`.
pub fn rows() -> Result<String> {
    let results: Value = serde_json::from_str(&fs::read_to_string(RESULTS)?)?;
    let mut html = String::new();
    for Case {
        label,
        suite,
        metric,
        unit,
    } in CASES
    {
        let figure = |subject: &str| {
            median(&results["suites"][suite][subject], metric)
                .ok_or_else(|| format!("{RESULTS} has no {metric} for {subject} in {suite}"))
        };
        html += &row(label, figure("yew-lazy")?, figure("native")?, unit)?;
    }
    let bytes = results["sizes"]["image"]
        .as_f64()
        .ok_or_else(|| format!("{RESULTS} has no sizes"))?;
    Ok(html + &row("Code added to your app, gzipped", bytes / 1000.0, 0.0, "kB")?)
}

fn median(runs: &Value, metric: &str) -> Option<f64> {
    let figures = runs.as_array()?.iter().map(|run| run[metric].as_f64());
    let mut figures = figures.collect::<Option<Vec<_>>>()?;
    figures.sort_by(f64::total_cmp);
    let last = figures.len().checked_sub(1)?;
    Some(figures[last / 2].midpoint(figures[last.div_ceil(2)]))
}

fn row(label: &str, ours: f64, native: f64, unit: &str) -> Result<String> {
    let mut html = format!("<div><dt>{label}</dt>");
    for (class, name, figure) in [("ours", "yew-lazy", ours), ("native", "native", native)] {
        let share = figure / ours.max(native).max(1.0);
        write!(
            html,
            "<dd class=\"{class}\" style=\"--share:{share:.3}\"><span class=\"unseen\">{name}: </span>{} {unit}</dd>",
            grouped(figure.round() as u64)
        )?;
    }
    Ok(html + "</div>")
}

fn grouped(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}
