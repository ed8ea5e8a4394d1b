//! The code on a page, and its copy button.

use crate::site;

/// Passes text on to the real clipboard, and keeps it for the test.
const WATCH_CLIPBOARD: &str = "
    const write = navigator.clipboard.writeText.bind(navigator.clipboard);
    navigator.clipboard.writeText = async (text) => { await write(text); window.copied = text; };";

fn recipe() -> catalog::Recipe {
    site::recipes().pop().expect("a recipe")
}

#[test]
fn copy_waits_for_the_code_and_then_copies_the_very_file() {
    let recipe = recipe();
    let page = site::blank();
    page.site().hold(".rs.txt");
    site::show(&page, &recipe.slug);
    page.wait_present("#dependencies[data-listing=ready]");
    assert_eq!(page.count("#source button:disabled"), 1);

    page.site().release(".rs.txt");
    page.wait_present("#source[data-listing=ready]");
    page.run(WATCH_CLIPBOARD);
    page.click("#source button");
    page.wait_eq("window.copied", &recipe.source);
    page.click("#dependencies button");
    page.wait_eq("window.copied", catalog::dependencies(&recipe.source));
}

#[test]
fn a_refused_copy_says_so() {
    let page = site::open(&recipe().slug);
    page.run(
        "navigator.clipboard.writeText = () => Promise.reject(new Error('denied'));
         const button = $('#source button');
         new MutationObserver(() => (window.said ??= button.textContent))
             .observe(button, { subtree: true, childList: true, characterData: true });",
    );
    page.click("#source button");
    page.wait_eq("window.said", "Blocked: select it by hand");
}

#[test]
fn code_that_does_not_arrive_is_reported_and_cannot_be_copied() {
    let page = site::blank();
    page.site().fail(".rs.txt", 503);
    site::show(&page, &recipe().slug);
    page.wait_text("#source[data-listing=failed]", "The code did not load");
    assert_eq!(page.count("#source button:disabled"), 1);
}
