//! The code on a page, and its copy button.

use e2e::Page;

use crate::site;

/// Passes text on to the real clipboard, and keeps it for the test.
const WATCH_CLIPBOARD: &str = "
    const write = navigator.clipboard.writeText.bind(navigator.clipboard);
    navigator.clipboard.writeText = async (text) => { await write(text); window.copied = text; };";

fn recipe() -> catalog::Recipe {
    site::recipes().pop().expect("a recipe")
}

#[test]
fn the_demo_does_not_wait_for_the_code_and_copy_takes_the_very_file() {
    let recipe = recipe();
    let page = site::blank();
    page.site().hold("/code/");
    site::show(&page, &recipe.slug);
    page.wait_present("[data-fragment=loading]");
    assert_eq!(page.count(".listing button"), 0);

    page.site().release("/code/");
    site::wait_for_code(&page);
    page.run(WATCH_CLIPBOARD);
    page.click("#source button");
    page.wait_eq("window.copied", &recipe.source);
    page.click("#dependencies button");
    page.wait_eq("window.copied", catalog::App::of(&recipe).dependencies);
}

#[test]
fn the_first_command_fetches_the_crate_from_where_the_site_is() {
    let path = format!("/docs/v1/index.html?a#/{}", recipe().slug);
    let page = Page::open(site::gallery("/docs/v1/"), &path);
    let archive = page.site().url("/docs/v1/yew-lazy.tar");
    page.wait_text("#commands pre", &format!("curl -f '{archive}'"));
    let status = page.run("return (await fetch($('#commands a').href, { method: 'HEAD' })).status");
    assert_eq!(status, 200);
}

#[test]
fn a_refused_copy_says_so() {
    let page = site::open(&recipe().slug);
    page.run(
        "navigator.clipboard.writeText = () => Promise.reject(new Error('denied'));
         const button = $('#source [aria-live]');
         new MutationObserver(() => (window.said ??= button.textContent))
             .observe(button, { subtree: true, childList: true, characterData: true });",
    );
    page.click("#source button");
    page.wait_eq("window.said", "Blocked: select it by hand");
}

#[test]
fn code_that_does_not_arrive_is_reported_and_cannot_be_copied() {
    let page = site::blank();
    page.site().fail("/code/", 503);
    site::show(&page, &recipe().slug);
    page.wait_text("[data-fragment=failed]", "did not load");
    assert_eq!(page.count(".listing button"), 0);
}
