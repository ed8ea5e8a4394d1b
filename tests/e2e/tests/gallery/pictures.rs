//! Questions about a demo's pictures. Every selector is taken inside `#demo`.

use e2e::{Page, json};

fn all(selector: &str) -> String {
    format!("$$({})", json!(format!("#demo {selector}")))
}

/// The `data-lazy` of every match.
pub fn states(page: &Page, selector: &str) -> Vec<String> {
    page.get(&format!(
        "{}.map((img) => img.dataset.lazy ?? 'idle')",
        all(selector)
    ))
}

/// Waits until something matches, and every match has loaded.
#[track_caller]
pub fn wait_loaded(page: &Page, selector: &str) {
    page.wait_eq(
        &format!(
            "[...new Set({}.map((img) => img.dataset.lazy))]",
            all(selector)
        ),
        ["loaded"],
    );
}

/// Fails unless something matches, and no match has started after a few more frames.
#[track_caller]
pub fn assert_waiting(page: &Page, selector: &str) {
    page.wait_present(&format!("#demo {selector}"));
    page.frames(4);
    let states = states(page, selector);
    assert!(
        !states.is_empty() && states.iter().all(|state| state == "idle"),
        "`{selector}`: {states:?}"
    );
}

/// Waits until a panel shows some pictures, and all of those have loaded.
#[track_caller]
pub fn wait_filled(page: &Page, panel: &str) {
    let shown = format!(
        "((panel) => {{
            const frame = panel.getBoundingClientRect();
            const shown = [...panel.querySelectorAll('img')].filter((img) => {{
                const box = img.getBoundingClientRect();
                return box.bottom > Math.max(frame.top, 0) + 2 && box.top < Math.min(frame.bottom, innerHeight) - 2
                    && box.right > frame.left + 2 && box.left < frame.right - 2;
            }});
            return [...new Set(shown.map((img) => img.dataset.lazy))];
        }})({}[0])",
        all(panel)
    );
    page.wait_eq(&shown, ["loaded"]);
}

/// Waits until the first match has loaded, and shows a file whose URL ends with `ending`.
#[track_caller]
pub fn wait_file(page: &Page, selector: &str, ending: &str) {
    let length = ending.len();
    let shown = format!(
        "{}.map((img) => [img.dataset.lazy, img.currentSrc.slice(-{length})])[0]",
        all(selector)
    );
    page.wait_eq(&shown, ["loaded", ending]);
}

/// Jumps the first match to its far end, both ways.
#[track_caller]
pub fn scroll_to_end(page: &Page, panel: &str) {
    page.run(&format!(
        "{}[0].scrollTo({{ left: 1e7, top: 1e7, behavior: 'instant' }}); await frame();",
        all(panel)
    ));
}

/// The pictures that the server was asked for, in order, such as `landscape/0-400.jpg`.
pub fn requested(page: &Page) -> Vec<String> {
    let names = page.log().names();
    names
        .iter()
        .filter_map(|name| name.strip_prefix("/pictures/"))
        .map(String::from)
        .collect()
}

/// The `?n=` of each picture that the server was asked for, sorted.
pub fn requested_numbers(page: &Page) -> Vec<usize> {
    let hits = page.log().hits;
    let mut numbers: Vec<_> = hits
        .iter()
        .filter_map(|hit| hit.query.strip_prefix("n=")?.parse().ok())
        .collect();
    numbers.sort_unstable();
    numbers
}
