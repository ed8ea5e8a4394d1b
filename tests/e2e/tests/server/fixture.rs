//! Opens the pages of `tests/fixtures`.

use e2e::{Page, Site, built, json, serve};

pub fn site() -> Site {
    serve(built("fixtures"), "/")
}

#[track_caller]
pub fn open(name: &str) -> Page {
    let page = Page::new(site());
    visit(&page, name);
    page
}

/// Goes to a fixture and waits until it has mounted.
#[track_caller]
pub fn visit(page: &Page, name: &str) {
    page.goto(&format!("/?{name}"));
    page.wait_for("notes.includes('mounted')");
}

/// An expression for how often the fixture has noted `text`.
pub fn noted(text: &str) -> String {
    format!("notes.filter((note) => note === {}).length", json!(text))
}

/// The names of the assets requested so far, sorted. The page's own files have paths for names.
pub fn assets(page: &Page) -> Vec<String> {
    let mut names = page.log().sorted_names();
    names.retain(|name| !name.starts_with('/'));
    names
}

#[track_caller]
pub fn wait_state(page: &Page, selector: &str, state: &str) {
    page.wait_eq(&format!("$({}).dataset.lazy", json!(selector)), state);
}
