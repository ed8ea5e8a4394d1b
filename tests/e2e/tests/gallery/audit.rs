//! The checks that every page must pass, each as a list of faults.

use std::fs;

use e2e::{Page, root};

use crate::site;

/// What is wrong with the page on show, when wide and light and when 360px wide and dark.
pub fn looks(page: &Page) -> Vec<String> {
    let mut faults = Vec::new();
    for (width, scheme) in [(360, "dark"), (1280, "light")] {
        page.set_viewport(width, 800);
        page.set_media(&[("prefers-color-scheme", scheme)]);
        page.frames(2);
        let found = [overflow(page), late_demo(page), wrapped_line(page, width)];
        let found = found.into_iter().flatten().chain(accessibility(page));
        faults.extend(found.map(|fault| format!("at {width}px, {scheme}: {fault}")));
    }
    faults
}

/// Errors and warnings, apart from those about a URL that a demo gets wrong on purpose.
pub fn console(page: &Page) -> Vec<String> {
    let mut lines = [page.console_errors(), page.console_warnings()].concat();
    let staged = |word: &str| word.contains('/') && word.contains("missing");
    lines.retain(|line| !line.split_whitespace().any(staged));
    lines
}

fn overflow(page: &Page) -> Option<String> {
    let excess: i64 =
        page.get("document.documentElement.scrollWidth - document.documentElement.clientWidth");
    (excess > 0).then(|| format!("the page scrolls sideways by {excess}px"))
}

/// More than half of the first screen is for the demo.
fn late_demo(page: &Page) -> Option<String> {
    let top: f64 = page.get("$('#demo') ? $('#demo').getBoundingClientRect().top + scrollY : 0");
    (top >= 400.0).then(|| format!("the demo starts {top}px down"))
}

/// On a desktop, no line of a recipe needs to wrap.
fn wrapped_line(page: &Page, width: u32) -> Option<String> {
    let line: Option<String> = page.get(
        "$$('#source .line').find((line) => line.offsetHeight > 1.5 * parseFloat(getComputedStyle(line).lineHeight))
            ?.textContent ?? null",
    );
    line.filter(|_| width >= 1280)
        .map(|line| format!("this line wraps: {line}"))
}

fn accessibility(page: &Page) -> Vec<String> {
    if !page.get::<bool>("'axe' in window") {
        let path = root().join("tests/e2e/node_modules/axe-core/axe.min.js");
        page.run(&fs::read_to_string(path).expect("axe-core: run `npm ci --prefix tests/e2e`"));
    }
    let run =
        || serde_json::from_value::<Vec<String>>(page.run(include_str!("axe.js"))).expect("a list");
    // A demo moves on while axe reads it. A finding counts when it outlasts that.
    let mut findings = run();
    for _ in 0..3 {
        if findings.is_empty() {
            break;
        }
        page.frames(10);
        findings = run();
    }
    findings
}

#[test]
fn the_checks_notice_planted_faults() {
    let page = site::blank();
    let elsewhere = site::gallery("/");
    page.goto("/#/no-such-recipe");
    page.wait_present("#not-found");
    assert_eq!(looks(&page), [""; 0]);

    let planted = format!(
        "<img src='{}' width=500 height=9>",
        elsewhere.url("/pictures/square/0-200.jpg")
    );
    page.run_with(
        "$('main').insertAdjacentHTML('beforeend', arguments[0])",
        &[planted.into()],
    );
    page.run("$('main img').style.display = 'block'");
    page.run(
        "$('main').insertAdjacentHTML('beforeend', `<div id=demo style='margin-top: 400px'></div>
            <div id=source><div class=line>${'long '.repeat(90)}</div></div>`)",
    );
    let faults = looks(&page).join("\n");
    assert!(
        faults.contains("at 360px, dark: the demo starts"),
        "{faults}"
    );
    assert!(
        faults.contains("at 1280px, light: this line wraps"),
        "{faults}"
    );
    assert!(
        faults.contains("at 360px, dark: the page scrolls sideways"),
        "{faults}"
    );
    assert!(faults.contains("axe image-alt"), "{faults}");
    e2e::until("the other host to be reported", || {
        !console(&page).is_empty()
    });
    assert_eq!(elsewhere.log().names(), [""; 0]);
}
